package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;

/**
 * Splits the customers into the smallest groups that two solutions both serve by whole routes, and
 * serves each group the cheaper way. A child thus keeps its gains in one region without its losses
 * in another.
 */
final class PartitionCrossover {
  private PartitionCrossover() {}

  /** No dearer than {@code child}. If all groups would come from {@code other}, it is the child. */
  static Solution improve(Instance instance, Solution child, Solution other) {
    int[] group = new int[instance.size()];
    Arrays.setAll(group, v -> v);
    for (Solution solution : List.of(child, other)) {
      for (int[] stops : solution.routes()) {
        for (int stop : stops) group[find(group, stop)] = find(group, stops[0]);
      }
    }
    double[] saving = new double[group.length];
    int[] extraRoutes = new int[group.length];
    for (int[] stops : child.routes()) {
      saving[find(group, stops[0])] += instance.routeCost(stops);
      extraRoutes[find(group, stops[0])]--;
    }
    for (int[] stops : other.routes()) {
      saving[find(group, stops[0])] -= instance.routeCost(stops);
      extraRoutes[find(group, stops[0])]++;
    }
    boolean[] replaced = new boolean[group.length];
    int count = child.routes().size();
    for (int g = 1; g < group.length; g++) {
      replaced[g] = saving[g] > 0 && instance.fleet().allows(count + extraRoutes[g]);
      if (replaced[g]) count += extraRoutes[g];
    }
    List<int[]> routes = new ArrayList<>();
    for (int[] stops : child.routes()) if (!replaced[find(group, stops[0])]) routes.add(stops);
    for (int[] stops : other.routes()) if (replaced[find(group, stops[0])]) routes.add(stops);
    Solution mixed = Solution.of(instance, routes);
    return mixed.cost() < other.cost() ? mixed : child;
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
