package org.wolfepack.worker;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.protocol.Usage;
import org.wolfepack.search.Statistics;

/** Counts a process's busy time and the work that it did without an order. Thread-safe. */
final class Meter {
  private final Statistics statistics = new Statistics();
  private final LongAdder helpedNanos = new LongAdder();
  private final Map<String, Long> tasks = new HashMap<>();
  private int busyThreads;
  private long busyNanos;
  private long accruedAt = System.nanoTime();

  Statistics statistics() {
    return statistics;
  }

  /** One more thread is computing, or with -1, one fewer. */
  synchronized void busy(int change) {
    long now = System.nanoTime();
    busyNanos += busyThreads * (now - accruedAt);
    accruedAt = now;
    busyThreads += change;
  }

  synchronized void count(String kind) {
    tasks.merge(kind, 1L, Long::sum);
  }

  /** The same threads, with the time that they spend in another thread's loop counted. */
  ThreadTeam metered(ThreadTeam team) {
    return new ThreadTeam() {
      @Override
      public int threads() {
        return team.threads();
      }

      @Override
      public void forEach(int count, IntConsumer body) {
        Thread caller = Thread.currentThread();
        team.forEach(
            count,
            index -> {
              if (Thread.currentThread() == caller) {
                body.accept(index);
              } else {
                long start = System.nanoTime();
                body.accept(index);
                helpedNanos.add(System.nanoTime() - start);
              }
            });
      }
    };
  }

  synchronized Usage drain() {
    busy(0);
    Usage usage =
        new Usage(
            (busyNanos + helpedNanos.sumThenReset()) / 1e9, Map.copyOf(tasks), statistics.drain());
    busyNanos = 0;
    tasks.clear();
    return usage;
  }
}
