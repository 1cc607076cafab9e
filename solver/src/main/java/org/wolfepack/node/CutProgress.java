package org.wolfepack.node;

import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.settings.Technique;

/** What a node's rounds of cuts have gained, and whether they still pay. */
final class CutProgress {
  /** With threads to spare, cuts are slow if doubling the work would close less of the gap. */
  private static final double LEAST_RATE = 0.5;

  /** A pool's children are cheap, so it branches at so many times the tunable's share. */
  private static final double POOL_HASTE = 4;

  /** Cheap cuts are weak at so many times the usual share if rank-1 cuts follow, and if none do. */
  private static final double BEFORE_RANK1 = 2;

  private static final double WITHOUT_RANK1 = 0.25;

  private record Reached(double objective, long work) {}

  private final RunningNode node;

  /** Whether the rounds that it measures have every kind of cut. */
  private final boolean withRank1;

  private @Nullable Reached previous;
  private final WeakRounds weakRounds = new WeakRounds();
  private boolean slow;

  CutProgress(RunningNode node, boolean withRank1) {
    this.node = node;
    this.withRank1 = withRank1;
  }

  boolean withRank1() {
    return withRank1;
  }

  /** Takes the objective after a round. One that was {@code deep} is not judged by its gain. */
  void record(double objective, boolean deep, boolean isEstimate) {
    Reached now = new Reached(objective, node.work().withAncestors());
    slow = node.isEnumerated() && previous != null && gainedLittle(previous, now);
    previous = now;
    double weakGain = deep ? Double.NEGATIVE_INFINITY : weakGain(objective);
    weakRounds.record(objective, weakGain, isEstimate && withRank1);
  }

  /** Whether the last round on a pool gained little, or little for its work. */
  boolean isSlow() {
    return slow;
  }

  /** Cheap cuts go on being separated beside rank-1 cuts, so there is no need to wait for them. */
  boolean hasTailedOff() {
    boolean moreToCome = !withRank1 && node.settings().uses(Technique.RANK1_CUTS);
    return weakRounds.count()
        >= (moreToCome ? 1 : node.settings().count(RoutingTunables.TAILING_ROUNDS));
  }

  private boolean gainedLittle(Reached before, Reached now) {
    double gain =
        (now.objective - before.objective)
            / node.proof().gap(Math.min(now.objective, before.objective));
    double work = 1 - (double) before.work / now.work;
    return gain < POOL_HASTE * node.settings().real(RoutingTunables.SPARE_TAILING_SHARE)
        || gain < LEAST_RATE * work;
  }

  private double weakGain(double objective) {
    // With only an upper bound the optimum may lie at the cutoff, and branching finds it sooner.
    double beyond = !node.proof().hasSolution() && node.instance().hasIntegralCosts() ? 1 : 0;
    double last = weakRounds.lastObjective();
    double from = Double.isFinite(last) ? Math.min(objective, last) : objective;
    double share =
        node.settings()
            .real(
                node.isEnumerated()
                    ? RoutingTunables.POOL_TAILING_SHARE
                    : RoutingTunables.TAILING_SHARE);
    if (!withRank1)
      share *= node.settings().uses(Technique.RANK1_CUTS) ? BEFORE_RANK1 : WITHOUT_RANK1;
    return share * (node.proof().gap(from) + beyond) + node.lp().tolerance();
  }
}
