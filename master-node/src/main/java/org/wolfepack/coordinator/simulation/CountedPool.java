package org.wolfepack.coordinator.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.parallel.ComputeThreads;
import org.wolfepack.parallel.ThreadTeam;

/**
 * The computing threads of a {@link CountedMachine}. A shared loop runs on its caller alone, which
 * deals the iterations' counted times to the free threads, and takes as long as the busiest of
 * them.
 */
final class CountedPool implements ComputeThreads {
  /** How often a thread with nothing to do asks for idle work again, as a real one does. */
  private static final long PARK_NANOS = 20_000_000;

  /** What it takes to ask for idle work, and to open a loop for other threads. */
  private static final long ASKING_NANOS = 10_000;

  private static final long SHARING_NANOS = 5_000;

  /** A thread that has stayed in one piece of idle work for so long is not about to help. */
  private static final long ABSORBED_NANOS = 20_000_000;

  private static final long NOT_IDLE = Long.MAX_VALUE;

  private final CountedMachine machine;
  private final Queue<Runnable> tasks = new ArrayDeque<>();

  /** By thread, when it began the idle work that it is doing. */
  private final long[] idleSince;

  private BooleanSupplier idleWork = () -> false;
  private int onTasks;

  /** The time that free threads have given to loops, and so cannot give to idle work. */
  private long owedNanos;

  CountedPool(CountedMachine machine, int count) {
    this.machine = machine;
    idleSince = new long[count];
    Arrays.fill(idleSince, NOT_IDLE);
    IntStream.range(0, count).forEach(index -> machine.newThread(() -> serve(index)));
  }

  @Override
  public int threads() {
    return idleSince.length;
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
  }

  @Override
  public void whenIdle(BooleanSupplier slice) {
    idleWork = slice;
  }

  @Override
  public void keepTo(int threadCount) {
    throw new UnsupportedOperationException("a simulated machine has one solve");
  }

  private void serve(int index) {
    CountedThread thread = (CountedThread) Thread.currentThread();
    while (!thread.isKilled()) {
      Runnable task = tasks.poll();
      if (task != null) {
        onTasks++;
        task.run();
        onTasks--;
      } else if (!doIdleWork(index, thread)) {
        thread.await(() -> !tasks.isEmpty(), PARK_NANOS);
      }
    }
  }

  private boolean doIdleWork(int index, CountedThread thread) {
    if (owedNanos > 0) {
      long start = thread.nanos();
      thread.await(() -> !tasks.isEmpty(), Math.min(owedNanos, PARK_NANOS));
      owedNanos = Math.max(0, owedNanos - (thread.nanos() - start));
      return true;
    }
    idleSince[index] = thread.nanos();
    boolean worked = idleWork.getAsBoolean();
    idleSince[index] = NOT_IDLE;
    if (worked) thread.advance(ASKING_NANOS);
    return worked;
  }

  @Override
  public void forEach(int count, IntConsumer body) {
    CountedThread caller = (CountedThread) Thread.currentThread();
    int lanes = caller.inLoop ? 1 : Math.min(count, 1 + helpers(caller.clock));
    if (lanes < 2) {
      ThreadTeam.SOLO.forEach(count, body);
      return;
    }
    long start = caller.clock + SHARING_NANOS;
    Queue<Long> ends = new PriorityQueue<>(Collections.nCopies(lanes, start));
    caller.inLoop = true;
    try {
      for (int index = 0; index < count; index++) {
        caller.clock = ends.element();
        caller.pauseIfDue();
        long begun = caller.clock;
        body.accept(index);
        ends.remove();
        ends.add(caller.clock);
        owedNanos += (caller.clock - begun) * (lanes - 1) / lanes;
      }
    } finally {
      caller.inLoop = false;
      caller.clock = Math.max(caller.clock, Collections.max(ends));
    }
    caller.pauseIfDue();
  }

  /** The running tasks share the free threads equally. */
  private int helpers(long now) {
    if (threads() == 1) return 0;
    long absorbed = LongStream.of(idleSince).filter(since -> since < now - ABSORBED_NANOS).count();
    int owners = Math.max(1, onTasks);
    return (int) Math.max(0, threads() - owners - absorbed + owners / 2) / owners;
  }

  /** Its machine must have been killed. */
  @Override
  public void close() {
    try {
      machine.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
