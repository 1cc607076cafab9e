package org.wolfepack.protocol;

import java.util.Arrays;

/**
 * What one task took, by its worker's clock.
 *
 * @param waitedSeconds the part of {@code seconds} spent waiting for other processes
 * @param repeatedSeconds the part spent on what the first part of its job does too
 * @param orderBytes the size of the order on the wire; 0 within a process
 * @param phaseSeconds by {@link org.wolfepack.search.Phase}, the time of the task's own thread
 */
public record TaskTimes(
    double seconds,
    double waitedSeconds,
    double repeatedSeconds,
    int orderBytes,
    double[] phaseSeconds) {
  public double computeSeconds() {
    return Math.max(0, seconds - waitedSeconds);
  }

  /** What the task has taken since {@code earlier}. */
  public TaskTimes since(TaskTimes earlier) {
    double[] phases = new double[phaseSeconds.length];
    Arrays.setAll(phases, phase -> phaseSeconds[phase] - earlier.phaseSeconds[phase]);
    return new TaskTimes(
        seconds - earlier.seconds,
        waitedSeconds - earlier.waitedSeconds,
        repeatedSeconds - earlier.repeatedSeconds,
        0,
        phases);
  }
}
