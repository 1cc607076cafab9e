package org.wolfepack.coordinator.store;

import java.io.IOException;
import java.util.Comparator;
import org.wolfepack.search.NodeFormat;

/** An open node as the queue keeps it: in memory or on disk. */
sealed interface Entry {
  /** Best bound first, then deepest, then oldest, which among siblings is the most promising. */
  Comparator<Entry> BY_BOUND =
      (a, b) -> {
        if (a.bound() != b.bound()) return Double.compare(a.bound(), b.bound());
        return a.depth() != b.depth()
            ? Integer.compare(b.depth(), a.depth())
            : Long.compare(a.id(), b.id());
      };

  Comparator<Entry> BY_RANK = Comparator.comparingDouble(Entry::rank).thenComparing(BY_BOUND);

  /** As the {@link org.wolfepack.plugin.NodeOrder} gave it. */
  double rank();

  long id();

  double bound();

  int depth();

  long bytes();

  byte[] encoded(NodeFormat format) throws IOException;

  record InMemory(OpenNode node, double rank) implements Entry {
    @Override
    public long bytes() {
      return node.subproblem().bytes();
    }

    @Override
    public long id() {
      return node.id();
    }

    @Override
    public double bound() {
      return node.bound();
    }

    @Override
    public int depth() {
      return node.subproblem().depth();
    }

    @Override
    public byte[] encoded(NodeFormat format) throws IOException {
      return format.encode(node.subproblem());
    }
  }

  record OnDisk(long id, long parent, double bound, int depth, double rank, SpillFiles.Slot slot)
      implements Entry {
    @Override
    public long bytes() {
      return slot.length();
    }

    @Override
    public byte[] encoded(NodeFormat format) throws IOException {
      return slot.read();
    }
  }
}
