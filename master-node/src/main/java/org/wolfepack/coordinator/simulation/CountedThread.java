package org.wolfepack.coordinator.simulation;

import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Stopped;

/**
 * A real thread with a counted clock. It runs only when it is given a slice, and whoever gives that
 * waits until the slice is used up or the thread has to wait.
 */
final class CountedThread extends Thread implements Clock.Counted {
  private final Semaphore go = new Semaphore(0);
  private final Semaphore paused = new Semaphore(0);
  private volatile boolean killed;
  private @Nullable Throwable failure;
  private long sliceEnd;

  /** What it waits for, and until when; null while it computes. */
  private @Nullable BooleanSupplier awaited;

  private long deadline;

  /** It is set back and forth while the thread plays the several threads of a loop. */
  long clock;

  /** Within such a loop it pauses only between iterations. */
  boolean inLoop;

  CountedThread(Runnable main, long nanos) {
    super(main, "wolfepack-counted");
    setDaemon(true);
    clock = nanos;
  }

  @Override
  public void run() {
    try {
      go.acquireUninterruptibly();
      super.run();
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      paused.release();
    }
  }

  /** The moment from which it could go on, which may have passed. */
  long from() {
    return isWaiting() ? deadline : clock;
  }

  /**
   * When it gets a slice of this length. One that waits is not woken early, since its message may
   * still come.
   */
  long due(long sliceNanos) {
    return isWaiting() ? deadline : clock - sliceNanos;
  }

  private boolean isWaiting() {
    return awaited != null && !awaited.getAsBoolean();
  }

  /** Lets it run for a slice, from {@code earliest} or from where it is. */
  void runSlice(long earliest, long nanos) {
    clock = Math.max(earliest, from());
    sliceEnd = clock + nanos;
    if (getState() == State.NEW) start();
    go.release();
    paused.acquireUninterruptibly();
    if (failure != null) throw new IllegalStateException("a simulated thread failed", failure);
  }

  /** Has it unwind by itself, in real time. */
  void kill() {
    killed = true;
    go.release();
  }

  boolean isKilled() {
    return killed;
  }

  @Override
  public long nanos() {
    return clock;
  }

  @Override
  public void advance(long nanos) {
    clock += nanos;
    if (!inLoop) pauseIfDue();
  }

  void pauseIfDue() {
    if (clock >= sliceEnd) pause();
  }

  @Override
  public void await(BooleanSupplier ready, long nanos) {
    if (ready.getAsBoolean()) return;
    awaited = ready;
    deadline = clock + nanos;
    pause();
    awaited = null;
  }

  private void pause() {
    if (!killed) {
      paused.release();
      go.acquireUninterruptibly();
    }
    if (killed) throw new Stopped();
  }
}
