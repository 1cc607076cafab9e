package org.wolfepack.parallel;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The time of the calling thread. It is real, except on the threads of a simulation, where it
 * advances only by the work that they {@link #count}. Whatever steers a search reads it here.
 */
public final class Clock {
  private Clock() {}

  /** A thread whose time is counted. */
  public interface Counted {
    long nanos();

    /**
     * Other threads may run before this returns. Throws {@link Stopped} once its machine is gone.
     */
    void advance(long nanos);

    /** Returns when {@code ready} holds, or after so long. Throws as {@link #advance} does. */
    void await(BooleanSupplier ready, long nanos);
  }

  /** From an arbitrary start. */
  public static long nanos() {
    return Thread.currentThread() instanceof Counted counted ? counted.nanos() : System.nanoTime();
  }

  /**
   * Counts work that the caller has just done, in about the nanoseconds that it takes. The caller
   * must hold no monitor, and must be fit to be unwound by {@link Stopped}.
   */
  public static void count(double nanos) {
    if (Thread.currentThread() instanceof Counted counted) counted.advance((long) nanos);
  }

  /** The same for one of the engine's steps of work, each about ten nanoseconds. */
  public static void countSteps(long steps) {
    count(10.0 * (double) steps);
  }

  /** As {@link BlockingQueue#poll(long, TimeUnit)}. */
  public static <T> @Nullable T poll(BlockingQueue<T> queue, long millis)
      throws InterruptedException {
    if (!(Thread.currentThread() instanceof Counted counted))
      return queue.poll(millis, TimeUnit.MILLISECONDS);
    counted.await(() -> !queue.isEmpty(), TimeUnit.MILLISECONDS.toNanos(millis));
    return queue.poll();
  }

  /** As {@link Lock#lock}, for a lock whose holder counts work. */
  public static void lock(Lock lock) {
    if (Thread.currentThread() instanceof Counted counted) {
      while (!lock.tryLock()) counted.await(() -> false, TimeUnit.MILLISECONDS.toNanos(1));
    } else {
      lock.lock();
    }
  }
}
