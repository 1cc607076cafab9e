package org.wolfepack.io.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.plan.Insertion;
import org.wolfepack.io.plan.WrittenRoute;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;

/**
 * Makes a solution of an outdated plan, moving as little as it can. The search then improves it.
 */
final class PlanRepair {
  private final Instance instance;
  private final List<Route> routes = new ArrayList<>();
  private final BitSet served = new BitSet();

  private PlanRepair(Instance instance) {
    this.instance = instance;
  }

  /** Null if some stop that must be served finds no place. */
  static @Nullable List<Route> of(Instance instance, List<Route> earlier, boolean servesMost) {
    PlanRepair repair = new PlanRepair(instance);
    earlier.forEach(repair::retain);
    return repair.complete(servesMost) && Verifier.faults(instance, repair.routes).isEmpty()
        ? repair.routes
        : null;
  }

  /** Keeps as much of a route as is still feasible, if there is a vehicle for it. */
  private void retain(Route earlier) {
    int type = earlier.type();
    if (type == WrittenRoute.NO_VEHICLE || routes.size() == instance.fleet().max()) return;
    if (routes.stream().filter(route -> route.type() == type).count()
        == instance.model().types().get(type).count()) return;
    int[] stops =
        IntStream.of(earlier.stops()).distinct().filter(stop -> !served.get(stop)).toArray();
    if (!instance.fits(new Route(type, stops))) stops = fitting(type, stops);
    if (stops.length == 0) return;
    routes.add(new Route(type, stops));
    IntStream.of(stops).forEach(served::set);
  }

  private int[] fitting(int type, int[] stops) {
    int[] kept = {};
    for (int stop : stops) {
      int[] longer = Arrays.copyOf(kept, kept.length + 1);
      longer[kept.length] = stop;
      if (instance.fits(new Route(type, longer))) kept = longer;
    }
    return kept;
  }

  private boolean complete(boolean servesMost) {
    Comparator<Integer> urgency =
        Comparator.<Integer, Boolean>comparing(instance::isOptional)
            .thenComparingInt(stop -> -instance.model().sites().get(stop).priority());
    for (int stop :
        IntStream.of(new Solution(routes, 0).unserved(instance)).boxed().sorted(urgency).toList()) {
      Insertion place = Insertion.cheapest(instance, routes, stop);
      if (place == null && !instance.isOptional(stop)) return false;
      double penalty = instance.model().sites().get(stop).penalty();
      if (place != null && (servesMost || place.extraCost() < penalty)) place.applyTo(routes);
    }
    return true;
  }
}
