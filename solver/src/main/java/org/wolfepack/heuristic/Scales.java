package org.wolfepack.heuristic;

import java.util.Arrays;

/** The sizes of an instance's ordinary legs and round trips, on which huge legs have no effect. */
final class Scales {
  /** A huge distance is over this many times the lower quartile of the round trips. */
  private static final double HUGE = 100;

  /** A typical leg goes to the neighbour of this rank, and for this share of the round trip. */
  private static final int RANK = 5;

  private static final double SHARE_OF_TRIP = 0.01;

  /** By customer, its shortest round trip in any vehicle. */
  final double[] roundTrips;

  final double longestTrip;

  /** The distance, the time with service, and the cost of a good leg; none is zero. */
  final double legLength;

  final double legTime;
  final double legCost;

  Scales(SearchModel model, Neighbours neighbours) {
    roundTrips = new double[model.customers + 1];
    Arrays.fill(roundTrips, 1, roundTrips.length, model.forbidden);
    double rate = 0;
    for (SearchVehicle vehicle : model.vehicles) {
      rate += vehicle.rate() / model.vehicles.length;
      for (int c = 1; c < roundTrips.length; c++) {
        double trip = model.distance(vehicle.start(), c) + model.distance(c, vehicle.end());
        roundTrips[c] = Math.min(roundTrips[c], trip);
      }
    }
    double huge = Math.min(model.forbidden, HUGE * quantile(roundTrips, 0.25, model.forbidden));
    double[] lengths = new double[roundTrips.length];
    double[] times = new double[roundTrips.length];
    double longest = 0;
    for (int c = 1; c < roundTrips.length; c++) {
      int[] near = neighbours.of(c);
      int rank = Math.min(near.length - 1, RANK);
      while (neighbours.distance(c, near[rank]) >= huge) rank--;
      double trip = roundTrips[c] < huge ? roundTrips[c] : 0;
      longest = Math.max(longest, trip);
      lengths[c] = neighbours.distance(c, near[rank]) + SHARE_OF_TRIP * trip;
      if (!model.timed) continue;
      long service = model.vehicles[0].visits()[c * model.words + RouteSegment.DURATION];
      times[c] = (double) (service + model.times[c * model.sites + near[rank]]);
    }
    longestTrip = longest;
    legLength = quantile(lengths, 0.5, 1);
    legTime = quantile(times, 0.5, 1);
    legCost = rate > 0 ? rate * legLength : 1;
  }

  /** Of the positive values, or else {@code otherwise}. */
  private static double quantile(double[] values, double share, double otherwise) {
    double[] sorted = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    return sorted.length == 0 ? otherwise : sorted[(int) (share * sorted.length)];
  }
}
