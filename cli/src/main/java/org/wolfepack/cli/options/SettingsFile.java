package org.wolfepack.cli.options;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Tunable;

/** The format that {@code settings} prints and {@code --config} reads: lines of key = value. */
public final class SettingsFile {
  private static final String VERSION_KEY = "version";
  private static final String VERSION = "1";

  private SettingsFile() {}

  /** Every tunable with its meaning and its default. */
  public static String defaults() {
    StringBuilder text = new StringBuilder("# Wolfepack's tunables, for --config or --set.\n");
    text.append(VERSION_KEY + " = " + VERSION + "\n");
    for (Tunable tunable : Tunables.ALL) {
      text.append(
          "\n# %s (%s)\n%s = %s\n"
              .formatted(
                  tunable.meaning(),
                  Tunables.range(tunable),
                  tunable.key(),
                  Tunables.plain(tunable.defaultValue())));
    }
    return text.toString();
  }

  static Settings read(Path file, Settings base) {
    Set<String> seen = new HashSet<>();
    Settings settings = base;
    for (Token written : TextFile.lines(file)) {
      String line = written.text().replaceFirst("#.*", "").strip();
      if (line.isEmpty()) continue;
      String place = file + ":" + written.line();
      SettingLine assignment = SettingLine.parse(place, line);
      if (!seen.add(assignment.key())) {
        throw new UsageException(place + ": " + assignment.key() + " is set twice.");
      }
      if (!assignment.key().equals(VERSION_KEY)) {
        settings = assignment.applyTo(settings);
      } else if (!assignment.value().equals(VERSION)) {
        throw new UsageException(
            "%s: the file has version %s, but this Wolfepack reads version %s."
                .formatted(place, assignment.value(), VERSION));
      }
    }
    return settings;
  }

  /**
   * One key = value.
   *
   * @param place where the user wrote it, for messages
   */
  record SettingLine(String place, String key, String value) {
    static SettingLine parse(String place, String text) {
      int equals = text.indexOf('=');
      if (equals < 0) {
        throw new UsageException(place + ": expected KEY=VALUE, but found \"" + text + "\".");
      }
      return new SettingLine(
          place,
          text.substring(0, equals).strip(),
          text.substring(equals + 1).strip().replaceFirst("^([\"'])(.*)\\1$", "$2"));
    }

    Settings applyTo(Settings settings) {
      try {
        return Tunables.set(settings, key, new BigDecimal(value).doubleValue());
      } catch (NumberFormatException notNumeric) {
        throw new UsageException(
            place + ": " + key + " must be a number, not \"" + value + "\".", notNumeric);
      } catch (IllegalArgumentException refused) {
        throw new UsageException(place + ": " + refused.getMessage(), refused);
      }
    }
  }
}
