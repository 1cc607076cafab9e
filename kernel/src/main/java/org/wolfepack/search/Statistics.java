package org.wolfepack.search;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import org.wolfepack.parallel.Clock;

/** Time and calls per phase, and counts of events. Thread-safe; times add up over threads. */
public final class Statistics {
  private static final int PHASES = Phase.values().length;
  private final AtomicLongArray counters = new AtomicLongArray(2 * PHASES + Event.values().length);

  /** What each thread has charged, which is the account of the task that it runs. */
  private final ThreadLocal<double[]> ownSeconds =
      ThreadLocal.withInitial(() -> new double[PHASES]);

  public <T> T time(Phase phase, Supplier<T> work) {
    long start = Clock.nanos();
    try {
      return work.get();
    } finally {
      charge(phase, Clock.nanos() - start);
    }
  }

  /** Counts one call that took this long. */
  public void charge(Phase phase, long nanos) {
    ownSeconds.get()[phase.ordinal()] += nanos / 1e9;
    counters.addAndGet(phase.ordinal(), nanos);
    counters.incrementAndGet(PHASES + phase.ordinal());
  }

  public void record(Event event, long times) {
    counters.addAndGet(2 * PHASES + event.ordinal(), times);
  }

  public double seconds(Phase phase) {
    return counters.get(phase.ordinal()) / 1e9;
  }

  /** By phase, all that the calling thread has charged. */
  public double[] secondsOfThisThread() {
    return ownSeconds.get().clone();
  }

  public long calls(Phase phase) {
    return counters.get(PHASES + phase.ordinal());
  }

  public long count(Event event) {
    return counters.get(2 * PHASES + event.ordinal());
  }

  /** Takes all that was counted since the last call, for {@link #add} in another process. */
  public long[] drain() {
    long[] taken = new long[counters.length()];
    Arrays.setAll(taken, index -> counters.getAndSet(index, 0));
    return taken;
  }

  public void add(long[] drained) {
    for (int index = 0; index < drained.length; index++) counters.addAndGet(index, drained[index]);
  }
}
