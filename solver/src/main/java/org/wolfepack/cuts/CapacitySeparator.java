package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.wolfepack.cuts.VertexSet.ScoredSet;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.numeric.Bits;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;

/**
 * Finds violated rounded capacity cuts by the steps of Lysgaard, Letchford and Eglese (2004): safe
 * shrinking, components, maximum flows and greedy growth, with a tabu search on top. It is exact on
 * integer points and keeps no state, so threads may share it.
 *
 * @param thorough whether to search harder where a quick search finds little
 */
public record CapacitySeparator(Instance instance, boolean thorough) {
  /**
   * How hard to search.
   *
   * @param moves tabu moves at each level
   * @param work flips weighed from one seed before it stops growing
   * @param fullSeeds about this many seeds grow without that limit and get a maximum flow
   */
  private record Thoroughness(int moves, long work, int fullSeeds) {}

  private static final Thoroughness QUICK = new Thoroughness(10, 1_500, 12);
  private static final Thoroughness THOROUGH = new Thoroughness(40, 30_000, 40);

  /** Fewer distinct sets than this from the quick search call for the thorough one. */
  private static final int ENOUGH_SETS = 10;

  private static final long TRIMMED_PER_CUT = 10;

  /** Sets that differ in at most this fraction of their smaller side are near copies. */
  private static final double NEAR_COPY = 0.15;

  private static final Comparator<ScoredSet> BEST_FIRST =
      Comparator.<ScoredSet>comparingLong(
              set -> -Math.round(set.violation() / Roundoff.INTEGRALITY))
          .thenComparingInt(set -> set.vertices().cardinality());

  /**
   * Returns cuts for which vehicles - x(delta(S))/2 is at least {@code minViolation}, most violated
   * first. The result does not depend on the number of threads.
   */
  public List<CapacityCut> separate(
      EdgeFlows flows, int maxCuts, double minViolation, ThreadTeam team) {

    if (instance.customers() == 0) return List.of();
    double least = Math.max(minViolation, Roundoff.ZERO);
    SupportGraph graph = SupportGraph.of(instance, flows);
    SupportGraph shrunk = graph.shrunk();
    FractionalCapacityFlow flow = new FractionalCapacityFlow(shrunk);
    List<ScoredSet> found = wholeParts(shrunk, flow, least);
    found.addAll(search(shrunk, flow, least, QUICK, team));
    if (thorough && distinct(found).size() < Math.min(maxCuts, ENOUGH_SETS)) {
      found.addAll(search(shrunk, flow, least, THOROUGH, team));
    }
    List<ScoredSet> candidates = distinct(found);
    int count = (int) Math.min(candidates.size(), TRIMMED_PER_CUT * maxCuts);
    List<ScoredSet> trimmed =
        team.map(count, k -> trim(graph, shrunk.expand(candidates.get(k).vertices())));
    return diverse(distinct(trimmed), maxCuts).stream()
        .map(set -> new CapacityCut(graph.customers(set.vertices()), set.vehicles()))
        .toList();
  }

  /** Each component, all the others together, and the most violated fractional inequality. */
  private static List<ScoredSet> wholeParts(
      SupportGraph graph, FractionalCapacityFlow flow, double least) {
    List<BitSet> sets = new ArrayList<>(List.of(flow.mostViolated()));
    for (BitSet component : graph.components()) {
      sets.add(component);
      BitSet rest = (BitSet) component.clone();
      rest.flip(0, graph.size);
      sets.add(rest);
    }
    List<ScoredSet> violated = new ArrayList<>();
    for (BitSet members : sets) {
      VertexSet set = new VertexSet(graph, members);
      if (set.size() > 0 && set.violation() >= least) violated.add(set.scored());
    }
    return violated;
  }

  private static List<ScoredSet> search(
      SupportGraph graph,
      FractionalCapacityFlow flow,
      double least,
      Thoroughness effort,
      ThreadTeam team) {

    int stride = Math.max(1, graph.size / effort.fullSeeds);
    IntFunction<List<ScoredSet>> fromSeed =
        seed -> {
          CapacityTabuSearch search =
              new CapacityTabuSearch(graph, least, effort.moves, effort.work + seed);
          boolean full = seed % stride == 0;
          search.growFrom(Bits.setOf(seed), full ? Long.MAX_VALUE : effort.work);
          if (full) search.refine(flow.tightestAround(seed));
          return search.found();
        };
    return team.map(graph.size, fromSeed).stream().flatMap(List::stream).toList();
  }

  /** Drops customers while the violation does not fall, since small sets make sparse rows. */
  private static ScoredSet trim(SupportGraph graph, BitSet members) {
    VertexSet set = new VertexSet(graph, members);
    double floor = set.violation() - Roundoff.ZERO;
    for (int before = Integer.MAX_VALUE; set.size() < before; ) {
      before = set.size();
      for (int k = 0; k < set.nearCount() && set.size() > 1; k++) {
        int v = set.near(k);
        if (!set.contains(v) || set.violationAfter(v) < floor) continue;
        set.flip(v);
        floor = Math.max(floor, set.violation() - Roundoff.ZERO);
      }
    }
    return set.scored();
  }

  private static List<ScoredSet> distinct(List<ScoredSet> sets) {
    Set<BitSet> seen = new HashSet<>();
    return sets.stream().filter(set -> seen.add(set.vertices())).sorted(BEST_FIRST).toList();
  }

  private List<ScoredSet> diverse(List<ScoredSet> bestFirst, int maxCuts) {
    List<ScoredSet> chosen = new ArrayList<>();
    for (ScoredSet set : bestFirst) {
      if (chosen.size() == maxCuts) break;
      if (chosen.stream().noneMatch(other -> nearCopies(set, other))) chosen.add(set);
    }
    return chosen;
  }

  private boolean nearCopies(ScoredSet a, ScoredSet b) {
    if (a.vehicles() != b.vehicles() || !a.vertices().intersects(b.vertices())) return false;
    BitSet difference = (BitSet) a.vertices().clone();
    difference.xor(b.vertices());
    int size = a.vertices().cardinality();
    return difference.cardinality() <= NEAR_COPY * Math.min(size, instance.customers() - size);
  }
}
