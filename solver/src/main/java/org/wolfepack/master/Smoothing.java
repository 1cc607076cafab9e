package org.wolfepack.master;

import org.jspecify.annotations.Nullable;
import org.wolfepack.pricing.Duals;
import org.wolfepack.pricing.Priced;

/**
 * Dual smoothing (Wentges, 1997) that tunes itself (Pessoa, Sadykov, Uchoa and Vanderbeck, 2018).
 * Heuristic pricing is done between the LP's duals and the best duals seen.
 */
final class Smoothing {
  private @Nullable Duals centre;
  private double centreValue = Double.NEGATIVE_INFINITY;
  private double weight = 0.5;

  Duals smooth(Duals duals) {
    return centre == null ? duals : duals.towards(centre, weight);
  }

  /** Learns from the best route found at {@code smoothed}. */
  void observe(Master master, Duals duals, Duals smoothed, Priced priced, double routes) {
    if (centre != null && !priced.routes().isEmpty()) {
      int[] best = priced.routes().get(0);
      double slope =
          duals.objective()
              - smoothed.objective()
              + routes * (master.reducedCost(best, duals) - priced.least());
      weight = slope > 0 ? Math.max(0, weight - 0.1) : Math.min(0.9, weight + 0.1 * (1 - weight));
    }
    double value = smoothed.objective() + routes * priced.least();
    if (value > centreValue) {
      centre = smoothed;
      centreValue = value;
    }
  }

  /** After a pricing that gave the LP nothing. */
  void mispriced() {
    weight /= 2;
  }
}
