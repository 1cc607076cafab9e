package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wolfepack.problem.Instance;

/** Clarke and Wright's savings method over neighbouring customers, for the first solution. */
final class Savings {
  private static final int NEAR = 40;

  private final Instance instance;

  /** The route of each customer that is first or last in one; empty for the others. */
  private final int[][] endOf;

  private int routes;

  private Savings(Instance instance) {
    this.instance = instance;
    endOf = new int[instance.size()][];
    Arrays.setAll(endOf, c -> new int[] {c});
    routes = instance.customers();
  }

  /** The heaviest routes that the fleet allows, so some customers may be left out. */
  static List<int[]> routes(Instance instance, Neighbours neighbours) {
    Savings savings = new Savings(instance);
    long[] joins = savings.ascendingJoins(neighbours);
    for (int k = joins.length - 1; k >= 0 && savings.routes > instance.minRoutes(); k--) {
      int arc = (int) joins[k];
      savings.join(arc / instance.size(), arc % instance.size());
    }
    List<int[]> routes = new ArrayList<>();
    for (int c = 1; c < instance.size(); c++) {
      int[] stops = savings.endOf[c];
      if (stops.length > 0 && stops[0] == c) routes.add(stops);
    }
    routes.sort(Comparator.comparingLong(instance::routeLoad).reversed());
    return routes.subList(0, Math.min(routes.size(), instance.maxRoutes()));
  }

  /** Each is a saving's bits above an arc's index, so that a primitive sort orders them. */
  private long[] ascendingJoins(Neighbours neighbours) {
    long[] joins = new long[NEAR * instance.customers()];
    int count = 0;
    for (int from = 1; from < instance.size(); from++) {
      int[] near = neighbours.of(from);
      for (int i = Math.min(NEAR, near.length - 1); i > 0; i--) {
        int to = near[i];
        double saving = instance.cost(from, 0) + instance.cost(0, to) - instance.cost(from, to);
        long arc = (long) from * instance.size() + to;
        if (saving >= 0) joins[count++] = ((long) Float.floatToIntBits((float) saving) << 32) | arc;
      }
    }
    Arrays.sort(joins, 0, count);
    return Arrays.copyOf(joins, count);
  }

  private void join(int from, int to) {
    int[] head = endOf[from];
    int[] tail = endOf[to];
    if (head.length == 0 || tail.length == 0 || head[0] == tail[0]) return;
    boolean turnHead = head[head.length - 1] != from;
    boolean turnTail = tail[0] != to;
    if ((turnHead || turnTail) && !instance.isSymmetric()) return;
    int[] joined = new int[head.length + tail.length];
    for (int p = 0; p < head.length; p++) joined[p] = head[turnHead ? head.length - 1 - p : p];
    for (int p = 0; p < tail.length; p++) {
      joined[head.length + p] = tail[turnTail ? tail.length - 1 - p : p];
    }
    if (!instance.fits(joined)) return;
    endOf[from] = new int[0];
    endOf[to] = new int[0];
    endOf[joined[0]] = joined;
    endOf[joined[joined.length - 1]] = joined;
    routes--;
  }
}
