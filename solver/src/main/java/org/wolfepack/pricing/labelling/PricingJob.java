package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.wolfepack.formulation.RouteDuals;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Priced;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.WorkLimit;

/** Finds one vehicle type's ng-routes of negative reduced cost by bidirectional labelling. */
public record PricingJob(
    int type,
    Duals duals,
    NgSets ng,
    ArcSet arcs,
    LabellingStage stage,
    int maxRoutes,
    WorkLimit effort)
    implements RoutingJob<Priced> {
  /** For a heuristic stage of less work, other processes do better to price other duals. */
  public static final long LEAST_DIVIDED_HEURISTIC = 20_000_000;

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
    LockStep lockStep = new LockStep(compute, exchange, effort.expectedByVertex());
    return lockStep
        .attempt(
            effort, () -> price(compute, lockStep, !whole.instance().dependsOnLoadAndCostAlone()))
        .orElseGet(() -> Priced.unfinished(lockStep.work()));
  }

  private Priced price(RoutingContext compute, LockStep lockStep, boolean mayGuide) {
    LabellingGraph.Reach reach = new LabellingGraph.Reach(arcs, stage.arcsPerVertex());

    Bidirectional halves =
        new Bidirectional(
            compute,
            lockStep,
            RouteDuals.ofType(duals, type),
            ng,
            reach,
            stage,
            effort,
            0,
            mayGuide);
    // A heuristic stage needs both chances to find a route.
    Labelling.Pruning pruning =
        halves.pruning(halves.forward, 0, stage.isExact() && halves.isMirrored());
    int size = compute.instance().size();
    int perCustomer = 2 + 4 * maxRoutes / size;
    BestRoutes[] best = new BestRoutes[size];
    lockStep.forEachOwned(
        customer -> {
          best[customer] = new BestRoutes(halves, pruning, lockStep, customer, perCustomer);
          best[customer].joinCrossing();
        });

    List<Priced> found =
        Arrays.stream(best).filter(Objects::nonNull).map(routes -> routes.priced(type)).toList();
    Priced merged = Priced.merge(found, maxRoutes);

    return new Priced(
        merged.columns(),
        merged.reducedCosts(),
        stage.isExact() ? merged.least() : Priced.NO_BOUND,
        halves.forward.count(),
        lockStep.work(),
        lockStep.workByVertex());
  }
}
