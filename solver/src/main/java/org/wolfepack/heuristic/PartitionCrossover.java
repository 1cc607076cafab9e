package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.TypedRoutes;

/**
 * Splits the customers into the smallest groups that two solutions both serve by whole routes, and
 * serves each group the cheaper way. A child thus keeps its gains in one region without its losses
 * in another.
 */
public final class PartitionCrossover {
  private PartitionCrossover() {}

  /** No dearer than {@code child}. If all groups would come from {@code other}, it is the child. */
  public static Solution improve(Instance instance, Solution child, Solution other) {
    int[] group = new int[instance.size()];
    Arrays.setAll(group, v -> v);
    for (Solution solution : List.of(child, other)) {
      for (int[] route : solution.routes()) {
        for (int stop : TypedRoutes.stops(route)) group[find(group, stop)] = groupOf(group, route);
      }
    }
    double[] saving = new double[group.length];
    int[] extraRoutes = new int[group.length];
    for (int[] route : child.routes()) {
      saving[groupOf(group, route)] += instance.routeCost(route);
      extraRoutes[groupOf(group, route)]--;
    }
    for (int[] route : other.routes()) {
      saving[groupOf(group, route)] -= instance.routeCost(route);
      extraRoutes[groupOf(group, route)]++;
    }
    boolean[] replaced = new boolean[group.length];
    int count = child.routes().size();
    for (int g = 1; g < group.length; g++) {
      replaced[g] =
          saving[g] > 0
              && count + extraRoutes[g] >= instance.minRoutes()
              && count + extraRoutes[g] <= instance.maxRoutes();
      if (replaced[g]) count += extraRoutes[g];
    }
    List<int[]> routes = new ArrayList<>();
    for (int[] route : child.routes()) if (!replaced[groupOf(group, route)]) routes.add(route);
    for (int[] route : other.routes()) if (replaced[groupOf(group, route)]) routes.add(route);
    Solution mixed = Solution.of(instance, routes);
    return mixed.cost() < other.cost() ? mixed : child;
  }

  private static int groupOf(int[] group, int[] route) {
    return find(group, route[TypedRoutes.type(route) == 0 ? 0 : 1]);
  }

  private static int find(int[] group, int vertex) {
    int root = vertex;
    while (group[root] != root) {
      group[root] = group[group[root]];
      root = group[root];
    }
    return root;
  }
}
