package org.wolfepack.checker;

import java.util.Arrays;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.VehicleType;

/** What certificates of version 1 take for granted, where later ones say it or do without. */
final class VersionOne {
  private VersionOne() {}

  /** Whether the ranks of a type's paths have a second word of cost. */
  static boolean hasFineRanks(Instance own) {
    return own.costRange().dearest() * own.size() * own.size() > 1e9 * shortLegs(own);
  }

  /** At least the margin to which the solver pruned. */
  static double margin(Instance instance, double cost) {
    double resolution = cost * (4.0 * instance.size() * instance.size() + 256) * 0x1p-52;
    double tolerance =
        Math.max(
            1e-7 * Math.min(cost, shortLegs(instance)), 0x1p-88 * instance.costRange().dearest());
    return Math.max(resolution, instance.hasIntegralCosts() ? 1 : tolerance);
  }

  /** They were of the costs with their fixed part, and grew with the greatest fixed cost. */
  private static double shortLegs(Instance instance) {
    double[] cheapest = new double[instance.size()];
    Arrays.fill(cheapest, Instance.FORBIDDEN);
    for (int arc = 0; arc < instance.costs().length; arc++) {
      int to = arc % instance.size();
      if (instance.costs()[arc] > 0) cheapest[to] = Math.min(cheapest[to], instance.costs()[arc]);
    }
    double fixed =
        instance.model().types().stream().mapToDouble(VehicleType::fixedCost).max().orElse(0);
    return CostSteps.shortLegs(cheapest) + 0.003 * fixed * instance.customers();
  }
}
