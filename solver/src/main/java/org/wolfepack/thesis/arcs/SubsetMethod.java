package org.wolfepack.thesis.arcs;

import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.model.Admission;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.thesis.ThesisScope;
import org.wolfepack.thesis.sets.SubsetRelaxation;

/** An exact method for the two-index model with sets of at most {@link #maxSubset}. */
interface SubsetMethod extends RoutingMethod {
  int maxSubset();

  @Override
  default Subproblem root(Instance instance, Settings settings) {
    ThesisScope.require(instance);
    return ArcNode.ROOT;
  }

  @Override
  default Admission admission(SearchProblem problem) {
    return new SubsetRelaxation(Routing.instanceOf(problem), maxSubset());
  }
}
