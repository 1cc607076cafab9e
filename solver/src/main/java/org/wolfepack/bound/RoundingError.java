package org.wolfepack.bound;

import org.wolfepack.problem.Tolerances;

/** The allowance for floating-point error in a Lagrangian bound. */
final class RoundingError {
  private RoundingError() {}

  /**
   * Rounding is monotone, so only the terms along an optimal solution count, and no huge leg that
   * it avoids.
   *
   * @param magnitude the sum of the absolute values of the bound's terms
   */
  static double subtract(double bound, double magnitude) {
    return bound - Tolerances.BOUND * (magnitude + Math.abs(bound)) - Double.MIN_NORMAL;
  }
}
