package org.wolfepack.coordinator.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.Subproblem;

/** The nodes that wait to be solved, in any order. Beyond a memory budget the last go to disk. */
public final class OpenNodes implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OpenNodes.class);

  /** A fixed set of nodes that another thread may read while the queue moves on. */
  public static final class Frozen implements AutoCloseable {
    final List<Entry> entries;

    private Frozen(List<Entry> entries) {
      this.entries = entries;
    }

    /** Roughly the size of its nodes. */
    long bytes() {
      return entries.stream().mapToLong(Entry::bytes).sum();
    }

    @Override
    public void close() {
      entries.forEach(Entry::release);
    }
  }

  private final NavigableSet<Entry> inMemory = new TreeSet<>(Entry.BY_RANK);
  private final NavigableSet<Entry> onDisk = new TreeSet<>(Entry.BY_RANK);

  /** All of them. The least bound is read here, so that it holds under any order. */
  private final NavigableSet<Entry> byBound = new TreeSet<>(Entry.BY_BOUND);

  private final NodeOrder order;
  private final @Nullable NodeFormat format;
  private final SpillFiles files;
  private long budgetBytes;
  private long usedBytes;

  /** With no format, every node stays in memory. */
  public OpenNodes(
      @Nullable NodeFormat format, NodeOrder order, long budgetBytes, Path scratchDirectory) {
    this.order = order;
    this.format = format;
    this.budgetBytes = budgetBytes;
    files = new SpillFiles(scratchDirectory);
  }

  public void add(OpenNode node) {
    Entry entry = Entry.of(node, order.rank(node.bound(), node.subproblem().depth()));
    inMemory.add(entry);
    byBound.add(entry);
    usedBytes += node.subproblem().bytes();
    while (format != null && usedBytes > budgetBytes && !inMemory.isEmpty()) spillWorst(format);
  }

  public long size() {
    return byBound.size();
  }

  /** Infinite if there is no node. */
  public double leastBound() {
    return size() == 0 ? Double.POSITIVE_INFINITY : byBound.first().bound();
  }

  /** Removes the next node. If it cannot be read back, this throws and the node stays. */
  public OpenNode take() {
    Entry next = next();
    OpenNode node = next.held() != null ? next.held() : load(next);
    remove(next);
    return node;
  }

  /** Drops nodes from the worst bound down, for as long as the test holds. */
  public void dropWhile(DoublePredicate pruned) {
    while (!byBound.isEmpty() && pruned.test(byBound.last().bound())) remove(byBound.last());
  }

  /** These nodes and {@code others}, as they are now. */
  public Frozen freeze(List<OpenNode> others) {
    List<Entry> entries = new ArrayList<>();
    others.forEach(node -> entries.add(Entry.of(node, 0)));
    entries.addAll(inMemory);
    entries.addAll(onDisk);
    onDisk.forEach(Entry::retain);
    return new Frozen(entries);
  }

  @Override
  public void close() {
    dropWhile(bound -> true);
    files.close();
  }

  private Entry next() {
    if (inMemory.isEmpty()) return onDisk.first();
    return onDisk.isEmpty() || Entry.BY_RANK.compare(inMemory.first(), onDisk.first()) < 0
        ? inMemory.first()
        : onDisk.first();
  }

  private OpenNode load(Entry stored) {
    try {
      Subproblem node = Objects.requireNonNull(format).decode(stored.encoded(format));
      return new OpenNode(stored.id(), stored.parent(), stored.bound(), node);
    } catch (IOException e) {
      throw new UncheckedIOException("an open node could not be read back from disk", e);
    }
  }

  private void remove(Entry entry) {
    byBound.remove(entry);
    if (inMemory.remove(entry)) usedBytes -= entry.bytes();
    onDisk.remove(entry);
    entry.release();
  }

  private void spillWorst(NodeFormat nodeFormat) {
    Entry worst = inMemory.last();
    try {
      Entry stored = worst.storedIn(files.write(worst.encoded(nodeFormat)));
      remove(worst);
      onDisk.add(stored);
      byBound.add(stored);
    } catch (IOException e) {
      budgetBytes = Long.MAX_VALUE;
      LOG.warn(
          "Open nodes cannot be written to disk, and stay in memory: {}", AtomicFiles.describe(e));
    }
  }
}
