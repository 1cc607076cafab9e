package org.wolfepack.io.time;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;

/**
 * All the times in the tables of one problem. They are gathered first and converted together, since
 * the meaning of one cell can depend on the others.
 */
public final class Timetable {
  /** Seconds since 1970 for the years 2001 to 2286. */
  private static final double FIRST_EPOCH = 1e9;

  private static final double LAST_EPOCH = 1e10;

  /** In minutes. As seconds it is early in the morning. */
  private static final double FORTNIGHT = 14 * Stamp.DAY;

  private final List<Window> windows;
  private final List<TimeSpan> spans;

  /** The unit that the user gave to plain numbers. */
  private final @Nullable TimeScale given;

  private boolean clock;

  public Timetable(List<Window> windows, List<TimeSpan> spans, @Nullable TimeScale given) {
    this.windows = windows;
    this.spans = spans.stream().filter(span -> span.time().isSet()).toList();
    this.given = given;
  }

  private Stream<TimeCell> moments() {
    return windows.stream().flatMap(Window::moments);
  }

  private Stream<TimeCell> cells() {
    return Stream.concat(moments(), spans.stream().map(TimeSpan::time));
  }

  /** Whether some time can rule out a route. */
  public boolean binds() {
    return windows.stream().anyMatch(window -> window.closes.isSet())
        || spans.stream().anyMatch(span -> span.purpose() == TimeSpan.Purpose.LONGEST_ROUTE);
  }

  /** Whether a limit is a plain number of which the user has not given the unit. */
  public boolean assumesALimit() {
    Stream<TimeCell> longest =
        spans.stream()
            .filter(span -> span.purpose() == TimeSpan.Purpose.LONGEST_ROUTE)
            .map(TimeSpan::time);
    return given == null
        && epoch() == null
        && Stream.concat(moments(), longest).anyMatch(TimeCell::isPlain);
  }

  /** Whether results should show times on the clock. Known after {@link #convert}. */
  public boolean hasClock() {
    return clock;
  }

  /** A cell that makes sense only if the problem's unit is the minute. */
  public Optional<Token> needingMinutes() {
    boolean converted = (given != null && given != TimeScale.MINUTES) || epoch() != null;
    boolean mixed = headedUnits().size() > 1;
    return cells()
        .filter(
            time ->
                converted
                    || (time.isNumber()
                        ? time.unit() == TimeScale.HHMM || (mixed && time.unit() != null)
                        : Stamp.isClock(time.cell()) || !Double.isNaN(time.statedMinutes())))
        .map(TimeCell::cell)
        .findFirst();
  }

  private List<TimeScale> headedUnits() {
    return cells()
        .filter(TimeCell::isNumber)
        .flatMap(time -> Stream.ofNullable(time.unit()))
        .distinct()
        .toList();
  }

  /** The unit of the numbers, if the user, the headings or their size name just one. */
  public @Nullable TimeScale unitOfNumbers() {
    List<TimeScale> headed = headedUnits();
    TimeScale unit = given != null ? given : epoch();
    if (unit == null && headed.size() == 1) unit = headed.get(0);
    return unit == TimeScale.HHMM ? TimeScale.MINUTES : unit;
  }

  /** The unit in which the moments count from 1970; null if they do not. */
  private @Nullable TimeScale epoch() {
    DoubleSummaryStatistics counts =
        moments()
            .filter(TimeCell::isNumber)
            .mapToDouble(TimeCell::number)
            .filter(count -> count > 0)
            .summaryStatistics();
    // One large number throughout stands for "no limit".
    if (counts.getCount() == 0 || counts.getMin() == counts.getMax()) return null;
    return Stream.of(TimeScale.SECONDS, TimeScale.MILLISECONDS)
        .filter(unit -> unit.to(TimeScale.SECONDS, counts.getMin()) > FIRST_EPOCH)
        .filter(unit -> unit.to(TimeScale.SECONDS, counts.getMax()) < LAST_EPOCH)
        .findFirst()
        .orElse(null);
  }

  /** The unit of plain numbers, in a problem whose own is {@code working}. */
  public TimeScale plainUnit(TimeScale working) {
    return given != null ? given : epoch() != null ? TimeScale.SECONDS : working;
  }

