package org.wolfepack.lp.dense;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.ThreadTeam;

/**
 * A basis and its explicit inverse, stored as one line per row of the LP, indexed by position in
 * the basis. The line of a row whose logical is basic is a unit vector, and is left out. The lines
 * lag behind by the {@link DelayedPivots}.
 */
final class Inverse {
  /** From so many rows a pass is long enough to share between threads, in blocks of lines. */
  private static final int LEAST_TO_SHARE = 300;

  private static final int BLOCK = 16;

  /** By position, the basic variables; there are {@link #size} of them. */
  Variable[] basic = {};

  int size;

  /** Changes of basis since the inverse was last built from nothing. */
  int updates;

  private double[] @Nullable [] lines = {};
  private final Deque<double[]> spare = new ArrayDeque<>();
  private Variable[] logicals = {};
  private final DelayedPivots delayed = new DelayedPivots();
  private final LineSum sum = new LineSum();
  final RowSketch sketch = new RowSketch();

  private final ThreadTeam team;

  Inverse(ThreadTeam team) {
    this.team = team;
  }

  /** The length that vectors by position or by row must have. */
  int room() {
    return lines.length;
  }

  /** Becomes the basis of all logicals. */
  void clear(List<Variable> rowLogicals) {
    delayed.clear();
    for (int row = 0; row < size; row++) release(row);
    if (room() < rowLogicals.size()) grow(rowLogicals.size());
    size = 0;
    updates = 0;
    for (Variable logical : rowLogicals) addRow(logical, new int[0], new double[0], 0);
  }

  /** Adds a row whose logical is basic, and which has {@code count} entries in basic columns. */
  void addRow(Variable logical, int[] positions, double[] values, int count) {
    catchUp();
    if (size == room()) grow(size);
    sketch.addRow(size, positions, values, count);
    for (int row = 0; row < size; row++) {
      double[] line = lines[row];
      if (line == null) continue;
      line[size] = 0;
      for (int at = 0; at < count; at++) line[size] += values[at] * line[positions[at]];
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
    sketch.grow(room);
  }

  /** Drops the rows that are renumbered to -1, whose logicals must be basic. */
  void removeRows(int[] renumbered) {
    catchUp();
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
    sketch.move(size, position);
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
    delayed.forget(row);
  }

  /** Writes, by position, the inverse times a variable's column. */
  void solve(Variable variable, double[] result) {
    Arrays.fill(result, 0, size, 0);
    sum.start(result, size);
    for (int row : variable.ones) addLine(row, 1, result);
    for (int at = 0; at < variable.others.length; at++)
      addLine(variable.others[at], variable.otherValues[at], result);
    delayed.correctColumn(variable, sum);
    sum.finish();
  }

  /** Writes, by position, the inverse times a vector by row. */
  void solve(double[] byRow, double[] result) {
    Arrays.fill(result, 0, size, 0);
    sum.start(result, size);
    for (int row = 0; row < size; row++) addLine(row, byRow[row], result);
    delayed.correctColumn(byRow, size, sum);
    sum.finish();
  }

  private void addLine(int row, double times, double[] result) {
    double[] line = lines[row];
    if (line == null) {
      result[logicals[row].position] -= times;
    } else {
      sum.add(line, times);
    }
  }

  /** Writes, by row, a vector by position times the inverse. */
  void solveTransposed(double[] byPosition, double[] result) {
    for (int row = 0; row < size; row++) {
      double[] line = lines[row];
      result[row] =
          line == null ? -byPosition[logicals[row].position] : Kernels.dot(line, byPosition, size);
    }
    sum.start(result, size);
    delayed.correctRow(byPosition, size, sum);
    sum.finish();
  }

  /** Writes, by row, the inverse's row at a position. */
  void row(int position, double[] result) {
    for (int row = 0; row < size; row++) {
      double[] line = lines[row];
      result[row] = line == null ? 0 : line[position];
    }
    sum.start(result, size);
    delayed.correctRow(position, sum);
    sum.finish();
    if (basic[position].row >= 0) result[basic[position].row] = -1;
  }

  /**
   * Puts {@code entering} in the basis.
   *
   * @param column the inverse times its column
   * @param pivotRow the inverse's row at the position
   */
  void pivot(int position, Variable entering, double[] column, double[] pivotRow) {
    if (delayed.isFull()) catchUp();
    Variable leaving = basic[position];
    if (leaving.row >= 0) {
      double[] line = claim(leaving.row);
      Arrays.fill(line, 0, size, 0);
      line[position] = -1;
    }
    sketch.pivot(position, delayed.add(position, column, pivotRow, size), size);
    leaving.position = Variable.NON_BASIC;
    entering.position = position;
    basic[position] = entering;
    if (entering.row >= 0) release(entering.row);
    updates++;
  }

  /** Gives the lines the delayed pivots. */
  private void catchUp() {
    if (delayed.isEmpty()) return;
    (size < LEAST_TO_SHARE ? ThreadTeam.SOLO : team)
        .forEach((size + BLOCK - 1) / BLOCK, block -> catchUp(block * BLOCK));
    delayed.clear();
  }

  private void catchUp(int firstRow) {
    LineSum own = new LineSum();
    for (int row = firstRow; row < Math.min(size, firstRow + BLOCK); row++) {
      double[] line = lines[row];
      if (line == null) continue;
      own.start(line, size);
      delayed.correctLine(row, own);
      own.finish();
    }
  }

  /** Becomes a copy of {@code other}, without telling the variables. */
  void copy(Inverse other) {
    other.catchUp();
    delayed.clear();
    for (int row = 0; row < size; row++) release(row);
    if (room() < other.size) grow(other.size);
    size = other.size;
    updates = other.updates;
    for (int row = 0; row < size; row++) {
      double[] line = other.lines[row];
      if (line != null) System.arraycopy(line, 0, claim(row), 0, size);
    }
    sketch.copy(other.sketch, size);
    System.arraycopy(other.basic, 0, basic, 0, size);
    System.arraycopy(other.logicals, 0, logicals, 0, size);
  }
}
