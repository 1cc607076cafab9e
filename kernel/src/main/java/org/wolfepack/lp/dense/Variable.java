package org.wolfepack.lp.dense;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wolfepack.lp.SparseVector;

/**
 * A column of the LP, or the logical variable of a row. The system is Ax - r = 0, so a logical's
 * value is its row's activity and its column is a single -1.
 */
final class Variable {
  static final int NON_BASIC = -1;

  /** The row whose activity this is, or -1 for a column. */
  int row = -1;

  double cost;
  double lower;
  double upper;

  /** What the simplex works with: the true figures, perturbed against degeneracy. */
  double workingCost;

  double workingLower;
  double workingUpper;

  double value;
  double reducedCost;
  boolean atUpper;

  /** Its place in the basis. */
  int position = NON_BASIC;

  /** Nearly all entries are 1, and those need no multiplication. */
  int[] ones = {};

  int[] others = {};
  double[] otherValues = {};

  private long @Nullable [] packed;

  Variable(double cost, double lower, double upper) {
    this.cost = cost;
    this.lower = lower;
    this.upper = upper;
  }

  static Variable logical(int row, double lower, double upper) {
    Variable logical = new Variable(0, lower, upper);
    logical.row = row;
    logical.others = new int[] {row};
    logical.otherValues = new double[] {-1};
    return logical;
  }

  boolean isBasic() {
    return position != NON_BASIC;
  }

  boolean isFixed() {
    return lower == upper;
  }

  boolean isBoxed() {
    return upper - lower < Double.POSITIVE_INFINITY;
  }

  /** Drops the perturbations, and puts a non-basic variable on its bound. */
  void reset() {
    workingCost = cost;
    workingLower = lower;
    workingUpper = upper;
    if (isBasic()) return;
    atUpper = upper < Double.POSITIVE_INFINITY && (atUpper || lower == Double.NEGATIVE_INFINITY);
    value = atUpper ? upper : lower == Double.NEGATIVE_INFINITY ? 0 : lower;
  }

  /** How fast the objective falls as this non-basic variable moves the better way that it may. */
  double attraction() {
    if (reducedCost < 0) return value < workingUpper ? -reducedCost : 0;
    return value > workingLower ? reducedCost : 0;
  }

  /** For a non-basic variable: 1 if it may only rise, -1 if it may only fall, otherwise 0. */
  int side() {
    return (value < workingUpper ? 1 : 0) - (value > workingLower ? 1 : 0);
  }

  /** Its entries as {@link PackedColumns} wants them. */
  long[] packed() {
    if (packed == null) packed = PackedColumns.pack(this);
    return packed;
  }

  /** How far the value lies outside the working bounds; negative inside them. */
  double violation() {
    double below = workingLower - value;
    double above = value - workingUpper;
    return below > above ? below : above;
  }

  double dot(double[] byRow) {
    double sum = Kernels.gather(byRow, ones);
    for (int at = 0; at < others.length; at++) sum += otherValues[at] * byRow[others[at]];
    return sum;
  }

  void addTo(double[] byRow, double times) {
    for (int one : ones) byRow[one] += times;
    for (int at = 0; at < others.length; at++) byRow[others[at]] += times * otherValues[at];
  }

  /** Takes the first {@code count} of these entries, which are in rows that it has none in. */
  void append(int[] rows, double[] values, int count) {
    if (count > 0) packed = null;
    int units = 0;
    for (int at = 0; at < count; at++) units += values[at] == 1 ? 1 : 0;
    int one = ones.length;
    int other = others.length;
    if (units > 0) ones = Arrays.copyOf(ones, one + units);
    if (units < count) {
      others = Arrays.copyOf(others, other + count - units);
      otherValues = Arrays.copyOf(otherValues, others.length);
    }
    for (int at = 0; at < count; at++) {
      if (values[at] == 1) {
        ones[one++] = rows[at];
      } else {
        others[other] = rows[at];
        otherValues[other++] = values[at];
      }
    }
  }

  /** Moves each entry to the row that {@code renumbered} names, dropping it if that is -1. */
  void renumber(int[] renumbered) {
    packed = null;
    if (row >= 0) row = renumbered[row];
    int kept = 0;
    for (int one : ones) {
      if (renumbered[one] >= 0) ones[kept++] = renumbered[one];
    }
    if (kept < ones.length) ones = Arrays.copyOf(ones, kept);
    kept = 0;
    for (int at = 0; at < others.length; at++) {
      if (renumbered[others[at]] < 0) continue;
      otherValues[kept] = otherValues[at];
      others[kept++] = renumbered[others[at]];
    }
    if (kept < others.length) {
      others = Arrays.copyOf(others, kept);
      otherValues = Arrays.copyOf(otherValues, kept);
    }
  }

  SparseVector entries() {
    int[] rows = Arrays.copyOf(others, others.length + ones.length);
    double[] values = Arrays.copyOf(otherValues, rows.length);
    System.arraycopy(ones, 0, rows, others.length, ones.length);
    Arrays.fill(values, others.length, values.length, 1);
    return new SparseVector(rows, values);
  }
}
