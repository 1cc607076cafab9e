package org.wolfepack.problem;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How the input writes things, so that results can do the same. None of it changes a solution.
 *
 * @param loadDecimals one unit of demand is 10^-loadDecimals of the input's unit
 * @param clock whether times are minutes after midnight, and were given as clock times
 * @param numbers by vertex, its number in a solution file; empty if that is the vertex itself
 * @param coordinates by site
 */
public record Notation(
    int loadDecimals,
    int volumeDecimals,
    boolean clock,
    int[] numbers,
    @Nullable Coordinates coordinates) {
  /** A moment, such as "08:30" or "161.5". */
  public String time(double moment) {
    return clock && Double.isFinite(moment) ? onClock(moment) : Figures.plain(moment);
  }

  /** A moment for a driver, who has no use for seconds. */
  public String minute(double moment) {
    return time(clock ? (double) Math.round(moment) : moment);
  }

  /** A length of time for a planner, such as "2 h 07 min" or "161.5". */
  public String hours(double time) {
    if (!clock) return Figures.rough(time);
    long minutes = Math.round(time);
    return minutes < 60
        ? minutes + " min"
        : String.format(Locale.ROOT, "%d h %02d min", minutes / 60, minutes % 60);
  }

  /** A length of time, such as "15 minutes" or "161.5". */
  public String length(double time) {
    return Figures.plain(time) + (clock ? " minutes" : "");
  }

  /** Minutes after midnight as "08:30", or "25:30" on the next day. */
  public static String onClock(double moment) {
    long seconds = Math.round(60 * moment);
    String minute = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
    return seconds % 60 == 0 ? minute : minute + String.format(Locale.ROOT, ":%02d", seconds % 60);
  }

  /** What a solution file calls a customer. */
  public int number(int customer) {
    return numbers.length == 0 ? customer : numbers[customer];
  }

  public String load(long units) {
    return BigDecimal.valueOf(units, loadDecimals).stripTrailingZeros().toPlainString();
  }

  public String volume(long units) {
    return BigDecimal.valueOf(units, volumeDecimals).stripTrailingZeros().toPlainString();
  }
}
