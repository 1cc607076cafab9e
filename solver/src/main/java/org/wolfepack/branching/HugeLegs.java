package org.wolfepack.branching;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wolfepack.formulation.Inequality;
import org.wolfepack.formulation.LegCount;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.problem.CostRange;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;

/**
 * Branches on the number of huge legs, where those blur the other costs. A node in which that
 * number is settled is solved on {@link ResidualCosts}, which are free of them.
 */
public final class HugeLegs {
  /** A leg is huge beside one that costs this share of it, and like one that differs by so much. */
  private static final double SEPARATION = 1e-3;

  /** The share of an objective that an LP and its bound resolve, with room to spare. */
  private static final double RESOLUTION = 1e-9;

  /** Within this share of the cutoff, cuts and ordinary branches no longer show a gain. */
  private static final double NEAR = 1e-7;

  private HugeLegs() {}

  /**
   * Empty if the node is better split in another way.
   *
   * @param flows the LP solution, keyed by from * size + to
   * @param objective its value in residual costs, as is {@code cutoff}
   */
  public static Optional<Branch> branch(
      Instance instance,
      List<? extends Inequality> rows,
      Map<Integer, Double> flows,
      double objective,
      double cutoff) {
    // Each vehicle type has costs of its own, so no threshold would tell their legs apart.
    if (instance.typeCount() > 1) return Optional.empty();
    ResidualCosts residual = new ResidualCosts(instance, rows);
    double[] costs = instance.costs();
    double dearest = 0;
    boolean whole = true;
    for (Map.Entry<Integer, Double> arc : flows.entrySet()) {
      if (arc.getValue() < Tolerances.INTEGRALITY) continue;
      whole &= Math.abs(arc.getValue() - Math.rint(arc.getValue())) <= Tolerances.INTEGRALITY;
      if (residual.of(costs[arc.getKey()]) > residual.of(dearest)) dearest = costs[arc.getKey()];
    }
    double left = residual.of(dearest);
    if (left == 0) return Optional.empty();
    CostRange range = instance.costRange();
    double needed = instance.hasIntegralCosts() ? 1 : range.tolerance(range.shortLegs());
    boolean blurred = RESOLUTION * objective > needed;
    boolean stuck = blurred && (whole || cutoff - objective <= NEAR * objective);
    double leastLike = dearest - SEPARATION * left;
    boolean towers = SEPARATION * left > range.shortLegs();
    for (Map.Entry<Integer, Double> arc : flows.entrySet()) {
      double cost = costs[arc.getKey()];
      towers &=
          arc.getValue() < Tolerances.INTEGRALITY
              || cost >= leastLike
              || residual.of(cost) <= SEPARATION * left;
    }
    if (!stuck && !towers) return Optional.empty();
    double threshold = Arrays.stream(costs).filter(cost -> cost >= leastLike).min().orElseThrow();
    double count = 0;
    for (Map.Entry<Integer, Double> arc : flows.entrySet())
      count += costs[arc.getKey()] >= threshold ? arc.getValue() : 0;
    LegCount limits = LegCount.limits(rows).getOrDefault(threshold, LegCount.atLeast(threshold, 0));
    return limits.lower() > 2 * instance.customers() ? Optional.empty() : split(limits, count);
  }

  /** A whole count is split from below and then from above, which settles it. */
  private static Optional<Branch> split(LegCount limits, double count) {
    if (limits.lower() >= limits.upper()) return Optional.empty();
    double floor = Math.ceil(count - Tolerances.INTEGRALITY) - 1;
    int most = (int) Math.min(limits.upper() - 1, Math.max(limits.lower(), floor));
    return Optional.of(new Branch(new Quantity.Legs(limits.threshold()), most, count));
  }
}
