package org.wolfepack.parallel;

import java.util.List;

/** Gets jobs done, here or in other processes. Calls block, and throw {@link Stopped} on a stop. */
public interface JobRunner {
  /**
   * Runs one job, in as many parts as pays, and returns the result of every part. If a part is lost
   * the job is run again, so no result is ever missing.
   */
  <R> List<R> divide(Job<R> job);

  /** Runs independent jobs, each in one piece, and returns their results in order. */
  <R> List<R> each(List<? extends Job<R>> jobs);

  /** How many jobs could run at once just now; at least 1. */
  int width();
}
