package org.wolfepack.lp;

import java.util.Arrays;
import java.util.List;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Stop;

/** A copy of a model's data, from which its integer version is solved. */
final class HighsSnapshot {
  private static final byte[] SOLUTION_STATUS = HighsModel.name("primal_solution_status");

  private final double[] costs;
  private final double[] columnLower;
  private final double[] columnUpper;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final int[] starts;
  private final int[] indices;
  private final double[] entries;

  HighsSnapshot(HighsModel model, int rows, int columns) {
    int nonZeros = Highs.Highs_getNumNz(model.handle());
    costs = new double[columns];
    columnLower = new double[columns];
    columnUpper = new double[columns];
    rowLower = new double[rows];
    rowUpper = new double[rows];
    starts = new int[columns + 1];
    indices = new int[nonZeros];
    entries = new double[nonZeros];
    HighsModel.check(
        Highs.Highs_getLp(
            model.handle(),
            Highs.COLUMNWISE,
            new int[1],
            new int[1],
            new int[1],
            new int[1],
            new double[1],
            costs,
            columnLower,
            columnUpper,
            rowLower,
            rowUpper,
            starts,
            indices,
            entries,
            new int[columns]),
        "copy the model");
  }

  /** Whether every row allows zero, which decides a model without columns. */
  boolean rowsAllowZero() {
    return Arrays.stream(rowLower).allMatch(lower -> lower <= 0)
        && Arrays.stream(rowUpper).allMatch(upper -> upper >= 0);
  }

  IntegerResult solveInteger(double cutoff, int nodeLimit, Stop stop) {
    if (costs.length == 0) {
      return new IntegerResult(rowsAllowZero() && cutoff >= 0 ? new double[0] : null, true);
    }
    try (HighsModel model = new HighsModel(stop, HighsOptions.INTEGER)) {
      model.set(List.of(HighsOption.whole("mip_max_nodes", nodeLimit)));
      if (Double.isFinite(cutoff)) {
        // Wider than HiGHS's own tolerances, so that a solution at the cutoff itself survives.
        double room = 10 * Roundoff.INTEGRALITY + Roundoff.OBJECTIVE * Math.abs(cutoff);
        model.set(List.of(HighsOption.real("objective_bound", cutoff + room)));
      }
      load(model);
      int status = model.runWatched(Highs.MIP_INTERRUPT);
      if (status == Highs.ERROR || model.info(SOLUTION_STATUS) != Highs.SOLUTION_FEASIBLE) {
        return new IntegerResult(null, status == Highs.MODEL_INFEASIBLE);
      }
      double[] values = new double[costs.length];
      Highs.Highs_getSolution(model.handle(), values, null, null, null);
      Arrays.setAll(values, column -> Math.rint(values[column]) + 0.0);
      if (!satisfiesRows(values)) return new IntegerResult(null, false);
      double cost = 0;
      for (int column = 0; column < costs.length; column++) cost += costs[column] * values[column];
      boolean wanted = cost - Roundoff.BOUND * Math.abs(cost) <= cutoff;
      return new IntegerResult(wanted ? values : null, status == Highs.MODEL_OPTIMAL);
    }
  }

  private void load(HighsModel model) {
    int[] integrality = new int[costs.length];
    Arrays.fill(integrality, Highs.INTEGER);
    HighsModel.check(
        Highs.Highs_passMip(
            model.handle(),
            costs.length,
            rowLower.length,
            entries.length,
            Highs.COLUMNWISE,
            Highs.MINIMISE,
            0,
            costs,
            columnLower,
            columnUpper,
            rowLower,
            rowUpper,
            starts,
            indices,
            entries,
            integrality),
        "load the integer model");
  }

  /** A search that pruned against a point which fails once rounded has proved nothing. */
  private boolean satisfiesRows(double[] values) {
    double[] activity = new double[rowLower.length];
    for (int column = 0; column < costs.length; column++) {
      int end = column + 1 < costs.length ? starts[column + 1] : entries.length;
      for (int k = starts[column]; k < end; k++)
        activity[indices[k]] += entries[k] * values[column];
    }
    for (int row = 0; row < activity.length; row++) {
      double excess = Math.max(rowLower[row] - activity[row], activity[row] - rowUpper[row]);
      if (excess > Roundoff.INTEGRALITY) return false;
    }
    return true;
  }
}
