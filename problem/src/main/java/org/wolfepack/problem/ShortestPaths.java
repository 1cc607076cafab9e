package org.wolfepack.problem;

import java.util.Arrays;

/** Shortest ways from or to the depot. Costs need not be metric, so detours can pay. */
public final class ShortestPaths {
  private ShortestPaths() {}

  /** By vertex, the least cost of the trip, with {@code tolls} paid at each vertex on the way. */
  public static double[] fromDepot(Instance instance, double[] tolls, boolean outward) {
    double[] cost = new double[instance.size()];
    Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
    DepotWays.settle(
        cost.length,
        (customer, vias, first, end) -> {
          double before = cost[customer];
          for (int at = first; at < end; at++) {
            int via = vias[at];
            double leaving = cost[via] + tolls[via];
            if (leaving >= cost[customer]) continue;
            double trip =
                leaving + (outward ? instance.cost(via, customer) : instance.cost(customer, via));
            if (trip < cost[customer]) cost[customer] = trip;
          }
          return cost[customer] < before;
        });
    return cost;
  }
}
