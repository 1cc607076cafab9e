package org.wolfepack.io.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;

/**
 * Decides which times of day belong to the next day. The hours of the depots and the vehicles say
 * when work starts, and a window that is over by then is the next morning's. All is in minutes.
 */
record Midnight(List<Window> windows) {
  private static final int DAY = Stamp.DAY;
  private static final int HOUR = 60;

  /** An earlier start with an earlier end, as in 9:00-5:00, more likely ends in the afternoon. */
  private static final int FIRST_START_OF_A_NIGHT = 13 * HOUR;

  private static final int LONGEST_NIGHT = 16 * HOUR;
  private static final int END_OF_SMALL_HOURS = 6 * HOUR;
  private static final int LATE_EVENING = 22 * HOUR;

  /** From the earliest start of work to its latest end. */
  private record Hours(double start, double end) {
    Hours within(Hours other) {
      return new Hours(Math.max(start, other.start), Math.min(end, other.end));
    }

    /** An evening's start with no end is taken for one night. */
    double lastMoment() {
      return Double.isInfinite(end) && start >= FIRST_START_OF_A_NIGHT
          ? start + LONGEST_NIGHT
          : end;
    }
  }

  /** For times with no date, or all with the same. */
  void placeTimesOfDay() {
    boolean nightShift = false;
    List<Window> overnightStops = new ArrayList<>();
    for (Window window : windows) {
      if (!unwrap(window)) continue;
      if (window.owner == Window.Owner.STOP) overnightStops.add(window);
      else nightShift = true;
    }
    for (Window window : windows) {
      if (nightShift && isAllDay(window)) window.due = Double.POSITIVE_INFINITY;
    }
    place(Window.Owner.VEHICLE, hoursOf(Window.Owner.DEPOT), nightShift);
    Hours work = workingHours();
    place(Window.Owner.STOP, work, nightShift);
    if (work.start == 0 && Double.isInfinite(work.end)) refuseNightWithoutStart();
    else overnightStops.forEach(window -> keepMorning(window, work));
  }

  /** To work that starts early, a stop that is open from 22:00 to 06:00 is open until 06:00. */
  private static void keepMorning(Window window, Hours work) {
    if (window.due - DAY <= work.start) return;
    if (window.ready < work.end) throw openTwice(window);
    window.ready = 0;
    window.due -= DAY;
  }

  private static InputException openTwice(Window window) {
    Token opens = window.opens.cell();
    return opens.refuse(
        "%s is open both when work starts and again before it ends, and a stop has one window. Keep one part, and write a time on the next day like 29:00.",
        window.what);
  }

  /** For times on several dates. With no end to the work, one route would serve several days. */
  void placeDatedTimes() {
    windows.stream().filter(window -> window.owner != Window.Owner.STOP).forEach(Midnight::unwrap);
    if (Double.isFinite(workingHours().end)) return;
    Window first = Collections.min(windows, Comparator.comparingDouble(window -> window.due));
    Window last = Collections.max(windows, Comparator.comparingDouble(window -> window.ready));
    if (last.ready - first.due > LONGEST_NIGHT)
      throw last.opens.refuse(
          ", on another day than %s on line %s. Plan one day with --only HEADER=DATE, or give the depot a window if routes may last that long.",
          first.closes.cell(), first.closes.cell().line());
  }

  /** Moves the end of a window such as 22:00-02:00 to the next day. */
  private static boolean unwrap(Window window) {
    boolean overnight =
        window.ready >= FIRST_START_OF_A_NIGHT && window.due + DAY - window.ready <= LONGEST_NIGHT;
    if (window.due >= window.ready || window.ready >= DAY || !(overnight || window.due == 0))
      return false;
    window.due += DAY;
    return window.due > DAY;
  }

  private static boolean isAllDay(Window window) {
    return window.ready == 0 && window.due >= DAY - 1 && window.due <= DAY;
  }

  private Stream<Window> of(Window.Owner owner) {
    return windows.stream().filter(window -> window.owner == owner);
  }

  private Hours hoursOf(Window.Owner owner) {
    return new Hours(
        of(owner).mapToDouble(window -> window.ready).min().orElse(0),
        of(owner).mapToDouble(window -> window.due).max().orElse(Double.POSITIVE_INFINITY));
  }

  private Hours workingHours() {
    return hoursOf(Window.Owner.DEPOT).within(hoursOf(Window.Owner.VEHICLE));
  }

  /** Where the user wrote hours such as 25:30, a window that fits as written is meant so. */
  private void place(Window.Owner owner, Hours work, boolean nightShift) {
    double end = work.lastMoment();
    if (Double.isInfinite(end) || end <= DAY) return;
    for (Window window : of(owner).toList()) {
      if (window.ready + DAY >= end || window.ready >= work.start) continue;
      boolean hasEnd = Double.isFinite(window.due);
      if (hasEnd ? window.due < work.start : window.ready > 0 && nightShift) {
        if (window.opens.isSet()) window.ready += DAY;
        window.due += DAY;
      } else if (hasEnd && nightShift && window.opens.isSet()) {
        throw openTwice(window);
      }
    }
  }

  /** With nothing to say when work starts, 23:00 and 01:00 are two hours apart or twenty-two. */
  private void refuseNightWithoutStart() {
    List<Window> stops = of(Window.Owner.STOP).toList();
    if (stops.isEmpty()) return;
    Window first = Collections.min(stops, Comparator.comparingDouble(window -> window.due));
    Window last = Collections.max(stops, Comparator.comparingDouble(window -> window.ready));
    if (last.ready >= DAY || (first.due > END_OF_SMALL_HOURS && last.ready < LATE_EVENING)) return;
    double[] moments =
        stops.stream()
            .flatMapToDouble(window -> DoubleStream.of(window.ready, window.due))
            .filter(moment -> moment > 0 && Double.isFinite(moment))
            .sorted()
            .toArray();
    double longestPause =
        IntStream.range(1, moments.length)
            .mapToDouble(at -> moments[at] - moments[at - 1])
            .max()
            .orElse(0);
    if (first.due >= last.ready || longestPause <= first.due + DAY - last.ready) return;
    throw first.closes.refuse(
        ", which could be before or after the %s of line %s. Give the depot its hours, such as 21:00 to 07:00 for one night or 00:00 to 24:00 for one day.",
        last.opens.cell().text(), last.opens.cell().line());
  }
}
