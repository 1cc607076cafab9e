package org.wolfepack.io.text;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A word or cell that remembers where it stood, so that any later step can refuse it by line. */
public record Token(Path file, int line, String text) {
  /** Above this, sums of costs over a solution would no longer be exact in a double. */
  public static final double MAX_MAGNITUDE = 1e12;

  /** Stands in a sheet's text for a formula whose value the file does not hold. */
  public static final String UNCALCULATED = "#UNCALCULATED!";

  /** The units of weight and volume that may follow a number in a cell. */
  public static final String LOAD_UNITS =
      "g|grams?|kgs?|kilos?|kilograms?|t|tons?|tonnes?|tonnen|toneladas|lbs?|pounds|l|lit(?:er|re)s?|m3|m³|cbm|ft3|ft³|cuft|cft|pallets?";

  private static final Pattern FAILED_FORMULA =
      Pattern.compile("#(N/A|NAME\\?|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC)!)");
  private static final int MAX_DIGITS = 100;
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 40;
  private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]+) ?\\p{L}+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern NOTHING = Pattern.compile("(?i)|[-–—]|n/?a|nan|null|none");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞)");

  /** The last form is a number too long to be parsed, such as the largest double in full. */
  private static final Pattern NO_LEG =
      Pattern.compile("(?i)\\+?(inf|infinity|∞)|[+-]?nan|null|na|[-–—]|[1-9]\\d{99,}([.,]\\d*)?");

  /** Stands for a whole file. */
  public static Token of(Path file) {
    return new Token(file, 0, "");
  }

  public Token with(String other) {
    return new Token(file, line, other);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public static List<String> texts(List<Token> cells) {
    return cells.stream().map(Token::text).toList();
  }

  /** With {@code values}, the reason is their format. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  public InputException refuse(String reason, Object... values) {
    return new InputException(file, line, values.length == 0 ? reason : reason.formatted(values));
  }

  /** As a message shows it. */
  @Override
  public String toString() {
    return quote(text);
  }

  /** Shortened and without control characters, so that it is safe on a terminal. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** The first few, each in quotes. */
  public static String quote(List<String> texts, int most) {
    return texts.stream().limit(most).map(Token::quote).collect(Collectors.joining(", "))
        + (texts.size() > most ? ", ..." : "");
  }

  public static String quote(List<String> texts) {
    return quote(texts, MAX_LISTED);
  }

  /** An option's value as a shell takes it, so that it can be pasted from a message. */
  public static String typed(String argument) {
    String safe = argument.replaceAll("\\p{Cc}", " ");
    if (safe.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_=:./-]*")) return safe;
    return safe.matches(".*[\"$`\\\\!].*")
        ? "'" + safe.replace("'", "'\\''") + "'"
        : '"' + safe + '"';
  }

  public boolean isNumber() {
    return text.length() <= MAX_DIGITS && NUMBER.matcher(text).matches();
  }

  /** There can be millions of cells, so this spares nearly all of them a pattern. */
  public boolean endsInLetter() {
    return !isEmpty() && Character.isLetter(text.charAt(text.length() - 1));
  }

  /** The number in a cell such as "250 km"; any other cell as it is. */
  public Token withoutUnit() {
    if (!endsInLetter()) return this;
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? with(parts.group(1)) : this;
  }

  /** What {@link #withoutUnit} leaves out. */
  public String unit() {
    return text.substring(withoutUnit().text.length());
  }

  /** Whether a cell is blank, or has a mark that people put for "none". */
  public boolean isNothing() {
    return NOTHING.matcher(text).matches();
  }

  public boolean isNotFinite() {
    return NOT_FINITE.matcher(text).matches();
  }

  /** Whether this is one of the words by which a matrix forbids a leg. */
  public boolean forbidsLeg() {
    return NO_LEG.matcher(text).matches();
  }

  /** The exact value; {@code what} names it in a refusal, as in "the demand of node 3". */
  public BigDecimal decimal(String what) {
    requireNumber(what);
    return new BigDecimal(text).stripTrailingZeros();
  }

  public double unbounded(String what) {
    requireNumber(what);
    return Double.parseDouble(text) + 0.0; // Adding zero turns -0 into 0.
  }

  public double real(String what) {
    double value = unbounded(what);
    if (Math.abs(value) > MAX_MAGNITUDE)
      throw refuse("%s is %s, beyond the limit of 1e12. Use a larger unit.", what, text);
    return value;
  }

  public double nonNegative(String what) {
    double value = real(what);
    if (value < 0) throw refuse(what + " is negative: " + text + ".");
    return value;
  }

  public int whole(String what) {
    BigDecimal value = decimal(what);
    if (value.scale() > 0) throw refuse(what + " must be a whole number, not " + text + ".");
    if (value.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) >= 0) {
      throw refuse(what + " is too large: " + text + ".");
    }
    return value.intValue();
  }

  public int positiveWhole(String what) {
    int value = whole(what);
    if (value < 1) throw refuse(what + " must be at least 1, not " + text + ".");
    return value;
  }

  /** Refuses what a spreadsheet leaves where a formula has no result. */
  public void requireCalculated(String what) {
    if (text.equals(UNCALCULATED))
      throw refuse(
          what
              + " is a formula that was never calculated. Open the workbook in a spreadsheet program, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it.");
    if (text.startsWith("#") && FAILED_FORMULA.matcher(text).matches())
      throw refuse(what + " is " + text + ", the error of a formula. Mend it, or type the value.");
  }

  private void requireNumber(String what) {
    if (isNumber()) return;
    requireCalculated(what);
    if (text.isEmpty()) throw refuse(what + " is missing.");
    throw refuse("%s is %s, which is not a %snumber.", what, this, isNotFinite() ? "finite " : "");
  }
}
