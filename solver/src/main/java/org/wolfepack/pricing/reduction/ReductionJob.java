package org.wolfepack.pricing.reduction;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RouteDuals;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.pricing.labelling.Bidirectional;
import org.wolfepack.pricing.labelling.LabellingGraph;
import org.wolfepack.pricing.labelling.LabellingSetup;
import org.wolfepack.pricing.labelling.LabellingStage;
import org.wolfepack.pricing.labelling.LockStep;
import org.wolfepack.problem.Route;

/**
 * For one vehicle type, removes the arcs that no route below a reduced-cost threshold uses, and
 * then tries to list all such routes. Both need the same labels, so they are one job.
 *
 * @param maxRoutes the largest pool wanted; 0 to fix arcs only
 * @param foretellsFrom an enumeration that is likely to take more work than this ends with its
 *     trial
 * @param watched audited routes, whose fate in the enumeration is reported
 */
public record ReductionJob(
    int type,
    Duals duals,
    NgSets ng,
    ArcSet arcs,
    double threshold,
    WorkLimit fixingEffort,
    WorkLimit enumerationEffort,
    int maxRoutes,
    long foretellsFrom,
    List<Route> watched)
    implements RoutingJob<ReductionJob.Reduced> {
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  /** Most of its steps scan an array. The paths and routes that it makes are counted apart. */
  private static final double NANOS_PER_ENUMERATION_STEP = 4;

  /** A checker needs about ten times the memory for each route. */
  private static final int MOST_CERTIFIED_ROUTES = 2_500_000;

  /** The trial gets one part in so many of the labels, the work and the routes. */
  private static final int TRIAL_LABELS = 8;

  private static final int TRIAL_WORK = 20;
  private static final int TRIAL_ROUTES = 32;

  /**
   * What was achieved; only the first part's is whole.
   *
   * @param arcs null if fixing overflowed
   * @param pool null unless the enumeration finished
   * @param outranked whether a watched route gave way to another order of its customers
   * @param need the share of its limits that an enumeration would take, if it ended with a trial
   *     that passed; otherwise infinite
   */
  public record Reduced(
      @Nullable ArcSet arcs,
      @Nullable RoutePool pool,
      boolean outranked,
      double need,
      long work,
      long paths,
      long enumerationNanos) {
    static Reduced withoutPool(
        @Nullable ArcSet arcs, double need, long work, long enumerationNanos) {
      return new Reduced(arcs, null, false, need, work, 0, enumerationNanos);
    }
  }

  @Override
  public String kind() {
    return maxRoutes > 0 ? "enumeration" : "fixing";
  }

  @Override
  public boolean divisible() {
    return true;
  }

  @Override
  public double expectedSeconds() {
    return fixingEffort.expectedSeconds();
  }

  @Override
  public Reduced run(RoutingContext whole, Exchange exchange) {
    RoutingContext compute = whole.ofType(type);
    record Fixed(ArcFixing fixing, ArcSet survivors) {}
    LockStep lockStep = new LockStep(compute, exchange, fixingEffort.expectedByVertex(), false);
    Optional<Fixed> fixed =
        lockStep.attempt(
            fixingEffort,
            () -> {
              LabellingGraph.Reach reach = new LabellingGraph.Reach(arcs, Integer.MAX_VALUE);
              LabellingSetup setup =
                  new LabellingSetup(
                      compute,
                      lockStep,
                      RouteDuals.ofType(duals, type),
                      ng,
                      reach,
                      LabellingStage.EXACT,
                      fixingEffort);
              return setup.guided(
                  whole.instance(),
                  threshold,
                  () -> {
                    ArcFixing fixing =
                        new ArcFixing(new Bidirectional(setup, threshold), lockStep, threshold);
                    return new Fixed(fixing, fixing.survivors());
                  });
            });
    long work = lockStep.work();
    if (fixed.isEmpty()) return Reduced.withoutPool(null, UNKNOWN, work, 0);
    boolean certifying = compute.settings().certifying();
    ArcSet survivors = fixed.get().survivors();
    if (maxRoutes == 0) return Reduced.withoutPool(survivors, UNKNOWN, work, 0);
    long start = Clock.nanos();
    lockStep.countStepsAs(NANOS_PER_ENUMERATION_STEP);
    int wanted = certifying ? Math.min(maxRoutes, MOST_CERTIFIED_ROUTES) : maxRoutes;
    if (enumerationEffort.work() >= compute.settings().work(RoutingTunables.LONG_ENUMERATION)) {
      double need = need(fixed.get().fixing(), survivors, lockStep, wanted);
      // Parts would differ on what it needs.
      boolean isLong =
          !lockStep.isDivided()
              && need * (double) enumerationEffort.work() > (double) foretellsFrom;
      if (need == UNKNOWN || isLong)
        return Reduced.withoutPool(survivors, need, work, Clock.nanos() - start);
    }
    // A certified pool also has routes above the threshold, which the first fixing drops.
    int most = certifying ? 2 * wanted : wanted;
    return lockStep
        .attempt(
            enumerationEffort,
            () -> {
              Enumeration enumeration =
                  new Enumeration(fixed.get().fixing(), threshold, lockStep, most, certifying);
              RoutePool pool = enumeration.run(survivors);
              boolean outranked =
                  watched.stream()
                      .filter(route -> route.type() == type)
                      .map(Route::stops)
                      .anyMatch(enumeration::outranks);
              return new Reduced(
                  survivors,
                  pool,
                  outranked,
                  UNKNOWN,
                  work,
                  enumeration.paths(),
                  Clock.nanos() - start);
            })
        .orElseGet(() -> Reduced.withoutPool(survivors, UNKNOWN, work, Clock.nanos() - start));
  }

  /**
   * Pools tend to grow as the fourth power of the threshold, or faster. So a try at half of it,
   * with a small share of the limits, foretells cheaply that a long enumeration would fail. Its
   * routes are never used. Returns the share of its limits that it took.
   */
  private double need(ArcFixing fixing, ArcSet survivors, LockStep lockStep, int routes) {

    WorkLimit share =
        new WorkLimit(
            enumerationEffort.labels() / TRIAL_LABELS, enumerationEffort.work() / TRIAL_WORK, 0);
    return lockStep
        .attempt(
            share,
            () -> {
              int most = routes / TRIAL_ROUTES;
              Enumeration trial = new Enumeration(fixing, threshold / 2, lockStep, most, false);
              double found = trial.find(survivors);
              return Math.max(
                  found / Math.max(1, most),
                  Math.max(
                      (double) lockStep.work() / (double) share.work(),
                      (double) trial.paths() / (double) Math.max(1, share.labels())));
            })
        .orElse(UNKNOWN);
  }
}
