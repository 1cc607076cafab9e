package org.wolfepack.api;

/** What a solve established. */
public enum Status {
  /** A solution, proved to be the cheapest. */
  OPTIMAL,
  /** A solution, not proved optimal. */
  FEASIBLE,
  /** Proved that there is no solution. */
  INFEASIBLE,
  /** Proved that no solution costs at most {@link Options#withUpperBound the upper bound}. */
  ABOVE_BOUND,
  /** Stopped with no solution. */
  UNKNOWN
}
