package org.wolfepack.formulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;

/** A column of the master: a walk from the depot and back, which may repeat customers. */
public final class RouteColumn {
  private final int[] stops;
  private final double cost;
  private final long[] visited;
  private final boolean elementary;

  /** With symmetric costs, a walk and its reverse become the same route. */
  public RouteColumn(Instance instance, int[] walk) {
    stops = instance.isSymmetric() ? oriented(walk) : walk;
    cost = instance.routeCost(stops);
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
    return other instanceof RouteColumn route && Arrays.equals(stops, route.stops);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(stops);
  }
}
