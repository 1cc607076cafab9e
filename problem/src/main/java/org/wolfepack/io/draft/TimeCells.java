package org.wolfepack.io.draft;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;

/**
 * Reads the times of all the tables of one problem, and keeps them in one unit. Plain numbers are
 * in the unit of the travel times; clock times and named units are turned into minutes.
 */
public final class TimeCells {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(?<date>\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4})[ T,]+)?(?<h>\\d{1,3})(?:(?<mark>[:h.])(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d(?:[.,]\\d+)?))?)?"
              + " ?(?:(?<half>[ap])\\.? ?m\\.?|(?<word>h|uhr|hrs))?");
  private static final Pattern LENGTH = Pattern.compile("(?i)(\\d+(?:[.,]\\d+)?) ?([a-z]+)\\.?");
  private static final Pattern RANGE = Pattern.compile("(?i)(.+?) ?(?:[-–—]| to | bis ) ?(.+)");
  private static final Pattern NO_LIMIT =
      Pattern.compile("(?i)inf|infinity|∞|any ?(time)?|unlimited|no limit");

  /** Whether the travel times are known to be minutes. */
  private final boolean travelInMinutes;

  /** The first cell that only makes sense in minutes. */
  private @Nullable Token inMinutes;

  /** The first heading whose numbers were kept in another unit. */
  private @Nullable Token inOtherUnit;

  private @Nullable Token dated;
  private String date = "";
  private boolean clock;

  public TimeCells(boolean travelInMinutes) {
    this.travelInMinutes = travelInMinutes;
  }

  public static boolean isClock(Token cell) {
    Matcher time = CLOCK.matcher(cell.text());
    return time.matches()
        && (time.group("half") != null
            || time.group("word") != null
            || (time.group("mark") != null && !time.group("mark").equals(".")));
  }

  /** The two ends of a cell such as "08:00-10:30"; both blank if it is. */
  public static List<Token> ends(Token window, String what) {
    if (isUnset(window)) return List.of(window.with(""), window.with(""));
    Matcher range = RANGE.matcher(window.text());
    if (!range.matches())
      throw window.refuse(what + " is " + window.quoted() + ". Write it like 08:00-10:30.");
    if (RANGE.matcher(range.group(2)).matches())
      throw window.refuse(Unsupported.asksFor(window.quoted(), "several windows for one stop"));
    Matcher opens = CLOCK.matcher(range.group(1));
    Matcher closes = CLOCK.matcher(range.group(2));
    if (opens.matches()
        && closes.matches()
        && opens.group("half") == null
        && "p".equalsIgnoreCase(closes.group("half"))
        && Integer.parseInt(opens.group("h")) <= Integer.parseInt(closes.group("h")) % 12)
      throw window.refuse(
          what
              + " is "
              + window.quoted()
              + ", which could start before or after noon. Write am or pm at both ends.");
    return List.of(window.with(range.group(1)), window.with(range.group(2)));
  }

  public static boolean isUnset(Token cell) {
    return cell.isNothing() || NO_LIMIT.matcher(cell.text()).matches();
  }

  /** Minutes for one of the unit that ends a heading; NaN if it names none. */
  public static double minutesPer(String heading) {
    String words = Headings.withUnit(heading);
    return switch (words.substring(words.lastIndexOf(' ') + 1)) {
      case "s", "sec", "secs", "second", "seconds" -> 1.0 / 60;
      case "min", "mins", "minute", "minutes" -> 1;
      case "h", "hr", "hrs", "hour", "hours" -> 60;
      default -> Double.NaN;
    };
  }

  /** Whether any moment was a clock time. */
  public boolean hasClock() {
    return clock;
  }

  public @Nullable Token needingMinutes() {
    return inMinutes;
  }

  /** Looks ahead, so that a cell's meaning does not depend on its row. */
  public void notice(List<Token> moments) {
    moments.stream()
        .filter(TimeCells::isClock)
        .findFirst()
        .ifPresent(
            cell -> {
              clock = true;
              needMinutes(cell);
            });
  }

  /** A time of day, or {@code unset} for a blank. */
  public double moment(Token cell, Token heading, String what, double unset) {
    if (isUnset(cell)) return unset;
    if (isClock(cell)) return onClock(cell, what);
    Token number = NumberStyle.decimalOnly(cell);
    if (!number.isNumber())
      throw cell.refuse(
          what + " is " + cell.quoted() + ", which is neither a number nor a time such as 08:30.");
    double value = inUnit(number.nonNegative(what), heading);
    if (cell.text().matches("0\\d[0-5]\\d|0\\d[.,][0-5]\\d")
        || (clock
            && Double.isNaN(minutesPer(heading.text()))
            && ((value > 0 && value <= 24) || cell.text().matches("(1\\d|2[0-3])(00|15|30|45)")))) {
      throw cell.refuse(
          "%s is %s, which could be a time of day or a number of minutes. Write it like 08:30."
              .formatted(what, cell.text()));
    }
    return value;
  }

  /** A length of time, such as 15, 0:15 or 15 min; {@code unset} for a blank. */
  public double length(Token cell, Token heading, String what, double unset) {
    if (isUnset(cell)) return unset;
    Matcher named = LENGTH.matcher(cell.text());
    if (named.matches() && !Double.isNaN(minutesPer(named.group(2)))) {
      needMinutes(cell);
      return toMinutes(
          NumberStyle.decimalOnly(cell.with(named.group(1))).nonNegative(what),
          minutesPer(named.group(2)));
    }
    if (!isClock(cell)) return inUnit(NumberStyle.decimalOnly(cell).nonNegative(what), heading);
    needMinutes(cell);
    return onClock(cell, what);
  }

  public static double toMinutes(double value, double minutesPer) {
    return minutesPer < 1 ? value / 60 : value * minutesPer;
  }

  private double inUnit(double value, Token heading) {
    double unit = minutesPer(heading.text());
    if (Double.isNaN(unit)) return value;
    if (travelInMinutes || inMinutes != null) return toMinutes(value, unit);
    if (inOtherUnit == null) inOtherUnit = heading;
    if (minutesPer(inOtherUnit.text()) != unit) throw mixedUnits(inOtherUnit, heading);
    return value;
  }

  /** Notes that this cell puts all times in minutes. */
  public void needMinutes(Token cell) {
    if (inOtherUnit != null && minutesPer(inOtherUnit.text()) != 1)
      throw mixedUnits(inOtherUnit, cell);
    if (inMinutes == null) inMinutes = cell;
  }

  private static InputException mixedUnits(Token earlier, Token later) {
    return later.refuse(
        "%s and %s are in different units, and that of the travel times is unknown. Give all times in minutes."
            .formatted(earlier.quoted(), later.quoted()));
  }

  private double onClock(Token cell, String what) {
    Matcher time = CLOCK.matcher(cell.text());
    if (!time.matches()) throw new IllegalArgumentException(cell.text());
    if (time.group("date") != null) requireOneDay(cell, time.group("date"));
    int hours = Integer.parseInt(time.group("h"));
    String half = time.group("half");
    if (half != null && hours > 12)
      throw cell.refuse(what + " is " + cell.quoted() + ", which no clock shows.");
    if (half != null) hours = hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    double seconds =
        time.group("s") == null ? 0 : Double.parseDouble(time.group("s").replace(',', '.'));
    return 60 * hours
        + (time.group("m") == null ? 0 : Integer.parseInt(time.group("m")))
        + seconds / 60;
  }

  private void requireOneDay(Token cell, String day) {
    if (dated == null) {
      dated = cell;
      date = day;
    } else if (!date.equals(day)) {
      throw cell.refuse(
          "%s is on another day than %s. Plan one day at a time, and write 26:00 for 2 at night."
              .formatted(cell.quoted(), dated.quoted()));
    }
  }

  /** Refuses a window that ends before it starts. */
  public static void requireOrder(
      double ready, double due, Token opens, Token closes, String whose) {
    if (ready <= due) return;
    throw closes.refuse(
        "%s ends at %s, before it starts at %s.%s"
            .formatted(
                whose,
                closes.text(),
                opens.text(),
                isClock(closes) ? " For a time after midnight, write one like 25:30." : ""));
  }
}
