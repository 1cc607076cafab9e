package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

/**
 * The customers that share an address: they have the same costs to and from all others, and between
 * each other either way. A route may serve a run of them in any order, so pricing tries one alone,
 * which spares it every subset of their orders.
 */
public final class Addresses {
  /** Finding them takes up to cubic time. */
  private static final int MOST_VERTICES = 1000;

  /** Ordering pays once one vertex in so many is the third or later at its address. */
  private static final int CROWDED = 12;

  private final Instance instance;

  /** By vertex, the first one at its address. */
  private final int[] first;

  /** Takes all addresses as different unless so many are shared that ordering them pays. */
  public Addresses(Instance instance) {
    this.instance = instance;
    int size = instance.size();
    int[] found = IntStream.range(0, size).toArray();
    int[] members = new int[size];
    int crowded = 0;
    for (int customer = 1;
        customer < size && size <= MOST_VERTICES && instance.dependsOnLoadAndCostAlone();
        customer++) {
      for (int other = 1; other < customer && found[customer] == customer; other++) {
        if (found[other] == other && areTogether(customer, other)) found[customer] = other;
      }
      if (++members[found[customer]] > 2) crowded++;
    }
    // A symmetric instance then needs labels in both directions.
    first = CROWDED * crowded > size ? found : IntStream.range(0, size).toArray();
  }

  private boolean areTogether(int one, int other) {
    for (int vertex = 0; vertex < instance.size(); vertex++) {
      if (vertex == one || vertex == other) continue;
      if (instance.cost(one, vertex) != instance.cost(other, vertex)
          || instance.cost(vertex, one) != instance.cost(vertex, other)) return false;
    }
    return instance.cost(one, other) == instance.cost(other, one);
  }

  boolean areShared() {
    return IntStream.range(0, first.length).anyMatch(vertex -> first[vertex] != vertex);
  }

  /** The arcs of routes that serve each address in ascending order. */
  public ArcSet arcs() {
    return areShared()
        ? ArcSet.of(first.length, true, arc -> ascends(arc / first.length, arc % first.length))
        : ArcSet.COMPLETE;
  }

  private boolean ascends(int from, int to) {
    return first[from] != first[to] || from < to;
  }

  /** The same routes on {@link #arcs}. */
  public Solution ordered(Solution solution) {
    if (!areShared()) return solution;
    List<int[]> routes = solution.routes().stream().map(route -> route.stops().clone()).toList();
    for (int[] stops : routes) {
      for (int start = 0, end = 0; start < stops.length; start = end) {
        while (end < stops.length && first[stops[end]] == first[stops[start]]) end++;
        Arrays.sort(stops, start, end);
      }
    }
    return new Solution(Route.all(routes), solution.cost());
  }

  /**
   * Whether an ng-set should hold another customer at first: one for each other address is enough.
   */
  boolean isWorthRemembering(int vertex, int other) {
    return first[other] == other && first[vertex] != other;
  }

  /** By vertex, the first one at its address; empty if {@link #arcs} are all there are. */
  public int[] firsts() {
    return areShared() ? first.clone() : new int[0];
  }
}
