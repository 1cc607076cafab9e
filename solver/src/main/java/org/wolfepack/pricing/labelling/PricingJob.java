package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.wolfepack.formulation.Duals;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.Priced;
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
    implements Job<Priced> {
  @Override
  public String kind() {
    return "pricing";
  }

  @Override
  public boolean divisible() {
    return stage.isExact();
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
  public Priced run(ComputeContext whole, Exchange exchange) {
    ComputeContext compute = whole.ofType(type);
    LockStep lockStep = new LockStep(compute, exchange);
    return lockStep
        .attempt(effort, () -> price(compute, lockStep).ofType(type))
        .orElseGet(() -> new Priced(List.of(), new double[0], false, 0, lockStep.work()));
  }

  private Priced price(ComputeContext compute, LockStep lockStep) {
    LabellingGraph.Reach reach = new LabellingGraph.Reach(arcs, stage.arcsPerVertex());
    Bidirectional halves =
        new Bidirectional(compute, lockStep, duals.ofType(type), ng, reach, stage, effort);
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
        Arrays.stream(best).filter(Objects::nonNull).map(BestRoutes::priced).toList();
    Priced merged = Priced.merge(found, maxRoutes);
    return new Priced(
        merged.routes(),
        merged.reducedCosts(),
        stage.isExact(),
        halves.forward.count(),
        lockStep.work());
  }
}
