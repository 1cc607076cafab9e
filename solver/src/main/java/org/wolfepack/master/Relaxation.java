package org.wolfepack.master;

import org.wolfepack.formulation.Duals;
import org.wolfepack.formulation.FractionalSolution;
import org.wolfepack.problem.Tolerances;

/**
 * Where column generation ended.
 *
 * @param bound what {@code duals} prove; minus infinity unless pricing was complete
 * @param objective the LP's own value, which proves nothing
 */
public record Relaxation(
    End end, double bound, double objective, Duals duals, FractionalSolution solution) {
  /** Why it ended. */
  public enum End {
    /** Heuristic pricing stalled. */
    APPROACHED,
    /** The bound is proved, and lacks only a small share of the gap. */
    NEARED,
    /** No route has a negative reduced cost. */
    CONVERGED,
    /** The bound rules out every wanted solution. */
    PRUNED,
    /** Exact pricing passed its limits. */
    OVERFLOWED
  }

  /**
   * The reduced cost that every route of a solution costing at most {@code cutoff} stays below.
   * Such a solution costs at least the bound plus the reduced cost of any one of its routes.
   */
  public double threshold(double cutoff) {
    double size = Math.abs(cutoff);
    for (double price : duals.vertices()) size += Math.abs(price);
    return cutoff - bound + Tolerances.BOUND * size + Double.MIN_NORMAL;
  }
}
