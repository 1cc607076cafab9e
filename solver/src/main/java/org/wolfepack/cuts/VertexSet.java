package org.wolfepack.cuts;

import java.util.BitSet;

/** A changing set of support-graph vertices that keeps its demand and boundary flow current. */
final class VertexSet {
  private final SupportGraph graph;
  private final boolean[] inside;

  /** The flow between each vertex and the other members. */
  private final double[] link;

  private final boolean[] seen;
  private final int[] near;
  private int nearCount;
  private int size;
  private long demand;
  private double entries;

  /** A set with the violation of its capacity cut. */
  record ScoredSet(BitSet vertices, int vehicles, double violation) {}

  VertexSet(SupportGraph graph, BitSet members) {
    this.graph = graph;
    inside = new boolean[graph.size];
    link = new double[graph.size];
    seen = new boolean[graph.size];
    near = new int[graph.size];
    for (int v = members.nextSetBit(0); v >= 0; v = members.nextSetBit(v + 1)) flip(v);
  }

  /** Adds the vertex, or removes it if it is a member. */
  void flip(int v) {
    entries = entriesAfter(v);
    demand = demandAfter(v);
    int sign = inside[v] ? -1 : 1;
    inside[v] = !inside[v];
    size += sign;
    see(v);
    int[] neighbours = graph.neighbours[v];
    for (int k = 0; k < neighbours.length; k++) {
      link[neighbours[k]] += sign * graph.flows[v][k];
      see(neighbours[k]);
    }
  }

  private void see(int v) {
    if (!seen[v]) near[nearCount++] = v;
    seen[v] = true;
  }

  /** How many vertices have been in or next to the set: the only ones worth flipping. */
  int nearCount() {
    return nearCount;
  }

  int near(int index) {
    return near[index];
  }

  boolean contains(int v) {
    return inside[v];
  }

  int size() {
    return size;
  }

  long demand() {
    return demand;
  }

  long demandAfter(int v) {
    return inside[v] ? demand - graph.demand[v] : demand + graph.demand[v];
  }

  /** Half the flow across the boundary, were {@code v} flipped. */
  double entriesAfter(int v) {
    double added = graph.degree[v] / 2 - link[v];
    return inside[v] ? entries - added : entries + added;
  }

  double entries() {
    return entries;
  }

  double violation() {
    return graph.instance.vehiclesFor(demand) - entries;
  }

  double violationAfter(int v) {
    return graph.instance.vehiclesFor(demandAfter(v)) - entriesAfter(v);
  }

  ScoredSet scored() {
    BitSet members = new BitSet(graph.size);
    for (int k = 0; k < nearCount; k++) {
      if (inside[near[k]]) members.set(near[k]);
    }
    return new ScoredSet(members, graph.instance.vehiclesFor(demand), violation());
  }
}
