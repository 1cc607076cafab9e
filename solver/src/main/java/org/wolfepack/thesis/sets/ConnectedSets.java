package org.wolfepack.thesis.sets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.thesis.sets.SubsetSearch.ViolatedSubset;

/**
 * Walks the sets with one first customer that are connected by edges with flow, each once. The
 * others need no look: a violated set that falls apart has a violated piece, which is smaller.
 */
final class ConnectedSets {
  /** The support of a point, with each customer's heaviest edges first. */
  record Graph(
      Instance instance, int[][] neighbours, double[][] flow, double[] degree, long mostDemand) {
    static Graph of(Instance instance, EdgeFlows edges) {
      int size = instance.size();
      double[][] flow = new double[size][size];
      for (int e = 0; e < edges.flow().length; e++) {
        flow[edges.from()[e]][edges.to()[e]] = edges.flow()[e];
        flow[edges.to()[e]][edges.from()[e]] = edges.flow()[e];
      }
      int[][] neighbours = new int[size][];
      double[] degree = new double[size];
      for (int v = 0; v < size; v++) {
        double[] row = flow[v];
        degree[v] = Arrays.stream(row).sum();
        neighbours[v] =
            Ranking.sorted(IntStream.range(0, size).filter(u -> row[u] > 0), u -> -row[u]);
      }
      long mostDemand = Arrays.stream(instance.demands().amounts()).max().orElse(0);
      return new Graph(instance, neighbours, flow, degree, mostDemand);
    }
  }

  private final Graph graph;
  private final SubsetSearch search;
  private final Stop stop;
  private final PriorityQueue<ViolatedSubset> best =
      new PriorityQueue<>(Comparator.comparingDouble(ViolatedSubset::violation));
  private final int[] members;

  /** The flow between each vertex and the members. */
  private final double[] link;

  /** Vertices that touch the set, in the order of meeting; each is taken in or passed over. */
  private final int[] frontier;

  private final boolean[] met;
  private final boolean[] passed;
  private int frontierEnd;
  private long steps;

  ConnectedSets(Graph graph, SubsetSearch search, Stop stop) {
    this.graph = graph;
    this.search = search;
    this.stop = stop;
    int size = graph.instance.size();
    members = new int[size];
    link = new double[size];
    frontier = new int[size];
    met = new boolean[size];
    passed = new boolean[size];
  }

  List<ViolatedSubset> startingAt(int first) {
    Arrays.fill(passed, 0, first, true);
    Arrays.fill(met, 0, first + 1, true);
    frontier[frontierEnd++] = first;
    take(0, 0, 0, 0, 0);
    return List.copyOf(best);
  }

  /**
   * Adds the frontier's vertex at {@code position}, and visits that set and all that extend it.
   *
   * @param crossing the flow across the set's boundary
   * @param lost the part of it that goes to vertices passed over, and so stays in every extension
   */
  private void take(int position, int size, long demand, double crossing, double lost) {
    if ((++steps & 1023) == 1) stop.check();
    int v = frontier[position];
    int oldEnd = frontierEnd;
    members[size++] = v;
    demand += graph.instance.demand(v);
    crossing += graph.degree[v] - 2 * link[v];
    for (int u : graph.neighbours[v]) {
      link[u] += graph.flow[v][u];
      if (passed[u]) lost += graph.flow[v][u];
      if (!met[u]) frontier[frontierEnd++] = u;
      met[u] = true;
    }
    note(size, demand, crossing);

    long reach = demand + (search.maxSize() - size) * graph.mostDemand;
    int mostVehicles = graph.instance.vehiclesFor(Math.min(reach, graph.instance.totalDemand()));
    int next = position + 1;
    for (; next < frontierEnd && size < search.maxSize() && steps < search.steps(); next++) {
      if (mostVehicles - lost / 2 < SubsetSeparator.MIN_VIOLATION) break;
      take(next, size, demand, crossing, lost);
      passed[frontier[next]] = true;
      lost += link[frontier[next]];
    }

    while (--next > position) passed[frontier[next]] = false;
    while (frontierEnd > oldEnd) met[frontier[--frontierEnd]] = false;
    for (int u : graph.neighbours[v]) link[u] -= graph.flow[v][u];
  }

  private void note(int size, long demand, double crossing) {
    int vehicles = graph.instance.vehiclesFor(demand);
    double violation = vehicles - crossing / 2;
    if (violation < SubsetSeparator.MIN_VIOLATION) return;
    if (best.size() == search.keep()) {
      if (violation <= best.element().violation() + Roundoff.ZERO) return;
      best.remove();
    }
    int[] customers = Arrays.stream(members, 0, size).sorted().toArray();
    best.add(new ViolatedSubset(new CapacityCut(customers, vehicles), violation));
  }
}
