package org.wolfepack.problem;

/**
 * A limit on each route's travel cost plus service times, as cuts and bounds on costs use it.
 * Whether a route keeps to it is for its {@link RouteLimit} to say. Service time is not a cost.
 *
 * @param serviceTimes by vertex; the depot's is zero
 */
public record DurationLimit(double max, double[] serviceTimes) {
  private static final int BITS = 46;

  /** Times are rounded down to units of 2 to this, which is in a route's favour. */
  public int unitExponent() {
    return Math.getExponent(Math.max(1e-200, tolerated())) - BITS;
  }

  /** The longest duration accepted: the limit, with room for rounding in sums of reals. */
  public double tolerated() {
    return max + Tolerances.DURATION * max;
  }
}
