package org.wolfepack.node;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.CostRange;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;

/**
 * What still holds of a search that a checkpoint before version 3 has stored. Such a search pruned
 * to a tolerance of at most 10^-7 of the cost, fixed costs included, whatever the decimals.
 */
record EarlierSearch(Instance instance, int version, @Nullable Solution best) {
  /** With fixed costs up to so many times the travel, that tolerance is still about the travel. */
  private static final double MOST_FIXED = 9;

  /** Whole costs were exact, but beyond this total the steps on record do not show it. */
  private static final double MOST_WHOLE = 1e9;

  boolean mustRestart() {
    CostRange range = instance.costRange();
    double cost = best == null ? 0 : best.cost();
    // Pools of another order of paths could each discard the other's optimum.
    if (range.wide() && (version == 1 || !instance.hasIntegralCosts())) return true;

    if (instance.hasIntegralCosts()) return cost > MOST_WHOLE;
    if (range.isDecimal()) return tolerance() >= range.margin(cost);
    return fixedCosts() > MOST_FIXED * (cost - fixedCosts());
  }

  /** The least cost of a solution that today's search would not have discarded. */
  double leastDiscarded() {
    CostRange range = instance.costRange();
    return best == null || range.isDecimal() || tolerance() <= range.tolerance(best.cost())
        ? Double.POSITIVE_INFINITY
        : best.cost() - tolerance();
  }

  private double tolerance() {
    if (best == null) return 0;
    boolean hasFixedCosts =
        IntStream.range(0, instance.typeCount())
            .anyMatch(type -> instance.ofType(type).fixedCost() > 0);
    return version == 1 || hasFixedCosts
        ? Tolerances.OPTIMALITY * best.cost()
        : instance.costRange().tolerance(best.cost());
  }

  private double fixedCosts() {
    if (best == null) return 0;
    return best.routes().stream()
        .mapToDouble(route -> instance.ofType(route.type()).fixedCost())
        .sum();
  }
}
