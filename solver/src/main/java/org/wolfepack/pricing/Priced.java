package org.wolfepack.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wolfepack.problem.TypedRoutes;

/**
 * The routes of negative reduced cost that a pricing found, cheapest first.
 *
 * @param complete whether the search was exact and finished, so that {@link #least} is proved
 */
public record Priced(
    List<int[]> routes, double[] reducedCosts, boolean complete, long labels, long work) {
  /** The least reduced cost, or 0 if none is negative. */
  public double least() {
    return reducedCosts.length == 0 ? 0 : Arrays.stream(reducedCosts).min().orElseThrow();
  }

  /** Puts parts together, keeping the best {@code maxRoutes} different routes. */
  public static Priced merge(List<Priced> parts, int maxRoutes) {
    record CostedRoute(int[] stops, double reducedCost) {}
    List<CostedRoute> all = new ArrayList<>();
    for (Priced part : parts) {
      for (int at = 0; at < part.routes.size(); at++)
        all.add(new CostedRoute(part.routes.get(at), part.reducedCosts[at]));
    }
    all.sort(
        Comparator.comparingDouble(CostedRoute::reducedCost)
            .thenComparing(CostedRoute::stops, Arrays::compare));
    List<CostedRoute> best = new ArrayList<>();
    for (CostedRoute found : all) {
      if (best.size() == maxRoutes) break;
      if (best.isEmpty() || !Arrays.equals(best.get(best.size() - 1).stops, found.stops))
        best.add(found);
    }
    return new Priced(
        best.stream().map(CostedRoute::stops).toList(),
        best.stream().mapToDouble(CostedRoute::reducedCost).toArray(),
        parts.stream().allMatch(Priced::complete),
        parts.stream().mapToLong(Priced::labels).max().orElse(0),
        parts.stream().mapToLong(Priced::work).sum());
  }

  /** With the routes as those of one vehicle type. */
  public Priced ofType(int type) {
    if (type == 0) return this;
    return new Priced(
        routes.stream().map(stops -> TypedRoutes.of(type, stops)).toList(),
        reducedCosts,
        complete,
        labels,
        work);
  }
}
