package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.DisjointSets;
import org.wolfepack.problem.Instance;

/** The edges with flow, between vertices that each stand for a group of customers. */
final class SupportGraph {
  final Instance instance;
  final int size;
  final int[][] neighbours;
  final double[][] flows;
  final long[] demand;
  final double[] depotFlow;

  /** All the flow at a vertex, the depot's included. */
  final double[] degree;

  private final EdgeFlows edges;

  /** The vertex of each customer, and -1 for the depot. */
  private final int[] vertexOf;

  private SupportGraph(Instance instance, EdgeFlows edges, int[] vertexOf, int size) {
    this.instance = instance;
    this.edges = edges;
    this.vertexOf = vertexOf;
    this.size = size;
    demand = new long[size];
    depotFlow = new double[size];
    degree = new double[size];
    for (int c = 1; c < vertexOf.length; c++) demand[vertexOf[c]] += instance.demand(c);
    List<Map<Integer, Double>> adjacent = new ArrayList<>();
    for (int v = 0; v < size; v++) adjacent.add(new TreeMap<>());
    for (int e = 0; e < edges.flow().length; e++) {
      int u = vertexOf[edges.from()[e]];
      int v = vertexOf[edges.to()[e]];
      double flow = edges.flow()[e];
      if (u == v || flow <= Roundoff.ZERO) continue;
      degree[v] += flow;
      if (u < 0) {
        depotFlow[v] += flow;
      } else {
        degree[u] += flow;
        adjacent.get(u).merge(v, flow, Double::sum);
        adjacent.get(v).merge(u, flow, Double::sum);
      }
    }
    neighbours = new int[size][];
    flows = new double[size][];
    for (int v = 0; v < size; v++) {
      neighbours[v] = new int[adjacent.get(v).size()];
      flows[v] = new double[neighbours[v].length];
      int k = 0;
      for (Map.Entry<Integer, Double> edge : adjacent.get(v).entrySet()) {
        neighbours[v][k] = edge.getKey();
        flows[v][k++] = edge.getValue();
      }
    }
  }

  /** The graph in which vertex v is customer v + 1. */
  static SupportGraph of(Instance instance, EdgeFlows edges) {
    int[] vertexOf = new int[instance.size()];
    Arrays.setAll(vertexOf, customer -> customer - 1);
    return new SupportGraph(instance, edges, vertexOf, instance.customers());
  }

  /**
   * Merges two vertices, repeatedly, when their edge carries half the flow of each. A set holding
   * just one of them can take in the other without more flow leaving it, so a most violated cut
   * survives.
   */
  SupportGraph shrunk() {
    SupportGraph graph = this;
    for (SupportGraph next = shrinkOnce(); next.size < graph.size; next = graph.shrinkOnce()) {
      graph = next;
    }
    return graph;
  }

  private SupportGraph shrinkOnce() {
    int[] group = new int[size];
    int groups = label(true, group);
    if (groups == size) return this;
    int[] merged = Arrays.stream(vertexOf).map(v -> v < 0 ? v : group[v]).toArray();
    return new SupportGraph(instance, edges, merged, groups);
  }

  /** The connected components once the depot is taken out. */
  List<BitSet> components() {
    int[] group = new int[size];
    List<BitSet> components = new ArrayList<>();
    for (int count = label(false, group); count > 0; count--) components.add(new BitSet());
    for (int v = 0; v < size; v++) components.get(group[v]).set(v);
    return components;
  }

  /** Numbers the connected groups in the order of their first vertices, and returns how many. */
  private int label(boolean heavyEdgesOnly, int[] group) {
    DisjointSets joined = new DisjointSets(size);
    for (int u = 0; u < size; u++) {
      for (int k = 0; k < neighbours[u].length; k++) {
        int v = neighbours[u][k];
        boolean heavy = 2 * flows[u][k] + Roundoff.ZERO >= Math.max(degree[u], degree[v]);
        if (heavy || !heavyEdgesOnly) joined.join(v, u);
      }
    }
    Arrays.fill(group, -1);
    int groups = 0;
    for (int v = 0; v < size; v++) {
      if (group[joined.root(v)] < 0) group[joined.root(v)] = groups++;
      group[v] = group[joined.root(v)];
    }
    return groups;
  }

  /** The same customers as a set of vertices of the graph that is not shrunk. */
  BitSet expand(BitSet vertices) {
    BitSet expanded = new BitSet();
    for (int c = 1; c < vertexOf.length; c++) {
      if (vertices.get(vertexOf[c])) expanded.set(c - 1);
    }
    return expanded;
  }

  /** The customers that some vertices stand for, in ascending order. */
  int[] customers(BitSet vertices) {
    return IntStream.range(1, vertexOf.length).filter(c -> vertices.get(vertexOf[c])).toArray();
  }
}
