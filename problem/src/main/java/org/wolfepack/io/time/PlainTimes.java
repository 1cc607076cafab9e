package org.wolfepack.io.time;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Notation;

/**
 * Tests whether times that name no unit make a believable day in the unit that is assumed for them.
 * The limits are in minutes.
 */
record PlainTimes(TimeScale assumed) {
  /** A day that is over by then was more likely given in hours. */
  private static final double SHORTEST_DAY = 30;

  private static final double LONGEST_DAY = 2 * Stamp.DAY;
  private static final double SHORTEST_SERVICE = 1;
  private static final double LONGEST_SERVICE = 4 * 60;
  private static final double ENDLESS_SERVICE = 12 * 60;

  /** Numbers that people write for "no limit": 9999, 100000, or the largest integer. */
  private static final Pattern NO_LIMIT = Pattern.compile("9{4,}|10{4,}|\\d{10,}");

  private static final int EARLIEST_HHMM = 400;
  private static final int LATEST_HHMM = 2400;

  Optional<InputException> oddMoments(List<Window> windows) {
    List<TimeCell> moments = plain(windows.stream().flatMap(Window::moments));
    if (moments.isEmpty()) return Optional.empty();
    TimeCell last = moments.get(moments.size() - 1);
    return minutes(last) <= SHORTEST_DAY
        ? doubt(last, larger())
        : lateMoments(windows, LONGEST_DAY);
  }

  /** Doubts moments that lie beyond the horizon, or that all look like 830 for 08:30. */
  Optional<InputException> lateMoments(List<Window> windows, double horizon) {
    List<TimeCell> moments = plain(windows.stream().flatMap(Window::moments));
    if (moments.isEmpty()) return Optional.empty();
    // A lone depot that closes much later than the rest only says that it does not matter.
    List<TimeCell> starts = plain(windows.stream().map(window -> window.opens));
    TimeCell far = median(moments);
    for (TimeCell start : starts) far = start.number() > far.number() ? start : far;
    if (minutes(far) > horizon) return doubt(far, TimeScale.SECONDS);
    if (assumed != TimeScale.MINUTES || !moments.stream().allMatch(PlainTimes::isHhmm))
      return Optional.empty();
    // Numbers such as 600 and 900 are as round in minutes, which is the default.
    return moments.stream()
        .filter(time -> time.number() % 15 != 0 || time.number() > Stamp.DAY)
        .findFirst()
        .flatMap(time -> doubt(time, TimeScale.HHMM));
  }

  private static boolean isHhmm(TimeCell time) {
    double at = time.number();
    boolean round = at % 5 == 0 || at % 100 == 59;
    return at >= EARLIEST_HHMM && at <= LATEST_HHMM && at % 100 < 60 && round;
  }

  Optional<InputException> oddLengths(Stream<TimeCell> services, Stream<TimeCell> longestRoutes) {
    return oddLength(services, SHORTEST_SERVICE, LONGEST_SERVICE)
        .or(() -> oddLength(longestRoutes, SHORTEST_DAY, LONGEST_DAY));
  }

  private Optional<InputException> oddLength(Stream<TimeCell> times, double least, double most) {
    List<TimeCell> lengths = plain(times);
    if (lengths.isEmpty()) return Optional.empty();
    TimeCell typical = median(lengths);
    if (minutes(typical) < least) return doubt(typical, larger());
    return minutes(typical) > most ? doubt(typical, TimeScale.SECONDS) : Optional.empty();
  }

  /** Windows in hours often come with service in minutes, and 15:00 may be a quarter of an hour. */
  Optional<InputException> endlessService(List<TimeCell> services) {
    String why =
        ", which would be that many hours. Write it like 15 min or 5h, or head a column of numbers \"service (min)\".";
    return services.stream().filter(this::isEndless).findFirst().map(time -> time.refuse(why));
  }

  private boolean isEndless(TimeCell service) {
    if (service.isPlain()) return assumed == TimeScale.HOURS && minutes(service) >= ENDLESS_SERVICE;
    return service.cell().text().matches("\\d+:\\d\\d")
        && service.statedMinutes() > LONGEST_SERVICE;
  }

  /** Those that say something about their unit, from the least to the greatest. */
  private static List<TimeCell> plain(Stream<TimeCell> times) {
    return times
        .filter(time -> time.isPlain() && time.number() > 0)
        .filter(time -> !NO_LIMIT.matcher(Figures.plain(time.number())).matches())
        .sorted(Comparator.comparingDouble(TimeCell::number))
        .toList();
  }

  private static TimeCell median(List<TimeCell> sorted) {
    return sorted.get((sorted.size() - 1) / 2);
  }

  private double minutes(TimeCell time) {
    return assumed.to(TimeScale.MINUTES, time.number());
  }

  private TimeScale larger() {
    return assumed == TimeScale.SECONDS ? TimeScale.MINUTES : TimeScale.HOURS;
  }

  private Optional<InputException> doubt(TimeCell time, TimeScale likelier) {
    TimeScale other = likelier == assumed ? TimeScale.MINUTES : likelier;
    String example = Token.quote(time.heading().text() + " (" + other.key + ")");
    String hint =
        time.heading().isEmpty() ? "" : ", or give each heading its unit, as in " + example;
    return Optional.of(
        time.refuse(
            ", which is %s and %s. Choose with --unit stops=%s or --unit stops=%s%s.",
            reading(time, assumed), reading(time, other), other.key, assumed.key, hint));
  }

  private static String reading(TimeCell time, TimeScale unit) {
    double minutes =
        unit == TimeScale.HHMM ? fromHhmm(time) : unit.to(TimeScale.MINUTES, time.number());
    String shown =
        minutes > LONGEST_DAY
            ? Math.round(minutes / Stamp.DAY) + " days"
            : Notation.onClock(minutes);
    return shown + " as " + unit.inWords();
  }

  /** The minutes after midnight of a time such as 830. */
  static double fromHhmm(TimeCell time) {
    double number = time.number();
    if (number % 1 != 0 || number % 100 >= 60)
      throw time.refuse(", which is not hours and minutes, as 830 is for 08:30.");
    return 60 * Math.floor(number / 100) + number % 100;
  }

  /**
   * Refuses a single number that looks like a time of day, such as 0830, or 8 among clock times.
   */
  static void refuseTimeOfDay(TimeCell time, boolean amongClockTimes) {
    String text = time.cell().text();
    double number = time.number();
    if (time.unit() == TimeScale.HOURS && isHhmm(time))
      throw time.refuse(
          ", which would be that many hours. Write it like 08:30, or end the heading with (hhmm).");
    boolean hourLike = (number > 0 && number <= 24) || text.matches("(1\\d|2[0-3])(00|15|30|45)");
    if (text.matches("0\\d[0-5]\\d|0\\d[.,][0-5]\\d")
        || (amongClockTimes && time.isPlain() && hourLike))
      throw time.refuse(
          ", which could be a time of day or a number of minutes. Write it like 08:30, or choose with --unit stops=hhmm, h or min.");
  }
}
