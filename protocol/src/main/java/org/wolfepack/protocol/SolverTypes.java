package org.wolfepack.protocol;

import java.util.ArrayList;
import java.util.List;

/** The solver's methods, subproblems and jobs: one line each. */
final class SolverTypes implements WireTypes {
  @Override
  public List<Class<?>> roots() {
    List<Class<?>> roots = new ArrayList<>();
    roots.add(org.wolfepack.node.BranchCutAndPrice.class);
    return roots;
  }
}
