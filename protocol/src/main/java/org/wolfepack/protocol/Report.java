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

  /** The worker no longer wants the result of a request. */
  record Withdraw(long request) implements Report {}

  /** A node that is still being solved, as it now stands. It takes the place of the one sent. */
  record Snapshot(long task, Subproblem node, @Nullable Selection best, TaskTimes times)
      implements Report {}

  /**
   * A part has long had nothing from another. It says so again and again for as long as that lasts.
   *
   * @param received how many pieces it has had from part {@code from}
   * @param sent by part, how many it has sent
   */
  record Waiting(long task, int from, int received, int[] sent) implements Report {}

  /** The one answer to a task. */
  record Finished(long task, Answer answer, @Nullable Selection best, TaskTimes effort, Usage usage)
      implements Report {}

  record Pong(double sentAt, Usage usage) implements Report {}
}
