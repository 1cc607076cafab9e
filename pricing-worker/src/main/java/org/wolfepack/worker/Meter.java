package org.wolfepack.worker;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.protocol.Usage;
import org.wolfepack.search.Statistics;

/**
 * Counts what a process's threads spend their time on, and the work done without an order.
 * Thread-safe.
 */
final class Meter {
  /** What a thread is doing. */
  enum Activity {
    IDLE,
    USEFUL,
    SPECULATIVE,
    WAITING
  }

  private final Statistics statistics = new Statistics();
  private final LongAdder helpedNanos = new LongAdder();
  private final Map<String, Long> tasks = new HashMap<>();
  private final ThreadLocal<Activity> current = ThreadLocal.withInitial(() -> Activity.IDLE);
  private final int[] threads = new int[Activity.values().length];
  private final long[] nanos = new long[Activity.values().length];
  private long accruedAt = Clock.nanos();

  Statistics statistics() {
    return statistics;
  }

  /** The calling thread turns to something else; returns what it was doing. */
  synchronized Activity turnTo(Activity next) {
    accrue();
    Activity before = current.get();
    current.set(next);
    threads[before.ordinal()]--;
    threads[next.ordinal()]++;
    return before;
  }

  /** For a thread that is idle before and after. */
  void spend(Activity activity, Runnable work) {
    turnTo(activity);
    try {
      work.run();
    } finally {
      turnTo(Activity.IDLE);
    }
  }

  private void accrue() {
    long now = Clock.nanos();
    for (int at = 0; at < nanos.length; at++) nanos[at] += threads[at] * (now - accruedAt);
    accruedAt = now;
  }

  synchronized void count(String kind) {
    tasks.merge(kind, 1L, Long::sum);
  }

  /** The same threads, with the time that they spend in another thread's loop counted. */
  ThreadTeam metered(ThreadTeam team) {
    if (team.threads() == 1) return team;
    return new ThreadTeam() {
      @Override
      public int threads() {
        return team.threads();
      }

      @Override
      public void forEach(int count, IntConsumer body) {
        LongAdder all = new LongAdder();
        long start = Clock.nanos();
        team.forEach(
            count,
            index -> {
              long begun = Clock.nanos();
              body.accept(index);
              all.add(Clock.nanos() - begun);
            });
        helpedNanos.add(Math.max(0, all.sum() - (Clock.nanos() - start)));
      }
    };
  }

  synchronized Usage drain(double messageSeconds) {
    accrue();
    double speculative = seconds(Activity.SPECULATIVE);
    double busy = seconds(Activity.USEFUL) + speculative + helpedNanos.sumThenReset() / 1e9;
    Usage usage =
        new Usage(
            busy,
            speculative,
            seconds(Activity.WAITING),
            messageSeconds,
            Map.copyOf(tasks),
            statistics.drain());
    Arrays.fill(nanos, 0);
    tasks.clear();
    return usage;
  }

  private double seconds(Activity activity) {
    return nanos[activity.ordinal()] / 1e9;
  }
}
