package org.wolfepack.node;

import org.wolfepack.problem.Instance;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;

/** What no solution costs more than, so that a higher bound proves that there is none. */
final class CostCeiling {
  /** Well above the rounding of costs and of limits, and above a checker's allowance for it. */
  private static final double MARGIN = 1 + 1e-6;

  private CostCeiling() {}

  /** For solutions of at most so many routes. It is finite only if each vehicle has a range. */
  static double of(Instance instance, int routes) {
    if (instance.hasOptionalStops()) return Double.POSITIVE_INFINITY;
    double dearest = 0;
    for (VehicleType type : instance.model().types()) {
      if (!type.timeCosts().equals(TimeCosts.FREE)
          || type.profile() != 0
          || Double.isInfinite(type.maxDistance())) return Double.POSITIVE_INFINITY;
      dearest = Math.max(dearest, type.fixedCost() + type.distanceCost() * type.maxDistance());
    }
    return MARGIN * routes * dearest;
  }
}
