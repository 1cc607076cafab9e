package org.wolfepack.compact.arcs;

import java.util.List;
import org.wolfepack.compact.ThesisScope;
import org.wolfepack.compact.sets.SubsetRelaxation;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Admission;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/** The thesis's undecomposed model with sets of at most {@code maxSubset}, by branch-and-cut. */
public record TwoIndex(int maxSubset) implements Method {
  @Override
  public Subproblem root(Instance instance, Settings settings) {
    ThesisScope.require(instance);
    return ArcNode.ROOT;
  }

  @Override
  public Admission admission(Instance instance) {
    return new SubsetRelaxation(instance, maxSubset);
  }

  @Override
  public Engine open(Workplace workplace, Incumbent incumbent, Statistics statistics) {
    return new Search(maxSubset, workplace, incumbent, statistics);
  }

  private static final class Search extends ArcEngine implements BranchAndCut.Goal {
    private final List<LinearProgram.Row> degreeRows;

    Search(int maxSubset, Workplace workplace, Incumbent incumbent, Statistics statistics) {
      super(maxSubset, workplace, incumbent, statistics);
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
