package org.wolfepack.io.columns;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.Stamp;

/** What the cells of a column hold. All but free text could be a constraint. */
public enum Contents {
  TIMES("times"),
  DATES("dates"),
  NUMBERS("numbers"),
  YES_OR_NO("yes or no"),
  /** Those of vehicles, or of other stops. */
  NAMES("names from the fleet or the stops"),
  /** A few words that sort the rows into groups, as a status does. */
  LABELS("words"),
  FREE_TEXT("text");

  /** A cell with more words is a sentence. */
  private static final int MOST_WORDS = 4;

  /** So few values are labels even where the table is too short for them to repeat. */
  private static final int FEW = 3;

  private static final Pattern TIME =
      Pattern.compile("(?i)(?<![\\d:])\\d?\\d(:[0-5]\\d|h[0-5]\\d| ?[ap]m\\b)|\\d ?(h|mins?)\\b");
  private static final Pattern MIDNIGHT = Pattern.compile("[ T]00:00(:00(\\.0+)?)?Z?$");
  private static final Pattern DAY =
      Pattern.compile(
          "((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)? ?)+"
              + "|(\\w+ )?(\\d+ )?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
              + "(uary|ruary|ch|il|e|y|ust|tember|ober|ember)?( \\d+){1,2}");

  /** With a currency or a unit, or several in a list: "€40", "12 kg", "[1, 2]". */
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?i)(eur|usd|gbp|chf|rs?|max|min)?[^\\p{L}\\d]*\\d\\P{L}*+(\\p{L}+(/| per )?\\p{L}*\\P{L}*)?");

  public final String inWords;

  Contents(String inWords) {
    this.inWords = inWords;
  }

  /** Of cells that are not blank. A single number or time among text decides. */
  public static Contents of(List<Token> cells, Predicate<Token> isName) {
    Contents surest =
        cells.stream().map(cell -> of(cell, isName)).min(Comparator.naturalOrder()).orElseThrow();
    return surest == FREE_TEXT && areLabels(cells) ? LABELS : surest;
  }

  public static Contents of(Token cell, Predicate<Token> isName) {
    String words = Headings.words(cell.text());
    if (Stamp.isDate(cell.with(MIDNIGHT.matcher(cell.text()).replaceFirst("")))) return DATES;
    if (Stamp.isClock(cell)) return TIMES;
    if (cell.text().length() < 100) {
      if (DAY.matcher(words).matches()) return DATES;
      if (wordsIn(cell) <= MOST_WORDS && TIME.matcher(cell.text()).find()) return TIMES;
      if (AMOUNT.matcher(cell.text()).matches()) return NUMBERS;
    }
    if (YesNo.isEither(cell)) return YES_OR_NO;
    return isName.test(cell) ? NAMES : FREE_TEXT;
  }

  private static boolean areLabels(List<Token> cells) {
    List<Token> labels = cells.stream().filter(cell -> wordsIn(cell) < MOST_WORDS).toList();
    long distinct = labels.stream().map(cell -> Headings.words(cell.text())).distinct().count();
    boolean repeat = 5 * distinct <= 4L * labels.size();
    return 2 * labels.size() > cells.size()
        && (repeat || (distinct <= FEW && labels.size() == cells.size()));
  }

  private static int wordsIn(Token cell) {
    return cell.text().split("\\s+", -1).length;
  }
}
