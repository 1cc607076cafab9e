package org.wolfepack.formulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.TypedRoutes;

/** A column of the master: a walk from the depot and back, which may repeat customers. */
public final class RouteColumn {
  private final int[] route;
  private final int[] stops;
  private final double cost;
  private final long[] visited;
  private final boolean elementary;

  /** With symmetric costs, a walk and its reverse become the same route. */
  public RouteColumn(Instance instance, int[] walk) {
    stops = instance.isSymmetric() ? oriented(TypedRoutes.stops(walk)) : TypedRoutes.stops(walk);
    route = TypedRoutes.of(TypedRoutes.type(walk), stops);
    cost = instance.routeCost(route);
    visited = VertexBits.of(stops, instance.size());
    elementary = VertexBits.common(visited, visited) == stops.length;
  }

  /** The lexicographically smaller of a walk and its reverse. */
  public static int[] oriented(int[] walk) {
    int[] reverse = reversed(walk);
    return Arrays.compare(walk, reverse) <= 0 ? walk : reverse;
  }

  public static int[] reversed(int[] walk) {
    int[] reverse = new int[walk.length];
    Arrays.setAll(reverse, at -> walk[walk.length - 1 - at]);
    return reverse;
  }

  /** Its type and its stops, as one of {@link TypedRoutes}. */
  public int[] route() {
    return route;
  }

  public int type() {
    return TypedRoutes.type(route);
  }

  public int[] stops() {
    return stops;
  }

  public double cost() {
    return cost;
  }

  /** Its customers, as a {@link VertexBits} bit set. */
  public long[] visited() {
    return visited;
  }

  public boolean isElementary() {
    return elementary;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RouteColumn column && Arrays.equals(route, column.route);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(route);
  }
}
