package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wolfepack.formulation.CombCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.numeric.Bits;
import org.wolfepack.problem.DisjointSets;
import org.wolfepack.problem.Instance;

/**
 * Finds combs by odd components (Padberg and Hong, 1980): a handle is held together by fractional
 * edges, and its teeth are the heavy edges that leave it. Shrinking heavy edges gives larger teeth.
 */
public final class CombSeparator {
  /**
   * Edges with less flow than the first of a pair are ignored, and those above the second are
   * heavy.
   */
  private static final double[][] THRESHOLDS = {{1e-6, 0.999}, {0.2, 0.8}, {0.3, 0.6}};

  private static final int SHRINKINGS = 3;

  private final Instance instance;
  private final EdgeFlows flows;
  private final double minViolation;
  private final Map<BitSet, CombCut> byHandle = new LinkedHashMap<>();

  /** By vertex, the vertex that stands for its group. */
  private final int[] group;

  private CombSeparator(Instance instance, EdgeFlows flows, double minViolation) {
    this.instance = instance;
    this.flows = flows;
    this.minViolation = minViolation;
    group = IntStream.range(0, instance.size()).toArray();
  }

  public static List<CombCut> separate(Instance instance, EdgeFlows flows, double minViolation) {
    CombSeparator separator = new CombSeparator(instance, flows, minViolation);
    for (int round = 0; round <= SHRINKINGS; round++) {
      EdgeFlows shrunk = separator.betweenGroups();
      for (double[] threshold : THRESHOLDS) separator.search(shrunk, threshold[0], threshold[1]);
      if (!separator.shrink(shrunk)) break;
    }
    return List.copyOf(separator.byHandle.values());
  }

  private EdgeFlows betweenGroups() {
    Map<Integer, Double> merged = new TreeMap<>();
    for (int edge = 0; edge < flows.flow().length; edge++) {
      int from = group[flows.from()[edge]];
      int to = group[flows.to()[edge]];
      if (from != to) merged.merge(from * group.length + to, flows.flow()[edge], Double::sum);
    }
    return EdgeFlows.of(merged, group.length);
  }

  /** Merges the ends of whole edges that have a neighbour in common; false if there are none. */
  private boolean shrink(EdgeFlows graph) {
    BitSet[] around = new BitSet[group.length];
    Arrays.setAll(around, vertex -> new BitSet());
    for (int edge = 0; edge < graph.flow().length; edge++) {
      around[graph.from()[edge]].set(graph.to()[edge]);
      around[graph.to()[edge]].set(graph.from()[edge]);
    }
    int[] into = IntStream.range(0, group.length).toArray();
    BitSet merged = new BitSet();
    for (int edge = 0; edge < graph.flow().length; edge++) {
      int from = graph.from()[edge];
      int to = graph.to()[edge];
      if (from == 0
          || graph.flow()[edge] < THRESHOLDS[0][1]
          || merged.get(from)
          || merged.get(to)
          || !around[from].intersects(around[to])) continue;
      into[to] = from;
      merged.set(from);
      merged.set(to);
    }
    Arrays.setAll(group, vertex -> into[group[vertex]]);
    return !merged.isEmpty();
  }

  private void search(EdgeFlows graph, double light, double heavy) {
    DisjointSets handles = new DisjointSets(group.length);
    for (int edge = 0; edge < graph.flow().length; edge++) {
      if (graph.flow()[edge] > light && graph.flow()[edge] < heavy && counts(graph.from()[edge]))
        handles.join(graph.from()[edge], graph.to()[edge]);
    }
    Map<Integer, BitSet> components = new TreeMap<>();
    for (int vertex = 0; vertex < group.length; vertex++)
      components.computeIfAbsent(handles.root(vertex), root -> new BitSet()).set(vertex);
    for (BitSet handle : components.values()) {
      if (handle.cardinality() >= 3) addTeeth(handle, graph, heavy);
    }
  }

  /** With several routes the depot has too much flow to be part of a violated comb. */
  private boolean counts(int vertex) {
    return vertex != 0 || instance.minRoutes() == 1;
  }

  private void addTeeth(BitSet handle, EdgeFlows graph, double heavy) {
    List<BitSet> teeth = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int edge = 0; edge < graph.flow().length; edge++) {
      int from = graph.from()[edge];
      int to = graph.to()[edge];
      if (graph.flow()[edge] < heavy || handle.get(from) == handle.get(to) || !counts(from))
        continue;
      int outer = handle.get(from) ? to : from;
      if (taken.get(outer)) {
        // Teeth may not meet, so the handle takes in the vertex where they do.
        handle.set(outer);
        addTeeth(handle, graph, heavy);
        return;
      }
      if (taken.get(from + to - outer)) continue;
      BitSet tooth = Bits.setOf(from, to);
      taken.or(tooth);
      teeth.add(tooth);
    }
    if (teeth.size() < 3 || teeth.size() % 2 == 0) return;
    teeth.add(0, handle);
    CombCut comb = new CombCut(teeth.stream().map(this::customers).toList());
    if (flows.activity(comb.weights(instance)) <= comb.lower() - minViolation)
      byHandle.putIfAbsent(Bits.setOf(comb.sets().get(0)), comb);
  }

  private int[] customers(BitSet groups) {
    return IntStream.range(1, group.length)
        .filter(vertex -> groups.get(group[vertex]) != groups.get(0))
        .toArray();
  }
}
