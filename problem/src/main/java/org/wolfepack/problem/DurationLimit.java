package org.wolfepack.problem;

/**
 * A limit on each route's travel cost plus service times. Service time is not a cost.
 *
 * @param serviceTimes by vertex; the depot's is zero
 */
public record DurationLimit(double max, double[] serviceTimes) {
  /** The longest duration accepted: the limit, with room for rounding in sums of reals. */
  public double tolerated() {
    return max + Tolerances.DURATION * max;
  }
}
