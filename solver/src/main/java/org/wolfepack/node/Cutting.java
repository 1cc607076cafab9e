package org.wolfepack.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.branching.Candidates;
import org.wolfepack.cuts.CapacityCut;
import org.wolfepack.cuts.CapacitySeparator;
import org.wolfepack.cuts.Constraint;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.CutMemory;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.cuts.EdgeFlows;
import org.wolfepack.cuts.FractionalSolution;
import org.wolfepack.cuts.Rank1Cut;
import org.wolfepack.cuts.Rank1Separator;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.Team;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/**
 * Tightens a node round by round. Capacity cuts and larger ng-sets come first, since they cost
 * pricing little; rank-1 cuts join them once those have tailed off.
 */
final class Cutting {
  private static final double MIN_CAPACITY_VIOLATION = 0.01;
  private static final double MIN_RANK1_VIOLATION = 0.02;
  private static final int MAX_CYCLE = 6;
  private static final double WIDE_GAP = 0.025;

  /**
   * In the tree or beside rank-1 cuts, a thorough search for capacity cuts pays only in one round
   * of so many.
   */
  private static final int THOROUGH_INTERVAL = 4;

  private final NodeState node;
  private final CapacitySeparator capacitySeparator;
  private final CustomerClusters clusters;
  private final DurationSeparator durations;
  private boolean usesRank1;
  private boolean exhausted;
  private int weakRounds;
  private int rounds;
  private double lastObjective = Double.NEGATIVE_INFINITY;
  private @Nullable Undo undo;

  private record Undo(MasterState master, NgSets ng) {}

  Cutting(NodeState node, DurationSeparator durations, CustomerClusters clusters) {
    this.clusters = clusters;
    this.node = node;
    this.durations = durations;
    capacitySeparator = new CapacitySeparator(node.instance);
    usesRank1 = node.depth > 0;
  }

  boolean canRollBack() {
    return undo != null;
  }

  /** Starts afresh with every kind of cut, as after enumeration, which makes them all cheap. */
  void restart() {
    usesRank1 = true;
    exhausted = false;
    weakRounds = 0;
    undo = null;
    lastObjective = Double.NEGATIVE_INFINITY;
  }

  /** Adds no more rounds. */
  void finish() {
    exhausted = true;
  }

  /** A round at a point that has not converged; false if it found nothing. */
  boolean tightenRoughly(Relaxation rough) {
    return addRound(rough.solution());
  }

  /** A round without rank-1 cuts; false once such rounds are over. */
  boolean tightenCheaply(Relaxation relaxation) {
    if (usesRank1) return false;
    if (tighten(relaxation)) return true;
    restart();
    return false;
  }

  /** Changes the master or the ng-sets; false if it is time to branch. */
  boolean tighten(Relaxation relaxation) {
    // What is taken back is everything since the last bound, which may be several rounds.
    if (relaxation.end() != Relaxation.End.APPROACHED) undo = null;
    return !exhausted
        && !isBetterSplit(relaxation)
        && !hasTailedOff(relaxation.objective())
        && addRound(relaxation.solution());
  }

  /** Rank-1 cuts close little of a wide gap that is about which vehicles go to which clusters. */
  private boolean isBetterSplit(Relaxation relaxation) {
    double gap = node.cutoff() - relaxation.objective();
    if (!usesRank1
        || node.pool != null
        || Double.isInfinite(gap)
        || gap < WIDE_GAP * relaxation.objective()) return false;
    Candidates candidates = new Candidates(node.instance, node.flows(relaxation.solution()));
    return !candidates.onRoutes().isEmpty() || !candidates.onClusters(clusters, 6).isEmpty();
  }

  private boolean hasTailedOff(double objective) {
    // With only an upper bound the optimum may lie at the cutoff, and branching finds it sooner.
    double beyond = node.incumbent.best() == null && node.instance.hasIntegralCosts() ? 1 : 0;
    double gap =
        node.gap(Double.isFinite(lastObjective) ? Math.min(objective, lastObjective) : objective)
            + beyond;

    double share =
        node.settings.real(
            node.pool == null ? EngineTunables.TAILING_SHARE : EngineTunables.POOL_TAILING_SHARE);
    if (!usesRank1) share *= node.settings.uses(Technique.RANK1_CUTS) ? 2 : 0.25;
    if (objective - lastObjective <= share * gap + node.master.tolerance()) weakRounds++;
    lastObjective = objective;
    // Cheap cuts go on being separated beside rank-1 cuts, so there is no need to wait for them.
    boolean moreToCome = !usesRank1 && node.settings.uses(Technique.RANK1_CUTS);
    return weakRounds >= (moreToCome ? 1 : node.settings.count(EngineTunables.TAILING_ROUNDS));
  }

