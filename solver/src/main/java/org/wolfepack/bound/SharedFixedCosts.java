package org.wolfepack.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wolfepack.cuts.RouteShares;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;

/**
 * A CVRP that bounds a fleet with fixed costs. The most favourable vehicle alone would have the
 * lowest fixed cost and the largest capacity. Here each customer pays in advance for its share of
 * the vehicle in which that is cheapest, and the CVRP keeps only what this leaves of each fixed
 * cost.
 *
 * @param paid what all customers pay; a solution costs at least this more than in {@code rest}
 */
public record SharedFixedCosts(double paid, Instance rest) {
  /**
   * For an instance whose customers must all be served. It pays nothing where that gains nothing.
   */
  public static SharedFixedCosts of(Instance instance, RouteShares shares) {
    List<double[]> charges = new ArrayList<>();
    double[] prices = new double[instance.size()];
    Arrays.fill(prices, Double.POSITIVE_INFINITY);
    double cheapest = Double.POSITIVE_INFINITY;
    for (int type = 0; type < instance.typeCount(); type++) {
      double fixed = instance.ofType(type).fixedCost();
      double[] own = DoubleStream.of(shares.of(type)).map(share -> share * fixed).toArray();
      Arrays.setAll(prices, at -> Math.min(prices[at], own[at]));
      charges.add(own);
      cheapest = Math.min(cheapest, fixed);
    }
    double paid = DoubleStream.of(prices).sum() * (1 - Tolerances.BOUND);
    if (paid <= cheapest * instance.minRoutes()) return new SharedFixedCosts(0, instance);
    double[] costs = new double[instance.costs().length];
    Arrays.fill(costs, Instance.FORBIDDEN);
    for (int type = 0; type < instance.typeCount(); type++) {
      Instance own = instance.ofType(type);
      lower(costs, own, own.fixedCost() * (1 - mostCovered(prices, charges.get(type))));
    }
    return new SharedFixedCosts(
        paid,
        Instance.cvrp("", instance.ids(), costs, instance.demands(), instance.fleet(), null, null));
  }

  /** The greatest part of its charge for a share that any customer pays, rounded up. */
  private static double mostCovered(double[] prices, double[] charges) {
    double most = 0;
    for (int at = 1; at < prices.length; at++) {
      if (prices[at] > 0) most = Math.max(most, prices[at] / charges[at]);
    }
    return Math.min(1, most + Tolerances.BOUND);
  }

  private static void lower(double[] costs, Instance own, double fixed) {
    for (int from = 0; from < own.size(); from++) {
      for (int to = 0; to < own.size(); to++) {
        double cost = own.travel(from, to) + (from == 0 || to == 0 ? fixed / 2 : 0);
        if (cost < costs[from * own.size() + to]) costs[from * own.size() + to] = cost;
      }
    }
  }
}
