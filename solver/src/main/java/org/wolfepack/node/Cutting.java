package org.wolfepack.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wolfepack.branching.Candidates;
import org.wolfepack.branching.TypeCandidates;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.formulation.Constraint;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.FractionalSolution;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/**
 * Decides what each round of cuts holds, and when rounds have stopped paying. Capacity cuts and
 * larger ng-sets come first, since they cost pricing little; rank-1 cuts join them once those have
 * tailed off.
 */
final class Cutting {
  private static final int MAX_CYCLE = 6;
  private static final double BREACHING_SHARE = 0.05;
  private static final double WIDE_GAP = 0.025;

  /**
   * With threads to spare, cuts are slow if doubling the work would close less of the gap than
   * this.
   */
  private static final double LEAST_RATE = 0.5;

  /** A pool's children are cheap, so it branches at so many times the usual share. */
  private static final double POOL_HASTE = 4;

  private final Instance instance;
  private final Settings settings;
  private final NodeProof proof;
  private final NodeSeparation separation;
  private final CustomerClusters clusters;
  private boolean arcMemory;
  private boolean usesRank1;
  private boolean exhausted;
  private int weakRounds;
  private final List<Reached> trail = new ArrayList<>();
  private double lastObjective = Double.NEGATIVE_INFINITY;

  private record Reached(double objective, long work) {}

  Cutting(
      ComputeContext compute,
      Node node,
      NodeProof proof,
      NodeSeparation separation,
      CustomerClusters clusters) {
    this.proof = proof;
    this.separation = separation;
    this.clusters = clusters;
    instance = compute.instance();
    settings = compute.settings();
    arcMemory = node.history().arcMemory();
    usesRank1 =
        node.depth() > 0
            || node.pricing().isEnumerated()
            || node.master().constraints().stream().anyMatch(Rank1Cut.class::isInstance);
  }

  static boolean hasWindows(Instance instance) {
    return instance.ofType(0).limits().stream().anyMatch(limit -> limit.windows() != null);
  }

  boolean usesRank1() {
    return usesRank1;
  }

  boolean usesArcMemory() {
    return arcMemory;
  }

  /** Starts afresh with every kind of cut, as after enumeration, which makes them all cheap. */
  void restart() {
    usesRank1 = true;
    exhausted = false;
    weakRounds = 0;
    trail.clear();
    lastObjective = Double.NEGATIVE_INFINITY;
  }

  /** Finds no more rounds. */
  void finish() {
    exhausted = true;
  }

  /** Finds no more rounds, and leaves lighter cuts to the children. */
  void onOverflow() {
    exhausted = true;
    usesRank1 = true;
    arcMemory = true;
  }

  /**
   * The next round; empty if the present kinds of cut have stopped paying, which they do sooner for
   * a node that should {@code branchEarly}.
   */
  Optional<CutRound> next(Relaxation solved, NodeRelaxation lp, boolean branchEarly) {
    boolean enumerated = lp.subproblem().isEnumerated();
    boolean slow = isSlow(solved.objective(), lp);
    return exhausted
            || (!enumerated && isBetterSplit(solved))
            || (branchEarly && slow)
            || hasTailedOff(solved.objective(), enumerated, lp.tolerance())
        ? Optional.empty()
        : roundAt(solved.solution(), lp);
  }

  /** Rank-1 cuts close little of a wide gap that is about which vehicles go to which clusters. */
  private boolean isBetterSplit(Relaxation solved) {
    double gap = proof.cutoff() - solved.objective();
    // Windows leave wide gaps too, and rank-1 cuts do close those.
    if (!usesRank1
        || hasWindows(instance)
        || Double.isInfinite(gap)
        || gap < WIDE_GAP * solved.objective()) return false;
    Candidates candidates = new Candidates(instance, solved.solution().flows(instance));
    return !candidates.onRoutes().isEmpty()
        || !new TypeCandidates(instance, solved.solution()).onCounts().isEmpty()
        || !candidates.onClusters(clusters, 6).isEmpty();
  }

