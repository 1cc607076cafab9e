package org.wolfepack.thesis.arcs;

import java.util.function.Consumer;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.model.Admission;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Technique;
import org.wolfepack.thesis.FirstSolution;
import org.wolfepack.thesis.sets.SubsetRelaxation;

/** An exact method for the two-index model with sets of at most {@link #maxSubset}. */
interface SubsetMethod extends RoutingMethod {
  int maxSubset();

  NodeOutcome explore(Subproblem node, BranchAndCut model, NodeContext context);

  @Override
  default Admission admission(SearchProblem problem) {
    return new SubsetRelaxation(Routing.instanceOf(problem), maxSubset());
  }

  /** Before the root, it rules out the impossible and finds a first plan. */
  @Override
  default Engine open(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    BranchAndCut model = new BranchAndCut(maxSubset(), compute, incumbent, statistics);
    Consumer<Solution> offer = found -> incumbent.offer(found.routes());
    return (node, context) -> {
      if (node.depth() == 0 && compute.problem().isPlainlyInfeasible())
        return NodeOutcome.closed(Double.POSITIVE_INFINITY);
      if (node.depth() == 0 && compute.settings().uses(Technique.HEURISTIC))
        statistics.time(
            Phase.HEURISTIC,
            () -> FirstSolution.find(model.instance, compute.settings(), context.stop(), offer));
      return explore(node, model, context);
    };
  }
}
