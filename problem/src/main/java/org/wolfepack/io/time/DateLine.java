package org.wolfepack.io.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * Puts times with dates and zones on one line: minutes after the midnight that starts the first
 * date, in the zone of the first time that names one.
 */
final class DateLine {
  private final Map<TimeCell, Stamp> stamps;
  private final Map<String, Long> days;
  private final int zone;
  private final long firstDay;

  /** {@code nightly} are the ends of working hours such as 21:00-07:00, which need no date. */
  DateLine(Map<TimeCell, Stamp> stamps, Set<TimeCell> nightly) {
    this.stamps = stamps;
    List<Integer> zones =
        stamps.values().stream().flatMap(at -> Stream.ofNullable(at.offset())).distinct().toList();
    zone = zones.isEmpty() ? 0 : zones.get(0);
    // One zone other than UTC is the planner's own, and so that of the times that name none.
    if (zones.size() > 1 || zones.contains(0))
      requireAll(
          (time, stamp) -> stamp.offset() != null,
          ", with no zone, but other times are in UTC or in several zones. Give all a zone, or none.");
    days = numberDays();
    long lastDay = days.values().stream().max(Comparator.naturalOrder()).orElse(0L);
    requireAll(
        (time, stamp) ->
            lastDay == 0 || !stamp.date().isEmpty() || (lastDay == 1 && nightly.contains(time)),
        ", with no date, but other times are on several dates. Give all a date, or plan one day with --only HEADER=DATE.");
    firstDay =
        stamps.values().stream()
            .mapToLong(at -> day(at) + Math.min(0, (long) Math.floor(inZone(at) / Stamp.DAY)))
            .min()
            .orElse(0);
  }

  /** Whether the dates say on which day each time is, so that none is to be moved. */
  boolean hasSeveralDates() {
    return stamps.values().stream().anyMatch(stamp -> day(stamp) != firstDay);
  }

  double minutes(Stamp stamp) {
    return inZone(stamp) + Stamp.DAY * (day(stamp) - firstDay);
  }

  private double inZone(Stamp stamp) {
    return stamp.minutes() + (zone - Objects.requireNonNullElse(stamp.offset(), zone));
  }

  private long day(Stamp stamp) {
    return days.getOrDefault(stamp.date(), 0L);
  }

  private void requireAll(BiPredicate<TimeCell, Stamp> test, String otherwise) {
    for (Map.Entry<TimeCell, Stamp> each : stamps.entrySet()) {
      if (!test.test(each.getKey(), each.getValue())) throw each.getKey().refuse(otherwise);
    }
  }

  /** Days from the first date. Day or month comes first, whichever brings the dates closer. */
  private Map<String, Long> numberDays() {
    List<String> dates =
        stamps.values().stream().map(Stamp::date).filter(at -> !at.isEmpty()).distinct().toList();
    if (dates.size() < 2) return Map.of();
    Optional<Map<String, Long>> closest =
        Stream.of(true, false)
            .flatMap(dayFirst -> numbered(dates, dayFirst).stream())
            .min(Comparator.comparing(numbers -> Collections.max(numbers.values())));
    if (closest.isEmpty())
      requireAll(
          (time, stamp) -> stamp.date().isEmpty(),
          ", and not all the dates are in the calendar. Write them like 2027-03-09.");
    return closest.orElseThrow();
  }

  private static Optional<Map<String, Long>> numbered(List<String> dates, boolean dayFirst) {
    Map<String, Long> numbers = new HashMap<>();
    try {
      dates.forEach(date -> numbers.put(date, parse(date, dayFirst).toEpochDay()));
    } catch (DateTimeException notThisWay) {
      return Optional.empty();
    }
    long first = Collections.min(numbers.values());
    numbers.replaceAll((date, day) -> day - first);
    return Optional.of(numbers);
  }

  private static LocalDate parse(String date, boolean dayFirst) {
    int[] parts = Stream.of(date.split("[-./]")).mapToInt(Integer::parseInt).toArray();
    if (parts[0] > 99) return LocalDate.of(parts[0], parts[1], parts[2]);
    int year = parts[2] < 100 ? 2000 + parts[2] : parts[2];
    return LocalDate.of(year, parts[dayFirst ? 1 : 0], parts[dayFirst ? 0 : 1]);
  }
}
