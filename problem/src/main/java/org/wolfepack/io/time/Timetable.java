package org.wolfepack.io.time;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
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

  /** A length of time, and what takes it in the problem's unit. */
  private record Length(TimeCell time, DoubleConsumer keep) {}

  /** The unit that the user gave to plain numbers. */
  public @Nullable TimeScale given;

  private final List<Window> windows = new ArrayList<>();
  private final List<Length> services = new ArrayList<>();
  private final List<Length> longestRoutes = new ArrayList<>();
  private final List<Length> margins = new ArrayList<>();
  private boolean clock;

  /** Hours that are known after {@link #convert}. {@code what} names them in a refusal. */
  public OpenHours window(Window.Owner owner, TimeCell opens, TimeCell closes, String what) {
    Window window = new Window(owner, opens, closes, what);
    windows.add(window);
    return window;
  }

  public void addService(TimeCell time, DoubleConsumer keep) {
    if (time.isSet()) services.add(new Length(time, keep));
  }

  public void addLongestRoute(TimeCell time, DoubleConsumer keep) {
    if (time.isSet()) longestRoutes.add(new Length(time, keep));
  }

  /** A length that may be of any size, so that it says nothing about the unit. */
  public void addMargin(TimeCell time, DoubleConsumer keep) {
    if (time.isSet()) margins.add(new Length(time, keep));
  }

  private Stream<TimeCell> moments() {
    return windows.stream().flatMap(Window::moments);
  }

  private Stream<Length> spans() {
    return Stream.of(services, longestRoutes, margins).flatMap(List::stream);
  }

  private Stream<TimeCell> cells() {
    return Stream.concat(moments(), spans().map(Length::time));
  }

  /** Whether some time can rule out a route. */
  public boolean binds() {
    return !longestRoutes.isEmpty() || windows.stream().anyMatch(window -> window.closes.isSet());
  }

  /** Whether a limit is a plain number of which the user has not given the unit. */
  public boolean assumesALimit() {
    Stream<TimeCell> limits = Stream.concat(moments(), longestRoutes.stream().map(Length::time));
    return given == null && epoch() == null && limits.anyMatch(TimeCell::isPlain);
  }

  /** Whether results should show times on the clock. Known after {@link #convert}. */
  public boolean hasClock() {
    return clock;
  }

  /** A cell that makes sense only if the problem's unit is the minute. */
  public Optional<Token> needingMinutes() {
    boolean converted = (given != null && given != TimeScale.MINUTES) || epoch() != null;
    boolean mixed = headedUnits().size() > 1;
    for (TimeCell time : cells().toList()) {
      boolean needs =
          converted
              || (time.isNumber()
                  ? time.unit() == TimeScale.HHMM || (mixed && time.unit() != null)
                  : Stamp.isClock(time.cell()) || !Double.isNaN(time.statedMinutes()));
      if (needs) return Optional.of(time.cell());
    }
    return Optional.empty();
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
    PlainTimes plain = new PlainTimes(plainUnit(working));
    List<TimeCell> stays = services.stream().map(Length::time).toList();
    if (given != null) return plain.endlessService(stays);
    return plain
        .oddMoments(epoch() == null ? windows : List.of())
        .or(() -> plain.oddLengths(stays.stream(), longestRoutes.stream().map(Length::time)))
        .or(() -> plain.endlessService(stays));
  }

  /** The same where no unit is known, but the travel times look like minutes. */
  public Optional<InputException> grossDoubt() {
    return new PlainTimes(TimeScale.MINUTES).lateMoments(windows, FORTNIGHT);
  }

  /** Converts every time to this unit. */
  public void convert(TimeScale working) {
    TimeScale plain = plainUnit(working);
    convertWindows(plain, working);
    for (Length span : spans().toList()) {
      double stated = span.time.statedMinutes();
      span.keep.accept(Double.isNaN(stated) ? length(span.time, plain, working) : stated);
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
    for (Window window : windows)
      window.requireOrder(window.opens.cell(), window.closes.cell(), window.what);
  }

  /** The ends of the depots' and vehicles' hours that run over midnight. */
  private Set<TimeCell> nightly(Map<TimeCell, Stamp> stamps) {
    Set<TimeCell> ends = new HashSet<>();
    for (Window window : windows) {
      Stamp opens = stamps.get(window.opens);
      Stamp closes = stamps.get(window.closes);
      if (window.owner == Window.Owner.STOP || opens == null || closes == null) continue;
      if (closes.minutes() < opens.minutes()) window.moments().forEach(ends::add);
    }
    return ends;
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
