package org.wolfepack.search;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Tolerances;

/**
 * The most that a solution may cost and still be wanted, and the one rule by which bounds prune.
 *
 * @param exact null if every solution is wanted
 * @param value the same, rounded up
 * @param whole whether every cost is a whole number
 */
public record Cutoff(@Nullable BigDecimal exact, double value, boolean whole) {
  static Cutoff none(boolean whole) {
    return new Cutoff(null, Double.POSITIVE_INFINITY, whole);
  }

  static Cutoff at(BigDecimal exact, boolean whole) {
    double value = exact.doubleValue();
    while (new BigDecimal(value).compareTo(exact) < 0) value = Math.nextUp(value);
    return new Cutoff(exact, value, whole);
  }

  /** The cutoff for what solutions cost beyond an amount that all of them pay. */
  public Cutoff less(BigDecimal paid) {
    return exact == null || paid.signum() == 0 ? this : at(exact.subtract(paid), whole);
  }

  public boolean wants(BigDecimal cost) {
    return exact == null || cost.compareTo(exact) <= 0;
  }

  /** Whether a proved bound rules out every wanted solution. */
  public boolean prunes(double bound) {
    return bound == Double.POSITIVE_INFINITY || roundUp(bound) > value;
  }

  /** The least cost that a solution can have given a proved bound; costs are never negative. */
  public double roundUp(double bound) {
    if (bound == Double.POSITIVE_INFINITY) return bound;
    double safe = bound - Tolerances.BOUND * Math.abs(bound);
    return Math.max(0, whole ? Math.ceil(safe - Tolerances.INTEGRALITY) : safe);
  }
}
