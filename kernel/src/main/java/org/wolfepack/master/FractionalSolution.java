package org.wolfepack.master;

import java.util.Arrays;
import java.util.List;

/** The columns that the master's solution uses, each with its value. */
public record FractionalSolution(List<MasterColumn> columns, double[] values) {
  /** The sum of the values. */
  public double count() {
    return Arrays.stream(values).sum();
  }

  public double activity(Constraint.Coefficients coefficients) {
    double activity = 0;
    for (int at = 0; at < values.length; at++)
      activity += values[at] * coefficients.of(columns.get(at));
    return activity;
  }

  /** By how much it breaks a row; negative if the row is slack. */
  public double violation(Constraint row, Formulation formulation) {
    double activity = activity(row.compile(formulation));
    return Math.max(row.lower() - activity, activity - row.upper());
  }
}
