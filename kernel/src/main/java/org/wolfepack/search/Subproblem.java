package org.wolfepack.search;

/** An open node of a search tree: an immutable value that any process can continue. */
public interface Subproblem {
  /** A proved lower bound on its solutions, not rounded up. */
  double bound();

  int depth();

  /** Roughly the heap that it holds. */
  long bytes();
}
