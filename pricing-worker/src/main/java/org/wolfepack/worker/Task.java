package org.wolfepack.worker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.TaskTimes;

/** A task on its worker: its stop flag, its clock, and its end of a divided job's exchange. */
final class Task implements Stop {
  private static final long POLL_MILLIS = 20;

  private final long id;
  private final int orderBytes;
  private final Stop solveStop;
  private final Meter meter;
  private final long startNanos = System.nanoTime();
  private final LongAdder waitedNanos = new LongAdder();
  private final BlockingQueue<List<long[]>> gathered = new LinkedBlockingQueue<>();
  private final AtomicReference<TaskTimes.Shareable> shareable =
      new AtomicReference<>(TaskTimes.Shareable.NONE);
  private volatile boolean cancelled;
  private volatile boolean wantedElsewhere;
  private double[] phasesAtStart = {};

  Task(long id, int orderBytes, Stop solveStop, Meter meter) {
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

  void askForHandOver() {
    wantedElsewhere = true;
  }

  boolean isWantedElsewhere() {
    return wantedElsewhere;
  }

  void deliver(List<long[]> shares) {
    gathered.add(shares);
  }

  /** Waits for another process, and throws {@link Stopped} if this task is stopped meanwhile. */
  <T> T await(BlockingQueue<T> queue) {
    long start = System.nanoTime();
    Meter.Activity before = meter.turnTo(Meter.Activity.WAITING);
    try {
      while (true) {
        check();
        T next = queue.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) return next;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped();
    } finally {
      meter.turnTo(before);
      waitedNanos.add(System.nanoTime() - start);
    }
  }

  Exchange exchange(int part, int parts, Consumer<Report> coordinator) {
    if (parts == 1) return Exchange.ALONE;
    return new Exchange() {
      private int step;

      @Override
      public int part() {
        return part;
      }

      @Override
      public int parts() {
        return parts;
      }

      @Override
      public List<long[]> allGather(long[] mine) {
        // Copied, since this may return before the share is sent and the caller may reuse it.
        coordinator.accept(new Report.Share(id, step++, mine.clone()));
        List<long[]> shares = new ArrayList<>(await(gathered));
        shares.set(part, mine);
        return shares;
      }
    };
  }

  void noteDivisible(double seconds) {
    shareable.updateAndGet(sum -> sum.plusDivisible(seconds));
  }

  void noteBatch(double seconds, int jobs) {
    shareable.updateAndGet(sum -> sum.plusBatch(seconds, jobs));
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
        (System.nanoTime() - startNanos) / 1e9,
        waitedNanos.sum() / 1e9,
        orderBytes,
        Objects.requireNonNull(shareable.get()),
        phases);
  }
}
