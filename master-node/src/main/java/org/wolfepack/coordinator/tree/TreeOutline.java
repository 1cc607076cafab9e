package org.wolfepack.coordinator.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.wolfepack.coordinator.request.OutlinedNode;
import org.wolfepack.coordinator.request.OutlinedNode.Fate;
import org.wolfepack.coordinator.store.OpenNode;

/** The shape of the search tree, as far as its first so many nodes. */
final class TreeOutline {
  private final int mostNodes;
  private final Map<Long, OutlinedNode> nodes = new LinkedHashMap<>();

  TreeOutline(int mostNodes) {
    this.mostNodes = mostNodes;
  }

  void add(OpenNode node) {
    if (nodes.size() < mostNodes)
      nodes.put(
          node.id(),
          new OutlinedNode(
              node.id(), node.parent(), node.subproblem().depth(), node.bound(), Fate.OPEN));
  }

  void mark(long id, double bound, Fate fate) {
    nodes.computeIfPresent(id, (unused, node) -> node.with(bound, fate));
  }

  /** Open nodes leave the queue unseen when a solution prunes them. */
  List<OutlinedNode> nodes(DoublePredicate pruned) {
    Predicate<OutlinedNode> gone = node -> node.fate() == Fate.OPEN && pruned.test(node.bound());
    return nodes.values().stream()
        .map(node -> gone.test(node) ? node.with(node.bound(), Fate.PRUNED) : node)
        .toList();
  }
}