  public boolean hasPlainNumbers() {
    return cells().anyMatch(TimeCell::isPlain);
  }

  /** Why it is hard to believe that the plain numbers are in their {@link #plainUnit}. */
  public Optional<InputException> doubt(TimeScale working) {
    PlainTimes plain = new PlainTimes(plainUnit(working), spans);
    if (given != null) return plain.endlessService();
    return plain
        .oddMoments(epoch() == null ? windows : List.of())
        .or(plain::oddLengths)
        .or(plain::endlessService);
  }

  /** The same where no unit is known, but the travel times look like minutes. */
  public Optional<InputException> grossDoubt() {
    return new PlainTimes(TimeScale.MINUTES, spans).lateMoments(windows, FORTNIGHT);
  }

  /** Hands each time to its keeper, in this unit. */
  public void convert(TimeScale working) {
    TimeScale plain = plainUnit(working);
    convertWindows(plain, working);
    for (TimeSpan span : spans) {
      TimeCell time = span.time();
      double stated = time.statedMinutes();
      span.keep().accept(Double.isNaN(stated) ? length(time, plain, working) : stated);
    }
  }

  private void convertWindows(TimeScale plain, TimeScale working) {
    Map<TimeCell, Stamp> stamps = stamps(plain);
    boolean onClock = !stamps.isEmpty();
    clock =
        onClock || (given != null && given != TimeScale.MINUTES && moments().findAny().isPresent());
    DateLine line = new DateLine(stamps, nightly(stamps));
    ToDoubleFunction<TimeCell> moment =
        time -> {
          Stamp stamp = stamps.get(time);
          if (stamp != null) return line.minutes(stamp);
          if (given == null) PlainTimes.refuseTimeOfDay(time, onClock);
          return length(time, plain, working);
        };
    for (Window window : windows) {
      if (window.opens.isSet()) window.ready = moment.applyAsDouble(window.opens);
      if (window.closes.isSet()) window.due = moment.applyAsDouble(window.closes);
    }
    if (line.hasSeveralDates()) new Midnight(windows).placeDatedTimes();
    else if (onClock) new Midnight(windows).placeTimesOfDay();
    for (Window window : windows) {
      Window.requireOrder(
          window.ready, window.due, window.opens.cell(), window.closes.cell(), window.what);
      window.keeper.keep(window.ready, window.due);
    }
  }

  /** The ends of the depots' and vehicles' hours that run over midnight. */
  private Set<TimeCell> nightly(Map<TimeCell, Stamp> stamps) {
    return windows.stream()
        .filter(window -> window.owner != Window.Owner.STOP)
        .filter(
            window -> {
              Stamp opens = stamps.get(window.opens);
              Stamp closes = stamps.get(window.closes);
              return opens != null && closes != null && closes.minutes() < opens.minutes();
            })
        .flatMap(Window::moments)
        .collect(Collectors.toSet());
  }

  /** The moments that are on the clock, in whichever notation. */
  private Map<TimeCell, Stamp> stamps(TimeScale plain) {
    TimeScale epoch = epoch();
    Map<TimeCell, Stamp> stamps = new LinkedHashMap<>();
    for (TimeCell time : moments().toList()) {
      Stamp stamp = Stamp.of(time.cell(), time.what());
      if (time.isNumber() && epoch != null && time.number() > 0)
        stamp = Stamp.ofEpoch(epoch.to(TimeScale.SECONDS, time.number()));
      else if (time.isNumber() && Objects.requireNonNullElse(time.unit(), plain) == TimeScale.HHMM)
        stamp = new Stamp("", PlainTimes.fromHhmm(time), null);
      if (stamp != null) stamps.put(time, stamp);
    }
    return stamps;
  }

  private static double length(TimeCell time, TimeScale plain, TimeScale working) {
    double length = Objects.requireNonNullElse(time.unit(), plain).to(working, time.number());
    if (length > Token.MAX_MAGNITUDE)
      throw time.refuse(", beyond the limit of 1e12. For no limit, leave the cell blank.");
    return length;
  }
}
