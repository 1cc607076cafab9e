package org.wolfepack.problem;

import java.util.Arrays;

/**
 * The cheapest way from the depot to each customer and back, detours included. It gives a scale of
 * costs that huge legs do not move, however many they are, as long as there are ways round them.
 */
public final class RoundTrips {
  /** A huge cost is over this many times the upper quartile of the trips. */
  private static final double HUGE = 30;

  private final double[] trips;
  private final double longestOrdinary;

  public RoundTrips(Instance instance) {
    double[] noTolls = new double[instance.size()];
    double[] out = ShortestPaths.fromDepot(instance, noTolls, true);
    double[] back =
        instance.isSymmetric() ? out : ShortestPaths.fromDepot(instance, noTolls, false);
    trips = new double[instance.size()];
    Arrays.setAll(trips, vertex -> out[vertex] + back[vertex]);
    double[] positive =
        Arrays.stream(trips).filter(trip -> trip > 0 && Double.isFinite(trip)).sorted().toArray();
    longestOrdinary =
        positive.length == 0 ? Double.MAX_VALUE : HUGE * positive[3 * (positive.length - 1) / 4];
  }

  /** Infinite if forbidden legs cut the customer off. */
  public double to(int customer) {
    return trips[customer];
  }

  /** Whether a cost is out of all proportion to the trips to most customers. */
  public boolean isHuge(double cost) {
    return cost > longestOrdinary;
  }
}
