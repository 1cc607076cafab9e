package org.wolfepack.io.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.draft.TimeCells;
import org.wolfepack.io.draft.Triangle;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Instance;

/** The legs that a matrix has given so far, in whichever layout. */
final class MatrixLegs {
  static final String SHORT_ROW =
      " is missing, as the row is short. Is the file cut off? To forbid the leg, write inf.";

  final ListColumn measure;
  final TimeCells times;
  final List<String> warnings = new ArrayList<>();

  /** NaN until given. */
  final double[] values;

  /** The layout, in words. */
  String shape = "";

  boolean labelled = true;

  /** The latest row's last cell, if that is an empty distance. */
  @Nullable Token emptyEnd;

  /** The unit that the heading of a list names; NaN if none. */
  double minutesPer = Double.NaN;

  private final Path file;
  private final SiteLabels labels;
  private final int size;
  private final DistanceCells cells;

  MatrixLegs(Path file, ListColumn measure, SiteLabels labels, char separator, TimeCells times) {
    this.file = file;
    this.measure = measure;
    this.labels = labels;
    this.times = times;
    size = labels.size();
    cells = new DistanceCells(separator);
    values = new double[size * size];
    Arrays.fill(values, Double.NaN);
  }

  /** For when every cell has been stored. */
  void settle() {
    cells.settle(values);
  }

  @Nullable Triangle fillTriangle(int[] order) {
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
                .formatted(file.getFileName(), triangle.side()));
      }
    }
    return null;
  }

  /** A file that is cut off after its last separator is legal, so it can only be suspected. */
  void warnOfEmptyEnd() {
    if (emptyEnd == null || cells.emptyCells() > 1) return;
    warnings.add(
        "%s:%s: the last cell is the only empty one, and forbids its leg. Is the file cut off? If not, write inf there."
            .formatted(file.getFileName(), emptyEnd.line()));
  }

  boolean isGiven(int from, int to) {
    return !Double.isNaN(values[from * size + to]);
  }

  void store(MatrixRow row, int column, int from, int to) {
    Token cell = row.cell(column);
    if (column >= row.size() && column == row.width() - 1) emptyEnd = cell;
    boolean onClock =
        measure == ListColumn.TIME && Double.isNaN(minutesPer) && cell.text().contains(":");
    values[from * size + to] =
        onClock
            ? times.length(cell, cell.with(""), describe(from, to), 0)
            : cells.read(cell, from * size + to, () -> describe(from, to));
  }

  String describe(int from, int to) {
    return "the " + measure.label() + " from " + labels.name(from) + " to " + labels.name(to);
  }
}
