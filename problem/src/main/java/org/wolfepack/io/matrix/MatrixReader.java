package org.wolfepack.io.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Places;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.draft.TimeCells;
import org.wolfepack.io.draft.Triangle;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Instance;

/**
 * Distances or travel times from a CSV file or a sheet: a square table whose rows are origins, with
 * or without labels, or a list with columns from, to and distance. {@link DistanceCells} says which
 * cells forbid a leg.
 */
public final class MatrixReader {
  /** Few, since each line of a large matrix is long. */
  private static final int SAMPLED_LINES = 12;

  private static final String SHORT_ROW =
      " is missing, as the row is short. Is the file cut off? To forbid the leg, write inf.";

  private final TextFile text;
  private final SiteLabels labels;
  private final int size;
  private final char separator;
  private final DistanceCells cells;
  private final List<String> warnings = new ArrayList<>();

  /** NaN until given. */
  private final double[] values;

  private String shape = "";

  /** The latest row's last cell, if that is an empty distance. */
  private @Nullable Token emptyEnd;

  private final ListColumn measure;
  private final ColumnChoices choices;
  private final TimeCells times;
  private boolean labelled = true;

  /** The unit that the heading of a list names; NaN if none. */
  private double minutesPer = Double.NaN;

  private MatrixReader(
      TextFile text,
      ListColumn measure,
      SiteLabels labels,
      ColumnChoices choices,
      TimeCells times) {
    this.times = times;
    this.measure = measure;
    this.choices = choices;
    this.text = text;
    this.labels = labels;
    size = labels.size();
    separator = text.isSheet() ? '\t' : separator(text.peek(SAMPLED_LINES));
    cells = new DistanceCells(separator);
    values = new double[size * size];
    Arrays.fill(values, Double.NaN);
  }

