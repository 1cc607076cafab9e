package org.wolfepack.search;

import java.util.List;
import org.wolfepack.model.SearchProblem;

/** An open node of a search tree: an immutable value that any process can continue. */
public interface Subproblem {
  /** A proved lower bound on its solutions, not rounded up. */
  double bound();

  int depth();

  /** Roughly the heap that it holds. */
  long bytes();

  /** What narrows it, in words. Those that its parent lacks are the decision that made it. */
  default List<String> limits(SearchProblem problem) {
    return List.of();
  }
}
