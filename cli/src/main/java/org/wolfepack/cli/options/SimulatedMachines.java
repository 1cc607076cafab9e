package org.wolfepack.cli.options;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;

/** The value of {@code --simulate}. */
public record SimulatedMachines(int machines, int threads) {
  static final class Shape implements ITypeConverter<SimulatedMachines> {
    private static final Pattern FORM = Pattern.compile("(?i)([1-9]\\d{0,5})(?:x([1-9]\\d{0,5}))?");

    @Override
    public SimulatedMachines convert(String text) {
      Matcher parts = FORM.matcher(text);
      if (!parts.matches()) throw Converters.refusal(text, "machines and threads, such as 8x1");
      return new SimulatedMachines(
          Integer.parseInt(parts.group(1)),
          Integer.parseInt(Objects.requireNonNullElse(parts.group(2), "1")));
    }
  }
}