  /** Reads the values between the places, and gives the draft any warnings. */
  public static Distances read(
      TextFile text, ListColumn measure, Places places, ColumnChoices choices, Draft draft) {
    MatrixReader reader =
        new MatrixReader(text, measure, new SiteLabels(places), choices, draft.timeCells);
    reader.read();
    draft.warnings.addAll(reader.warnings);
    if (draft.reordered && !reader.labelled) {
      draft.warnings.add(
          ("%s has no labels, so it is taken to follow the rows of the stops, whose index shows that they were sorted or filtered."
                  + " If it follows the index, save it with its labels.")
              .formatted(text.path().getFileName()));
    }
    return Distances.matrix(
        text.path().getFileName() + " (" + reader.shape + ")", reader.values, reader.size);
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
          IntStream.range(from, lines.size()).filter(at -> splits(lines, at, separator)).count();
      if (2 * split > lines.size() - from) return separator;
    }
    return ' ';
  }

  /** The last rows of an upper triangle have a label and then only empty cells. */
  private static boolean splits(List<Token> lines, int at, char separator) {
    return CsvRows.trial(lines, at, separator).size() > 1
        || lines.get(at).text().endsWith(String.valueOf(separator).repeat(2));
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
    MatrixRow first = MatrixRow.next(rows, 0);
    if (first == null) throw lines.get(start).refuse("there are no distances in this file.");
    LegList list = LegList.of(first.cells(), measure, labels, choices);
    if (list != null) {
      readList(rows, first, list);
    } else {
      readSquare(rows, first, margin(sample.subList(start, sample.size()), first));
    }
    warnOfEmptyEnd();
  }

  /** A short row of words. Wider rows are data or labels, and a fault in them must be reported. */
  private boolean isTitle(List<Token> row, List<List<Token>> sample) {
    int width = sample.stream().mapToInt(List::size).max().orElse(0);
    if (row.isEmpty()) return true;
    if (row.size() > 1 && row.stream().allMatch(MatrixReader::isDistance)) return false;
    if (separator == ' ') {
      return row.stream()
          .noneMatch(cell -> labels.site(cell) != SiteLabels.UNKNOWN || cell.isNumber());
    }
    return !NumberStyle.isNumber(row.get(0))
        && (row.size() == 1 || row.size() < width - 1)
        && labels.site(row.get(0)) == SiteLabels.UNKNOWN;
  }

  private static boolean isDistance(Token cell) {
    return cell.text().isEmpty() || cell.forbidsLeg() || NumberStyle.isNumber(cell);
  }

  /** How many empty columns there are to the left of the table, which has a column per site. */
  private int margin(List<List<Token>> sample, MatrixRow top) {
    int widest = sample.stream().mapToInt(List::size).reduce(top.width(), Math::max);
    return sample.stream()
        .filter(row -> !row.isEmpty())
        .mapToInt(MatrixRow::indent)
        .reduce(Math.max(0, widest - size), Math::min);
  }

  private void readSquare(CsvRows rows, MatrixRow top, int margin) {
    MatrixRow first = top.from(Math.min(margin, top.size() - 1));
    if (first.size() > Draft.MAX_CUSTOMERS + 2) throw Unsupported.tooLarge(first.cell(0));
    MatrixRow second = MatrixRow.next(rows, margin);
    MatrixFrame frame = MatrixFrame.of(labels, first, second);
    shape = frame.inWords();
    labelled = frame.hasHeader() || frame.hasRowLabels();
    @Nullable Token[] starts = new Token[size];
    Token last = first.cell(0);
    MatrixRow row = frame.hasHeader() ? second : first;
    int count = 0;
    for (; row != null; count++) {
      last = row.cell(0);
      emptyEnd = null;
      int from = frame.origin(last, count);
      if (from != SiteLabels.UNKNOWN) {
        if (starts[from] != null)
          throw last.refuse("the row for " + labels.name(from) + " is repeated.");
        starts[from] = last;
        readRow(row, from, frame, first.width());
      }
      row = count == 0 && !frame.hasHeader() ? second : MatrixRow.next(rows, margin);
    }
    List<Token> rowStarts = new ArrayList<>();
    for (int site = 0; site < size; site++) {
      Token start = starts[site];
      if (start == null)
        throw last.refuse("the file ends with no row for " + labels.name(site) + ".");
      rowStarts.add(start);
    }
    if (!frame.hasRowLabels() && count < frame.destinations().length) {
      throw last.refuse(
          "there are %s columns but %s rows. Labels of rows belong in the first column."
              .formatted(frame.destinations().length, count));
    }
    cells.settle(values);
    completeSquare(frame.order(), rowStarts);
  }

  private void readRow(MatrixRow row, int from, MatrixFrame frame, int topWidth) {
    int[] columns = frame.destinations();
    int skip = frame.hasRowLabels() ? 1 : 0;
    if (row.size() - skip > columns.length) {
      throw row.cell(0)
          .refuse(
              "this row has %s distances, not %s.".formatted(row.size() - skip, columns.length));
    }
    int fullWidth = Math.max(topWidth, skip + columns.length);
    for (int column = 0; column < columns.length; column++) {
      int to = columns[column];
      if (to != SiteLabels.UNKNOWN && to != from && row.has(skip + column, fullWidth)) {
        store(row, skip + column, from, to);
      }
    }
  }

  /** Rows may be short only where that leaves out a whole triangle. */
  private void completeSquare(int[] order, List<Token> rowStarts) {
    Triangle filled = fillTriangle(order);
    for (int from : order) {
      for (int to : order) {
        if (from == to || isGiven(from, to)) continue;
        // A gap in the filled triangle is only the copy of one in the other.
        if (filled != null && filled.contains(from, to)) continue;
        throw rowStarts.get(from).refuse(describe(from, to) + SHORT_ROW);
      }
    }
  }

  private void readList(CsvRows rows, MatrixRow header, LegList list) {
    Token last = header.cell(0);
    minutesPer = list.minutesPer();
    if (!Double.isNaN(minutesPer))
      times.needMinutes(header.cell(list.value()).with("travel times in minutes"));
    Set<Integer> order = new LinkedHashSet<>();
    String skipped = "";
    for (MatrixRow row; (row = MatrixRow.next(rows, 0)) != null; ) {
      last = row.cell(0);
      emptyEnd = null;
      if (row.size() > header.size()) throw last.refuse("this row has more cells than the header.");
      int[] ends = list.ends(row, labels);
      int from = ends[0];
      int to = ends[1];
      if (from == SiteLabels.UNKNOWN || to == SiteLabels.UNKNOWN) {
        if (skipped.isEmpty())
          skipped =
              " Line " + last.line() + " was skipped, as it names a place that is not a stop.";
        continue;
      }
      order.add(from);
      order.add(to);
      if (from == to) continue;
      if (isGiven(from, to)) throw last.refuse(describe(from, to) + " is repeated.");
      if (!row.has(list.value(), header.width())) throw last.refuse(describe(from, to) + SHORT_ROW);
      store(row, list.value(), from, to);
    }
    cells.settle(values);
    if (!Double.isNaN(list.minutesPer()))
      Arrays.setAll(values, leg -> TimeCells.toMinutes(values[leg], list.minutesPer()));
    // A list that gives some pair both ways is asymmetric, so a gap in it is a fault.
    boolean oneWay =
        IntStream.range(0, size * size)
            .noneMatch(at -> isGiven(at / size, at % size) && isGiven(at % size, at / size));
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from == to || isGiven(from, to)) continue;
        if (!oneWay || !isGiven(to, from)) {
          throw last.refuse(
              describe(from, to) + " is missing. To forbid the leg, list it as inf." + skipped);
        }
        values[from * size + to] = values[to * size + from];
      }
    }
    shape =
        (oneWay ? "a list, the same both ways" : "a list")
            + (Double.isNaN(list.minutesPer()) ? "" : ", as minutes");
    if (!oneWay) fillTriangle(order.stream().mapToInt(site -> site).toArray());
  }

  private @Nullable Triangle fillTriangle(int[] order) {
    Triangle filled =
        Triangle.fillUnused(values, order, at -> Double.isNaN(values[at]) || cells.wasEmpty(at));
    if (filled != null) {
      shape += ", " + filled.filledInWords();
      emptyEnd = null;
      return filled;
    }
    for (Triangle triangle : Triangle.both(order)) {
      if (size > 2 && triangle.all(at -> values[at] == Instance.FORBIDDEN)) {
        warnings.add(
            "%s forbids every leg %s. If distances are the same both ways, leave those cells empty."
                .formatted(text.path().getFileName(), triangle.side()));
      }
    }
    return null;
  }

  /** A file that is cut off after its last separator is legal, so it can only be suspected. */
  private void warnOfEmptyEnd() {
    if (emptyEnd == null || cells.emptyCells() > 1) return;
    warnings.add(
        "%s:%s: the last cell is the only empty one, and forbids its leg. Is the file cut off? If not, write inf there."
            .formatted(text.path().getFileName(), emptyEnd.line()));
  }

  private boolean isGiven(int from, int to) {
    return !Double.isNaN(values[from * size + to]);
  }

  private void store(MatrixRow row, int column, int from, int to) {
    Token cell = row.cell(column);
    if (column >= row.size() && column == row.width() - 1) emptyEnd = cell;
    boolean onClock =
        measure == ListColumn.TIME && Double.isNaN(minutesPer) && cell.text().contains(":");
    values[from * size + to] =
        onClock
            ? times.length(cell, cell.with(""), describe(from, to), 0)
            : cells.read(cell, from * size + to, () -> describe(from, to));
  }

  private String describe(int from, int to) {
    return "the " + measure.label() + " from " + labels.name(from) + " to " + labels.name(to);
  }
}
