package org.wolfepack.coordinator.store;

import java.io.IOException;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wolfepack.search.NodeFormat;

/**
 * An open node as the queue keeps it: it is held in memory, or else in a slot on disk.
 *
 * @param rank as the {@link org.wolfepack.plugin.NodeOrder} gave it
 */
record Entry(
    long id,
    long parent,
    double bound,
    int depth,
    double rank,
    @Nullable OpenNode held,
    SpillFiles.@Nullable Slot slot) {
  /** Best bound first, then deepest, then oldest, which among siblings is the most promising. */
  static final Comparator<Entry> BY_BOUND =
      (a, b) -> {
        if (a.bound != b.bound) return Double.compare(a.bound, b.bound);
        return a.depth != b.depth ? Integer.compare(b.depth, a.depth) : Long.compare(a.id, b.id);
      };

  static final Comparator<Entry> BY_RANK =
      Comparator.comparingDouble(Entry::rank).thenComparing(BY_BOUND);

  static Entry of(OpenNode node, double rank) {
    return new Entry(
        node.id(), node.parent(), node.bound(), node.subproblem().depth(), rank, node, null);
  }

  Entry storedIn(SpillFiles.Slot place) {
    return new Entry(id, parent, bound, depth, rank, null, place);
  }

  long bytes() {
    return held != null ? held.subproblem().bytes() : Objects.requireNonNull(slot).length();
  }

  byte[] encoded(NodeFormat format) throws IOException {
    return held != null ? format.encode(held.subproblem()) : Objects.requireNonNull(slot).read();
  }

  /** Keeps its place on disk, if it has one, for one more reader. */
  void retain() {
    if (slot != null) slot.segment().retain();
  }

  void release() {
    if (slot != null) slot.segment().release();
  }
}
