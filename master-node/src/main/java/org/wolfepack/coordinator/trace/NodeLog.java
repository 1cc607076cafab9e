package org.wolfepack.coordinator.trace;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.OutlinedNode;
import org.wolfepack.coordinator.request.OutlinedNode.Fate;
import org.wolfepack.coordinator.store.OpenNode;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.search.Subproblem;

/**
 * Follows every node of a search, and tells of each once: when its fate is known, or else at the
 * end.
 */
public final class NodeLog {
  private final @Nullable SearchProblem problem;
  private final Consumer<NodeEntry> told;
  private final Map<Long, NodeEntry> unsettled = new LinkedHashMap<>();

  /** A tree that is made anew numbers its nodes from 0 again, so this much is added. */
  private long firstId;

  private long nextId;

  /** With no problem it follows nothing, and costs nothing. */
  NodeLog(@Nullable SearchProblem problem, Consumer<NodeEntry> told) {
    this.problem = problem;
    this.told = told;
  }

  /** {@code parent} is null for a root, and for a node from a checkpoint. */
  public void add(OpenNode node, @Nullable Subproblem parent) {
    if (problem == null) return;
    List<String> decision = new ArrayList<>();
    if (parent != null) {
      decision.addAll(node.subproblem().limits(problem));
      decision.removeAll(Set.copyOf(parent.limits(problem)));
    }
    long id = firstId + node.id();
    nextId = Math.max(nextId, id + 1);
    OutlinedNode outline =
        new OutlinedNode(
            id,
            parent == null ? OpenNode.NO_PARENT : firstId + node.parent(),
            node.subproblem().depth(),
            node.bound(),
            Fate.OPEN);
    unsettled.put(node.id(), new NodeEntry(outline, decision));
  }

  public void mark(long id, double bound, Fate fate) {
    NodeEntry entry = unsettled.computeIfPresent(id, (unused, known) -> known.with(bound, fate));
    if (entry == null || fate == Fate.RUNNING) return;
    unsettled.remove(id);
    told.accept(entry);
  }

  /** Tells of the open nodes that a new solution has made needless. */
  public void prune(DoublePredicate pruned) {
    for (Iterator<NodeEntry> entries = unsettled.values().iterator(); entries.hasNext(); ) {
      NodeEntry entry = entries.next();
      if (entry.node().fate() != Fate.OPEN || !pruned.test(entry.node().bound())) continue;
      entries.remove();
      told.accept(entry.with(entry.node().bound(), Fate.PRUNED));
    }
  }

  /** Tells of the nodes that are left, since their tree has ended. */
  void endTree() {
    unsettled.values().forEach(told);
    unsettled.clear();
    firstId = nextId;
  }
}
