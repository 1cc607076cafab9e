package org.wolfepack.io.time;

import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.Token;

/**
 * A time on the clock, such as "8:30 pm" or "2027-03-09T07:00:00+01:00".
 *
 * @param date as written; empty if there is none
 * @param minutes after midnight
 * @param offset the minutes by which its zone is ahead of UTC; null if it names no zone
 */
public record Stamp(String date, double minutes, @Nullable Integer offset) {
  static final int DAY = 1440;

  private static final String DATE = "\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4}";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(?<date>"
              + DATE
              + ")[ T,]+)?(?<h>\\d{1,3})(?:(?<mark>[:h.])(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d(?:[.,]\\d+)?))?)?"
              + " ?(?:(?<half>[ap])\\.? ?m\\.?|(?<word>h|uhr|hrs))?"
              + " ?(?<utc>z|utc|gmt)?(?:(?<sign>[+-])(?<zh>[01]\\d)(?::?(?<zm>[0-5]\\d))?)?");
  private static final Pattern ONLY_DATE = Pattern.compile(DATE);

  public static boolean isClock(Token cell) {
    return matching(cell) != null;
  }

  /** Whether a cell has a date and no time of day. */
  public static boolean isDate(Token cell) {
    return ONLY_DATE.matcher(cell.text()).matches();
  }

  private static @Nullable Matcher matching(Token cell) {
    Matcher time = CLOCK.matcher(cell.text());
    if (!time.matches()) return null;
    // "08:00-10:00" is a window, not a time in a zone that is ten hours behind.
    boolean isWindow =
        "-".equals(time.group("sign"))
            && time.group("utc") == null
            && (time.group("date") == null
                || (time.group("s") == null && cell.text().indexOf('T') < 0));
    boolean isMarked =
        time.group("half") != null
            || time.group("word") != null
            || (time.group("mark") != null && !time.group("mark").equals("."));
    return isMarked && !isWindow ? time : null;
  }

  /** Null if the cell is not a time on the clock. */
  public static @Nullable Stamp of(Token cell, String what) {
    Matcher time = matching(cell);
    if (time == null) return null;
    int hours = Integer.parseInt(time.group("h"));
    String half = time.group("half");
    if (half != null && hours > 12)
      throw cell.refuse(what + " is " + cell + ", which no clock shows.");
    if (half != null) hours = hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    double seconds =
        time.group("s") == null ? 0 : Double.parseDouble(time.group("s").replace(',', '.'));
    return new Stamp(
        Objects.requireNonNullElse(time.group("date"), ""),
        60 * hours + whole(time.group("m")) + seconds / 60,
        offset(time));
  }

  /** A count of seconds since 1970. */
  static Stamp ofEpoch(double seconds) {
    long day = (long) Math.floor(seconds / (60 * DAY));
    return new Stamp(LocalDate.ofEpochDay(day).toString(), (seconds - 60 * DAY * day) / 60, 0);
  }

  private static @Nullable Integer offset(Matcher time) {
    if (time.group("sign") == null) return time.group("utc") == null ? null : 0;
    int ahead = 60 * whole(time.group("zh")) + whole(time.group("zm"));
    return time.group("sign").equals("-") ? -ahead : ahead;
  }

  private static int whole(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  /** Whether the start of a window such as "1:00-3:00 pm" could be before or after noon. */
  static boolean sharesItsHalf(Token opens, Token closes) {
    Matcher first = CLOCK.matcher(opens.text());
    Matcher last = CLOCK.matcher(closes.text());
    return first.matches()
        && last.matches()
        && first.group("half") == null
        && "p".equalsIgnoreCase(last.group("half"))
        && Integer.parseInt(first.group("h")) <= Integer.parseInt(last.group("h")) % 12;
  }
}
