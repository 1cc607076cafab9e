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
  /**
   * The first message: all that a worker needs to know of the problem.
   *
   * @param threads the most that it will be asked to use
   */
  record Welcome(
      SearchProblem problem,
      Settings settings,
      Method method,
      double upperBound,
      Parallelism parallelism,
      int threads)
      implements Order {}

  /** Other solves have come or gone, and this one now has so many of the worker's threads. */
  record Share(int threads) implements Order {}

  /** The last message: drop every task, unanswered. */
  record Farewell() implements Order {}

  /** The best solution that anyone has found. */
  record Best(Selection solution) implements Order {}

  /**
   * Solve a node, and go on below it, depth first, until the task has taken {@code keepSeconds}.
   */
  record SolveNode(long task, Subproblem node, double keepSeconds) implements Order {}

  /** Run one part of another worker's job. */
  record RunPart(long task, Job<?> job, int part, List<Peer> parts) implements Order {}

  /** Run a job that nobody waits for. */
  record RunOffered(long task, Job<?> job) implements Order {}

  /** Run part 0 of your own job, on the thread that waits for it. */
  record TakePart(long task, long request, List<Peer> parts) implements Order {}

  /** Where a part of a job runs: its task, and the address at which it takes pieces. */
  record Peer(long task, String address) {}

  /** Abandon a task. It is still answered, which frees its thread in the coordinator's books. */
  record Cancel(long task) implements Order {}

  /**
   * What other processes could do for this one just now.
   *
   * @param threads threads that could take a whole job
   * @param help what the engine is told
   */
  record Spare(int threads, double roundTripSeconds, Help help) implements Order {
    public static final Spare NONE = new Spare(0, 0, Help.NONE);
  }

  /** Asks for a {@link Report.Pong}. */
  record Ping(double sentAt, boolean inCluster) implements Order {}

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
