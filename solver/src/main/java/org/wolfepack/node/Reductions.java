package org.wolfepack.node;

import java.util.Optional;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.settings.Technique;

/** Decides when to fix arcs and to enumerate routes, and with what limits. */
final class Reductions {
  /** A pool that takes more than so many exact pricings to list is dearer to price than labels. */
  private static final int MOST_PRICINGS = 150;

  /** Between rounds of cuts, an enumeration may take this share of the work so far. */
  private static final double EARLY_SHARE = 0.25;

  private final RunningNode node;
  private double fixingGap;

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
    return isOn() && node.proof().cutoff() - objective <= fixingGap;
  }

  boolean isOn() {
    return node.settings().uses(Technique.ARC_FIXING)
        || node.settings().uses(Technique.ENUMERATION);
  }

  /** Empty unless the gap has shrunk enough. The {@code lastChance} is just before a branch. */
  Optional<Reduction> find(Duals duals, double threshold, boolean lastChance) {
    if (!isOn() || threshold > (lastChance ? fixingGap / Math.sqrt(kept()) : fixingGap))
      return Optional.empty();

    triedAt(threshold);
    NodeRelaxation lp = node.lp();
    double share = lp.spentWork() * (lastChance ? 1.0 : EARLY_SHARE);
    return Optional.of(
        limits(Math.min(share, MOST_PRICINGS * (double) lp.pricingWork()))
            .run(node.runner(), node.statistics(), lp.subproblem(), duals, threshold, lp.limit(0)));
  }

  /** The limits of a try whose enumeration may take so many steps. */
  ReductionLimits limits(double affordable) {
    return ReductionLimits.of(node.settings(), affordable, node.proof().audit().watchedRoutes());
  }

  /** The next try is due once the gap is well below this. */
  void triedAt(double gap) {
    fixingGap = Math.min(fixingGap, gap * kept());
  }

  /** The share of the gap at which the next try is due. */
  double kept() {
    return 1 - node.settings().real(RoutingTunables.FIXING_DROP);
  }
}
