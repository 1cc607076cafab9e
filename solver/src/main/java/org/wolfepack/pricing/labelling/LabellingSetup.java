package org.wolfepack.pricing.labelling;

import java.util.ArrayList;
import java.util.List;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.ReducedCosts;
import org.wolfepack.pricing.Resource;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Instance;

/**
 * The graphs, levels and guides of one vehicle type at some duals. Several labellings may use them.
 */
public final class LabellingSetup {
  private static final long WORK_PER_REFINEMENT = 30_000_000;

  final RoutingContext compute;
  final LockStep lockStep;
  final LabellingStage stage;
  final ResourceBuckets levels;

  /** Forward and then backward. With symmetric costs and arcs the first serves for both. */
  final List<LabellingGraph> graphs;

  /** By graph, or none. */
  final List<Guide> guides = new ArrayList<>();

  private final WorkLimit effort;

  public LabellingSetup(
      RoutingContext compute,
      LockStep lockStep,
      Duals duals,
      NgSets ng,
      LabellingGraph.Reach reach,
      LabellingStage stage,
      WorkLimit effort) {
    this.compute = compute;
    this.lockStep = lockStep;
    this.stage = stage;
    this.effort = effort;
    Instance instance = compute.instance();
    // A heavy labelling gains from narrow levels, within which fewer labels are wasted.
    int refinement = 1 + (int) Math.min(3, expectedWork() / WORK_PER_REFINEMENT);
    Resource main = Resource.main(instance);
    levels =
        new ResourceBuckets(
            main.capacity(),
            Math.min(compute.settings().count(RoutingTunables.LEVELS), 1 + instance.size() / 3)
                * refinement);
    ReducedCosts reduced = new ReducedCosts(instance, duals);
    LabellingGraph forward = new LabellingGraph(compute, main, reduced, ng, reach, false);
    graphs =
        reach.arcs().isDirected(instance)
            ? List.of(forward, new LabellingGraph(compute, main, reduced, ng, reach, true))
            : List.of(forward);
  }

  long expectedWork() {
    return stage.isExact() ? effort.expectedWork() : 0;
  }

  /**
   * Makes guides for routes below a threshold, if they pay. The {@code whole} has all vehicle
   * types.
   */
  public void guide(Instance whole, double threshold) {
    if (whole.dependsOnLoadAndCostAlone()
        || !stage.isGuided()
        || !Guides.pay(graphs.get(0), effort, compute.settings())) return;
    lockStep.alike(
        () -> {
          Guides made =
              new Guides(
                  graphs.get(0),
                  graphs.get(graphs.size() - 1),
                  threshold,
                  effort.expectedWork(),
                  work -> lockStep.spend(0, work));
          for (LabellingGraph graph : graphs) guides.add(made.of(graph));
        });
  }

  /** No route has a lower reduced cost. It is minus infinity without guides. */
  double least() {
    return guides.stream().mapToDouble(guide -> guide.least).max().orElse(Double.NEGATIVE_INFINITY);
  }
}
