package org.wolfepack.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Distances from a CSV file: a square table whose rows are origins, with or without labels, or a
 * list with columns from, to and distance.
 */
final class MatrixReader {
  /** Few, since each line of a large matrix is long. */
  private static final int SAMPLED_LINES = 12;

  private final TextFile text;
  private final SiteLabels labels;
  private final int size;
  private final char separator;
  private final DistanceCells cells;
  private final double[] values;
  private String shape = "";

  private MatrixReader(TextFile text, SiteLabels labels) {
    this.text = text;
    this.labels = labels;
    size = labels.size();
    separator = separator(text.peek(SAMPLED_LINES));
    cells = new DistanceCells(separator);
    values = new double[size * size];
    Arrays.fill(values, Double.NaN);
  }

  /** Replaces the draft's distances. */
  static void read(Path file, Draft draft) {
    try (TextFile text = TextFile.open(file)) {
      MatrixReader reader = new MatrixReader(text, new SiteLabels(draft));
      reader.read();
      String origin = file.getFileName() + " (" + reader.shape + ")";
      draft.distances = Distances.matrix(origin, reader.values, reader.size);
      draft.noteEncoding(text);
    }
  }

  /** The first separator that splits the last sampled lines, which are past any title. */
  private static char separator(List<Token> sample) {
    List<Token> lines =
        sample.stream()
            .filter(line -> line.text().chars().anyMatch(Character::isLetterOrDigit))
            .toList();
    for (char separator : CsvRows.SEPARATORS.toCharArray()) {
      int from = lines.size() / 2;
      long split =
          IntStream.range(from, lines.size())
              .filter(at -> CsvRows.trial(lines, at, separator).size() > 1)
              .count();
      if (2 * split > lines.size() - from) return separator;
    }
    return ' ';
  }

  private void read() {
    List<Token> lines = text.peek(SAMPLED_LINES);
    List<List<Token>> sample =
        IntStream.range(0, lines.size())
            .mapToObj(at -> CsvRows.trial(lines, at, separator))
            .toList();
    if (sample.stream().allMatch(List::isEmpty)) {
      throw new InputException(text.path(), "there are no distances in this file.");
    }
    int start = 0;
    while (start + 1 < sample.size() && isTitle(sample.get(start), sample)) start++;
    CsvRows rows = new CsvRows(text, lines.get(start), separator);
    List<Token> first = rows.next();
    if (first == null) throw lines.get(start).refuse("there are no distances in this file.");
    List<String> headings = Column.headings(first);
    List<List<Integer>> columns =
        Stream.of(Column.FROM, Column.TO, Column.DISTANCE).map(c -> c.findIn(headings)).toList();
    if (columns.stream().allMatch(found -> found.size() == 1)) {
      readList(rows, first, columns.stream().mapToInt(found -> found.get(0)).toArray());
    } else {
      readSquare(rows, first, margin(sample.subList(start, sample.size())));
      cells.settle(values);
    }
  }

  /** A short row of words. Wider rows are data or labels, and a fault in them must be reported. */
  private boolean isTitle(List<Token> row, List<List<Token>> sample) {
    int width = sample.stream().mapToInt(List::size).max().orElse(0);
    if (row.isEmpty()) return true;
    if (separator == ' ') {
      return row.stream()
          .noneMatch(cell -> labels.site(cell) != SiteLabels.UNKNOWN || cell.isNumber());
    }
    return !NumberStyle.isNumber(row.get(0))
        && (row.size() == 1 || row.size() < width - 1)
        && labels.site(row.get(0)) == SiteLabels.UNKNOWN;
  }

  /** How many empty columns there are to the left of the table. */
  private static int margin(List<List<Token>> sample) {
    return sample.stream()
        .filter(row -> !row.isEmpty())
        .mapToInt(row -> (int) row.stream().takeWhile(cell -> cell.text().isEmpty()).count())
        .min()
        .orElse(0);
  }

