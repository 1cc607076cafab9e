package org.wolfepack.search;

/** One process's side of a solve. Any number of threads may call it at once. */
public interface Engine {
  /**
   * Solves a node. Solutions go to the incumbent as they are found. If this throws, {@link
   * org.wolfepack.parallel.Stopped} included, the node is still open at its last reported bound.
   */
  NodeOutcome solve(Subproblem node, NodeContext context);

  /** Uses an idle thread for a moment, on work that no node waits for; false if there is none. */
  default boolean improve() {
    return false;
  }
}
