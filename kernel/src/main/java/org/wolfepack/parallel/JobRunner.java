package org.wolfepack.parallel;

import java.util.List;
import org.wolfepack.settings.Tunable;

/** Gets jobs done, here or in other processes. Calls that wait throw {@link Stopped} on a stop. */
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

  /** This runner while a step's switch is on, and otherwise one that keeps its jobs here. */
  default JobRunner sharing(Tunable step, ComputeContext compute) {
    return compute.settings().isOn(step) ? this : new LocalJobRunner(compute);
  }

  default Help help() {
    return Help.NONE;
  }

  /** Starts a job on a free thread, if there is one, and returns at once. */
  default <R> Offer<R> offer(Job<R> job) {
    return Offer.declined();
  }

  /** Waits until one of these offers has ended. */
  default void awaitAny(List<? extends Offer<?>> offers) {
    offers.get(0).await();
  }
}
