package org.wolfepack.heuristic;

import java.util.List;

/** A solution that may break limits, indexed for comparison with others. */
final class Individual {
  final List<Trip> trips;
  final double cost;

  /** By limit. */
  final double[] excess;

  /**
   * By customer, its two neighbours in one number, whatever the direction. A route's ends count as
   * minus its type, so that types tell solutions apart.
   */
  private final int[] neighbours;

  Individual(SearchModel model, List<Trip> trips, double cost, double[] excess) {
    this.trips = trips;
    this.cost = cost;
    this.excess = excess;
    neighbours = new int[model.customers + 1];
    for (Trip trip : trips) {
      int[] stops = trip.stops();
      int end = -trip.vehicle().type();
      for (int at = 0; at < stops.length; at++) {
        int before = at == 0 ? end : stops[at - 1];
        int after = at + 1 == stops.length ? end : stops[at + 1];
        neighbours[stops[at]] = (Math.min(before, after) << Short.SIZE) + Math.max(before, after);
      }
    }
  }

  static Individual feasible(SearchModel model, List<Trip> trips) {
    double cost = model.prizes.total;
    for (Trip trip : trips) cost += model.cost(trip);
    return new Individual(model, trips, cost, new double[Penalties.LIMITS]);
  }

  boolean isFeasible() {
    for (double amount : excess) if (amount > 0) return false;
    return true;
  }

  /** Whether {@code customer} has other neighbours in {@code other}, whatever the direction. */
  boolean differsAt(Individual other, int customer) {
    return neighbours[customer] != other.neighbours[customer];
  }

  /** The number of customers at which the two differ: a broken-pairs distance. */
  int distance(Individual other) {
    int distance = 0;
    // Without a branch, which would often be mispredicted.
    for (int customer = 1; customer < neighbours.length; customer++) {
      int differing = neighbours[customer] ^ other.neighbours[customer];
      distance += (differing | -differing) >>> (Integer.SIZE - 1);
    }
    return distance;
  }
}
