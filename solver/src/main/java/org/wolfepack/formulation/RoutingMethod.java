package org.wolfepack.formulation;

import java.util.function.Consumer;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/** A method for instances of routing. */
public interface RoutingMethod extends Method {
  Subproblem root(Instance instance, Settings settings);

  Engine open(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof);

  @Override
  default Subproblem root(SearchProblem problem, Settings settings) {
    return root(Routing.instanceOf(problem), settings);
  }

  @Override
  default Engine open(
      ComputeContext compute,
      Incumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    return open(RoutingContext.of(compute), new RouteIncumbent(incumbent), statistics, proof);
  }
}