  private boolean addRound(FractionalSolution solution) {
    boolean affordable =
        node.pool != null || node.pricingWork() <= node.work(EngineTunables.SOFT_WORK);
    node.arcMemory |= node.pool == null && needsArcMemory(solution);
    if (usesRank1 && !affordable) return false;
    List<Constraint> cuts = node.statistics.time(Phase.SEPARATION, () -> separate(solution));
    NgSets ng = node.ng;
    if (node.pool == null && affordable && node.settings.uses(Technique.DYNAMIC_NG)) {
      ng =
          ng.forbidding(
              solution.routes(), MAX_CYCLE, node.settings.count(EngineTunables.NG_MAX_SIZE));
    }
    boolean grown = !ng.equals(node.ng);
    if (cuts.isEmpty() && !grown) return false;
    node.audit.checkCuts(cuts);
    node.master.removeIdleCuts(
        cut ->
            cut instanceof Rank1Cut
                || solution.activity(cut.compile(node.instance))
                    > cut.lower() + Tolerances.INTEGRALITY);
    if (undo == null && node.pool == null && node.pricingWork() > 0 && (grown || usesRank1))
      undo = new Undo(node.master.state(), node.ng);
    node.master.addConstraints(cuts);
    if (grown) growTo(ng);
    return true;
  }

  /** Long routes stay inside a node memory for long, and its cuts then block dominance. */
  private boolean needsArcMemory(FractionalSolution solution) {
    int stops = node.settings.count(EngineTunables.ARC_MEMORY_STOPS);
    return node.instance.customers() >= stops * solution.routeCount()
        || node.pricingWork() > node.work(EngineTunables.ARC_MEMORY_WORK);
  }

  private void growTo(NgSets ng) {
    node.statistics.record(Event.NG_GROWTH, 1);
    node.ng = ng;
    node.master.retire(route -> !route.isElementary() && !ng.allows(route.stops()));
  }

  private List<Constraint> separate(FractionalSolution solution) {
    rounds++;
    List<Constraint> cuts = new ArrayList<>();
    Team team = node.workplace.team();
    if (node.settings.uses(Technique.CAPACITY_CUTS)) {
      EdgeFlows flows = solution.edgeFlows(node.instance.size());
      int most = node.settings.count(EngineTunables.CAPACITY_CUTS);
      double least = usesRank1 ? MIN_RANK1_VIOLATION : MIN_CAPACITY_VIOLATION;
      boolean thorough =
          (node.depth == 0 && !(usesRank1 && node.settings.uses(Technique.RANK1_CUTS)))
              || (node.pool == null && rounds % THOROUGH_INTERVAL == 0);

      List<CapacityCut> found =
          thorough
              ? capacitySeparator.separate(flows, most, least, team)
              : capacitySeparator.separateQuickly(flows, most, least, team);
      for (List<CapacityCut> kind : List.of(found, durations.routeCuts(flows, least))) {
        for (CapacityCut cut : kind) cuts.add(node.pool == null ? cut : cut.strengthened());
      }
      node.statistics.record(Event.CAPACITY_CUT, cuts.size());
    }
    if (usesRank1 && node.settings.uses(Technique.RANK1_CUTS)) {
      Rank1Separator separator = new Rank1Separator(node.instance.size(), solution, rank1Limits());
      List<Rank1Cut> found = separator.separate(team, node.settings.seed() * 1000 + rounds);
      node.statistics.record(Event.RANK1_CUT, found.size());
      cuts.addAll(widened(found));
    }
    return cuts;
  }

  private Rank1Separator.Limits rank1Limits() {
    Settings settings = node.settings;
    CutMemory.Kind limited = node.arcMemory ? CutMemory.Kind.ARC : CutMemory.Kind.NODE;
    return new Rank1Separator.Limits(
        settings.count(EngineTunables.RANK1_ROWS),
        settings.count(EngineTunables.RANK1_CUTS),
        settings.count(EngineTunables.RANK1_PER_CUSTOMER),
        MIN_RANK1_VIOLATION,
        settings.count(EngineTunables.RANK1_RESTARTS),
        node.pool == null ? limited : CutMemory.Kind.FULL);
  }

  /** A cut found again takes in its old memory, which makes the old row idle. */
  private List<Rank1Cut> widened(List<Rank1Cut> found) {
    Map<String, CutMemory> memories = new HashMap<>();
    for (Constraint constraint : node.master.constraints()) {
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

  /**
   * Makes pricing lighter after it overflowed: takes back the last rounds, or else drops half of
   * the rank-1 cuts, or else halves the ng-sets. False if there is nothing left to give up.
   */
  boolean rollBack() {
    exhausted = true;
    usesRank1 = true;
    node.arcMemory = true;
    if (undo != null) {
      node.master.restore(undo.master());
      node.ng = undo.ng();
      undo = null;
    } else if (!dropRank1Cuts()) {
      if (node.ng.largest() <= 1) return false;
      node.ng = node.ng.truncated(node.ng.largest() / 2);
      // Routes that the larger sets retired may be priced again, so the master must forget them.
      node.master.restore(node.master.state());
    }
    node.statistics.record(Event.ROLLBACK, 1);
    return true;
  }

  private boolean dropRank1Cuts() {
    MasterState state = node.master.state();
    List<Constraint> kept = new ArrayList<>();
    int seen = 0;
    for (Constraint constraint : state.constraints()) {
      if (!(constraint instanceof Rank1Cut) || seen++ % 2 == 1) kept.add(constraint);
    }
    if (seen > 0) node.master.restore(state.restarted(kept, state.routes()));
    return seen > 0;
  }
}