  /**
   * Whether the last two rounds gained little, or little for their work. Cuts undo most of what an
   * earlier branch gains, so even with threads to spare a node cuts for as long as that is quick.
   */
  private boolean isSlow(double objective, NodeRelaxation lp) {
    if (!usesRank1 || separation.wasDeep()) return false;
    trail.add(new Reached(objective, lp.spentWork()));
    int rounds = lp.subproblem().isEnumerated() ? 1 : 2;
    if (trail.size() <= rounds) return false;
    Reached before = trail.get(trail.size() - 1 - rounds);
    double gain =
        (objective - before.objective()) / proof.gap(Math.min(objective, before.objective()));
    double work = 1 - (double) before.work() / lp.spentWork();
    double least =
        settings.real(EngineTunables.SPARE_TAILING_SHARE)
            * (lp.subproblem().isEnumerated() ? POOL_HASTE : 1);
    return gain < rounds * least || gain < LEAST_RATE * work;
  }

  private boolean hasTailedOff(double objective, boolean enumerated, double tolerance) {
    // With only an upper bound the optimum may lie at the cutoff, and branching finds it sooner.
    double beyond = !proof.hasSolution() && instance.hasIntegralCosts() ? 1 : 0;
    double gap =
        proof.gap(Double.isFinite(lastObjective) ? Math.min(objective, lastObjective) : objective)
            + beyond;
    double share =
        settings.real(
            enumerated ? EngineTunables.POOL_TAILING_SHARE : EngineTunables.TAILING_SHARE);
    if (!usesRank1) share *= settings.uses(Technique.RANK1_CUTS) ? 2 : 0.25;

    if (!separation.wasDeep() && objective - lastObjective <= share * gap + tolerance) weakRounds++;
    lastObjective = objective;
    // Cheap cuts go on being separated beside rank-1 cuts, so there is no need to wait for them.
    boolean moreToCome = !usesRank1 && settings.uses(Technique.RANK1_CUTS);
    return weakRounds >= (moreToCome ? 1 : settings.count(EngineTunables.TAILING_ROUNDS));
  }

  /** A round at any point, converged or not; empty if it finds nothing or pricing is too dear. */
  Optional<CutRound> roundAt(FractionalSolution point, NodeRelaxation lp) {
    boolean enumerated = lp.subproblem().isEnumerated();
    boolean affordable = enumerated || lp.pricingWork() <= settings.work(EngineTunables.SOFT_WORK);
    arcMemory |= !enumerated && needsArcMemory(point, lp.pricingWork());
    if (usesRank1 && !affordable) return Optional.empty();
    CutMemory.Kind limited = arcMemory ? CutMemory.Kind.ARC : CutMemory.Kind.NODE;
    List<Constraint> cuts =
        separation.separate(
            point,
            lp.constraints(),
            enumerated ? CutMemory.Kind.FULL : limited,
            usesRank1,
            lp.pricingWork());
    NgSets ng = lp.subproblem().ng();
    if (!enumerated && affordable && settings.uses(Technique.DYNAMIC_NG))
      ng = ng.forbidding(point.routes(), MAX_CYCLE, settings.count(EngineTunables.NG_MAX_SIZE));
    if (!enumerated && ng.ignoresSides() && needsSides(point, cuts.isEmpty()))
      ng = ng.ignoringSides(false);
    boolean grown = !ng.equals(lp.subproblem().ng());
    return cuts.isEmpty() && !grown
        ? Optional.empty()
        : Optional.of(new CutRound(point, cuts, ng, grown || usesRank1));
  }

  /**
   * Whether routes beyond their limits have too large a part in the solution to be left to cuts.
   */
  private boolean needsSides(FractionalSolution point, boolean noCuts) {
    double breaching = point.activity(route -> instance.keepsToLimits(route.route()) ? 0 : 1);
    return breaching > (noCuts ? 0 : BREACHING_SHARE * point.routeCount());
  }

  /** Long routes stay inside a node memory for long, and its cuts then block dominance. */
  private boolean needsArcMemory(FractionalSolution point, long pricingWork) {
    return instance.customers()
            >= settings.count(EngineTunables.ARC_MEMORY_STOPS) * point.routeCount()
        || pricingWork > settings.work(EngineTunables.ARC_MEMORY_WORK);
  }
}
