package org.wolfepack.plugin;

import java.util.List;

/** Told of a search as it goes, one call at a time. The coordinator waits, so return quickly. */
public interface SearchListener {
  /** A better solution has been verified. */
  default void onSolution(List<Column> columns, double cost) {}

  /** A node has been solved, and has left so many children. */
  default void onNode(int depth, double bound, int children) {}
}
