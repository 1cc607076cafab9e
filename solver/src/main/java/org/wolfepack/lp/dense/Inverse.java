package org.wolfepack.lp.dense;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A basis and its explicit inverse, stored as one line per row of the LP, indexed by position in
 * the basis. The line of a row whose logical is basic is a unit vector, and is left out.
 */
final class Inverse {
  /** Smaller entries are rounding errors, and skipping them saves much of an update. */
  private static final double NOISE = 1e-11;

  /** By position, the basic variables; there are {@link #size} of them. */
  Variable[] basic = {};

  int size;

  /** Changes of basis since the inverse was last built from nothing. */
  int updates;

  private double[] @Nullable [] lines = {};
  private final Deque<double[]> spare = new ArrayDeque<>();
  private Variable[] logicals = {};
  private double[] eta = {};

  /** The length that vectors by position or by row must have. */
  int room() {
    return lines.length;
  }

  /** Becomes the basis of all logicals. */
  void clear(List<Variable> rowLogicals) {
    for (int row = 0; row < size; row++) release(row);
    if (room() < rowLogicals.size()) grow(rowLogicals.size());
    size = 0;
    updates = 0;
    for (Variable logical : rowLogicals) addRow(logical, new int[0], new double[0], 0);
  }

  /** Adds a row whose logical is basic, and which has {@code count} entries in basic columns. */
  void addRow(Variable logical, int[] positions, double[] values, int count) {
    if (size == room()) grow(size);
    for (int row = 0; row < size; row++) {
      double[] line = lines[row];
      if (line == null) continue;
      double sum = 0;
      for (int at = 0; at < count; at++) sum += values[at] * line[positions[at]];
      line[size] = sum;
    }
    basic[size] = logical;
    logicals[size] = logical;
    logical.position = size++;
  }

  private void grow(int needed) {
    int room = needed + needed / 4 + 32;
    lines = Arrays.copyOf(lines, room);
    for (int row = 0; row < size; row++) {
      double[] line = lines[row];
      if (line != null) lines[row] = Arrays.copyOf(line, room);
    }
    spare.clear();
    basic = Arrays.copyOf(basic, room);
    logicals = Arrays.copyOf(logicals, room);
    eta = new double[room];
  }

  /** Drops the rows that are renumbered to -1, whose logicals must be basic. */
  void removeRows(int[] renumbered) {
    for (int row = 0; row < renumbered.length; row++) {
      if (renumbered[row] < 0) vacate(logicals[row].position);
    }
    for (int row = 0; row < renumbered.length; row++) {
      if (renumbered[row] < 0) continue;
      logicals[renumbered[row]] = logicals[row];
      lines[renumbered[row]] = lines[row];
    }
    Arrays.fill(lines, size, renumbered.length, null);
  }

  private void vacate(int position) {
    size--;
    for (double[] line : lines) {
      if (line != null) line[position] = line[size];
    }
    basic[position] = basic[size];
    basic[position].position = position;
  }

  private double[] claim(int row) {
    double[] line = spare.isEmpty() ? new double[room()] : spare.pop();
    lines[row] = line;
    return line;
  }

  private void release(int row) {
    double[] line = lines[row];
    if (line != null) spare.push(line);
    lines[row] = null;
  }

  /** Writes, by position, the inverse times a variable's column. */
  void solve(Variable variable, double[] result) {
    Arrays.fill(result, 0, size, 0);
    for (int row : variable.ones) addLine(row, 1, result);
    for (int at = 0; at < variable.others.length; at++)
      addLine(variable.others[at], variable.otherValues[at], result);
  }

  /** Writes, by position, the inverse times a vector by row. */
  void solve(double[] byRow, double[] result) {
    Arrays.fill(result, 0, size, 0);
    for (int row = 0; row < size; row++) {
      if (byRow[row] != 0) addLine(row, byRow[row], result);
    }
  }

  private void addLine(int row, double times, double[] result) {
    double[] line = lines[row];
    if (line == null) {
      result[logicals[row].position] -= times;
    } else {
      Kernels.addScaled(result, line, times, size);
    }
  }

  /** Writes, by row, a vector by position times the inverse. */
  void solveTransposed(double[] byPosition, double[] result) {
    for (int row = 0; row < size; row++) {
      double[] line = lines[row];
      result[row] =
          line == null ? -byPosition[logicals[row].position] : Kernels.dot(line, byPosition, size);
    }
  }

  /** Writes, by row, the inverse's row at a position. */
  void row(int position, double[] result) {
    for (int row = 0; row < size; row++) {
      double[] line = lines[row];
      result[row] = line == null ? 0 : line[position];
    }
    if (basic[position].row >= 0) result[basic[position].row] = -1;
  }

  /** Writes, by position, the squared lengths of the inverse's rows. */
  void squaredLengths(double[] result) {
    for (int position = 0; position < size; position++)
      result[position] = basic[position].row >= 0 ? 1 : 0;
    for (double[] line : lines) {
      if (line != null) Kernels.addSquares(result, line, size);
    }
  }

  /**
   * Puts {@code entering} in the basis.
   *
   * @param column the inverse times its column
   * @param pivotRow the inverse's row at the position
   * @param product if given, receives the old inverse times that row, from the same pass
   */
  void pivot(
      int position,
      Variable entering,
      double[] column,
      double[] pivotRow,
      double @Nullable [] product) {

    Variable leaving = basic[position];
    if (leaving.row >= 0) {
      double[] line = claim(leaving.row);
      Arrays.fill(line, 0, size, 0);
      line[position] = -1;
    }
    double reciprocal = 1 / column[position];
    for (int at = 0; at < size; at++)
      eta[at] = Math.abs(column[at]) < NOISE ? 0 : column[at] * reciprocal;
    eta[position] = 1 - reciprocal;
    eliminate(pivotRow, product);

    leaving.position = Variable.NON_BASIC;
    entering.position = position;
    basic[position] = entering;
    if (entering.row >= 0) release(entering.row);
    updates++;
  }

  private void eliminate(double[] pivotRow, double @Nullable [] product) {
    if (product != null) Arrays.fill(product, 0, size, 0);
    for (int row = 0; row < size; row++) {
      double[] line = lines[row];
      if (line == null || Math.abs(pivotRow[row]) < NOISE) continue;
      if (product == null) {
        Kernels.addScaled(line, eta, -pivotRow[row], size);
      } else {
        Kernels.sumAndEliminate(line, eta, product, pivotRow[row], size);
      }
    }
  }

  /** Becomes a copy of {@code other}, without telling the variables. */
  void copy(Inverse other) {
    for (int row = 0; row < size; row++) release(row);
    if (room() < other.size) grow(other.size);
    size = other.size;
    updates = other.updates;
    for (int row = 0; row < size; row++) {
      double[] line = other.lines[row];
      if (line != null) System.arraycopy(line, 0, claim(row), 0, size);
    }
    System.arraycopy(other.basic, 0, basic, 0, size);
    System.arraycopy(other.logicals, 0, logicals, 0, size);
  }
}
