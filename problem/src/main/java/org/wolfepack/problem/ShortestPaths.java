package org.wolfepack.problem;

import java.util.Arrays;

/** Dijkstra's algorithm from or to the depot. Costs need not be metric, so detours can pay. */
public final class ShortestPaths {
  private ShortestPaths() {}

  /** By vertex, the least cost of the trip, with {@code tolls} paid at each vertex on the way. */
  public static double[] fromDepot(Instance instance, double[] tolls, boolean outward) {
    double[] cost = new double[instance.size()];
    boolean[] settled = new boolean[instance.size()];
    Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
    for (int via = 0; via >= 0; ) {
      settled[via] = true;
      double leaving = cost[via] + tolls[via];
      int nearest = -1;
      for (int other = 1; other < cost.length; other++) {
        if (settled[other]) continue;
        double leg = outward ? instance.cost(via, other) : instance.cost(other, via);
        cost[other] = Math.min(cost[other], leaving + leg);
        if (nearest < 0 || cost[other] < cost[nearest]) nearest = other;
      }
      via = nearest;
    }
    return cost;
  }
}
