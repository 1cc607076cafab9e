package org.wolfepack.plugin;

/** Which open node is solved next. The lower bound of a solve holds under any order. */
@FunctionalInterface
public interface NodeOrder {
  NodeOrder BEST_BOUND = (bound, depth) -> bound;
  NodeOrder DEPTH_FIRST = (bound, depth) -> -depth;

  /**
   * Asked once, when a node opens. The least rank goes first. Ties go to the best bound, then to
   * the deepest node, and then to the oldest.
   */
  double rank(double bound, int depth);
}
