package org.wolfepack.edges;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.NodeBound;

/** Follows a known solution through an edge node, and fails if a step wrongly excludes it. */
final class EdgeAudit {
  private final Instance instance;
  private final RouteIncumbent incumbent;
  private final @Nullable Solution held;

  EdgeAudit(Instance instance, RouteIncumbent incumbent, @Nullable Solution held) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.held = held;
  }

  /** Steps may rightly exclude a solution that is no better than the incumbent. */
  private void check(String step, Predicate<Solution> keeps) {
    if (held != null
        && incumbent.exactCutoff().wants(held.exactCost(instance))
        && !keeps.test(held))
      throw new FatalFailure(
          "Audit failed: "
              + step
              + " wrongly excludes the audited solution of cost "
              + held.cost());
  }

  void checkRows(List<ArcRow> rows) {
    for (ArcRow row : rows)
      check("a row of the edge formulation", solution -> row.holdsFor(instance, solution.routes()));
  }

  void checkBound(NodeBound bound) {
    check("the bound " + bound.value(), solution -> !bound.excludes(solution.exactCost(instance)));
  }

  void checkArcs(int[] live) {
    check(
        "edge fixing",
        solution ->
            EdgeNodeSolver.arcsOf(instance, solution)
                .allMatch(arc -> Arrays.binarySearch(live, arc) >= 0));
  }

  void checkChildren(List<EdgeNode> children) {
    check(
        "closing or splitting an edge node",
        solution -> children.stream().anyMatch(child -> child.audited() != null));
  }
}
