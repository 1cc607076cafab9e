package org.wolfepack.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wolfepack.cuts.Rank1Job;
import org.wolfepack.cuts.Rank1Separator;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.parallel.Clock;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.Technique;

/** Finds the capacity cuts and rank-1 cuts of one node's rounds. */
final class NodeSeparation {
  private static final double MIN_CAPACITY_VIOLATION = 0.01;
  private static final double MIN_RANK1_VIOLATION = 0.02;

  /**
   * In the tree or beside rank-1 cuts, a thorough search for capacity cuts pays only in one round
   * of so many.
   */
  private static final int THOROUGH_INTERVAL = 4;

  /** Ranking a cut by its memory is worth so many steps of one exact pricing. */
  private static final long WORK_PER_RANKED_CUT = 3000;

  /**
   * Rank-1 cuts would make each round of deep capacity cuts dear, so the root holds them back, for
   * so many rounds at most.
   */
  private static final int MOST_DEEP_ROUNDS = 40;

  /** Below this work of one exact pricing, rounds are cheap either way. */
  private static final long CHEAP_PRICING = 1_500_000;

  private final RunningNode node;
  private int rounds;
  private int deepRounds;
  private boolean deep;

  NodeSeparation(RunningNode node) {
    this.node = node;
  }

  /**
   * Cuts that {@code point} violates.
   *
   * @param memory that of rank-1 cuts; full once routes are enumerated
   */
  List<Constraint> separate(FractionalSolution point, CutMemory.Kind memory, boolean withRank1) {
    long start = Clock.nanos();
    rounds++;
    List<Constraint> cuts = new ArrayList<>();
    if (node.settings().uses(Technique.CAPACITY_CUTS))
      cuts.addAll(capacityCuts(point, memory == CutMemory.Kind.FULL, withRank1));
    deep =
        node.isRoot()
            && memory != CutMemory.Kind.FULL
            && node.work().ofPricing() > CHEAP_PRICING
            && deepRounds < MOST_DEEP_ROUNDS
            && cuts.stream()
                .anyMatch(
                    cut ->
                        point.violation(cut, node.compute().problem())
                            >= CapacityCut.DEEP_VIOLATION);
    if (deep) deepRounds++;
    if (!deep && withRank1 && node.settings().uses(Technique.RANK1_CUTS))
      cuts.addAll(widened(rank1Cuts(point, memory), node.lp().constraints()));
    node.statistics().charge(Phase.SEPARATION, Clock.nanos() - start);
    return cuts;
  }

  /**
   * Whether the latest round had deep capacity cuts and no others, and so is not judged by its
   * gain.
   */
  boolean wasDeep() {
    return deep;
  }

  private List<Constraint> capacityCuts(
      FractionalSolution point, boolean enumerated, boolean withRank1) {
    EdgeFlows flows = RouteFlows.onEdges(node.instance(), point);
    int most = node.settings().count(RoutingTunables.CAPACITY_CUTS);
    double least = withRank1 ? MIN_RANK1_VIOLATION : MIN_CAPACITY_VIOLATION;
    boolean thorough =
        (node.isRoot() && !(withRank1 && node.settings().uses(Technique.RANK1_CUTS)))
            || (!enumerated && rounds % THOROUGH_INTERVAL == 0);
    List<CapacityCut> found =
        node.engine().loads.separate(flows, thorough, most, least, node.compute().team());
    List<Constraint> cuts = new ArrayList<>();
    for (List<CapacityCut> kind :
        List.of(
            found,
            node.engine().durations.routeCuts(flows, least),
            node.engine().shares.separate(flows, most, least))) {
      for (CapacityCut cut : kind) cuts.add(enumerated ? cut.strengthened() : cut);
    }
    node.statistics().record(Event.CAPACITY_CUT, cuts.size());
    return cuts;
  }

  private List<Rank1Cut> rank1Cuts(FractionalSolution point, CutMemory.Kind memory) {
    int most = node.settings().count(RoutingTunables.RANK1_CUTS);
    Rank1Separator.Rank1Limits limits =
        new Rank1Separator.Rank1Limits(
            node.settings().count(RoutingTunables.RANK1_ROWS),
            most,
            (int)
                Math.max(
                    3L * most, Math.min(20L * most, node.work().ofPricing() / WORK_PER_RANKED_CUT)),
            node.settings().count(RoutingTunables.RANK1_PER_CUSTOMER),
            MIN_RANK1_VIOLATION,
            node.settings().count(RoutingTunables.RANK1_RESTARTS),
            memory);
    List<Rank1Cut> found =
        Rank1Job.separate(node.sideRunner(), point, limits, node.settings().seed() * 1000 + rounds);
    node.statistics().record(Event.RANK1_CUT, found.size());
    return found;
  }

  /** A cut found again takes in its old memory, which makes the old row idle. */
  private static List<Rank1Cut> widened(List<Rank1Cut> found, List<Constraint> rows) {
    Map<String, CutMemory> memories = new HashMap<>();
    for (Constraint constraint : rows) {
      if (constraint instanceof Rank1Cut cut)
        memories.merge(cut.signature(), cut.memory(), CutMemory::union);
    }
    return found.stream()
        .map(
            cut ->
                cut.withMemory(
                    cut.memory().union(memories.getOrDefault(cut.signature(), cut.memory()))))
        .toList();
  }
}
