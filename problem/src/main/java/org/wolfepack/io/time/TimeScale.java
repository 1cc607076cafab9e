package org.wolfepack.io.time;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.Headings;

/** A unit in which a number counts time. */
public enum TimeScale {
  MILLISECONDS("ms", "ms|millis|milliseconds?", 1),
  SECONDS("s", "s|secs?|seconds?|sek|sekunden|seg|segundos|secondes", 1000),
  MINUTES("min", "m|mins?|minutes?|minuten|minutos", 60_000),
  HOURS("h", "h|hrs?|hours?|std|stunden|horas|heures", 3_600_000),
  DAYS("d", "days|tage|dias|jours", 86_400_000),
  /** Moments such as 830 for half past eight, with lengths in minutes. */
  HHMM("hhmm", "hhmm", 60_000);

  /** What may follow the unit, as in "max hours per day". */
  private static final Pattern PER = Pattern.compile("( per| a)? (day|shift|route|stop)$");

  /** Its name for --unit. */
  public final String key;

  private final Pattern spellings;
  private final long milliseconds;

  TimeScale(String key, String spellings, long milliseconds) {
    this.key = key;
    this.spellings = Pattern.compile(spellings);
    this.milliseconds = milliseconds;
  }

  /** The unit that ends a heading, as in "service (s)" or "DURATION_H"; null if none does. */
  public static @Nullable TimeScale endingOf(String heading) {
    String words = PER.matcher(Headings.withUnit(heading)).replaceAll("");
    String last = words.substring(words.lastIndexOf(' ') + 1);
    return Stream.of(values())
        .filter(unit -> unit.spellings.matcher(last).matches())
        .findAny()
        .orElse(null);
  }

  public String inWords() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A length in another unit, by one whole factor or divisor so that it is rounded only once. */
  public double to(TimeScale other, double length) {
    long up = milliseconds / other.milliseconds;
    long down = other.milliseconds / milliseconds;
    return up > 0 ? length * up : length / down;
  }
}
