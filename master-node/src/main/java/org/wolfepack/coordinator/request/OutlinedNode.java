package org.wolfepack.coordinator.request;

import org.wolfepack.settings.Keyed;

/** A node of the search tree, without its content. One from a checkpoint has lost its parent. */
public record OutlinedNode(long id, long parent, int depth, double bound, Fate fate) {
  /** What has become of a node. One that is {@code PRUNED} needed no solving. */
  public enum Fate implements Keyed {
    OPEN,
    RUNNING,
    BRANCHED,
    CLOSED,
    PRUNED
  }

  public OutlinedNode with(double newBound, Fate newFate) {
    return new OutlinedNode(id, parent, depth, newBound, newFate);
  }
}
