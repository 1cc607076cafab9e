package org.wolfepack.node;

import java.util.Optional;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Decides when to fix arcs and to enumerate routes, and with what limits. */
final class Reductions {
  /** A pool that takes more than so many exact pricings to list is dearer to price than labels. */
  private static final int MOST_PRICINGS = 150;

  /** Between rounds of cuts, an enumeration may take this share of the work so far. */
  private static final double EARLY_SHARE = 0.25;

  private final Settings settings;
  private final JobRunner runner;
  private final Statistics statistics;
  private final NodeProof proof;
  private double fixingGap;

  Reductions(
      Settings settings,
      JobRunner runner,
      Statistics statistics,
      NodeProof proof,
      double fixingGap) {
    this.settings = settings;
    this.runner = runner;
    this.statistics = statistics;
    this.proof = proof;
    this.fixingGap = fixingGap;
  }

  /** The gap from which the next try is due. */
  double fixingGap() {
    return fixingGap;
  }

  /** Whether a bound at this objective would be used to fix arcs or to enumerate. */
  boolean isDue(double objective) {
    return isOn() && proof.cutoff() - objective <= fixingGap;
  }

  boolean isOn() {
    return settings.uses(Technique.ARC_FIXING) || settings.uses(Technique.ENUMERATION);
  }

  /** Empty unless the gap has shrunk enough. The {@code lastChance} is just before a branch. */
  Optional<Reduction> find(Duals duals, double threshold, NodeRelaxation lp, boolean lastChance) {
    if (!isOn() || threshold > (lastChance ? fixingGap / Math.sqrt(kept()) : fixingGap))
      return Optional.empty();
    triedAt(threshold);
    return Optional.of(
        limits(
                Math.min(
                    lp.spentWork() * (lastChance ? 1.0 : EARLY_SHARE),
                    MOST_PRICINGS * (double) lp.pricingWork()))
            .run(runner, statistics, lp.subproblem(), duals, threshold, lp.pricingWork()));
  }

  /** The limits of a try whose enumeration may take so many steps. */
  ReductionLimits limits(double affordable) {
    return ReductionLimits.of(settings, affordable, proof.audit().watchedRoutes());
  }

  /** The next try is due once the gap is well below this. */
  void triedAt(double gap) {
    fixingGap = Math.min(fixingGap, gap * kept());
  }

  /** The share of the gap at which the next try is due. */
  double kept() {
    return 1 - settings.real(RoutingTunables.FIXING_DROP);
  }
}
