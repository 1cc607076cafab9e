package org.wolfepack.heuristic;

import java.util.List;

/** A solution that may break limits, indexed for comparison with others. */
final class Individual {
  final List<Trip> trips;
  final double cost;

  /** By limit. */
  final double[] excess;

  /** By customer. A route's ends have minus its type here, so that types tell solutions apart. */
  private final int[] next;

  private final int[] previous;

  Individual(SearchModel model, List<Trip> trips, double cost, double[] excess) {
    this.trips = trips;
    this.cost = cost;
    this.excess = excess;
    next = new int[model.customers + 1];
    previous = new int[next.length];
    for (Trip trip : trips) {
      int last = -trip.vehicle().type();
      for (int stop : trip.stops()) {
        if (last > 0) next[last] = stop;
        previous[stop] = last;
        last = stop;
      }
      next[last] = -trip.vehicle().type();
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
    int before = other.previous[customer];
    int after = other.next[customer];
    return !(previous[customer] == before && next[customer] == after)
        && !(previous[customer] == after && next[customer] == before);
  }

  /** The number of customers at which the two differ: a broken-pairs distance. */
  int distance(Individual other) {
    int distance = 0;
    for (int customer = 1; customer < next.length; customer++) {
      if (differsAt(other, customer)) distance++;
    }
    return distance;
  }
}
