package org.wolfepack.search;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.wolfepack.model.CostGrid;
import org.wolfepack.numeric.Roundoff;

/**
 * The most that a solution may cost and still be wanted, and the one rule by which bounds prune.
 *
 * @param exact null if every solution is wanted
 * @param value the same, rounded up
 */
public record Cutoff(@Nullable BigDecimal exact, double value, CostGrid costs) {
  static Cutoff none(CostGrid costs) {
    return new Cutoff(null, Double.POSITIVE_INFINITY, costs);
  }

  static Cutoff at(BigDecimal exact, CostGrid costs) {
    double value = exact.doubleValue();
    while (new BigDecimal(value).compareTo(exact) < 0) value = Math.nextUp(value);
    return new Cutoff(exact, value, costs);
  }

  /** The cutoff for what solutions cost beyond an amount that all of them pay. */
  public Cutoff less(BigDecimal paid) {
    return exact == null || paid.signum() == 0 ? this : at(exact.subtract(paid), costs);
  }

  public boolean wants(BigDecimal cost) {
    return exact == null || cost.compareTo(exact) <= 0;
  }

  /** Whether a proved bound rules out every wanted solution. */
  public boolean prunes(double bound) {
    return bound == Double.POSITIVE_INFINITY || roundUp(bound) > value;
  }

  /** The least cost that a solution can have given a proved bound. */
  public double roundUp(double bound) {
    if (Double.isInfinite(bound)) return Math.max(costs.least(), bound);
    double safe = bound - Roundoff.BOUND * Math.abs(bound);
    return Math.max(costs.least(), costs.isWhole() ? Math.ceil(safe - Roundoff.INTEGRALITY) : safe);
  }
}
