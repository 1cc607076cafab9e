package org.wolfepack.master;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.Duals;
import org.wolfepack.pricing.Priced;
import org.wolfepack.pricing.Ranking;
import org.wolfepack.problem.Instance;

/**
 * Dual smoothing (Wentges, 1997) that tunes itself (Pessoa, Sadykov, Uchoa and Vanderbeck, 2018).
 * Pricing is done between the LP's duals and the best duals seen, which damps their swings.
 */
final class DualSmoothing {
  private static final double MAX_WEIGHT = 0.95;

  private @Nullable Duals centre;
  private double centreValue = Double.NEGATIVE_INFINITY;
  private double weight = 0.5;

  /** Starts from a guess: a customer's short arcs, and its share of a trip from the depot. */
  void guess(Instance instance, double most) {
    double[] prices = new double[instance.size()];
    double[] costs = new double[instance.size()];
    for (int customer = 1; customer < prices.length; customer++) {
      for (int other = 0; other < costs.length; other++)
        costs[other] = instance.cost(other, customer);
      int[] nearest = Ranking.least(costs, costs.length, 3);
      double trip = instance.cost(0, customer) + instance.cost(customer, 0);
      double share = (double) instance.demand(customer) / Math.max(1, instance.capacity());
      prices[customer] =
          0.7 * Math.min(most, costs[nearest[nearest.length - 1]])
              + 0.8 * Math.min(most, trip) * share;
    }
    startFrom(prices);
  }

  /** Starts from prices of the vertices that prove nothing yet. */
  void startFrom(double[] prices) {
    centre = new Duals(1, prices, List.of(), new double[0], Arrays.stream(prices).sum());
  }

  Optional<Duals> centre() {
    return Optional.ofNullable(centre);
  }

  /** The point at which to price; {@code duals} themselves if there is nothing to gain. */
  Duals smooth(Duals duals, int misprices) {
    double share = 1 - (misprices + 1) * Math.max(1 - weight, misprices == 0 ? 0 : 0.25);
    if (centreValue == Double.NEGATIVE_INFINITY) share = 1;
    if (centre == null || share <= 0) return duals;

    if (!centre.constraints().equals(duals.constraints())) {
      // Duals that were good before the rows changed are good after it too.
      Duals carried = centre.onRows(duals.constraints());
      centreValue += carried.objective() - centre.objective();
      centre = carried;
    }
    return duals.towards(centre, share);
  }

  /** Takes the duals of a converged LP as the centre. */
  void settle(Duals duals) {
    centre = duals;
    centreValue = duals.objective();
  }

  /** Learns from the best route found at {@code smoothed}. */
  void observe(Master master, Duals duals, Duals smoothed, Priced priced, double routes) {
    if (!smoothed.equals(duals)) {
      double slope = duals.objective() - smoothed.objective();
      if (!priced.routes().isEmpty())
        slope +=
            routes
                * (Math.min(0, master.reducedCost(priced.routes().get(0), duals)) - priced.least());
      weight =
          slope > 0
              ? Math.max(0.1, weight - 0.1)
              : Math.min(MAX_WEIGHT, weight + 0.1 * (1 - weight));
    }
    double value = smoothed.objective() + routes * priced.least();
    // A centre that claims more than the LP's value was flattered by heuristic pricing.
    if (value > centreValue || centreValue > duals.objective()) {
      centre = smoothed;
      centreValue = value;
    }
  }
}
