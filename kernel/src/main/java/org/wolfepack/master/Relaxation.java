package org.wolfepack.master;

import java.util.List;
import org.wolfepack.numeric.Roundoff;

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
    /** No column has a negative reduced cost. */
    CONVERGED,
    /** The bound rules out every wanted solution. */
    PRUNED,
    /** The last stage of pricing found neither a column nor a bound. */
    OVERFLOWED,
    /** Something outside the master has made this run needless. It has no duals and no solution. */
    INTERRUPTED
  }

  static final Relaxation INTERRUPTED =
      new Relaxation(
          End.INTERRUPTED,
          Priced.NO_BOUND,
          Double.POSITIVE_INFINITY,
          new Duals(1, new double[0], List.of(), new double[0], 0),
          new FractionalSolution(List.of(), new double[0]));

  /**
   * The reduced cost that every column of a solution costing at most {@code cutoff} stays below.
   * Such a solution costs at least the bound plus the reduced cost of any one of its columns.
   */
  public double threshold(double cutoff) {
    double size = Math.abs(cutoff);
    for (double price : duals.base()) size += Math.abs(price);
    return cutoff - bound + Roundoff.BOUND * size + Double.MIN_NORMAL;
  }
}
