package org.wolfepack.protocol;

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
    Shareable shareable,
    double[] phaseSeconds) {
  public double computeSeconds() {
    return Math.max(0, seconds - waitedSeconds);
  }

  /**
   * The time that a node spent in jobs large enough to send to other processes.
   *
   * @param batches groups of independent jobs, {@code batchedJobs} in all
   */
  public record Shareable(
      double divisibleSeconds,
      int divisibleJobs,
      double batchSeconds,
      int batches,
      int batchedJobs) {
    public static final Shareable NONE = new Shareable(0, 0, 0, 0, 0);

    public Shareable plusDivisible(double seconds) {
      return new Shareable(
          divisibleSeconds + seconds, divisibleJobs + 1, batchSeconds, batches, batchedJobs);
    }

    public Shareable plusBatch(double seconds, int jobs) {
      return new Shareable(
          divisibleSeconds, divisibleJobs, batchSeconds + seconds, batches + 1, batchedJobs + jobs);
    }
  }
}
