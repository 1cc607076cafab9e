package org.wolfepack.master;

import org.wolfepack.model.CostGrid;

/** Fits costs to an LP solver, whose tolerances are absolute. */
public final class CostScale {
  /** An LP is given no greater cost. That is far beyond any dual, and bounds use the true costs. */
  public static final double LARGEST = 1e11;

  /** The artificial cost is scaled to between 2 to these; whole costs need less resolution. */
  private static final int LEAST_WHOLE_BITS = 5;

  private static final int LEAST_BITS = 10;
  private static final int MOST_BITS = 16;

  private CostScale() {}

  /**
   * LP cost per unit of cost: a power of two, so that scaling rounds nothing. It follows the cost
   * of the artificial columns, since that limits the duals.
   */
  public static double of(CostGrid costs, double artificialCost) {
    int magnitude = Math.getExponent(artificialCost);
    int least = costs.isWhole() ? LEAST_WHOLE_BITS : LEAST_BITS;
    return Math.scalb(
        1.0, Math.min(900, Math.max(least, Math.min(MOST_BITS, magnitude)) - magnitude));
  }
}
