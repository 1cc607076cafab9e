package org.wolfepack.formulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.wolfepack.model.CostGrid;
import org.wolfepack.problem.CostRange;

/** The grid of costs that follows from the decimals of an input. */
public record RouteCosts(CostRange range, boolean isWhole) implements CostGrid {
  @Override
  public double least() {
    return 0;
  }

  @Override
  public double margin(double cost) {
    return isWhole ? range.step().doubleValue() : range.margin(cost);
  }

  @Override
  public double boundBelow(double cost) {
    if (isWhole || range.isExactAt(cost)) return cost;
    double unseen = range.margin(cost) + (range.isDecimal() ? range.blur(cost) : 0);
    return Math.max(0, Math.nextDown(Math.nextDown(cost) - unseen));
  }

  @Override
  public BigDecimal within(double upperBound) {
    BigDecimal most = range.within(upperBound);
    return isWhole ? most.setScale(0, RoundingMode.FLOOR) : most;
  }
}
