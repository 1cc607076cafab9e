package org.wolfepack.node;

import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/**
 * The main method.
 *
 * @param audited a solution that no step may wrongly exclude, if any
 */
public record BranchCutAndPrice(@Nullable Solution audited) implements Method {
  @Override
  public Subproblem root(Instance instance, Settings settings) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Engine open(Workplace workplace, Incumbent incumbent, Statistics statistics) {
    throw new UnsupportedOperationException();
  }
}
