package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A crossover after Nagata and Kobayashi's selective route exchange: neighbouring routes of a donor
 * replace the routes of a receiver that they overlap most.
 */
record RouteExchange(SearchModel model, SplittableRandom random) {
  private static final int MAX_DONATED = 15;

  /** At most as many routes as the receiver has. No customer is twice in them; some are missing. */
  List<Trip> cross(Individual receiver, Individual donor) {
    int centre = 1 + random.nextInt(model.customers);
    for (int c = 1, differences = 0; c <= model.customers; c++) {
      if (receiver.differsAt(donor, c) && random.nextInt(++differences) == 0) centre = c;
    }
    return exchange(receiver.trips, donor.trips, centre);
  }

  /** The same from a donor that has some routes, but may lack customers. */
  List<Trip> cross(Individual receiver, List<Trip> donor) {
    return exchange(receiver.trips, donor, 1 + random.nextInt(model.customers));
  }

  private List<Trip> exchange(List<Trip> receiver, List<Trip> donor, int centre) {
    if (receiver.isEmpty() || donor.isEmpty()) return receiver.isEmpty() ? donor : receiver;
    int most = Math.min(MAX_DONATED, (Math.min(receiver.size(), donor.size()) + 1) / 2);
    int count = 1 + random.nextInt(most);
    double[] distances = new double[donor.size()];
    for (int r = 0; r < distances.length; r++) distances[r] = distance(centre, donor.get(r));
    int[] nearest = Orders.ascending(distances);
    List<Trip> child = new ArrayList<>();
    boolean[] taken = new boolean[model.customers + 1];
    for (int k = 0; k < count; k++) child.add(donor.get(nearest[k]).claim(taken));
    double[] overlaps = new double[receiver.size()];
    for (int r = 0; r < overlaps.length; r++) overlaps[r] = share(receiver.get(r), taken);
    int[] leastShared = Orders.ascending(overlaps);
    for (int k = 0; k < receiver.size() - count; k++) {
      if (overlaps[leastShared[k]] < 1) child.add(receiver.get(leastShared[k]).claim(taken));
    }
    return child;
  }

  private double distance(int centre, Trip trip) {
    double least = Double.POSITIVE_INFINITY;
    for (int stop : trip.stops()) least = Math.min(least, model.distance(centre, stop));
    return least;
  }

  private static double share(Trip trip, boolean[] marked) {
    int count = 0;
    for (int stop : trip.stops()) count += marked[stop] ? 1 : 0;
    return (double) count / trip.stops().length;
  }
}
