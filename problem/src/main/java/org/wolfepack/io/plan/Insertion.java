package org.wolfepack.io.plan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * A place for one more stop in a plan.
 *
 * @param index of the route that it replaces; the number of routes for a further vehicle
 * @param route with the stop
 * @param extraCost without the stop's penalty
 */
public record Insertion(int index, Route route, double extraCost) {
  /** The cheapest that keeps every limit and moves no other stop; null if there is none. */
  public static @Nullable Insertion cheapest(Instance instance, List<Route> routes, int stop) {
    Insertion best = null;
    int[] used = new int[instance.typeCount()];
    for (int index = 0; index < routes.size(); index++) {
      used[routes.get(index).type()]++;
      best = within(instance, index, routes.get(index), stop, best);
    }
    for (int type = 0; type < used.length && routes.size() < instance.fleet().max(); type++) {
      if (used[type] < instance.model().types().get(type).count())
        best = within(instance, routes.size(), new Route(type, new int[0]), stop, best);
    }
    return best;
  }

  private static @Nullable Insertion within(
      Instance instance, int index, Route route, int stop, @Nullable Insertion rival) {
    int[] stops = route.stops();
    if (instance.load(stops) + instance.demand(stop) > instance.ofType(route.type()).capacity())
      return rival;
    Insertion best = rival;
    double before = stops.length == 0 ? 0 : instance.routeCost(route);
    for (int at = 0; at <= stops.length; at++) {
      int[] longer = Arrays.copyOf(stops, stops.length + 1);
      System.arraycopy(stops, at, longer, at + 1, stops.length - at);
      longer[at] = stop;
      Route candidate = new Route(route.type(), longer);
      if (!instance.fits(candidate)) continue;
      double extra = instance.routeCost(candidate) - before;
      if (best == null || extra < best.extraCost) best = new Insertion(index, candidate, extra);
    }
    return best;
  }

  public void applyTo(List<Route> routes) {
    if (index == routes.size()) routes.add(route);
    else routes.set(index, route);
  }
}
