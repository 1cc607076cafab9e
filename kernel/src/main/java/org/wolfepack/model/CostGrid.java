package org.wolfepack.model;

import java.math.BigDecimal;

/**
 * How finely the costs of a problem's solutions can differ, and so what a proof has to rule out.
 */
public interface CostGrid {
  /** Whether every cost is a whole number, so that bounds may be rounded up. */
  boolean isWhole();

  /** No solution costs less; it may be minus infinity. */
  double least();

  /** A solution is wanted only if it undercuts one of this cost by so much. */
  double margin(double cost);

  /** A lower bound on every solution, if none undercuts one of this cost by the margin. */
  double boundBelow(double cost);

  /** The greatest exact cost of a solution that is within a user's upper bound. */
  BigDecimal within(double upperBound);
}
