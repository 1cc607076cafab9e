package org.wolfepack.problem;

/** The numerical tolerances that several packages share. */
public final class Tolerances {
  /** Relative room on a route's duration limit, for decimals that a double only approximates. */
  public static final double DURATION = 1e-14;

  /** Relative error of a sum of reals that is taken in another order. */
  public static final double SUM = 1e-13;

  /** The share of an instance's short legs that {@link CostRange#tolerance} allows. */
  public static final double OPTIMALITY = 1e-7;

  /** Relative allowance for rounding error in a computed bound, always taken off the bound. */
  public static final double BOUND = 1e-10;

  private Tolerances() {}
}
