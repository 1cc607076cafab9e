package org.wolfepack.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

/**
 * The optimum by dynamic programming over all sets of customers. It shares nothing with the solver.
 */
public final class SubsetOptimum {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private SubsetOptimum() {}

  public static Optional<Solution> of(Instance instance) {
    int[][] tours = cheapestTours(instance);
    double[] tourCosts =
        Arrays.stream(tours)
            .mapToDouble(
                tour ->
                    tour.length > 0 && instance.fits(Route.of(tour))
                        ? instance.routeCost(Route.of(tour))
                        : NONE)
            .toArray();
    int all = tours.length - 1;
    double[][] cost = new double[instance.maxRoutes() + 1][tours.length];
    int[][] last = new int[cost.length][tours.length];
    for (double[] row : cost) Arrays.fill(row, NONE);
    cost[0][0] = 0;
    for (int set = 1; set <= all; set++) {
      for (int part = set; part > 0; part = (part - 1) & set) {
        if ((part & -set & set) == 0 || tourCosts[part] == NONE) continue;
        for (int routes = 1; routes < cost.length; routes++) {
          if (cost[routes - 1][set ^ part] + tourCosts[part] < cost[routes][set]) {
            cost[routes][set] = cost[routes - 1][set ^ part] + tourCosts[part];
            last[routes][set] = part;
          }
        }
      }
    }
    return IntStream.range(instance.fleet().min(), cost.length)
        .boxed()
        .filter(routes -> cost[routes][all] < NONE)
        .min(Comparator.comparingDouble(routes -> cost[routes][all]))
        .map(
            routes -> {
              List<int[]> chosen = new ArrayList<>();
              for (int set = all, left = routes; set != 0; set ^= last[left--][set])
                chosen.add(tours[last[left][set]]);
              return Solution.of(instance, Route.all(chosen));
            });
  }

  /** Held and Karp's recursion; bit c - 1 stands for customer c. */
  private static int[][] cheapestTours(Instance instance) {
    int n = instance.customers();
    double[][] cost = new double[1 << n][n + 1];
    int[][] before = new int[1 << n][n + 1];
    int[][] tours = new int[1 << n][];
    for (int set = 0; set < 1 << n; set++) {
      int end = 0;
      for (int to = 1; to <= n; to++) {
        if ((set >> (to - 1) & 1) == 0) continue;
        int rest = set ^ 1 << (to - 1);
        cost[set][to] = rest == 0 ? instance.cost(0, to) : NONE;
        for (int from = 1; from <= n; from++) {
          if ((rest >> (from - 1) & 1) != 0
              && cost[rest][from] + instance.cost(from, to) < cost[set][to]) {
            cost[set][to] = cost[rest][from] + instance.cost(from, to);
            before[set][to] = from;
          }
        }
        if (end == 0
            || cost[set][to] + instance.cost(to, 0) < cost[set][end] + instance.cost(end, 0))
          end = to;
      }
      tours[set] = new int[Integer.bitCount(set)];
      for (int rest = set, at = 0; rest != 0; at++) {
        tours[set][tours[set].length - 1 - at] = end;
        int previous = before[rest][end];
        rest ^= 1 << (end - 1);
        end = previous;
      }
    }
    return tours;
  }
}
