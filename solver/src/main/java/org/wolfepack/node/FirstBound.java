package org.wolfepack.node;

import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ShortestPaths;

/** A weak bound that needs no LP, so that a solve stopped at any moment has one. */
final class FirstBound {
  private FirstBound() {}

  static double of(Instance instance) {
    return Math.max(nearestArcs(instance), radial(instance));
  }

  /** Every customer is entered once. */
  private static double nearestArcs(Instance instance) {
    double total = 0;
    for (int customer = 1; customer < instance.size(); customer++) {
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < instance.size(); other++) {
        if (other != customer) least = Math.min(least, instance.cost(other, customer));
      }
      total += least;
    }
    return total;
  }

  /** A route costs at least the shortest round trip to any of its customers, and so their mean. */
  private static double radial(Instance instance) {
    double[] noTolls = new double[instance.size()];
    double[] out = ShortestPaths.fromDepot(instance, noTolls, true);
    double[] back = ShortestPaths.fromDepot(instance, noTolls, false);
    double total = 0;
    for (int customer = 1; customer < instance.size(); customer++) {
      double trip = out[customer] + back[customer];
      if (trip == Instance.FORBIDDEN) return trip;
      total += trip * instance.demand(customer);
    }
    return total / Math.max(1, instance.capacity());
  }
}
