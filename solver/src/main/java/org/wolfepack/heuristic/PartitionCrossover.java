package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.List;
import org.wolfepack.problem.DisjointSets;
import org.wolfepack.problem.Tolerances;

/**
 * Splits the customers into the smallest groups that two feasible solutions both serve by whole
 * routes, and serves each group the cheaper way. A child thus keeps its gains in one region without
 * its losses in another.
 */
final class PartitionCrossover {
  private PartitionCrossover() {}

  /** The mixture if it beats {@code other} and keeps to the fleet, and otherwise the child. */
  static Individual improve(SearchModel model, Individual child, Individual other) {
    DisjointSets group = new DisjointSets(model.customers + 1);
    for (Individual solution : List.of(child, other)) {
      for (Trip trip : solution.trips) {
        for (int stop : trip.stops()) group.join(stop, trip.stops()[0]);
      }
    }
    double[] saving = new double[model.customers + 1];
    for (Trip trip : child.trips) saving[groupOf(group, trip)] += model.cost(trip);
    for (Trip trip : other.trips) saving[groupOf(group, trip)] -= model.cost(trip);
    List<Trip> trips = new ArrayList<>();
    for (Trip trip : child.trips) if (saving[groupOf(group, trip)] <= 0) trips.add(trip);
    for (Trip trip : other.trips) if (saving[groupOf(group, trip)] > 0) trips.add(trip);
    if (!keepsToFleet(model, trips)) return child;
    Individual mixed = Individual.feasible(model, trips);
    return mixed.cost < other.cost * (1 - Tolerances.SUM) ? mixed : child;
  }

  private static boolean keepsToFleet(SearchModel model, List<Trip> trips) {
    int[] used = new int[model.vehicles.length];
    for (Trip trip : trips)
      if (++used[trip.vehicle().type()] > trip.vehicle().count()) return false;
    return trips.size() >= model.minRoutes && trips.size() <= model.maxRoutes;
  }

  private static int groupOf(DisjointSets group, Trip trip) {
    return group.root(trip.stops()[0]);
  }
}
