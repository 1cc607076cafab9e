package org.wolfepack.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.EntryBound;
import org.wolfepack.formulation.LimitWords;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.MasterState;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Subproblem;

/**
 * An open node of branch-cut-and-price.
 *
 * @param audited the audited solution, if this node should hold it
 * @param region its number in a certificate
 */
public record Node(
    double bound,
    int depth,
    MasterState master,
    PricingSubproblem pricing,
    WorkHistory history,
    @Nullable Solution audited,
    long region)
    implements Subproblem {

  public Node in(long other) {
    return new Node(bound, depth, master, pricing, history, audited, other);
  }

  /**
   * What a node has learnt about the cost of its steps, for its children.
   *
   * @param fixingGap arcs are fixed again once the gap is at most this
   * @param pricingWork the work of the latest exact pricing
   * @param spentWork the work of this node and its ancestors
   */
  public record WorkHistory(double fixingGap, long pricingWork, long spentWork, boolean arcMemory) {
    static final WorkHistory START = new WorkHistory(Double.MAX_VALUE, 0, 0, false);

    public WorkHistory withFixingDue() {
      return new WorkHistory(Double.MAX_VALUE, pricingWork, spentWork, arcMemory);
    }
  }

  /** One side of a branch. */
  Node child(Instance instance, CountBranch branch, boolean up, long side) {
    Routing problem = new Routing(instance);
    MasterState branched = branch.apply(problem, master, up);
    return new Node(
        bound,
        depth + 1,
        branched,
        branch.apply(instance, pricing, up),
        // A count of huge costs may change the scale of costs, and so of gaps.
        branch.row(up).setsCosts() ? history.withFixingDue() : history,
        audited != null && branched.branchesAdmit(problem, Walks.columns(audited.routes()))
            ? audited
            : null,
        side);
  }

  /** The same solutions in the edge formulation, one level down. */
  EdgeNode onEdges(Instance instance, DurationSeparator durations) {
    List<ArcRow> rows = new ArrayList<>();
    rows.add(EntryBound.onRoutes(instance, master.minColumns(), master.maxColumns()));
    for (Constraint constraint : master.constraints()) {
      if (constraint instanceof ArcRow row && row.isBranch()) rows.add(row);
    }
    int size = instance.size();
    IntPredicate isLeft =
        arc ->
            pricing.arcs().hasLeg(instance, arc / size, arc % size)
                && durations.allows(arc / size, arc % size);
    return EdgeNode.of(instance, bound, depth + 1, List.copyOf(rows), isLeft, audited).in(region);
  }

  @Override
  public List<String> limits(SearchProblem problem) {
    Instance instance = Routing.instanceOf(problem);
    Constraint routes = EntryBound.onRoutes(instance, master.minColumns(), master.maxColumns());
    return new LimitWords(instance)
        .of(Stream.concat(Stream.of(routes), master.constraints().stream()));
  }

  @Override
  public long bytes() {
    return master.bytes() + pricing.bytes();
  }
}
