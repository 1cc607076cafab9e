package org.wolfepack.parallel;

import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;

/**
 * The threads on which a process computes for one solve. A free thread takes a queued task first,
 * then helps with another thread's loop, and otherwise does a slice of idle work.
 */
public interface ComputeThreads extends ThreadTeam, Executor, AutoCloseable {
  /** Queues a task, which must catch its own failures. */
  @Override
  void execute(Runnable task);

  /**
   * Sets what threads do when there is nothing else: a slice of a few milliseconds that catches its
   * own failures and returns false when it has no more to do.
   */
  void whenIdle(BooleanSupplier slice);

  /** Keeps to so many threads from now on, except that every queued task is still run at once. */
  void keepTo(int threadCount);

  /** Waits for running tasks to end; queued ones are dropped. */
  @Override
  void close();
}
