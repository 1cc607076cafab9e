package org.wolfepack.cli.bench;

import java.math.BigDecimal;
import java.util.Arrays;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoutingModel;

/**
 * What a published value says of the optimum of the problem that is actually solved.
 *
 * @param value the published value; NaN if none applies
 * @param low no solution costs less
 * @param high some solution costs at most this
 */
record Optimum(double value, double low, double high) {
  static final Optimum UNKNOWN =
      new Optimum(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /**
   * Carries a value over from the problem that it was published for. A wider fleet rule keeps the
   * published solution but not its proof, a narrower one the proof but not the solution.
   */
  static Optimum of(BigDecimal value, boolean proved, Instance published, Instance solved) {
    if (!differOnlyInFleet(published, solved)) return UNKNOWN;
    Optimum same =
        of(
            value,
            proved,
            solved.hasIntegralCosts() || solved.costRange().step().compareTo(value.ulp()) >= 0);
    return new Optimum(
        same.value,
        allowsAll(published, solved) ? same.low : UNKNOWN.low,
        allowsAll(solved, published) ? same.high : UNKNOWN.high);
  }

  /** A value for this very problem; it is {@code exact} if no cost has more digits. */
  static Optimum of(BigDecimal value, boolean proved, boolean exact) {
    // Real values are published rounded or cut off, so their last digit may be out by one.
    double slack = exact ? 0 : value.ulp().doubleValue();
    double known = value.doubleValue();
    return new Optimum(known, proved ? known - slack : UNKNOWN.low, known + slack);
  }

  private static boolean allowsAll(Instance wide, Instance narrow) {
    return wide.minRoutes() <= narrow.minRoutes() && wide.maxRoutes() >= narrow.maxRoutes();
  }

  // Both come from one file, but options may change its vehicles and times.
  private static boolean differOnlyInFleet(Instance one, Instance other) {
    RoutingModel first = one.model();
    RoutingModel second = other.model();
    if (!first.types().equals(second.types())
        || !first.sites().equals(second.sites())
        || !Arrays.equals(first.times(), second.times())) return false;
    return Arrays.equals(first.distances(), second.distances());
  }
}
