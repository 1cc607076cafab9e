package org.wolfepack.node;

import org.jspecify.annotations.Nullable;
import org.wolfepack.master.MasterState;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Subproblem;

/**
 * An open node of branch-cut-and-price.
 *
 * @param pool every route that is still wanted, once they have been enumerated
 * @param audited the audited solution, if this node should hold it
 */
public record Node(
    double bound,
    int depth,
    MasterState master,
    NgSets ng,
    ArcSet arcs,
    @Nullable RoutePool pool,
    Pace pace,
    @Nullable Solution audited)
    implements Subproblem {
  /**
   * What a node has learnt about the cost of its steps, for its children.
   *
   * @param fixingGap arcs are fixed again once the gap is at most this
   * @param pricingWork the work of the latest exact pricing
   * @param spentWork the work of this node and its ancestors
   */
  public record Pace(double fixingGap, long pricingWork, long spentWork, boolean arcMemory) {
    static final Pace START = new Pace(Double.MAX_VALUE, 0, 0, false);
  }

  @Override
  public long bytes() {
    return master.bytes()
        + 64L * ng.members().length
        + 2L * arcs.limits().length
        + (pool == null ? 0 : pool.bytes());
  }
}
