package org.wolfepack.io.matrix;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.draft.Triangle;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;
import org.wolfepack.io.time.TimeScale;
import org.wolfepack.problem.Instance;

/** The legs that a matrix has given so far, in whichever layout. */
final class MatrixLegs {
  final ListColumn measure;
  final SiteLabels labels;
  final int size;

  /** NaN until given. */
  final double[] values;

  /** The layout, in words. */
  String shape = "";

  boolean labelled = true;

  /** The latest row's last cell, if that is an empty distance. */
  @Nullable Token emptyEnd;

  /** The heading of a list's values, or the corner of a square, which may name a unit. */
  String heading = "";

  /** Whether some cell is a time with its own unit, such as 0:12, which is kept in minutes. */
  private boolean inMinutes;

  /** Whether some leg has a mark such as a dash or NaN, which may only stand for a blank. */
  private boolean hasFillers;

  private final Token file;
  private final DistanceCells cells;

  MatrixLegs(Path file, ListColumn measure, SiteLabels labels, char separator) {
    this.file = Token.of(file);
    this.measure = measure;
    this.labels = labels;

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
        Triangle.fillUnused(values, order, at -> Double.isNaN(values[at]) || cells.empty.get(at));
    if (filled == null) return null;
    shape += ", " + filled.filledInWords();
    emptyEnd = null;
    return filled;
  }

  /** Dashes on one side of the diagonal are more often half a square than one-way roads. */
  void checkForbiddenTriangle(int[] order, List<String> warnings) {
    for (Triangle triangle : Triangle.both(order)) {
      if (size <= 2 || !triangle.all(at -> values[at] == Instance.FORBIDDEN)) continue;
      String doubt =
          "forbids every leg %s. If distances are the same both ways, leave those cells empty"
              .formatted(triangle.side());
      if (hasFillers) throw file.refuse("this matrix %s; if not, write inf.", doubt);
      warnings.add(file.file().getFileName() + " " + doubt + ".");
    }
  }

  /** A file that is cut off after its last separator would pass for one that forbids a leg. */
  void refuseEmptyEnd() {
    if (emptyEnd != null && cells.empty.cardinality() <= 1)
      throw emptyEnd.refuse(
          "the last cell is the only empty one. Is the file cut off? To forbid the leg, write inf.");
  }

  /** Gives the draft the unit that the file names, if any. */
  void reportUnit(Draft draft) {
    DistanceUnit length = DistanceUnit.namedIn(heading);
    TimeScale time = inMinutes ? TimeScale.MINUTES : TimeScale.endingOf(heading);
    if (measure == ListColumn.DISTANCE) draft.distanceUnit = length;
    else if (length != null && (time == null || Headings.words(heading).startsWith("dist")))
      throw file.refuse(
          "%s is in %s, so it holds no travel times. Give the file with --matrix, and add --speed.",
          Token.quote(heading), length.inWords());
    else draft.timesUnit = time;
  }

  boolean isGiven(int from, int to) {
    return !Double.isNaN(values[from * size + to]);
  }

  void store(MatrixRow row, int column, int from, int to) {
    Token cell = withoutUnit(row.cell(column));
    if (column >= row.size() && column == row.width() - 1) emptyEnd = cell;
    boolean stated =
        measure == ListColumn.TIME && (cell.text().contains(":") || cell.endsInLetter());
    double minutes =
        stated
            ? new TimeCell(cells.style.plain(cell), cell, describe(from, to)).statedMinutes()
            : Double.NaN;
    if (Double.isNaN(minutes)) {
      values[from * size + to] = cells.read(cell, from * size + to, () -> describe(from, to));
      hasFillers |= values[from * size + to] == Instance.FORBIDDEN && cell.isNothing();
      return;
    }
    TimeScale headed = TimeScale.endingOf(heading);
    if (headed != null && headed != TimeScale.MINUTES)
      throw cell.refuse(
          "%s is %s, under a heading that says %s. Write plain numbers, or remove the unit.",
          describe(from, to), cell, headed.inWords());
    inMinutes = true;
    values[from * size + to] = minutes;
  }

  /**
   * Drops a unit that the heading names too. The first that distances have stands for a heading.
   */
  private Token withoutUnit(Token cell) {

    String unit = cell.endsInLetter() ? cell.unit() : "";
    if (unit.isEmpty()) return cell;
    if (measure == ListColumn.TIME) {
      TimeScale own = TimeScale.endingOf(unit);
      return own != null && own == TimeScale.endingOf(heading) ? cell.withoutUnit() : cell;
    }
    DistanceUnit own = DistanceUnit.namedIn(unit);
    if (own == null) return cell;
    if (DistanceUnit.namedIn(heading) == null) heading = unit.strip();
    if (DistanceUnit.namedIn(heading) == own) return cell.withoutUnit();
    throw cell.refuse(
        "%s is in another unit than %s. Give all distances in one.", cell, Token.quote(heading));
  }

  InputException cutOff(Token row, int from, int to) {
    return row.refuse(
        "%s is missing, as the row is short. Is the file cut off? To forbid the leg, write inf.",
        describe(from, to));
  }

  String describe(int from, int to) {
    return "the " + measure.label() + " from " + labels.name(from) + " to " + labels.name(to);
  }
}
