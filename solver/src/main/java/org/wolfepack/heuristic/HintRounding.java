package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes part of a solution from a relaxation's routes, preferring those that it uses most. */
record HintRounding(SearchModel model, SplittableRandom random) {
  /** A route is dropped if earlier ones have taken more than this share of its customers. */
  private static final double MOST_TAKEN = 0.4;

  /** A route's value counts for this much, plus up to 1 at random. */
  private static final double LEAST_WEIGHT = 0.3;

  /** With no customer twice. Some are missing, and limits may be broken. */
  List<Trip> trips(PrimalSearch.Hint hint) {
    List<Trip> given = model.toTrips(hint.routes());
    double[] keys = hint.values().clone();
    for (int at = 0; at < keys.length; at++) keys[at] *= -(LEAST_WEIGHT + random.nextDouble());
    boolean[] taken = new boolean[model.customers + 1];
    int[] used = new int[model.vehicles.length];
    List<Trip> trips = new ArrayList<>();
    for (int at : Orders.ascending(keys)) {
      Trip trip = given.get(at);
      if (used[trip.vehicle().type()] == trip.vehicle().count()) continue;
      Trip left = trip.claim(taken);
      if (left.stops().length < (1 - MOST_TAKEN) * trip.stops().length) {
        for (int stop : left.stops()) taken[stop] = false;
      } else {
        used[trip.vehicle().type()]++;
        trips.add(left);
      }
    }
    return trips;
  }
}