  private static @Nullable List<Token> next(CsvRows rows, int margin) {
    List<Token> row = rows.next();
    if (row == null) return null;
    if (margin(List.of(row)) < margin)
      throw row.get(0).refuse("this row starts left of the table.");
    return row.subList(margin, row.size());
  }

  private void readSquare(CsvRows rows, List<Token> top, int margin) {
    List<Token> first = top.subList(Math.min(margin, top.size() - 1), top.size());
    if (first.size() > InstanceReader.MAX_CUSTOMERS + 2) throw Unsupported.tooLarge(first.get(0));
    List<Token> second = next(rows, margin);
    MatrixFrame frame = MatrixFrame.of(labels, first, second == null ? List.of() : second);
    shape = frame.inWords();
    boolean[] done = new boolean[size];
    Token last = first.get(0);
    List<Token> row = frame.hasHeader() ? second : first;
    int count = 0;
    for (; row != null; count++) {
      last = row.get(0);
      int from = frame.origin(last, count);
      if (from != SiteLabels.UNKNOWN) {
        if (done[from]) throw last.refuse("the row for " + labels.name(from) + " is repeated.");
        done[from] = true;
        readRow(row, from, frame);
      }
      row = count == 0 && !frame.hasHeader() ? second : next(rows, margin);
    }
    for (int site = 0; site < size; site++) {
      if (!done[site])
        throw last.refuse("the file ends with no row for " + labels.name(site) + ".");
    }
    if (!frame.hasRowLabels() && count < frame.destinations().length) {
      throw last.refuse(
          "there are %s columns but %s rows. Labels of rows belong in the first column."
              .formatted(frame.destinations().length, count));
    }
  }

  private void readRow(List<Token> row, int from, MatrixFrame frame) {
    int[] columns = frame.destinations();
    int skip = frame.hasRowLabels() ? 1 : 0;
    if (row.size() - skip > columns.length) {
      throw row.get(0)
          .refuse(
              "this row has %s distances, not %s.".formatted(row.size() - skip, columns.length));
    }
    for (int column = 0; column < columns.length; column++) {
      int to = columns[column];
      if (to != SiteLabels.UNKNOWN && to != from) store(CsvRows.cell(row, skip + column), from, to);
    }
  }

  private void readList(CsvRows rows, List<Token> header, int[] columns) {
    Token last = header.get(0);
    for (List<Token> row; (row = rows.next()) != null; ) {
      last = row.get(0);
      if (row.size() > header.size()) throw last.refuse("this row has more cells than the header.");
      int from = labels.site(CsvRows.cell(row, columns[0]));
      int to = labels.site(CsvRows.cell(row, columns[1]));
      if (from == SiteLabels.UNKNOWN || to == SiteLabels.UNKNOWN || from == to) continue;
      if (isGiven(from, to)) throw last.refuse(describe(from, to) + " is repeated.");
      store(CsvRows.cell(row, columns[2]), from, to);
    }
    cells.settle(values);
    // A list that gives some pair both ways is asymmetric, so a gap in it is a fault.
    boolean oneWay =
        IntStream.range(0, size * size)
            .noneMatch(at -> isGiven(at / size, at % size) && isGiven(at % size, at / size));
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from == to || isGiven(from, to)) continue;
        if (!oneWay || !isGiven(to, from)) throw last.refuse(describe(from, to) + " is missing.");
        values[from * size + to] = values[to * size + from];
      }
    }
    shape = oneWay ? "a list, the same both ways" : "a list";
  }

  private boolean isGiven(int from, int to) {
    return !Double.isNaN(values[from * size + to]);
  }

  private void store(Token cell, int from, int to) {
    values[from * size + to] = cells.read(cell, from * size + to, () -> describe(from, to));
  }

  private String describe(int from, int to) {
    return "the distance from " + labels.name(from) + " to " + labels.name(to);
  }
}
