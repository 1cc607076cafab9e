package org.wolfepack.io.columns;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/**
 * The line of a table that names its columns.
 *
 * @param known how many roles it has a column for
 */
public record TableHeader(List<Token> cells, char separator, long known) {
  /**
   * The line among the first that names most roles, under any separator; null if none names two.
   */
  public static @Nullable TableHeader find(
      TextFile text, List<? extends ColumnRole> roles, ColumnChoices choices) {
    List<Token> start = text.peek(CsvRows.HEADER_SEARCH_LINES);
    TableHeader best = null;
    for (int at = 0; at < start.size(); at++) {
      for (char separator : (text.isSheet() ? "\t" : CsvRows.SEPARATORS + ' ').toCharArray()) {
        if (start.get(at).text().indexOf(separator) < 0 && separator != ';' && !text.isSheet())
          continue;
        List<Token> cells = CsvRows.trial(start, at, separator);
        if (cells.size() > NamedTable.MAX_COLUMNS) continue;
        TableHeader header = new TableHeader(cells, separator, columnsKnown(cells, roles, choices));
        // Split at blanks, any sentence has some known words; a header has nothing else.
        if (separator == ' ' && header.known < cells.size()) continue;
        if (header.isPlausible() && (best == null || header.score() > best.score())) best = header;
      }
    }
    return best;
  }

  /** For want of known headings: the first line of words that is as wide as the line below it. */
  static @Nullable TableHeader guess(TextFile text) {
    List<Token> start = text.peek(CsvRows.HEADER_SEARCH_LINES);
    for (int at = 0; at + 1 < start.size(); at++) {
      for (char separator : (text.isSheet() ? "\t" : CsvRows.SEPARATORS).toCharArray()) {
        List<Token> cells = CsvRows.trial(start, at, separator);
        List<Token> below = CsvRows.trial(start, at + 1, separator);
        if (cells.size() > 1
            && below.size() > 1
            && cells.size() >= below.size()
            && cells.stream().noneMatch(NumberStyle::isNumber))
          return new TableHeader(cells, separator, 0);
      }
    }
    return null;
  }

  /** Why a file has no header. {@code example} is one that it could have. */
  static InputException notATable(TextFile text, String example) {
    List<Token> start = text.peek(2);
    if (start.isEmpty()) return new InputException(text.path(), "the file is empty.");
    Token first = start.get(0);
    String line = first.text().strip();
    if (line.startsWith("<"))
      return first.refuse("this is HTML or XML, not a table. Save it as CSV or .xlsx.");
    if (line.startsWith("%PDF")) return first.refuse("this is a PDF file, not a table.");
    boolean split =
        CsvRows.SEPARATORS
            .chars()
            .anyMatch(separator -> CsvRows.trial(start, 0, (char) separator).size() > 1);
    return first.refuse(
        "this is neither a known instance format nor a table with a header such as \"%s\". %s"
            .formatted(
                example,
                split
                    ? "Add a first row that names the columns."
                    : "Separate the cells by commas, semicolons, tabs or bars."));
  }

  private static long columnsKnown(
      List<Token> cells, List<? extends ColumnRole> roles, ColumnChoices choices) {
    List<String> words = Headings.of(cells);
    return roles.stream()
        .flatMap(
            role ->
                choices.position(role, cells) >= 0
                    ? Stream.of(choices.position(role, cells))
                    : Headings.find(role.headings(), words).stream().limit(1))
        .distinct()
        .count();
  }

  /** One column is a table only if it has amounts. */
  private boolean isPlausible() {
    List<String> words = Headings.of(cells);
    return score() > 1
        || (known == 1
            && cells.size() == 1
            && cells.get(0).text().chars().noneMatch(mark -> CsvRows.SEPARATORS.indexOf(mark) >= 0)
            && Stream.of(StopColumn.DEMAND, FleetColumn.CAPACITY)
                .anyMatch(role -> !Headings.find(role.headings(), words).isEmpty()));
  }

  /** A title or a line of settings above the table may use a heading's word too. */
  long score() {
    return cells.stream().anyMatch(NumberStyle::isNumber) ? known - 1 : known;
  }

  public boolean has(ColumnRole role) {
    return !Headings.find(role.headings(), Headings.of(cells)).isEmpty();
  }

  /** To blame for what concerns whole columns. */
  Token place() {
    return cells.get(0);
  }
}
