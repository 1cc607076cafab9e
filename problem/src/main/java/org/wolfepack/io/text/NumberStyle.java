package org.wolfepack.io.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decimal and thousands marks. "1,234" can be read in two ways, so a column of numbers is first
 * shown to {@link #observe}, which looks for one that can be read in only one.
 */
public final class NumberStyle {
  private static final int MAX_LENGTH = 100;
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT = spelling("\\.", ",");
  private static final Pattern COMMA = spelling(",", "\\.");

  private final char usualMark;
  private @Nullable Token withPoint;
  private @Nullable Token withComma;

  /** {@code usualMark} is taken as the decimal mark where no number in the column shows it. */
  NumberStyle(char usualMark) {
    this.usualMark = usualMark;
  }

  private static Pattern spelling(String decimal, String thousands) {
    String grouped = "[1-9]\\d{0,2}([" + thousands + " '’]\\d{3})+";
    return Pattern.compile("[+-]?(" + grouped + "|\\d*)(" + decimal + "\\d*)?([eE][+-]?\\d{1,3})?");
  }

  /** A number outside any column, rewritten with a decimal point. */
  public static Token alone(Token number) {
    if (number.text().indexOf(',') < 0) return number;
    NumberStyle style = new NumberStyle('.');
    style.observe(number);
    return style.plain(number);
  }

  public static boolean isAmbiguous(Token number) {
    return AMBIGUOUS.matcher(number.text()).matches();
  }

  /** Whether this is a number in either style. */
  public static boolean isNumber(Token cell) {
    return rewrite(cell, '.').isNumber() || rewrite(cell, ',').isNumber();
  }

  public void observe(Token cell) {
    Token number = cell.withoutUnit();
    String text = number.text();
    if (text.indexOf(',') < 0 && text.indexOf('.') < 0) return;
    boolean point = spells(POINT, number);
    if (point == spells(COMMA, number)) return;
    if (point && withPoint == null) withPoint = number;
    if (!point && withComma == null) withComma = number;
  }

  /**
   * The number with a decimal point and no thousands marks. Before a unit, as in "1,250 km", only
   * one that is ambiguous is rewritten; other text is left as it is.
   */
  public Token plain(Token cell) {
    Token number = cell.withoutUnit();
    if (!isAmbiguous(number)) return decimalOnly(cell);
    return cell.with(rewrite(number, decimalMark(number)).text() + cell.unit());
  }

  /** As {@link #plain}, taking any lone mark as the decimal one. */
  public static Token decimalOnly(Token number) {
    if (number.isNumber()) return number;
    return rewrite(number, spells(COMMA, number) ? ',' : '.');
  }

  /** The decimal mark by which to read an ambiguous number. */
  public char decimalMark(Token number) {
    String text = number.text();
    char mark = text.charAt(text.length() - 4);
    if ((withPoint == null) != (withComma == null)) return withPoint != null ? '.' : ',';
    if (withPoint == null && mark == usualMark) return mark;
    String whole = text.replace(String.valueOf(mark), "");
    throw number.refuse(
        "%s could mean %s or a number with three decimals. Write %s or %s0.",
        text, whole, whole, text);
  }

  private static boolean spells(Pattern style, Token number) {
    return number.text().length() <= MAX_LENGTH && style.matcher(number.text()).matches();
  }

  private static Token rewrite(Token number, char decimal) {
    if (!spells(decimal == '.' ? POINT : COMMA, number)) return number;
    String thousands = decimal == '.' ? "[, '’]" : "[. '’]";
    Token plain = number.with(number.text().replaceAll(thousands, "").replace(',', '.'));
    return plain.isNumber() ? plain : number;
  }
}
