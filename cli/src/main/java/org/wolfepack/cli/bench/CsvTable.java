package org.wolfepack.cli.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.NumberStyle;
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
      List<List<Token>> rows =
          Stream.generate(csv::next)
              .takeWhile(Objects::nonNull)
              .map(Objects::requireNonNull)
              .toList();
      List<Line> lines =
          rows.stream()
              .map(row -> new Line(file + ":" + row.get(0).line(), new HashMap<>()))
              .toList();
      for (int column = 0; column < header.cells().size(); column++) {
        String name = header.cells().get(column).text();
        List<String> cells =
            column(rows, column, header.separator(), name.equalsIgnoreCase(ResultRow.NAME));
        for (int row = 0; row < cells.size(); row++) {
          lines.get(row).cells().put(name, cells.get(row));
          // Our own columns are in lower case, but a spreadsheet's header may not be.
          lines.get(row).cells().putIfAbsent(name.toLowerCase(Locale.ROOT), cells.get(row));
        }
      }
      return lines;
    }
  }

  private record Heading(List<Token> cells, char separator) {
    List<String> lacking(List<String> columns) {
      return columns.stream()
          .filter(
              column ->
                  cells.stream()
                      .noneMatch(
                          cell ->
                              cell.text().equals(column)
                                  || cell.text().toLowerCase(Locale.ROOT).equals(column)))
          .toList();
    }
  }

  private static Heading findHeader(List<Token> start, Path file, List<String> required) {
    Heading best =
        IntStream.range(0, start.size())
            .boxed()
            .flatMap(
                at ->
                    CsvRows.SEPARATORS
                        .chars()
                        .mapToObj(
                            separator ->
                                new Heading(
                                    CsvRows.trial(start, at, (char) separator), (char) separator)))
            .filter(header -> !header.cells().isEmpty())
            .min(
                Comparator.<Heading>comparingInt(header -> header.lacking(required).size())
                    .thenComparing(header -> header.cells().size() == 1))
            .orElseThrow(() -> new UsageException(file + ": the file is empty."));
    if (best.lacking(required).isEmpty()) return best;
    throw new UsageException(
        "%s:%s: there is no column \"%s\", only %s."
            .formatted(
                file,
                best.cells().get(0).line(),
                best.lacking(required).get(0),
                best.cells().stream().map(Token::text).collect(Collectors.joining(", "))));
  }

  private static List<String> column(
      List<List<Token>> rows, int column, char separator, boolean isText) {
    List<Token> cells = rows.stream().map(row -> CsvRows.cell(row, column)).toList();
    NumberStyle style = CsvRows.numberStyle(separator);
    cells.forEach(style::observe);
    return cells.stream().map(cell -> (isText ? cell : style.plain(cell)).text()).toList();
  }
}
