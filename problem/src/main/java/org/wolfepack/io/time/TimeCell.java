package org.wolfepack.io.time;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;

/**
 * A time as a table has it, not yet converted.
 *
 * @param what names it in a refusal, as in "the due time of Ana"
 * @param unit the one that its heading names
 */
public record TimeCell(Token cell, Token heading, String what, @Nullable TimeScale unit) {
  private static final Pattern NO_LIMIT =
      Pattern.compile("(?i)inf|infinity|∞|any ?(time)?|all day|unlimited|no limit");
  private static final Pattern PART =
      Pattern.compile("(?i)\\G ?(\\d+(?:[.,]\\d+)?) ?([a-z]+)[.,]?");

  /** What ISO 8601 and pandas put before a length of time, as in PT15M and "0 days 00:15:00". */
  private static final Pattern LEAD = Pattern.compile("(?i)^(PT|0 days )");

  public TimeCell(Token cell, Token heading, String what) {
    this(cell, heading, what, cell.isEmpty() ? null : TimeScale.endingOf(heading.text()));
  }

  /** Whether a cell is blank, or says in words that there is no limit. */
  public static boolean isUnset(Token cell) {
    return cell.isNothing() || NO_LIMIT.matcher(cell.text()).matches();
  }

  boolean isSet() {
    return !isUnset(cell);
  }

  public boolean isNumber() {
    return NumberStyle.decimalOnly(cell).isNumber();
  }

  /** Whether it is a number whose heading names no unit either. */
  public boolean isPlain() {
    return isNumber() && unit == null;
  }

  double number() {
    Token number = NumberStyle.decimalOnly(cell);
    if (!number.isNumber())
      throw refuse(", which is neither a number nor a time such as 08:30 or 15 min.");
    double value = number.unbounded(what);
    if (value < 0) throw cell.refuse(what + " is negative: " + cell.text() + ".");
    return value;
  }

  /** The minutes of a length that has its own unit, such as 0:15 or 1h 30min; else NaN. */
  public double statedMinutes() {
    Token length = cell.with(LEAD.matcher(cell.text()).replaceFirst(""));
    Matcher part = PART.matcher(length.text());
    double minutes = 0;
    while (part.find()) {
      TimeScale own = TimeScale.endingOf(part.group(2));
      if (own == null) break;
      double count = NumberStyle.decimalOnly(cell.with(part.group(1))).nonNegative(what);
      minutes += own.to(TimeScale.MINUTES, count);
      if (part.end() == length.text().length()) return minutes;
    }
    Stamp clock = Stamp.of(length, what);
    return clock == null ? Double.NaN : clock.minutes();
  }

  /** {@code rest} continues a sentence that gives its name and its text. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  InputException refuse(String rest, Object... values) {
    return cell.refuse(what + " is " + (isNumber() ? cell.text() : cell) + rest.formatted(values));
  }
}
