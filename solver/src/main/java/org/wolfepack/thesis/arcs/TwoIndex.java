package org.wolfepack.thesis.arcs;

import java.util.List;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.thesis.ThesisScope;

/** The thesis's undecomposed model with sets of at most {@code maxSubset}, by branch-and-cut. */
public record TwoIndex(int maxSubset) implements SubsetMethod {
  @Override
  public Subproblem root(Instance instance, Settings settings) {
    ThesisScope.require(instance);
    return BranchAndCut.root(instance, 0, instance.fleet().min(), instance.maxRoutes(), List.of());
  }

  @Override
  public NodeOutcome explore(Subproblem node, BranchAndCut model, NodeContext context) {
    BranchAndCut.Goal cheapest = new BranchAndCut.Goal(0, model::offer, model.incumbent::prunes);
    return model.solve((EdgeNode) node, cheapest, context);
  }
}
