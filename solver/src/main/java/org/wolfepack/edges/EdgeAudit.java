package org.wolfepack.edges;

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
record EdgeAudit(Instance instance, RouteIncumbent incumbent, @Nullable Solution held) {

  /** Steps may rightly exclude a solution that is no better than the incumbent. */
  void check(String step, Predicate<Solution> keeps) {
    if (held != null
        && incumbent.exactCutoff().wants(held.exactCost(instance))
        && !keeps.test(held))
      throw new FatalFailure(
          "Audit failed: %s wrongly excludes the audited solution of cost %s"
              .formatted(step, held.cost()));
  }

  void checkRows(List<ArcRow> rows) {
    for (ArcRow row : rows)
      check("a row of the edge formulation", solution -> row.holdsFor(instance, solution.routes()));
  }

  void checkBound(NodeBound bound) {
    check("the bound " + bound.value(), solution -> !bound.excludes(solution.exactCost(instance)));
  }

  void checkChildren(List<EdgeNode> children) {
    check(
        "closing or splitting an edge node",
        solution -> children.stream().anyMatch(child -> child.audited() != null));
  }
}
