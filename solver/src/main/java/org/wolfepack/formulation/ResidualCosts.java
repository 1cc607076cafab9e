package org.wolfepack.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ShortestPaths;

/**
 * A node's costs less what all its solutions pay. Once branches have settled how many legs cost at
 * least some threshold, that threshold is paid so many times in advance, and the LP and the pricing
 * see only the rest. So a huge leg that must be driven takes no precision from the others.
 */
public final class ResidualCosts {
  private final Instance instance;

  /** Ascending, and what is taken off a leg for which each is the last that it reaches. */
  private final double[] thresholds;

  private final double[] reductions;
  private final BigDecimal paid;
  private final List<PaidLevel> levels = new ArrayList<>();

  /**
   * So many legs cost at least the threshold, and this is taken off those that reach no later one.
   */
  public record PaidLevel(double threshold, long legs, double reduction) {}

  public ResidualCosts(Instance instance, List<? extends Inequality> rows) {
    this.instance = instance;
    List<LegCount> settled = new ArrayList<>();
    for (LegCount count : LegCount.limits(rows).values()) {
      if (count.lower() == count.upper()) settled.add(count);
    }
    thresholds = new double[settled.size()];
    reductions = new double[settled.size()];
    BigDecimal total = BigDecimal.ZERO;
    for (int at = 0; at < thresholds.length; at++) {
      thresholds[at] = settled.get(at).threshold();
      double dearer = at + 1 < thresholds.length ? settled.get(at + 1).lower() : 0;
      long legs = (long) (settled.get(at).lower() - dearer);
      levels.add(
          new PaidLevel(
              thresholds[at], (long) settled.get(at).lower(), legs <= 0 ? 0 : thresholds[at]));
      // Legs that no solution drives stay dear, which keeps them out of the pricing.
      if (legs <= 0) continue;
      reductions[at] = thresholds[at];
      total = total.add(new BigDecimal(thresholds[at]).multiply(BigDecimal.valueOf(legs)));
    }
    paid = total;
  }

  /** By ascending threshold. */
  public List<PaidLevel> levels() {
    return levels;
  }

  public BigDecimal paid() {
    return paid;
  }

  /** What is left of a leg's cost. */
  public double of(double cost) {
    for (int at = thresholds.length - 1; at >= 0; at--) {
      if (cost >= thresholds[at]) return cost - reductions[at];
    }
    return cost;
  }

  public double of(int from, int to) {
    return of(instance.cost(from, to));
  }

  public double of(RouteColumn route) {
    if (thresholds.length == 0) return route.cost();
    double total = 0;
    int last = 0;
    for (int stop : route.stops()) {
      total += of(last, stop);
      last = stop;
    }
    return total + of(last, 0);
  }

  /**
   * A typical cost of serving one customer alone: the ninth decile of the shortest round trips. No
   * solution costs less, so an LP that is scaled to it is never too coarse.
   */
  public double roundTrip() {
    double[] trips = shortestPaths(true);
    double[] back = shortestPaths(false);
    for (int vertex = 0; vertex < trips.length; vertex++) trips[vertex] += back[vertex];
    Arrays.sort(trips);
    for (int at = 1 + instance.customers() * 9 / 10; at < trips.length; at++) {
      if (trips[at] > 0 && trips[at] < Instance.FORBIDDEN) return trips[at];
    }
    return instance.costRange().shortLegs() > 0 ? instance.costRange().shortLegs() : 1;
  }

  private double[] shortestPaths(boolean outward) {
    Instance priced = instance;
    if (paid.signum() > 0) {
      double[] costs = Arrays.stream(instance.costs()).map(this::of).toArray();
      priced =
          new Instance("", instance.ids(), costs, instance.demands(), instance.fleet(), null, null);
    }
    return ShortestPaths.fromDepot(priced, new double[instance.size()], outward);
  }
}
