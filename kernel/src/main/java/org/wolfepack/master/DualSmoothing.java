package org.wolfepack.master;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Dual smoothing (Wentges, 1997) that tunes itself (Pessoa, Sadykov, Uchoa and Vanderbeck, 2018).
 * Pricing is done between the LP's duals and the best duals seen, which damps their swings.
 */
final class DualSmoothing {
  private static final double MAX_WEIGHT = 0.95;
  private static final double MIN_WEIGHT = 0.1;
  private static final double WEIGHT_STEP = 0.1;

  /**
   * After each pricing that finds nothing for the LP, at least this share of the way is given up.
   */
  private static final double LEAST_RETREAT = 0.25;

  /** Shares of the way to the centre, each as far as can be from those before it. */
  private static final double[] SPREAD = {0, 0.5, 0.25, 0.75};

  private @Nullable Duals centre;
  private double centreValue = Double.NEGATIVE_INFINITY;
  private double weight = 0.5;

  /** Starts from prices of the first rows that prove nothing yet. */
  void startFrom(double[] prices) {
    centre = new Duals(1, prices, List.of(), new double[0], Arrays.stream(prices).sum());
  }

  Optional<Duals> centre() {
    return Optional.ofNullable(centre);
  }

  /** The point at which to price; {@code duals} themselves if there is nothing to gain. */
  Duals smooth(Duals duals, int misprices) {
    double share = 1 - (misprices + 1) * Math.max(1 - weight, misprices == 0 ? 0 : LEAST_RETREAT);
    return towardsCentre(duals, centreValue == Double.NEGATIVE_INFINITY ? 1 : share);
  }

  /** Points between the duals and the centre, for other processes to price. */
  List<Duals> spread(Duals duals) {
    if (centre == null) return List.of(duals);
    return DoubleStream.of(SPREAD).mapToObj(share -> towardsCentre(duals, share)).toList();
  }

  private Duals towardsCentre(Duals duals, double share) {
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

  /** Learns from the best column found at {@code smoothed}. */
  void observe(Master master, Duals duals, Duals smoothed, Priced priced, double inUse) {
    if (!smoothed.equals(duals)) {
      double slope = duals.objective() - smoothed.objective();
      if (!priced.columns().isEmpty())
        slope +=
            inUse
                * (Math.min(0, master.reducedCost(priced.columns().get(0), duals))
                    - priced.least());
      weight =
          slope > 0
              ? Math.max(MIN_WEIGHT, weight - WEIGHT_STEP)
              : Math.min(MAX_WEIGHT, weight + WEIGHT_STEP * (1 - weight));
    }
    double value = smoothed.objective() + inUse * priced.least();
    // A centre that claims more than the LP's value was flattered by heuristic pricing.
    if (value > centreValue || centreValue > duals.objective()) {
      centre = smoothed;
      centreValue = value;
    }
  }
}
