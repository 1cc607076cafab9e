package org.wolfepack.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A loop that threads share. Its owner takes indices from the front and helpers from the back, so
 * that in a series of like loops an index tends to stay with one core and its cache.
 */
final class Loop {
  private final IntConsumer body;
  private final int threads;

  /** The indices that nobody has taken: the first in the high half, the end in the low. */
  private final AtomicLong untaken;

  private final AtomicInteger unfinished;
  private volatile @Nullable Throwable failure;

  Loop(int first, int end, IntConsumer body, int threads) {
    this.body = body;
    this.threads = threads;
    untaken = new AtomicLong((long) first << Integer.SIZE | end);
    unfinished = new AtomicInteger(end - first);
  }

  /** Works until no index is left to take, and returns whether it took any. */
  boolean help(boolean owner) {
    int done = 0;
    while (true) {
      long range = untaken.get();
      int first = (int) (range >>> Integer.SIZE);
      int end = (int) range;
      if (first == end) break;
      // Large shares at first spare the counter, and small ones at last even out the finish.
      int share = Math.max(1, (end - first) / (3 * threads));
      if (!untaken.compareAndSet(range, range + (owner ? (long) share << Integer.SIZE : -share)))
        continue;
      run(owner ? first : end - share, share);
      done += share;
    }
    if (done > 0) unfinished.addAndGet(-done);
    return done > 0;
  }

  private void run(int first, int count) {
    try {
      for (int index = first; index < first + count && failure == null; index++) body.accept(index);
    } catch (RuntimeException | Error e) {
      if (failure == null) failure = e;
    }
  }

  boolean isFinished() {
    return unfinished.get() == 0;
  }

  /** Throws the first failure of an iteration, if there was one. */
  void rethrow() {
    if (failure instanceof RuntimeException e) throw e;
    if (failure instanceof Error e) throw e;
  }
}
