package org.wolfepack.cli.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.InstanceOptions;
import picocli.CommandLine.ParameterException;

/**
 * A row of the {@code --values} file.
 *
 * @param proved whether the value is the optimum, or only the best known
 * @param options how to read the instance for the value to hold, such as {@code --rounding none}
 * @param place the row's file and line
 */
record KnownValue(BigDecimal value, boolean proved, List<String> options, String place) {
  /** The values by instance name; {@code provedByDefault} stands in for a missing {@code kind}. */
  static Map<String, KnownValue> read(Path file, boolean provedByDefault) {
    Map<String, KnownValue> values = new HashMap<>();
    for (CsvTable.Line line : CsvTable.read(file, List.of("name", "value"))) {
      if (line.text("name").isEmpty())
        throw new UsageException(line.place() + ": the name is missing.");
      boolean proved =
          switch (line.text("kind")) {
            case "" -> provedByDefault;
            case "optimum" -> true;
            case "best-known" -> false;
            default ->
                throw new UsageException(
                    "%s: kind must be optimum or best-known, not \"%s\"."
                        .formatted(line.place(), line.text("kind")));
          };
      String options = line.text("options");
      List<String> words = options.isEmpty() ? List.of() : List.of(options.split("\\s+"));
      KnownValue known = new KnownValue(line.number("value"), proved, words, line.place());
      if (values.put(line.text("name"), known) != null) {
        throw new UsageException(line.place() + ": " + line.text("name") + " is listed twice.");
      }
    }
    return values;
  }

  InstanceOptions reading() {
    try {
      return InstanceOptions.parse(options);
    } catch (ParameterException refused) {
      throw new UsageException(
          "%s: %s. The options column takes those that say what the problem is, such as --vehicles and --rounding."
              .formatted(place, refused.getMessage()),
          refused);
    }
  }
}
