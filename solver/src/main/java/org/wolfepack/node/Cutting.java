package org.wolfepack.node;

import java.util.List;
import org.wolfepack.branching.Candidates;
import org.wolfepack.branching.TypeCandidates;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.Relaxation;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.tree.NodeSteps;

/**
 * Decides what each round of cuts holds. Capacity cuts and larger ng-sets come first, since they
 * cost pricing little; rank-1 cuts join them once those have tailed off.
 */
final class Cutting implements NodeSteps.Separating {
  private static final int MAX_CYCLE = 6;
  private static final double BREACHING_SHARE = 0.05;
  private static final double WIDE_GAP = 0.025;

  /** A node with a {@link WideGap} has at most so many rounds, with no rank-1 cuts. */
  private static final int LEAN_ROUNDS = 3;

  /** A fractional count of legs at a cluster of so many vertices comes before rank-1 cuts. */
  private static final int LARGE_CLUSTER = 6;

  private final RunningNode node;
  private final NodeSeparation separation;
  private final Speculation speculation;
  private CutProgress progress;
  private boolean arcMemory;
  private boolean exhausted;
  private int leanRounds;

  Cutting(RunningNode node, Speculation speculation) {
    this.node = node;
    this.speculation = speculation;
    separation = new NodeSeparation(node);
    Node start = node.start();
    arcMemory = start.history().arcMemory();
    boolean withRank1 =
        (start.depth() > 0 && start.history().pricingWork() > 0)
            || start.pricing().isEnumerated()
            || start.master().constraints().stream().anyMatch(Constraint::burdensPricing);
    progress = new CutProgress(node, withRank1);
  }

  static boolean hasWindows(Instance instance) {
    return instance.ofType(0).limits().stream().anyMatch(limit -> limit.windows() != null);
  }

  boolean usesArcMemory() {
    return arcMemory;
  }

  /** Starts afresh with every kind of cut, as after enumeration, which makes them all cheap. */
  void restart() {
    exhausted = false;
    progress = new CutProgress(node, true);
  }

  @Override
  public void finish() {
    exhausted = true;
  }

  /** Finds no more rounds, and leaves lighter cuts to the children. */
  void onOverflow() {
    restart();
    exhausted = true;
    arcMemory = true;
  }

  @Override
  public boolean cut(Relaxation solved) {
    // What is taken back is everything since the last bound, which may be several rounds.
    if (solved.end() != Relaxation.End.APPROACHED) node.lp().keepRounds();
    if (new WideGap(node).callsForBranch(solved))
      return !exhausted && leanRounds++ < LEAN_ROUNDS && cutOff(solved.solution(), false);
    boolean isEstimate = solved.end() == Relaxation.End.APPROACHED && speculation.isOn();
    progress.record(solved.objective(), separation.wasDeep(), isEstimate);
    if (pays(solved) && cutOff(solved.solution())) return true;
    if (progress.withRank1()) return false;
    restart();
    node.lp().keepRounds();
    return cut(solved);
  }

  private boolean pays(Relaxation solved) {
    return !exhausted
        && !progress.hasTailedOff()
        && !(progress.isSlow() && speculation.branchesEarly())
        && !isBetterSplit(solved);
  }

  /** Rank-1 cuts close little of a wide gap that is about which vehicles go to which clusters. */
  private boolean isBetterSplit(Relaxation solved) {
    double gap = node.proof().cutoff() - solved.objective();
    // Windows leave wide gaps too, and rank-1 cuts do close those.
    if (!progress.withRank1()
        || node.isEnumerated()
        || hasWindows(node.instance())
        || Double.isInfinite(gap)
        || gap < WIDE_GAP * solved.objective()) return false;
    Instance instance = node.instance();
    Candidates candidates = new Candidates(instance, RouteFlows.of(instance, solved.solution()));
    return !candidates.onRoutes().isEmpty()
        || !new TypeCandidates(instance, solved.solution()).onCounts().isEmpty()
        || !candidates.onClusters(node.engine().clusters, LARGE_CLUSTER).isEmpty();
  }

  /** Adds a round at any point, converged or not; false if there is none or pricing is too dear. */
  boolean cutOff(FractionalSolution point) {
    return cutOff(point, progress.withRank1());
  }

  private boolean cutOff(FractionalSolution point, boolean withRank1) {
    Settings settings = node.settings();
    boolean enumerated = node.isEnumerated();
    boolean affordable =
        enumerated || node.work().ofPricing() <= settings.work(RoutingTunables.SOFT_WORK);
    arcMemory |= !enumerated && needsArcMemory(point);
    if (withRank1 && !affordable) return false;
    CutMemory.Kind limited = arcMemory ? CutMemory.Kind.ARC : CutMemory.Kind.NODE;
    List<Constraint> cuts =
        separation.separate(point, enumerated ? CutMemory.Kind.FULL : limited, withRank1);
    NgSets ng = node.lp().subproblem().ng();
    // With side resources, larger sets could put the first exact pricing out of reach.
    boolean unpriced = node.work().ofPricing() == 0 && NgSets.isSmallDay(node.instance());
    if (!enumerated && affordable && !unpriced && settings.uses(Technique.DYNAMIC_NG))
      ng =
          ng.forbidding(
              point.columns(),
              MAX_CYCLE,
              NgSets.size(node.instance(), settings.count(RoutingTunables.NG_MAX_SIZE)));
    if (!enumerated && ng.ignoresSides() && needsSides(point, cuts.isEmpty()))
      ng = ng.ignoringSides(false);
    boolean grown = !ng.equals(node.lp().subproblem().ng());
    if (cuts.isEmpty() && !grown) return false;
    node.lp().addRound(point, cuts, ng, grown || withRank1);
    return true;
  }

  /**
   * Whether routes beyond their limits have too large a part in the solution to be left to cuts.
   */
  private boolean needsSides(FractionalSolution point, boolean noCuts) {
    double breaching =
        point.activity(route -> node.instance().keepsToLimits(Walks.route(route)) ? 0 : 1);
    return breaching > (noCuts ? 0 : BREACHING_SHARE * point.count());
  }

  /** Long routes stay inside a node memory for long, and its cuts then block dominance. */
  private boolean needsArcMemory(FractionalSolution point) {
    return node.instance().customers()
            >= node.settings().count(RoutingTunables.ARC_MEMORY_STOPS) * point.count()
        || node.work().ofPricing() > node.settings().work(RoutingTunables.ARC_MEMORY_WORK);
  }
}
