package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.Walks;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.settings.Settings;

/**
 * The primal heuristic: runs an {@link Evolution} in short steps, for as long as the caller likes.
 * It reads no clock, so a seed gives one search. For one thread at a time.
 */
public final class PrimalSearch {
  /** Routes that a relaxation uses, and how much. */
  public record Hint(List<Route> routes, double[] values) {}

  private final Instance instance;
  private final Settings settings;
  private final long seed;
  private final RouteIncumbent incumbent;
  private @Nullable Neighbours neighbours;
  private @Nullable Evolution evolution;
  private @Nullable Hint hint;
  private double lastShared = Double.POSITIVE_INFINITY;

  /** The cost of the best solution traded, as the search counts it. */
  private double traded = Double.POSITIVE_INFINITY;

  public PrimalSearch(Instance instance, Settings settings, long seed, RouteIncumbent incumbent) {
    this.instance = instance;
    this.settings = settings;
    this.seed = seed;
    this.incumbent = incumbent;
  }

  /** Searches for about a millisecond, trading improvements with the incumbent. */
  public void step(Stop stop) {
    if (instance.minRoutes() > instance.maxRoutes()) return;
    if (instance.maxRoutes() == 0) {
      incumbent.offer(List.of());
      return;
    }
    Evolution search = evolution == null ? prepare() : evolution;
    if (search == null) {
      Clock.count(Work.NANOS * Work.STEP);
      return;
    }
    takeIn(search);
    long start = search.work();
    long end = start + Work.STEP;
    while (search.work() < end && !stop.requested()) search.advance(hint);
    Clock.count(Work.NANOS * (double) (search.work() - start));
    Individual own = search.best();
    if (own == null || own.cost >= traded) return;
    traded = own.cost;
    incumbent.offer(own.trips.stream().map(search.model::toRoute).toList());
  }

  /** Takes the latest hint, which it may start from. */
  public void take(Hint latest) {
    hint = latest;
  }

  /** Up to {@code max} distinct feasible routes, those of the best solutions first. */
  public List<Route> eliteRoutes(int max) {
    List<Route> routes = new ArrayList<>();
    if (evolution == null) return routes;
    SearchModel model = evolution.model;
    Set<Route> seen = new HashSet<>();
    for (Individual solution : evolution.elite()) {
      for (Trip trip : solution.trips) {
        if (routes.size() >= max) return routes;
        if (seen.add(model.toRoute(oriented(trip))) && model.fits(trip)) {
          routes.add(model.toRoute(trip));
        }
      }
    }
    return routes;
  }

  /** Ranks neighbours for one step; null until all are ranked. */
  private @Nullable Evolution prepare() {
    if (neighbours == null) neighbours = new Neighbours(new SearchModel(instance));
    for (long work = 0; !neighbours.isComplete(); work += neighbours.rankNext()) {
      if (work > Work.STEP) return null;
    }
    evolution = new Evolution(neighbours, settings, seed);
    return evolution;
  }

  private void takeIn(Evolution search) {
    Solution shared = incumbent.best();
    if (shared == null || shared.cost() >= lastShared) return;
    lastShared = shared.cost();
    Individual found = Individual.feasible(search.model, search.model.toTrips(shared.routes()));
    // Its own solution comes back summed in another order.
    if (found.cost >= traded * (1 - Tolerances.SUM)) return;
    traded = found.cost;
    search.admit(found);
  }

  /** One spelling for a route and its reverse, where they are the same column. */
  private Trip oriented(Trip trip) {
    int[] stops = trip.stops();
    return instance.isSymmetric() ? new Trip(trip.vehicle(), Walks.oriented(stops)) : trip;
  }

  /** Whether it has a feasible solution, which may be dearer than a given upper bound. */
  public boolean hasSolution() {
    return traded < Double.POSITIVE_INFINITY;
  }
}
