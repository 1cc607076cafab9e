package org.wolfepack.node;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.settings.Technique;

/** Decides when to fix arcs and to enumerate routes, and with what limits. */
final class Reductions {
  /** A pool that takes more than so many exact pricings to list is dearer to price than labels. */
  private static final int MOST_PRICINGS = 150;

  /** Between rounds of cuts, an enumeration may take this share of the work so far. */
  private static final double EARLY_SHARE = 0.25;

  /**
   * A fixing that takes more than so many exact pricings saves them little, since guides prune them
   * already. The next one waits for so many times that excess.
   */
  private static final int USUAL_PRICINGS = 8;

  private static final int DEAR_INTERVAL = 4;

  /** An enumeration's work grows as about this power of the gap. */
  private static final int GAP_POWER = 5;

  /** One whose trial has failed is taken to need so many times its limit. */
  private static final double FAILED_NEED = 3;

  /**
   * What another thread expects of an enumeration at some gap; {@code work} is a guess unless it
   * has {@code passed}.
   */
  private record Forecast(double gap, double work, boolean passed) {
    double workAt(double other) {
      return work * Math.pow(other / gap, GAP_POWER);
    }
  }

  private final RunningNode node;
  private double fixingGap;
  private long dueAtWork;
  private @Nullable Forecast forecast;
  private boolean foretold;

  Reductions(RunningNode node) {
    this.node = node;
    fixingGap = node.start().history().fixingGap();
  }

  /** The gap from which the next try is due. */
  double fixingGap() {
    return fixingGap;
  }

  /** Whether a bound at this objective would be used to fix arcs or to enumerate. */
  boolean isDue(double objective) {
    return isOn() && isDue(node.proof().cutoff() - objective, false);
  }

  private boolean isDue(double gap, boolean lastChance) {
    if (foretold) return true;
    if (!lastChance) return gap <= fixingGap && node.work().own() >= dueAtWork;
    // Children that have help fix arcs meanwhile, so only an enumeration is worth waiting for.
    return forecast != null
        ? forecast.workAt(gap) <= affordable(true)
        : gap <= fixingGap / Math.sqrt(kept());
  }

  boolean isOn() {
    return node.settings().uses(Technique.ARC_FIXING)
        || node.settings().uses(Technique.ENUMERATION);
  }

  /** Empty unless the gap has shrunk enough. The {@code lastChance} is just before a branch. */
  Optional<Reduction> find(Duals duals, double threshold, boolean lastChance) {
    if (!isOn() || !isDue(threshold, lastChance)) return Optional.empty();
    NodeRelaxation lp = node.lp();
    Reduction reduced =
        limits(lastChance || foretold)
            .run(
                node.runner().sharing(RoutingTunables.SHARE_LABELLING, node.compute()),
                node.statistics(),
                lp.subproblem(),
                duals,
                threshold,
                lp.work().limit(0));
    triedAt(threshold);
    forecast = null;
    foretold = false;
    dueAtWork =
        lp.work().own()
            + DEAR_INTERVAL * Math.max(0, reduced.work() - USUAL_PRICINGS * lp.work().ofPricing());
    return Optional.of(reduced);
  }

  /** The limits of a try on another thread. The node's cuts would overtake a long enumeration. */
  ReductionLimits forOthers() {
    return limits(true).foretellingFrom(node.settings().work(RoutingTunables.LONG_ENUMERATION));
  }

  /** Takes a try that another thread has made at this gap. */
  void noteLate(ReductionLimits limits, Reduction reduced, double gap) {
    triedAt(gap);
    double work = (double) limits.enumeration().work() * Math.min(FAILED_NEED, reduced.need());
    if (forecast == null || gap < forecast.gap())
      forecast = new Forecast(gap, work, Double.isFinite(reduced.need()));
  }

  /**
   * Between rounds of cuts: returns whether an enumeration has just come within reach at this
   * objective.
   */
  boolean foretell(double objective) {
    if (foretold || forecast == null || !forecast.passed()) return false;
    foretold = forecast.workAt(node.proof().cutoff() - objective) <= affordable(false);
    return foretold;
  }

  /**
   * Whether an enumeration is likely to finish, which the node then does itself, with all its help.
   */
  boolean isForetold() {
    return foretold;
  }

  private ReductionLimits limits(boolean lastChance) {
    return ReductionLimits.of(
        node.settings(), affordable(lastChance), node.proof().audit().watchedRoutes());
  }

  private double affordable(boolean lastChance) {
    double share = (double) node.work().withAncestors() * (lastChance ? 1 : EARLY_SHARE);
    return Math.min(share, MOST_PRICINGS * (double) node.work().ofPricing());
  }

  /** The next try is due once the gap is well below this. */
  private void triedAt(double gap) {
    fixingGap = Math.min(fixingGap, gap * kept());
  }

  /** The share of the gap at which the next try is due. */
  double kept() {
    return 1 - node.settings().real(RoutingTunables.FIXING_DROP);
  }
}
