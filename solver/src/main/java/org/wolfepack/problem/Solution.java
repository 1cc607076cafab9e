package org.wolfepack.problem;

import java.util.List;

/** Routes as customer vertices in driving order, without the depot, and their total cost. */
public record Solution(List<int[]> routes, double cost) {
  public static Solution of(Instance instance, List<int[]> routes) {
    return new Solution(
        List.copyOf(routes), routes.stream().mapToDouble(instance::routeCost).sum());
  }
}
