package org.wolfepack.master;

import org.wolfepack.problem.Instance;

/** Fits costs to an LP solver, whose tolerances are absolute. */
public final class CostScale {
  /** An LP is given no greater cost. That is far beyond any dual, and bounds use the true costs. */
  public static final double LARGEST = 1e11;

  private CostScale() {}

  /**
   * LP cost per unit of travel: a power of two, so that scaling rounds nothing. It follows the cost
   * of the artificial columns, since that limits the duals.
   */
  public static double of(Instance instance, double artificialCost) {
    int magnitude = Math.getExponent(artificialCost);
    int least = instance.hasIntegralCosts() ? 5 : 10;
    return Math.scalb(1.0, Math.min(900, Math.max(least, Math.min(16, magnitude)) - magnitude));
  }
}
