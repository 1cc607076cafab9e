package org.wolfepack.node;

import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.formulation.Duals;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.pricing.reduction.ReductionJob;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Decides when to fix arcs and to enumerate routes, and with what limits. */
final class Reductions {
  private static final Logger LOG = LoggerFactory.getLogger(Reductions.class);

  /** An enumeration may keep one path, and yield one route, for so many steps of its budget. */
  private static final int STEPS_PER_PATH = 400;

  private static final int STEPS_PER_ROUTE = 100;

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

  private boolean isOn() {
    return settings.uses(Technique.ARC_FIXING) || settings.uses(Technique.ENUMERATION);
  }

  /** Empty unless the gap has shrunk enough. The {@code lastChance} is just before a branch. */
  Optional<ReductionJob.Reduced> find(
      Duals duals, double threshold, NodeRelaxation lp, boolean lastChance) {
    double drop = 1 - settings.real(EngineTunables.FIXING_DROP);
    if (!isOn() || threshold > (lastChance ? fixingGap / Math.sqrt(drop) : fixingGap))
      return Optional.empty();
    fixingGap = threshold * drop;
    long start = System.nanoTime();
    ReductionJob.Reduced reduced = runner.divide(job(duals, threshold, lp, lastChance)).get(0);
    statistics.charge(Phase.FIXING, System.nanoTime() - start - reduced.enumerationNanos());
    if (reduced.enumerationNanos() > 0)
      statistics.charge(Phase.ENUMERATION, reduced.enumerationNanos());
    if (settings.uses(Technique.ENUMERATION))
      statistics.record(reduced.pool() == null ? Event.FAILED_ENUMERATION : Event.ENUMERATED, 1);
    LOG.debug(
        "gap {}: fixing took {} steps, enumeration {} paths and {} ms",
        threshold,
        reduced.work(),
        reduced.paths(),
        reduced.enumerationNanos() / 1_000_000);
    return Optional.of(reduced);
  }

  private ReductionJob job(Duals duals, double threshold, NodeRelaxation lp, boolean lastChance) {
    long pricing = lp.pricingWork();
    WorkLimit fixing =
        new WorkLimit(
            settings.count(EngineTunables.MAX_LABELS), 100_000_000 + 30 * pricing, 2 * pricing);
    // A failed enumeration is wasted, so it may cost only a share of what has been spent so far.
    long work = 30_000_000 + (long) (lp.spentWork() * (lastChance ? 1.0 : 0.25));
    WorkLimit enumeration =
        new WorkLimit(
            Math.min(settings.count(EngineTunables.ENUMERATION_LABELS), work / STEPS_PER_PATH),
            work,
            0);
    int maxRoutes =
        settings.uses(Technique.ENUMERATION)
            ? (int)
                Math.min(settings.count(EngineTunables.ENUMERATION_ROUTES), work / STEPS_PER_ROUTE)
            : 0;
    return new ReductionJob(
        duals.sparse(),
        lp.subproblem().ng(),
        lp.subproblem().arcs(),
        threshold,
        fixing,
        enumeration,
        maxRoutes,
        proof.audit().watchedRoutes());
  }
}
