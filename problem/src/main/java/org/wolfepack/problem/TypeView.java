package org.wolfepack.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What a search needs of one vehicle type, with its start and end as vertex 0.
 *
 * @param costs row-major, with half of the fixed cost on each leg at the depot
 * @param out by customer, the cost of the leg from the start, with no fixed cost
 * @param home the same for the leg to the end
 */
record TypeView(
    double[] costs,
    Demands demands,
    List<RouteLimit> limits,
    double fixedCost,
    double[] out,
    double[] home) {
  /** The least cost of each leg and the largest capacity: a relaxation of them all. */
  static TypeView mostFavourable(List<TypeView> views) {
    // One type is often the cheapest on every leg, and its matrix may be too large to copy lightly.
    double[] cheapest =
        Collections.min(
                views,
                Comparator.comparingDouble(
                    view -> DoubleStream.of(view.out).sum() + view.fixedCost))
            .costs;
    double[] least = cheapest;
    for (TypeView view : views) {
      for (int leg = 0; leg < least.length && view.costs != cheapest; leg++) {
        if (view.costs[leg] >= least[leg]) continue;
        if (least == cheapest) least = cheapest.clone();
        least[leg] = view.costs[leg];
      }
    }
    Demands largest =
        Collections.max(views, Comparator.comparingLong(view -> view.demands.capacity())).demands;
    return new TypeView(least, largest, List.of(), 0, new double[0], new double[0]);
  }

  /** Whether each route and its reverse cost the same and use the same. */
  boolean isSymmetric(int size) {
    if ((fixedCost != 0 && !Arrays.equals(out, home))
        || !limits.stream().allMatch(RouteLimit::isSymmetric)) return false;
    return Matrices.isSymmetric(costs, size);
  }
}
