package org.wolfepack.thesis.path;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** Reads a network from a CSV table of arcs with the columns from, to, cost and time. */
public final class ArcReader {
  private static final List<String> COLUMNS = List.of("from", "to", "cost", "time");

  private static final Pattern ARC_END = Pattern.compile("\\d\\s*[,;|\\t]\\s*[\\d.]+\\s*$");

  private ArcReader() {}

  /** Throws {@link InputException} if the file is not such a table. The header is optional. */
  public static PathGraph read(Path file) {
    try (TextFile text = TextFile.open(file)) {
      List<Token> lines = text.peek(CsvRows.HEADER_SEARCH_LINES);
      if (lines.isEmpty()) throw new InputException(file, "the file is empty.");
      lines = fromHeader(lines);
      char separator = separator(lines);
      List<List<Token>> rows = new CsvRows(text, lines.get(0), separator).rest();
      boolean headed = !rows.isEmpty() && rows.get(0).stream().noneMatch(NumberStyle::isNumber);
      int[] columns = headed ? columns(rows.remove(0)) : new int[] {0, 1, 2, 3};
      rows.forEach(row -> requireNoOthers(row, columns));
      List<Token> costs = CsvRows.withPoints(CsvRows.column(rows, columns[2]), separator);
      List<Token> times = CsvRows.withPoints(CsvRows.column(rows, columns[3]), separator);
      Map<String, Integer> vertices = new LinkedHashMap<>();
      List<PathGraph.TimedArc> arcs = new ArrayList<>();
      for (List<Token> row : rows) {
        arcs.add(
            new PathGraph.TimedArc(
                vertex(CsvRows.cell(row, columns[0]), vertices),
                vertex(CsvRows.cell(row, columns[1]), vertices),
                costs.get(arcs.size()).nonNegative("the cost"),
                times.get(arcs.size()).nonNegative("the time")));
      }
      if (arcs.isEmpty()) throw new InputException(file, "there are no arcs.");
      return new PathGraph(List.copyOf(vertices.keySet()), List.copyOf(arcs));
    }
  }

  /** Leaves out a title. With no header there can be none, since it could be a damaged arc. */
  private static List<Token> fromHeader(List<Token> lines) {
    for (int at = 0; at < lines.size(); at++) {
      if (List.of(Headings.words(lines.get(at).text()).split(" ")).containsAll(COLUMNS)
          && lines.get(at).text().chars().noneMatch(Character::isDigit)
          && lines.subList(0, at).stream().noneMatch(line -> ARC_END.matcher(line.text()).find()))
        return lines.subList(at, lines.size());
    }
    return lines;
  }

  private static void requireNoOthers(List<Token> row, int[] columns) {
    long filled = row.stream().filter(cell -> !cell.text().isEmpty()).count();
    if (filled
        > IntStream.of(columns).filter(at -> !CsvRows.cell(row, at).text().isEmpty()).count())
      throw row.get(0)
          .refuse("this row has " + row.size() + " cells, but an arc is from,to,cost,time.");
  }

  private static char separator(List<Token> lines) {
    for (char separator : CsvRows.SEPARATORS.toCharArray()) {
      if (CsvRows.trial(lines, 0, separator).size() >= COLUMNS.size()) return separator;
    }
    throw lines.get(0).refuse("expected the four columns from,to,cost,time.");
  }

  private static int[] columns(List<Token> header) {
    List<String> names = header.stream().map(cell -> cell.text().toLowerCase(Locale.ROOT)).toList();
    if (names.stream().filter(name -> !name.isEmpty()).count() != COLUMNS.size()
        || !names.containsAll(COLUMNS)) {
      throw header.get(0).refuse("the columns must be from, to, cost and time, and no others.");
    }
    return COLUMNS.stream().mapToInt(names::indexOf).toArray();
  }

  private static int vertex(Token cell, Map<String, Integer> vertices) {
    if (cell.text().isEmpty()) throw cell.refuse("an end of this arc is missing.");
    // A program that takes one column for decimals writes 2.0 there, and 2 in the other.
    String name = cell.text().replaceFirst("^(-?\\d+)[.,]0+$", "$1");
    return vertices.computeIfAbsent(name, id -> vertices.size());
  }
}
