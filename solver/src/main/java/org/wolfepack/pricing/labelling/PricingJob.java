package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.wolfepack.formulation.RouteDuals;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.master.Duals;
import org.wolfepack.master.NearColumns;
import org.wolfepack.master.Priced;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Instance;

/**
 * Finds one vehicle type's ng-routes of negative reduced cost by bidirectional labelling.
 *
 * @param slack the reduced cost up to which it also lists {@link Priced#near} routes; 0 for none
 */
public record PricingJob(
    int type,
    Duals duals,
    NgSets ng,
    ArcSet arcs,
    LabellingStage stage,
    int maxRoutes,
    double slack,
    WorkLimit effort)
    implements RoutingJob<Priced> {
  /** For a heuristic stage of less work, other processes do better to price other duals. */
  public static final long LEAST_DIVIDED_HEURISTIC = 20_000_000;

  /** About the most near routes that it lists. */
  private static final int NEAR_ROUTES = 6000;

  @Override
  public String kind() {
    return "pricing";
  }

  @Override
  public boolean divisible() {
    return stage.isExact() || effort.expectedWork() >= LEAST_DIVIDED_HEURISTIC;
  }

  @Override
  public double expectedSeconds() {
    return effort.expectedSeconds();
  }

  /** Runs the job on a runner and puts its parts together. */
  public Priced runOn(JobRunner runner) {
    return Priced.merge(runner.divide(this), maxRoutes);
  }

  @Override
  public Priced run(RoutingContext whole, Exchange exchange) {
    RoutingContext compute = whole.ofType(type);
    LockStep lockStep = new LockStep(compute, exchange, effort.expectedByVertex(), true);
    return lockStep
        .attemptLast(effort, () -> price(whole.instance(), compute, lockStep))
        .orElseGet(() -> Priced.unfinished(lockStep.work()));
  }

  private Priced price(Instance whole, RoutingContext compute, LockStep lockStep) {
    LabellingGraph.Reach reach = new LabellingGraph.Reach(arcs, stage.arcsPerVertex());
    LabellingSetup setup =
        new LabellingSetup(
            compute, lockStep, RouteDuals.ofType(duals, type), ng, reach, stage, effort);
    return setup.guided(whole, 0, () -> label(setup));
  }

  private Priced label(LabellingSetup setup) {
    LockStep lockStep = setup.lockStep;
    Bidirectional halves = new Bidirectional(setup, 0);

    // A heuristic stage needs both chances to find a route.
    Labelling.Pruning pruning =
        halves.pruning(halves.forward, slack, stage.isExact() && halves.isMirrored());
    int size = setup.compute.instance().size();
    int perCustomer = 2 + 4 * maxRoutes / size;
    int listed = slack > 0 ? perCustomer + NEAR_ROUTES / size : perCustomer;
    BestRoutes[] best = new BestRoutes[size];
    lockStep.forEachSlice(
        slice -> {
          BestRoutes routes = new BestRoutes(halves, pruning, lockStep, slice.customer(), listed);
          routes.joinCrossing(slice);
          best[slice.customer()] = routes;
        });

    List<BestRoutes> joined = Arrays.stream(best).filter(Objects::nonNull).toList();
    List<Priced> found = joined.stream().map(routes -> routes.priced(type, perCustomer)).toList();
    Priced merged = Priced.merge(found, maxRoutes);

    return new Priced(
        merged.columns(),
        merged.reducedCosts(),
        stage.isExact() ? merged.least() : Priced.NO_BOUND,
        halves.forward.count(),
        lockStep.work(),
        lockStep.workByVertex(),
        slack > 0 ? List.of(near(joined)) : List.of());
  }

  private NearColumns near(List<BestRoutes> joined) {
    RoutePool routes = RoutePool.packed(joined.stream().flatMap(BestRoutes::walks).toList());
    return new NearColumns(type, routes.stops(), routes.starts());
  }
}
