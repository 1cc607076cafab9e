package org.wolfepack.thesis.arcs;

import java.util.Optional;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Technique;
import org.wolfepack.thesis.FirstSolution;

/**
 * What the two exact methods do before any node: rule out the impossible, and find a first plan.
 */
abstract class ArcEngine implements Engine {
  final Links links;
  final BranchAndCut branchAndCut;
  final RouteIncumbent incumbent;
  final Statistics statistics;
  private final RoutingContext compute;

  ArcEngine(
      int maxSubset, RoutingContext compute, RouteIncumbent incumbent, Statistics statistics) {
    this.compute = compute;
    this.incumbent = incumbent;
    this.statistics = statistics;
    links = new Links(compute.instance());
    branchAndCut = new BranchAndCut(links, maxSubset, compute, statistics);
  }

  abstract NodeOutcome explore(ArcNode node, NodeContext context);

  @Override
  public final NodeOutcome solve(Subproblem node, NodeContext context) {
    if (node.depth() == 0) {
      if (!Obstacles.find(links.instance).isEmpty())
        return NodeOutcome.closed(Double.POSITIVE_INFINITY);
      if (compute.settings().uses(Technique.HEURISTIC)) {
        statistics.time(Phase.HEURISTIC, () -> runHeuristic(context.stop()));
      }
    }
    return explore((ArcNode) node, context);
  }

  private Optional<Solution> runHeuristic(Stop stop) {
    return FirstSolution.find(
        links.instance, compute.settings(), stop, found -> incumbent.offer(found.routes()));
  }

  /** Offers a plan that meets every row of the model, the fleet rule included. */
  final void offer(int[] plan) {
    incumbent.offer(Route.all(links.routes(plan)));
    // A node may be closed on the strength of this plan, so it must not be lost silently.
    if (links.cost(plan) * (1 + Tolerances.BOUND) < incumbent.cutoff()) {
      throw new IllegalStateException("a plan that passed the search of all sets was refused");
    }
  }
}
