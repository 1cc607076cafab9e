package org.wolfepack.node;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.pricing.reduction.ReductionJob;
import org.wolfepack.problem.Route;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/**
 * What one try at fixing and enumeration may take.
 *
 * @param maxRoutes the largest pool wanted; 0 to fix arcs only
 * @param foretellsFrom an enumeration that is likely to take more work than this ends with its
 *     trial
 * @param watched audited routes, whose fate in the enumeration is reported
 */
public record ReductionLimits(
    long maxLabels, WorkLimit enumeration, int maxRoutes, long foretellsFrom, List<Route> watched) {
  /** An enumeration may keep one path, and yield one route, for so many steps of its budget. */
  private static final int STEPS_PER_PATH = 400;

  private static final int STEPS_PER_ROUTE = 150;

  /** What an enumeration and a fixing may always take, and how many exact pricings a fixing may. */
  private static final long LEAST_ENUMERATION = 30_000_000;

  private static final long LEAST_FIXING = 100_000_000;
  private static final int FIXING_PRICINGS = 30;

  /** A failed enumeration is wasted, so it may take only about {@code affordable} steps. */
  static ReductionLimits of(Settings settings, double affordable, List<Route> watched) {
    long work = LEAST_ENUMERATION + (long) affordable;
    WorkLimit enumeration =
        new WorkLimit(
            Math.min(settings.count(RoutingTunables.ENUMERATION_LABELS), work / STEPS_PER_PATH),
            work,
            0);
    long routes =
        Math.min(settings.count(RoutingTunables.ENUMERATION_ROUTES), work / STEPS_PER_ROUTE);
    return new ReductionLimits(
        settings.count(RoutingTunables.MAX_LABELS),
        enumeration,
        settings.uses(Technique.ENUMERATION) ? (int) routes : 0,
        Long.MAX_VALUE,
        watched);
  }

  /** Runs the try, and counts it in {@code statistics}. */
  Reduction run(
      JobRunner runner,
      Statistics statistics,
      PricingSubproblem subproblem,
      Duals duals,
      double threshold,
      WorkLimit pricing) {
    long pricingWork = pricing.expectedWork();
    int types = subproblem.arcs().byType().size();
    WorkLimit fixing =
        new WorkLimit(
                maxLabels,
                LEAST_FIXING + FIXING_PRICINGS * pricingWork,
                2 * pricingWork,
                pricing.expectedByVertex())
            .sharedBy(types);
    Duals priced = duals.sparse();
    int routes = (int) Math.ceil(maxRoutes / Math.sqrt(types));
    TypeJobs jobs =
        (type, arcs, enumerates) ->
            new ReductionJob(
                type,
                priced,
                subproblem.ng(),
                arcs,
                threshold,
                fixing,
                enumeration.sharedBy(types),
                enumerates ? routes : 0,
                foretellsFrom,
                watched);
    long start = Clock.nanos();
    List<ReductionJob.Reduced> byType =
        types == 1
            ? runner.divide(jobs.of(0, subproblem.arcs().ofType(0), true)).subList(0, 1)
            : runTypes(runner, subproblem.arcs(), jobs);
    long nanos = Clock.nanos() - start;
    long enumerating =
        Math.min(nanos, byType.stream().mapToLong(ReductionJob.Reduced::enumerationNanos).sum());
    Reduction reduction = Reduction.of(subproblem.arcs(), byType);
    statistics.charge(Phase.FIXING, nanos - enumerating);
    if (enumerating > 0) statistics.charge(Phase.ENUMERATION, enumerating);
    if (maxRoutes > 0 && Double.isInfinite(reduction.need()))
      statistics.record(reduction.pool() == null ? Event.FAILED_ENUMERATION : Event.ENUMERATED, 1);
    LoggerFactory.getLogger(ReductionLimits.class)
        .debug(
            "gap {}: fixing took {} steps, enumeration {} paths and {} ms",
            threshold,
            byType.stream().mapToLong(ReductionJob.Reduced::work).sum(),
            byType.stream().mapToLong(ReductionJob.Reduced::paths).sum(),
            enumerating / 1_000_000);
    return reduction;
  }

  private interface TypeJobs {
    ReductionJob of(int type, ArcSet arcs, boolean enumerates);
  }

  /** One failure wastes every type's enumeration, so the type with most arcs left goes first. */
  private List<ReductionJob.Reduced> runTypes(JobRunner runner, FleetArcs arcs, TypeJobs jobs) {
    List<Integer> types = IntStream.range(0, arcs.byType().size()).boxed().toList();
    int first =
        Collections.max(types, Comparator.comparingLong(type -> arcs.ofType(type).extent()));
    List<ReductionJob.Reduced> fixed =
        runner.each(
            types.stream().map(type -> jobs.of(type, arcs.ofType(type), type == first)).toList());
    if (fixed.get(first).pool() == null) return fixed;
    FleetArcs left = Reduction.of(arcs, fixed).arcs();
    List<ReductionJob.Reduced> listed =
        new ArrayList<>(
            runner.each(
                types.stream()
                    .filter(type -> type != first)
                    .map(type -> jobs.of(type, left.ofType(type), true))
                    .toList()));
    listed.add(first, fixed.get(first));
    return listed;
  }

  ReductionLimits foretellingFrom(long work) {
    return new ReductionLimits(maxLabels, enumeration, maxRoutes, work, watched);
  }
}
