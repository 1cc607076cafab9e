package org.wolfepack.master;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Row;

/**
 * A problem as its master sees it. Row 0 counts the columns in use, the problem's own rows are
 * numbered from 1, and a node's {@link Constraint}s follow them.
 */
public interface Formulation extends SearchProblem {
  /** The formulation of a solve whose method has a master. */
  static Formulation of(ComputeContext compute) {
    return (Formulation) compute.problem();
  }

  /** The number of rows before the constraints, with row 0. */
  int size();

  /** The sides of one of the problem's own rows. */
  Row row(int row);

  MasterColumn prepare(Column column);

  /** What each column costs in a node with these constraints. */
  ToDoubleFunction<MasterColumn> costsUnder(List<Constraint> constraints);

  /**
   * By row, what a solution pays for each unit by which it falls short of the row's side, in a node
   * with these constraints. It is infinite for a row that must be met.
   */
  default double[] shortfallCostsUnder(List<Constraint> constraints) {
    double[] costs = new double[size()];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    return costs;
  }

  /** About how many columns a solution has. */
  int typicalColumns();

  /** A guess at the duals of the first rows, none above {@code most}. It proves nothing. */
  default Optional<double[]> guessPrices(double most) {
    return Optional.empty();
  }

  /** False for a column that only a relaxation of the pricing problem has. */
  default boolean isUsable(MasterColumn column) {
    return true;
  }
}
