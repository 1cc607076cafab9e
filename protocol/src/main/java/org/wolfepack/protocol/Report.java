package org.wolfepack.protocol;

import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Job;
import org.wolfepack.problem.Solution;

/**
 * A message from a worker to the coordinator.
 *
 * <p>A bound is only as good as the solution that it was pruned against, and another thread's
 * {@link Found} may still be on its way. So every message with a proof carries that solution too.
 */
public sealed interface Report {
  record Found(Solution solution) implements Report {}

  /** A better bound of a node that is still being solved. */
  record Bound(long task, double bound, @Nullable Solution best) implements Report {}

  /**
   * Asks for a job of a node to be done elsewhere.
   *
   * @param request numbered by the worker
   * @param divide whether to run it in parts
   */
  record Delegate(long request, long nodeTask, Job<?> job, boolean divide) implements Report {}

  /** What one part gives to its job's exchange number {@code step}. */
  record Share(long task, int step, long[] values) implements Report {}

  /** The one answer to a task. */
  record Finished(long task, Answer answer, @Nullable Solution best, TaskTimes effort, Usage usage)
      implements Report {}

  record Pong(double sentAt, Usage usage) implements Report {}
}
