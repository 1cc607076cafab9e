package org.wolfepack.worker;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.protocol.net.Piece;

/** A task on its worker: its stop flag, its clock, and what its peers have sent it. */
final class Task implements Stop {
  private static final long POLL_MILLIS = 20;

  private final long id;
  private final int orderBytes;
  private final Stop solveStop;
  private final Meter meter;
  private final long startNanos = Clock.nanos();
  private final LongAdder waitedNanos = new LongAdder();
  private final LongAdder repeatedNanos = new LongAdder();
  private final BlockingQueue<Piece> pieces;

  private volatile boolean cancelled;

  private double[] phasesAtStart = {};

  Task(long id, int orderBytes, Stop solveStop, Meter meter, BlockingQueue<Piece> pieces) {
    this.pieces = pieces;
    this.id = id;
    this.orderBytes = orderBytes;
    this.solveStop = solveStop;
    this.meter = meter;
  }

  long id() {
    return id;
  }

  @Override
  public boolean requested() {
    return cancelled || solveStop.requested();
  }

  void cancel() {
    cancelled = true;
  }

  BlockingQueue<Piece> pieces() {
    return pieces;
  }

  /** Waits for another process, and throws {@link Stopped} if this task is stopped meanwhile. */
  <T> T await(BlockingQueue<T> queue) {
    return Objects.requireNonNull(await(queue, Long.MAX_VALUE));
  }

  /** The same, but null if nothing has come in so long. */
  <T> @Nullable T await(BlockingQueue<T> queue, long millis) {
    long start = Clock.nanos();
    Meter.Activity before = meter.turnTo(Meter.Activity.WAITING);
    try {
      for (long left = millis; left > 0; left -= POLL_MILLIS) {
        check();
        T next = Clock.poll(queue, POLL_MILLIS);
        if (next != null) return next;
      }
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped();
    } finally {
      meter.turnTo(before);
      waitedNanos.add(Clock.nanos() - start);
    }
  }

  void noteRepeated(long nanos) {
    repeatedNanos.add(nanos);
  }

  /** Counts the waiting of a part that ran on this task's thread. */
  void waitedWithin(Task part) {
    waitedNanos.add(part.waitedNanos.sum());
  }

  /** On the thread that runs it, first of all. */
  void begin() {
    phasesAtStart = meter.statistics().secondsOfThisThread();
  }

  /** On the thread that runs it. */
  TaskTimes effort() {
    double[] phases = meter.statistics().secondsOfThisThread();
    Arrays.setAll(phases, phase -> phases[phase] - phasesAtStart[phase]);
    return new TaskTimes(
        (Clock.nanos() - startNanos) / 1e9,
        waitedNanos.sum() / 1e9,
        repeatedNanos.sum() / 1e9,
        orderBytes,
        phases);
  }
}
