package org.wolfepack.io.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  static final String SHORT_ROW =
      " is missing, as the row is short. Is the file cut off? To forbid the leg, write inf.";

  private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]+) ?(\\p{L}+)");

  final ListColumn measure;
  final List<String> warnings = new ArrayList<>();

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

  private final Path file;
  private final SiteLabels labels;
  private final int size;
  private final DistanceCells cells;

  MatrixLegs(Path file, ListColumn measure, SiteLabels labels, char separator) {
    this.file = file;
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
        Triangle.fillUnused(values, order, at -> Double.isNaN(values[at]) || cells.wasEmpty(at));
    if (filled != null) {
      shape += ", " + filled.filledInWords();
      emptyEnd = null;
      return filled;
    }
    return null;
  }

  /** Dashes on one side of the diagonal are more often half a square than one-way roads. */
  void checkForbiddenTriangle(int[] order) {
    for (Triangle triangle : Triangle.both(order)) {
      if (size <= 2 || !triangle.all(at -> values[at] == Instance.FORBIDDEN)) continue;
      String doubt =
          "forbids every leg %s. If distances are the same both ways, leave those cells empty"
              .formatted(triangle.side());
      if (hasFillers)
        throw new InputException(file, "this matrix " + doubt + "; if not, write inf.");
      warnings.add(file.getFileName() + " " + doubt + ".");
    }
  }

  /** A file that is cut off after its last separator would pass for one that forbids a leg. */
  void refuseEmptyEnd() {
    if (emptyEnd != null && cells.emptyCells() <= 1)
      throw emptyEnd.refuse(
          "the last cell is the only empty one. Is the file cut off? To forbid the leg, write inf.");
  }

  /** Gives the draft the unit that the file names, if any. */
  void reportUnit(Draft draft) {
    DistanceUnit length = DistanceUnit.namedIn(heading);
    TimeScale time = inMinutes ? TimeScale.MINUTES : TimeScale.endingOf(heading);
    if (measure == ListColumn.DISTANCE) draft.distanceUnit = length;
    else if (length != null && (time == null || Headings.words(heading).startsWith("dist")))
      throw new InputException(
          file,
          "%s is in %s, so it holds no travel times. Give the file with --matrix, and add --speed."
              .formatted(Token.quote(heading), length.inWords()));
    else draft.timesUnit = time;
  }

  boolean isGiven(int from, int to) {
    return !Double.isNaN(values[from * size + to]);
  }

  void store(MatrixRow row, int column, int from, int to) {
    Token cell = withoutUnit(row.cell(column));
    if (column >= row.size() && column == row.width() - 1) emptyEnd = cell;
    boolean stated =
        measure == ListColumn.TIME && (cell.text().contains(":") || endsInLetter(cell));
    double minutes =
        stated ? new TimeCell(cell, cell, describe(from, to)).statedMinutes() : Double.NaN;
    if (Double.isNaN(minutes)) {
      values[from * size + to] = cells.read(cell, from * size + to, () -> describe(from, to));
      hasFillers |= values[from * size + to] == Instance.FORBIDDEN && cell.isNothing();
      return;
    }
    TimeScale headed = TimeScale.endingOf(heading);
    if (headed != null && headed != TimeScale.MINUTES)
      throw cell.refuse(
          "%s is %s, under a heading that says %s. Write plain numbers, or remove the unit."
              .formatted(describe(from, to), cell.quoted(), headed.inWords()));
    inMinutes = true;
    values[from * size + to] = minutes;
  }

  /**
   * Drops a unit that the heading names too. The first that distances have stands for a heading.
   */
  private Token withoutUnit(Token cell) {

    if (!endsInLetter(cell)) return cell;
    Matcher parts = WITH_UNIT.matcher(cell.text());
    if (!parts.matches()) return cell;
    String unit = parts.group(2);
    if (measure == ListColumn.TIME) {
      TimeScale own = TimeScale.endingOf(unit);
      return own != null && own == TimeScale.endingOf(heading) ? cell.with(parts.group(1)) : cell;
    }
    DistanceUnit own = DistanceUnit.namedIn(unit);
    if (own == null) return cell;
    if (DistanceUnit.namedIn(heading) == null) heading = unit;
    if (DistanceUnit.namedIn(heading) == own) return cell.with(parts.group(1));
    throw cell.refuse(
        "%s is in another unit than %s. Give all distances in one."
            .formatted(cell.quoted(), Token.quote(heading)));
  }

  /** There can be millions of cells, so this spares nearly all of them a pattern. */
  private static boolean endsInLetter(Token cell) {
    return !cell.text().isEmpty()
        && Character.isLetter(cell.text().charAt(cell.text().length() - 1));
  }

  String describe(int from, int to) {
    return "the " + measure.label() + " from " + labels.name(from) + " to " + labels.name(to);
  }
}
