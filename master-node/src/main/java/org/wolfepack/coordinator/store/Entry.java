package org.wolfepack.coordinator.store;

import java.io.IOException;
import java.util.Comparator;

/** An open node as the queue keeps it: in memory or on disk. */
sealed interface Entry {
  /** Best bound first, then deepest, then oldest, which among siblings is the most promising. */
  Comparator<Entry> ORDER =
      (a, b) -> {
        if (a.bound() != b.bound()) return Double.compare(a.bound(), b.bound());
        return a.depth() != b.depth()
            ? Integer.compare(b.depth(), a.depth())
            : Long.compare(a.id(), b.id());
      };

  long id();

  double bound();

  int depth();

  long bytes();

  byte[] encoded(NodeFormat format) throws IOException;

  record InMemory(OpenNode node) implements Entry {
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

  record OnDisk(long id, long parent, double bound, int depth, SpillFiles.Slot slot)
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
