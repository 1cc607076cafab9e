package org.wolfepack.protocol;

import java.util.List;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.parallel.Help;
import org.wolfepack.parallel.Job;
import org.wolfepack.search.Method;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/** A message from the coordinator to a worker. Tasks are numbered by the coordinator. */
public sealed interface Order {
  /** The first message: all that a worker needs to know of the problem. */
  record Welcome(
      SearchProblem problem,
      Settings settings,
      Method method,
      double upperBound,
      Parallelism parallelism)
      implements Order {}

  /** The best solution that anyone has found. */
  record Best(Selection solution) implements Order {}

  record SolveNode(long task, Subproblem node) implements Order {}

  /** Run one part of another worker's job. */
  record RunPart(long task, Job<?> job, int part, int parts) implements Order {}

  /** Run a job that nobody waits for. */
  record RunOffered(long task, Job<?> job) implements Order {}

  /** Run part 0 of your own job, on the thread that waits for it. */
  record TakePart(long task, long request, int parts) implements Order {}

  /** What every part gave to an exchange; the receiver's own entry is empty. */
  record Gathered(long task, List<long[]> shares) implements Order {}

  /** Abandon a task. It is still answered, which frees its thread in the coordinator's books. */
  record Cancel(long task) implements Order {}

  /**
   * What other processes could do for this one just now.
   *
   * @param partners processes that could take a part of a divided job
   * @param threads threads that could take a whole job
   * @param help the same with this process's own threads, for offers
   */
  record Spare(int partners, int threads, double roundTripSeconds, Help help) implements Order {
    public static final Spare NONE = new Spare(0, 0, 0, Help.NONE);
  }

  /**
   * Send a snapshot of a node at the next chance and then abandon it, so that another can go on.
   */
  record HandOver(long task) implements Order {}

  /** Asks for a {@link Report.Pong}. */
  record Ping(double sentAt) implements Order {}

  /** The last word on a {@link Report.Delegate}. */
  sealed interface Verdict extends Order {
    long request();
  }

  /** The result of each part, and the computing time of the fastest. */
  record Results(long request, List<Object> results, double seconds) implements Verdict {}

  /** Nobody is free: do the job yourself. */
  record Declined(long request) implements Verdict {}

  /** The job failed on every worker that could take it. */
  record Hopeless(long request, String error) implements Verdict {}
}
