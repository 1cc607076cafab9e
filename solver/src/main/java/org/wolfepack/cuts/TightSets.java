package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.problem.Instance;

/** Sets of customers that a fractional solution enters seldom, grown greedily from seeds. */
public final class TightSets {
  /** About so many seeds are grown. */
  private static final int SEEDS = 40;

  /** The entries of a set to branch on are at most so far from a half. */
  private static final double MOST_OFF_CENTRE = 0.3;

  /** Each of a set's first few vertices adds so much to its score. */
  private static final double SIZE_BONUS = 0.02;

  private static final int MOST_BONUSES = 10;

  private final SupportGraph graph;

  /** A set, and how often it is entered. */
  public record Entered(int[] customers, double entries) {}

  public TightSets(Instance instance, EdgeFlows flows) {
    graph = SupportGraph.of(instance, flows).shrunk();
  }

  /**
   * Sets to branch on, the most promising first: large ones, entered half a time more than whole.
   */
  public List<Entered> fractional(int count) {
    record TightSet(BitSet vertices, double entries, double score) {}
    Map<BitSet, TightSet> found = new LinkedHashMap<>();
    double capacity = (double) Math.max(1, graph.instance.capacity());
    for (int seed : seeds()) {
      Map<Integer, TightSet> byFloor = new TreeMap<>();
      grow(
          seed,
          (set, next) -> {
            int floor = (int) set.entries();
            double offCentre = Math.abs(set.entries() - floor - 0.5);
            if (offCentre > MOST_OFF_CENTRE || floor != graph.instance.vehiclesFor(set.demand()))
              return;
            double score =
                (set.demand() / capacity / floor + SIZE_BONUS * Math.min(MOST_BONUSES, set.size()))
                    / (offCentre + 0.1);
            TightSet best = byFloor.get(floor);
            if (best == null || score > best.score())
              byFloor.put(floor, new TightSet(set.scored().vertices(), set.entries(), score));
          });
      for (TightSet candidate : byFloor.values()) found.put(candidate.vertices(), candidate);
    }
    List<TightSet> ranked = new ArrayList<>(found.values());
    ranked.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
    List<TightSet> chosen = new ArrayList<>();
    for (TightSet candidate : ranked) {
      if (chosen.size() < count
          && chosen.stream().noneMatch(other -> alike(other.vertices(), candidate.vertices())))
        chosen.add(candidate);
    }
    return chosen.stream()
        .map(set -> new Entered(graph.customers(set.vertices()), set.entries()))
        .toList();
  }

  private static boolean alike(BitSet one, BitSet other) {
    BitSet difference = (BitSet) one.clone();
    difference.xor(other);
    return 4 * difference.cardinality() <= Math.min(one.cardinality(), other.cardinality());
  }

  /** The sets that one more vertex would have entered more often, by a step of a half. */
  List<Entered> beforeRises() {
    Map<BitSet, Entered> found = new LinkedHashMap<>();
    for (int seed : seeds()) {
      grow(
          seed,
          (set, next) -> {
            if (Math.floor(2 * next + 0.1) > Math.floor(2 * set.entries() + 0.1))
              found.computeIfAbsent(
                  set.scored().vertices(),
                  vertices -> new Entered(graph.customers(vertices), set.entries()));
          });
    }
    return List.copyOf(found.values());
  }

  private int[] seeds() {
    int stride = 1 + graph.size / SEEDS;
    return IntStream.range(0, graph.size).filter(seed -> seed % stride == 0).toArray();
  }

  /** Shows each set on the way, with the entries of the next one. */
  private void grow(int seed, ObjDoubleConsumer<VertexSet> visitor) {
    VertexSet set = new VertexSet(graph, new BitSet());
    for (int next = seed; next >= 0; ) {
      set.flip(next);
      next = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < set.nearCount(); k++) {
        int v = set.near(k);
        if (set.contains(v) || set.entriesAfter(v) >= least) continue;
        next = v;
        least = set.entriesAfter(v);
      }
      visitor.accept(set, least);
    }
  }
}
