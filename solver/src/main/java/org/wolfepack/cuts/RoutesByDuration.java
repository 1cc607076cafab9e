package org.wolfepack.cuts;

import java.util.Arrays;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;

/**
 * Shows that some customers need more than a number of routes for lack of time. The routes' travel
 * is bounded by a spanning forest with Held and Karp's penalties (1971), over shortest paths.
 */
final class RoutesByDuration {
  private static final int ITERATIONS = 25;
  private static final double STEP_DECAY = 0.9;

  /** Each step aims for this many times the travel that there is time for. */
  private static final double TARGET = 1.02;

  /** Penalties seldom raise the bound by more than this factor. */
  private static final double HOPE = 1.4;

  private final DurationLimit limit;
  private final double[][] shortest;

  RoutesByDuration(Instance instance, DurationLimit limit) {
    this.limit = limit;
    int size = instance.size();
    shortest = new double[size][size];
    // A leg that takes the whole limit twice shows as much as a longer one, and keeps sums precise.
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++)
        shortest[from][to] = Math.min(2 * limit.max(), instance.cost(from, to));
    }
    for (int via = 1; via < size; via++) {
      for (double[] row : shortest) {
        double there = row[via] + limit.serviceTimes()[via];
        for (int to = 0; to < size; to++) {
          if (there + shortest[via][to] < row[to]) row[to] = there + shortest[via][to];
        }
      }
    }
  }

  /**
   * Penalties that show that no {@code routes} routes can serve the customers; empty if none are
   * found. Fewer routes then cannot either, since a route can be split.
   */
  double[] penalties(int[] customers, int routes) {
    if (routes >= customers.length) return new double[0];
    double allowed = routes * limit.max() * (1 + Roundoff.ZERO);
    for (int customer : customers) allowed -= limit.serviceTimes()[customer];
    double[] penalties = new double[customers.length];
    double step = 1;
    for (int iteration = 0; iteration < ITERATIONS; iteration++, step *= STEP_DECAY) {
      int[] degrees = new int[customers.length];
      double travel =
          forest(customers, routes, penalties, degrees)
              + ends(customers, routes, penalties, degrees, true)
              + ends(customers, routes, penalties, degrees, false)
              - 2 * Arrays.stream(penalties).sum();
      if (travel > allowed) return penalties;
      double length = Arrays.stream(degrees).map(degree -> (degree - 2) * (degree - 2)).sum();
      if (length == 0 || (iteration == 0 && HOPE * travel < allowed)) return new double[0];
      double move = Math.min(limit.max(), step * (TARGET * allowed - travel) / length);
      for (int at = 0; at < degrees.length; at++) penalties[at] += move * (degrees[at] - 2);
    }
    return new double[0];
  }

  /** Prim's tree, less its dearest edges. */
  private double forest(int[] customers, int trees, double[] penalties, int[] degrees) {
    SpanningTree.EdgeLengths edges =
        (one, other) ->
            between(customers[one], customers[other]) + penalties[one] + penalties[other];
    SpanningTree tree = SpanningTree.of(customers.length, edges, Stop.NEVER);
    double total = 0;
    for (int at : cheapest(tree.lengths(), customers.length - trees)) {
      total += tree.lengths()[at];
      degrees[at]++;
      degrees[tree.parents()[at]]++;
    }
    return total;
  }

  private double between(int one, int other) {
    return Math.min(shortest[one][other], shortest[other][one]);
  }

  private double ends(int[] customers, int routes, double[] penalties, int[] degrees, boolean out) {
    double[] cost = new double[customers.length];
    Arrays.setAll(
        cost,
        at -> (out ? shortest[0][customers[at]] : shortest[customers[at]][0]) + penalties[at]);
    double total = 0;
    for (int at : cheapest(cost, routes)) {
      total += cost[at];
      degrees[at]++;
    }
    return total;
  }

  private static int[] cheapest(double[] costs, int count) {
    double[] sorted = costs.clone();
    Arrays.sort(sorted);
    double last = sorted[count - 1];
    int[] chosen = new int[count];
    int found = 0;
    for (int at = 0; at < costs.length; at++) {
      if (costs[at] < last) chosen[found++] = at;
    }
    for (int at = 0; found < count; at++) {
      if (costs[at] == last) chosen[found++] = at;
    }
    return chosen;
  }
}
