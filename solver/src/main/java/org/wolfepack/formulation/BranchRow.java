package org.wolfepack.formulation;

import org.wolfepack.problem.Instance;

/** A branching decision: a limit on a count of legs, which both formulations can take. */
public interface BranchRow extends RoutingRow, ArcRow {
  @Override
  default boolean isBranch() {
    return true;
  }

  @Override
  default Coefficients compile(Instance instance) {
    Weights weights = weights(instance);
    return route -> weights.along(route.items());
  }
}
