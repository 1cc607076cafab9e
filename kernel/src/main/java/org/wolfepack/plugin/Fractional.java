package org.wolfepack.plugin;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The solution of a node's LP: the columns that it uses, and by position how much of each. */
public record Fractional(List<Column> columns, double[] values) {
  /** The sum, over the columns, of each one's value times its weight. */
  public double sum(ToDoubleFunction<Column> weight) {
    double sum = 0;
    for (int at = 0; at < values.length; at++)
      sum += values[at] * weight.applyAsDouble(columns.get(at));
    return sum;
  }

  /** Whether a value is too far from a whole number for rounding to explain it. */
  public static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > 1e-6;
  }
}
