package org.wolfepack.io.columns;

import java.util.List;
import java.util.Optional;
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
  private static final int MAX_COLUMNS = 1000;

  /**
   * The line among the first that names most roles, under any separator; null if none names two.
   */
  public static @Nullable TableHeader find(
      TextFile text, ColumnRole[] roles, ColumnChoices choices) {
    List<Token> start = text.peek(CsvRows.HEADER_SEARCH_LINES);
    TableHeader best = null;
    for (int at = 0; at < start.size(); at++) {
      for (char separator : (text.isSheet() ? "\t" : CsvRows.SEPARATORS + ' ').toCharArray()) {
        if (start.get(at).text().indexOf(separator) < 0 && separator != ';' && !text.isSheet())
          continue;
        List<Token> cells = CsvRows.trial(start, at, separator);
        if (cells.size() > MAX_COLUMNS) continue;
        TableHeader header = new TableHeader(cells, separator, columnsKnown(cells, roles, choices));
        // Split at blanks, any sentence has some known words; a header has nothing else.
        if (separator == ' ' && header.known < cells.size()) continue;
        if (header.isPlausible() && (best == null || header.score() > best.score())) best = header;
      }
    }
    return best;
  }

  /**
   * The same, or for want of known headings the first line of words that is as wide as the line
   * below it.
   */
  static TableHeader require(
      TextFile text, ColumnRole[] roles, ColumnChoices choices, String example) {
    TableHeader known = find(text, roles, choices);
    if (known != null) return known;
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
    throw notATable(text, example);
  }

  /** Why a file has no header. {@code example} is one that it could have. */
  private static InputException notATable(TextFile text, String example) {
    List<Token> start = text.peek(2);
    if (start.isEmpty()) return text.refuse("the file is empty.");
    Token first = start.get(0);
    String line = first.text().strip();
    if (line.startsWith("<"))
      return first.refuse("this is HTML or XML, not a table. Save it as CSV or .xlsx.");
    if (line.startsWith("%PDF")) return first.refuse("this is a PDF file, not a table.");
    String remedy =
        CsvRows.SEPARATORS.chars().anyMatch(mark -> CsvRows.trial(start, 0, (char) mark).size() > 1)
            ? "Add a first row that names the columns."
            : "Separate the cells by commas, semicolons, tabs or bars.";
    return first.refuse(
        "this is neither a known instance format nor a table with a header such as \"%s\". %s",
        example, remedy);
  }

  private static long columnsKnown(List<Token> cells, ColumnRole[] roles, ColumnChoices choices) {
    List<String> words = Headings.of(cells);
    return Stream.of(roles)
        .map(
            role -> choices.position(role, cells).or(() -> role.findIn(words).stream().findFirst()))
        .flatMap(Optional::stream)
        .distinct()
        .count();
  }

  /** One column is a table only if it has amounts. */
  private boolean isPlausible() {
    return score() > 1
        || (known == 1
            && cells.size() == 1
            && cells.get(0).text().chars().noneMatch(mark -> CsvRows.SEPARATORS.indexOf(mark) >= 0)
            && has(StopColumn.DEMAND, FleetColumn.CAPACITY));
  }

  /** A title or a line of settings above the table may use a heading's word too. */
  private long score() {
    return cells.stream().anyMatch(NumberStyle::isNumber) ? known - 1 : known;
  }

  /** Whether it has a usual heading for any of these roles. */
  public boolean has(ColumnRole... roles) {
    List<String> words = Headings.of(cells);
    return Stream.of(roles).anyMatch(role -> !role.findIn(words).isEmpty());
  }
}
