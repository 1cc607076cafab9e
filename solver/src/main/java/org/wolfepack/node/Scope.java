package org.wolfepack.node;

import java.util.List;
import org.wolfepack.master.Constraint;

/**
 * The solutions that a computation speaks of: those that meet its branching decisions and fleet
 * limits, and cost at most its cutoff.
 *
 * @param cutoff in the master's terms, which depend on the counts of huge costs among {@code
 *     branches}
 */
record Scope(List<Constraint> branches, int minRoutes, int maxRoutes, double cutoff) {
  static Scope of(List<Constraint> rows, int minRoutes, int maxRoutes, double cutoff) {
    return new Scope(
        rows.stream().filter(Constraint::isBranch).toList(), minRoutes, maxRoutes, cutoff);
  }

  /** Whether every solution of {@code other} is one of these, with its cost in the same terms. */
  boolean covers(Scope other) {
    return other.branches.containsAll(branches)
        && other.branches.stream().filter(Constraint::setsCosts).allMatch(branches::contains)
        && minRoutes <= other.minRoutes
        && other.maxRoutes <= maxRoutes
        && other.cutoff <= cutoff;
  }
}
