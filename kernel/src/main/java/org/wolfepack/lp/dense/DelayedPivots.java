package org.wolfepack.lp.dense;

/**
 * The latest pivots, which the stored inverse has not yet had. Each takes its eta, times its entry
 * for a row, from that row's line. The inverse outgrows the cache, so one pass for many pivots is
 * much cheaper than a pass for each.
 */
final class DelayedPivots {
  /** Smaller entries are rounding errors, and skipping them saves much of an update. */
  private static final double NOISE = 1e-11;

  private static final int MOST = 32;

  /** By pivot and position. */
  private final double[][] etas = new double[MOST][];

  /** By pivot and row; zero for a row without a line. */
  private final double[][] rows = new double[MOST][];

  private int count;

  boolean isEmpty() {
    return count == 0;
  }

  boolean isFull() {
    return count == MOST;
  }

  void clear() {
    count = 0;
  }

  /** Takes a pivot, as {@link Inverse#pivot} describes it, and returns its eta. */
  double[] add(int position, double[] column, double[] pivotRow, int size) {
    if (etas[count] == null || etas[count].length < size) {
      etas[count] = new double[column.length];
      rows[count] = new double[column.length];
    }
    double[] eta = etas[count];
    double reciprocal = 1 / column[position];
    withoutNoise(column, reciprocal, eta, size);
    eta[position] = 1 - reciprocal;
    withoutNoise(pivotRow, 1, rows[count++], size);
    return eta;
  }

  private static void withoutNoise(double[] source, double times, double[] target, int size) {
    for (int at = 0; at < size; at++)
      target[at] = Math.abs(source[at]) < NOISE ? 0 : source[at] * times;
  }

  /** For a row whose line has become a unit vector. */
  void forget(int row) {
    for (int pivot = 0; pivot < count; pivot++) rows[pivot][row] = 0;
  }

  /** Adds what the pivots do to a row's line. */
  void correctLine(int row, LineSum sum) {
    for (int pivot = 0; pivot < count; pivot++) sum.add(etas[pivot], -rows[pivot][row]);
  }

  /** Adds what they do to the inverse times a variable's column. */
  void correctColumn(Variable variable, LineSum sum) {
    for (int pivot = 0; pivot < count; pivot++) sum.add(etas[pivot], -variable.dot(rows[pivot]));
  }

  /** Adds what they do to the inverse times a vector by row. */
  void correctColumn(double[] byRow, int size, LineSum sum) {
    for (int pivot = 0; pivot < count; pivot++)
      sum.add(etas[pivot], -Kernels.dot(rows[pivot], byRow, size));
  }

  /** Adds what they do to the inverse's row at a position. */
  void correctRow(int position, LineSum sum) {
    for (int pivot = 0; pivot < count; pivot++) sum.add(rows[pivot], -etas[pivot][position]);
  }

  /** Adds what they do to a vector by position times the inverse. */
  void correctRow(double[] byPosition, int size, LineSum sum) {
    for (int pivot = 0; pivot < count; pivot++)
      sum.add(rows[pivot], -Kernels.dot(etas[pivot], byPosition, size));
  }
}
