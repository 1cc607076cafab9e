package org.wolfepack.thesis.arcs;

import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Subproblem;

/**
 * A node of the decomposition over whole plans.
 *
 * @param decisions from the root down
 * @param plans those of the parent's columns that keep to them
 */
public record PlanNode(double bound, List<EdgeBound> decisions, List<WholePlan> plans)
    implements Subproblem {
  PlanNode child(Instance instance, EdgeBound decision) {
    return new PlanNode(
        bound,
        Stream.concat(decisions.stream(), Stream.of(decision)).toList(),
        plans.stream().filter(plan -> plan.keepsTo(instance, decision)).toList());
  }

  @Override
  public int depth() {
    return decisions.size();
  }

  @Override
  public long bytes() {
    return 100
        + 8L * depth()
        + plans.stream().mapToLong(plan -> 50 + 4L * plan.arcs().length).sum();
  }
}
