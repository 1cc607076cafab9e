package org.wolfepack.coordinator.store;

import org.wolfepack.search.Subproblem;

/**
 * A node of the search tree with its place in it.
 *
 * @param id 0 for the root, and otherwise in order of creation within one run
 * @param parent its parent's id, or {@link #NO_PARENT}
 * @param bound at least the subproblem's own
 */
public record OpenNode(long id, long parent, double bound, Subproblem subproblem) {
  public static final long ROOT = 0;
  public static final long NO_PARENT = -1;
}
