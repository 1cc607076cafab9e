package org.wolfepack.numeric;

/** What the LPs and their bounds allow for rounding. */
public final class Roundoff {
  /** Relative error of a sum of reals that is taken in another order. */
  public static final double SUM = 1e-13;

  /** Relative allowance for rounding error in a computed bound, always taken off the bound. */
  public static final double BOUND = 1e-10;

  /** Relative error of an objective that an LP solver reports. */
  public static final double OBJECTIVE = 1e-7;

  /** An LP value this close to a whole number counts as whole. */
  public static final double INTEGRALITY = 1e-6;

  /** A column enters the master only below minus this reduced cost, in the LP's own scale. */
  public static final double REDUCED_COST = 1e-6;

  /** An LP value or dual below this is zero. */
  public static final double ZERO = 1e-9;

  private Roundoff() {}

  /**
   * A Lagrangian bound, less the allowance for its rounding. Rounding is monotone, so only the
   * terms along an optimal solution count, and no huge cost that it avoids.
   *
   * @param magnitude the sum of the absolute values of the bound's terms
   */
  public static double lowered(double bound, double magnitude) {
    return bound - BOUND * (magnitude + Math.abs(bound)) - Double.MIN_NORMAL;
  }

  public static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > INTEGRALITY;
  }
}
