package org.wolfepack.bound;

import java.util.Arrays;
import org.wolfepack.problem.Instance;

/**
 * A first guess at the customers' prices, and at how far each may be off.
 *
 * @param prices by vertex: a share by demand of the round trip, and a part of a short arc
 * @param spreads by vertex, all positive; the depot's is the typical one
 */
record StartingPrices(double[] prices, double[] spreads) {
  private static final double ARC_IN_PRICE = 0.5;
  private static final double ROUND_TRIP_IN_SPREAD = 0.1;

  static StartingPrices of(Instance instance, NearestCustomers nearest, DepotDistances depot) {
    int size = instance.size();
    double[] prices = new double[size];
    double[] spreads = new double[size];
    for (int customer = 1; customer < size; customer++) {
      double distance = depot.distances()[customer];
      double share = (double) instance.demand(customer) / (double) Math.max(1, instance.capacity());
      int[] successors = nearest.successors()[customer];
      double arc =
          successors.length > 1
              ? Math.min(distance, instance.cost(customer, successors[1]))
              : distance;
      prices[customer] = 2 * distance * share + ARC_IN_PRICE * arc;
      spreads[customer] = arc + ROUND_TRIP_IN_SPREAD * 2 * distance * share;
    }
    double[] positive = Arrays.stream(spreads).filter(spread -> spread > 0).sorted().toArray();
    double typical = positive.length == 0 ? 1 : positive[positive.length / 2];
    Arrays.setAll(spreads, vertex -> vertex == 0 ? typical : (spreads[vertex] + typical) / 2);
    return new StartingPrices(prices, spreads);
  }
}
