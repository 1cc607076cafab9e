package org.wolfepack.protocol;

import org.jspecify.annotations.Nullable;
import org.wolfepack.model.Selection;
import org.wolfepack.parallel.Job;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Subproblem;

/**
 * A message from a worker to the coordinator.
 *
 * <p>A bound is only as good as the solution that it was pruned against, and another thread's
 * {@link Found} may still be on its way. So every message with a proof carries that solution too.
 */
public sealed interface Report {
  record Found(Selection solution) implements Report {}

  /** A step for the certificate. It comes before any message that relies on it. */
  record Recorded(ProofRecord step) implements Report {}

  /** A better bound of a node that is still being solved. */
  record Bound(long task, double bound, @Nullable Selection best) implements Report {}

  /**
   * Asks for a job of a node to be done elsewhere.
   *
   * @param request numbered by the worker
   */
  record Delegate(long request, long nodeTask, Job<?> job, Mode mode) implements Report {}

  /** How a delegated job is run. */
  enum Mode {
    /** In one other process, while the node waits. */
    WHOLE,
    /** In parts, one of them the node's own. */
    DIVIDED,
    /** On any free thread, while the node goes on. It is tried only once. */
    OFFERED
  }

  /** The worker's JIT compiler has already optimised the solver. */
  record Warm() implements Report {}

  /** The worker no longer wants the result of a request. */
  record Withdraw(long request) implements Report {}

  /** A node that is still being solved, as it now stands. It takes the place of the one sent. */
  record Snapshot(long task, Subproblem node, @Nullable Selection best, TaskTimes times)
      implements Report {}

  /** What one part gives to its job's exchange number {@code step}. */
  record Share(long task, int step, long[] values) implements Report {}

  /** The one answer to a task. */
  record Finished(long task, Answer answer, @Nullable Selection best, TaskTimes effort, Usage usage)
      implements Report {}

  record Pong(double sentAt, Usage usage) implements Report {}
}
