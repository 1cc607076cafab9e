package org.wolfepack.coordinator.trace;

import java.util.List;
import org.wolfepack.coordinator.request.OutlinedNode;

/**
 * A node as the files tell of it.
 *
 * @param decision what it adds to its parent's limits, in words
 */
record NodeEntry(OutlinedNode node, List<String> decision) {
  NodeEntry with(double bound, OutlinedNode.Fate fate) {
    return new NodeEntry(node.with(bound, fate), decision);
  }

  /** Not the root, and not from a checkpoint. */
  boolean hasParent() {
    return node.parent() >= 0;
  }
}
