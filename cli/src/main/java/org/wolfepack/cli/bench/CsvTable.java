package org.wolfepack.cli.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** Reads the CSV files of {@code bench}: a header, then a row per instance. */
final class CsvTable {

  private CsvTable() {}

  /**
   * One row.
   *
   * @param place its file and line, for messages
   */
  record Line(String place, Map<String, String> cells) {
    /** Empty if the column is missing. */
    String text(String column) {
      return cells.getOrDefault(column, "");
    }

    BigDecimal number(String column) {
      try {
        return new BigDecimal(text(column));
      } catch (NumberFormatException notNumeric) {
        throw new UsageException(
            place + ": " + column + " must be a number, not \"" + text(column) + "\".", notNumeric);
      }
    }
  }

  /**
   * The header may be below a title, and have any separator. Numbers come out with decimal points.
   */
  static List<Line> read(Path file, List<String> requiredColumns) {
    try (TextFile text = TextFile.open(file)) {
      Heading header = findHeader(text.peek(30), file, requiredColumns);
      CsvRows csv = new CsvRows(text, header.cells().get(0), header.separator());
      csv.next();
      List<List<Token>> rows = csv.rest();
      List<Line> lines =
          rows.stream()
              .map(row -> new Line(file + ":" + row.get(0).line(), new HashMap<>()))
              .toList();
      for (int column = 0; column < header.cells().size(); column++) {
        String name = header.cells().get(column).text();
        List<Token> cells = CsvRows.column(rows, column);
        if (!name.equalsIgnoreCase(ResultRow.NAME))
          cells = CsvRows.withPoints(cells, header.separator());
        for (int row = 0; row < cells.size(); row++) {
          lines.get(row).cells().put(name, cells.get(row).text());
          // Our own columns are in lower case, but a spreadsheet's header may not be.
          lines.get(row).cells().putIfAbsent(name.toLowerCase(Locale.ROOT), cells.get(row).text());
        }
      }
      return lines;
    }
  }

  private record Heading(List<Token> cells, char separator) {
    List<String> lacking(List<String> columns) {
      List<String> lacking = new ArrayList<>(columns);
      for (Token cell : cells)
        lacking.removeAll(List.of(cell.text(), cell.text().toLowerCase(Locale.ROOT)));
      return lacking;
    }
  }

  private static Heading findHeader(List<Token> start, Path file, List<String> required) {
    List<Heading> candidates = new ArrayList<>();
    for (int at = 0; at < start.size(); at++) {
      for (char separator : CsvRows.SEPARATORS.toCharArray())
        candidates.add(new Heading(CsvRows.trial(start, at, separator), separator));
    }
    Heading best =
        candidates.stream()
            .filter(header -> !header.cells().isEmpty())
            .min(
                Comparator.<Heading>comparingInt(header -> header.lacking(required).size())
                    .thenComparing(header -> header.cells().size() == 1))
            .orElseThrow(() -> new UsageException(file + ": the file is empty."));
    List<String> lacking = best.lacking(required);
    if (lacking.isEmpty()) return best;
    String found = best.cells().stream().map(Token::text).collect(Collectors.joining(", "));
    throw new UsageException(
        "%s:%s: there is no column \"%s\", only %s."
            .formatted(file, best.cells().get(0).line(), lacking.get(0), found));
  }
}
