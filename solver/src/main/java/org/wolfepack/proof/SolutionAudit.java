package org.wolfepack.proof;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.NodeBound;

/** Follows a known solution through a node, and fails if a step wrongly excludes it. */
public class SolutionAudit {
  protected final Instance instance;
  private final RouteIncumbent incumbent;
  protected @Nullable Solution held;

  public SolutionAudit(Instance instance, RouteIncumbent incumbent, @Nullable Solution held) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.held = held;
  }

  /** Steps may rightly exclude a solution that is no better than the incumbent. */
  protected final @Nullable Solution wanted() {
    return held != null && incumbent.exactCutoff().wants(held.exactCost(instance)) ? held : null;
  }

  public final void check(String step, Predicate<Solution> keeps) {
    Solution solution = wanted();
    if (solution != null && !keeps.test(solution)) throw failure(step);
  }

  public final void checkBound(NodeBound bound) {
    check("the bound " + bound.value(), solution -> !bound.excludes(solution.exactCost(instance)));
  }

  protected final FatalFailure failure(String step) {
    String cost = held == null ? "" : " of cost " + held.cost();
    return new FatalFailure(
        "Audit failed: " + step + " wrongly excludes the audited solution" + cost);
  }
}
