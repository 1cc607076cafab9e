package org.wolfepack.node;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wolfepack.bound.FleetKnapsack;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ShortestPaths;

/** A weak bound that needs no LP, so that a solve stopped at any moment has one. */
final class FirstBound {
  private FirstBound() {}

  static double of(Instance instance) {
    double[] nearest = nearestArcs(instance);
    return Math.max(
        Arrays.stream(nearest).sum() + FleetKnapsack.beyond(instance, nearest), radial(instance));
  }

  /**
   * By customer, its cheapest leg in, or its penalty if that is less. Every customer costs one of
   * the two.
   */
  static double[] nearestArcs(Instance instance) {
    double[] least = new double[instance.size()];
    Arrays.setAll(least, vertex -> vertex == 0 ? 0 : instance.penalty(vertex));
    for (int other = 0; other < least.length; other++) {
      for (int customer = 1; customer < least.length; customer++) {
        if (other != customer)
          least[customer] = Math.min(least[customer], instance.cost(other, customer));
      }
    }
    return least;
  }

  /** A route costs at least the shortest round trip to any of its customers, and so their mean. */
  private static double radial(Instance instance) {
    double[] noTolls = new double[instance.size()];
    double[] out = ShortestPaths.fromDepot(instance, noTolls, true);
    double[] back = ShortestPaths.fromDepot(instance, noTolls, false);
    double total = 0;
    for (int customer = 1; customer < instance.size(); customer++) {
      if (instance.isOptional(customer)) continue;
      double trip = out[customer] + back[customer];
      if (trip == Instance.FORBIDDEN) return trip;
      total += trip * instance.demand(customer);
    }
    // A quota is met at least cost by the optional stops that add least.
    int[] optional = IntStream.range(1, instance.size()).filter(instance::isOptional).toArray();
    int wanted = instance.model().quota().stops() - (instance.customers() - optional.length);
    total +=
        IntStream.of(optional)
            .mapToDouble(
                at -> instance.demand(at) == 0 ? 0 : (out[at] + back[at]) * instance.demand(at))
            .sorted()
            .limit(Math.max(0, wanted))
            .sum();
    return total / Math.max(1, instance.capacity());
  }
}
