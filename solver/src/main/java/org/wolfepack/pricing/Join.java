package org.wolfepack.pricing;

/** Looks for the labels of the opposite direction that complete a path. One thread uses it. */
final class Join {
  /** Receives completions. */
  @FunctionalInterface
  interface Match {
    /** Takes a label and the whole route's reduced cost; returns the threshold from now on. */
    double found(int position, double reducedCost);
  }

  private static final Match FIRST = (position, reducedCost) -> Double.NEGATIVE_INFINITY;

  private final Network network;
  private final Levels levels;
  private final Completions completions;
  private final long[] mirrored;
  private long maxSide;
  private long tests;

  /** The paths are of {@code network}'s direction and the completions of the other. */
  Join(Network network, Levels levels, Completions completions) {
    this.network = network;
    this.levels = levels;
    this.completions = completions;
    mirrored = new long[network.cuts.words()];
  }

  /** Takes the path to complete: a label at {@code tail} that is about to go to {@code head}. */
  void aim(long[] label, int at, int tail, int head) {
    network.cuts.carry(tail, head, label, at + Labels.STATES, mirrored, 0);
    network.cuts.mirror(mirrored);
    tests += LockStep.WORK_PER_EXTENSION;
    maxSide = network.maxSide - label[at + Labels.SIDE] - network.sideLeg(tail, head);
  }

  /** Counts further work, and settles now and then. */
  void report(LockStep lockStep, long work) {
    tests += work;
    if (tests > LockStep.WORK_PER_CHECK) settle(lockStep);
  }

  /** Charges the work done so far. */
  void settle(LockStep lockStep) {
    lockStep.spend(tests);
    tests = 0;
  }

  boolean exists(int head, double cost, long forbidden, long maxLoad, double threshold) {
    return scan(head, cost, forbidden, maxLoad, threshold, FIRST) < threshold;
  }

  /**
   * Reports each label at {@code head} that makes a route below the threshold, and returns the last
   * threshold.
   *
   * @param cost the path's reduced cost with the joining arc
   * @param forbidden the bits that a completion's memory may not have
   */
  double scan(int head, double cost, long forbidden, long maxLoad, double threshold, Match match) {
    if (maxLoad < 0) return threshold;
    Completions.Shelf shelf = completions.shelf(head);
    double[] costs = shelf.costs();
    long[] memories = shelf.memories();
    int words = mirrored.length;
    double limit = threshold;
    double budget = limit - cost;
    for (int level = levels.of(maxLoad); level >= 0 && shelf.least()[level] < budget; level--) {
      int start = shelf.levelStarts()[level];
      int end = shelf.levelStarts()[level + 1];
      int entry = start;
      for (; entry < end && costs[entry] < budget; entry++) {
        if ((memories[entry] & forbidden) != 0) continue;
        double left =
            network.cuts.remaining(budget - costs[entry], shelf.states(), entry * words, mirrored);
        if (left <= 0) continue;
        int position = shelf.positions()[entry];
        long[] data = shelf.data();
        int at = position * shelf.stride();
        if (data[at + Labels.LOAD] <= maxLoad && data[at + Labels.SIDE] <= maxSide) {
          limit = match.found(position, limit - left);
          budget = limit - cost;
        }
      }
      tests += entry - start + 1;
    }
    return limit;
  }
}
