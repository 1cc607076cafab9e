package org.wolfepack.parallel;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/**
 * Keeps a JVM's first loops on one thread. Until the JIT compiler has optimised a loop, its code
 * updates counters that all threads share, and two threads then take longer than one.
 */
final class WarmUp {
  /** Compiled code belongs to the JVM, so all pools share this. */
  static final WarmUp OF_THIS_JVM = new WarmUp(800_000_000);

  private final AtomicLong nanosLeft;

  /** It is over once loops have run for this long. */
  WarmUp(long nanos) {
    nanosLeft = new AtomicLong(nanos);
  }

  /** Runs a loop's first iterations for as long as the warm-up lasts, and returns how many. */
  int runAlone(int count, IntConsumer body) {
    long left = nanosLeft.get();
    if (left <= 0) return 0;
    long start = System.nanoTime();
    int done = 0;
    while (done < count && System.nanoTime() - start < left) body.accept(done++);
    nanosLeft.addAndGet(start - System.nanoTime());
    return done;
  }
}
