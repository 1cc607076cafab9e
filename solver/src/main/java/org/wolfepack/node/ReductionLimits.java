package org.wolfepack.node;

import java.util.List;
import org.slf4j.LoggerFactory;
import org.wolfepack.formulation.Duals;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.pricing.reduction.ReductionJob;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/**
 * What one try at fixing and enumeration may take.
 *
 * @param maxRoutes the largest pool wanted; 0 to fix arcs only
 * @param watched audited routes, whose fate in the enumeration is reported
 */
public record ReductionLimits(
    long maxLabels, WorkLimit enumeration, int maxRoutes, List<int[]> watched) {
  /** An enumeration may keep one path, and yield one route, for so many steps of its budget. */
  private static final int STEPS_PER_PATH = 400;

  private static final int STEPS_PER_ROUTE = 100;

  /** A failed enumeration is wasted, so it may take only about {@code affordable} steps. */
  static ReductionLimits of(Settings settings, double affordable, List<int[]> watched) {
    long work = 30_000_000 + (long) affordable;
    WorkLimit enumeration =
        new WorkLimit(
            Math.min(settings.count(EngineTunables.ENUMERATION_LABELS), work / STEPS_PER_PATH),
            work,
            0);
    long routes =
        Math.min(settings.count(EngineTunables.ENUMERATION_ROUTES), work / STEPS_PER_ROUTE);
    return new ReductionLimits(
        settings.count(EngineTunables.MAX_LABELS),
        enumeration,
        settings.uses(Technique.ENUMERATION) ? (int) routes : 0,
        watched);
  }

  /** Runs the try, and counts it in {@code statistics}. */
  ReductionJob.Reduced run(
      JobRunner runner,
      Statistics statistics,
      PricingSubproblem subproblem,
      Duals duals,
      double threshold,
      long pricingWork) {
    WorkLimit fixing = new WorkLimit(maxLabels, 100_000_000 + 30 * pricingWork, 2 * pricingWork);
    ReductionJob job =
        new ReductionJob(
            duals.sparse(),
            subproblem.ng(),
            subproblem.arcs(),
            threshold,
            fixing,
            enumeration,
            maxRoutes,
            watched);
    long start = System.nanoTime();
    ReductionJob.Reduced reduced = runner.divide(job).get(0);
    statistics.charge(Phase.FIXING, System.nanoTime() - start - reduced.enumerationNanos());
    if (reduced.enumerationNanos() > 0)
      statistics.charge(Phase.ENUMERATION, reduced.enumerationNanos());
    if (maxRoutes > 0)
      statistics.record(reduced.pool() == null ? Event.FAILED_ENUMERATION : Event.ENUMERATED, 1);
    LoggerFactory.getLogger(ReductionLimits.class)
        .debug(
            "gap {}: fixing took {} steps, enumeration {} paths and {} ms",
            threshold,
            reduced.work(),
            reduced.paths(),
            reduced.enumerationNanos() / 1_000_000);
    return reduced;
  }

  ReductionLimits fixingOnly() {
    return new ReductionLimits(maxLabels, enumeration, 0, watched);
  }
}
