package org.wolfepack.thesis.arcs;

import java.util.List;
import java.util.function.Consumer;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;

/** The thesis's undecomposed model with sets of at most {@code maxSubset}, by branch-and-cut. */
public record TwoIndex(int maxSubset) implements SubsetMethod {
  @Override
  public Engine open(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    return new TwoIndexEngine(maxSubset, compute, incumbent, statistics);
  }

  private static final class TwoIndexEngine extends ArcEngine implements BranchAndCut.Goal {
    private final List<LinearProgram.Row> degreeRows;

    TwoIndexEngine(
        int maxSubset, RoutingContext compute, RouteIncumbent incumbent, Statistics statistics) {
      super(maxSubset, compute, incumbent, statistics);
      degreeRows = links.degreeRows(links.instance.fleet().min(), links.instance.maxRoutes());
    }

    @Override
    NodeOutcome explore(ArcNode node, NodeContext context) {
      return branchAndCut.solve(node, this, context);
    }

    @Override
    public double[] linkCosts() {
      return links.costs;
    }

    @Override
    public List<LinearProgram.Row> degreeRows() {
      return degreeRows;
    }

    @Override
    public void accept(int[] plan) {
      offer(plan);
    }

    @Override
    public boolean prunes(double bound) {
      return incumbent.prunes(bound);
    }
  }
}
