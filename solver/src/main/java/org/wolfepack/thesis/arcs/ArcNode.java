package org.wolfepack.thesis.arcs;

import java.util.Arrays;
import java.util.List;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.search.Subproblem;

/**
 * A node of a search that branches on links.
 *
 * @param decisions from the root down; a later one on the same link narrows an earlier one
 * @param sets the subset rows that were tight at the parent
 * @param plans the whole-plan columns of the parent, if it had any
 */
public record ArcNode(
    double bound, List<Decision> decisions, List<CapacityCut> sets, List<int[]> plans)
    implements Subproblem {
  static final ArcNode ROOT = new ArcNode(0, List.of(), List.of(), List.of());

  /** A link is used from {@code lower} to {@code upper} times. */
  public record Decision(int link, int lower, int upper) {
    boolean allows(int[] plan) {
      long uses = Arrays.stream(plan).filter(used -> used == link).count();
      return lower <= uses && uses <= upper;
    }
  }

  @Override
  public int depth() {
    return decisions.size();
  }

  @Override
  public long bytes() {
    return 100
        + 8L * decisions.size()
        + sets.stream().mapToLong(set -> 40 + 4L * set.customers().length).sum()
        + plans.stream().mapToLong(plan -> 20 + 4L * plan.length).sum();
  }
}
