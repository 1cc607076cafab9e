package org.wolfepack.hosting;

import java.math.BigDecimal;
import org.wolfepack.model.CostGrid;
import org.wolfepack.numeric.Roundoff;

/** A plug-in's costs: whole numbers, or else reals to a relative tolerance. */
record HostedCosts(boolean isWhole) implements CostGrid {
  private static final double TOLERANCE = 1e-6;

  /** A cost of 0 has no relative tolerance. */
  private static final double LEAST_TOLERANCE = 1e-9;

  @Override
  public double least() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double margin(double cost) {
    return isWhole ? 1 : Math.max(LEAST_TOLERANCE, TOLERANCE * Math.abs(cost));
  }

  @Override
  public double boundBelow(double cost) {
    return isWhole ? cost : Math.nextDown(cost - margin(cost));
  }

  @Override
  public BigDecimal within(double upperBound) {
    return new BigDecimal(
        isWhole ? Math.floor(upperBound) : upperBound + Roundoff.SUM * Math.abs(upperBound));
  }
}
