package org.wolfepack.thesis;

import java.util.Arrays;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.settings.Settings;

/** The instances that the thesis's models can state, and their searches can prove. */
public final class ThesisScope {
  /** The models have a variable for every arc, and rows that grow with the square of a set. */
  private static final int MAX_CUSTOMERS = 300;

  /** Beyond this many short legs, the allowance for rounding in a bound is 1% of one. */
  private static final double MOST_SHORT_LEGS = 0.01 / Tolerances.BOUND;

  private ThesisScope() {}

  /** Throws {@link IllegalArgumentException}, with a message for users, for any other instance. */
  public static void require(Instance instance) {
    if (instance.hasOptionalStops())
      throw new IllegalArgumentException(
          "the thesis's models have no stops that may be left out. Use --method bcp.");
    if (instance.typeCount() > 1
        || !instance.limits().isEmpty()
        || instance.maxRoutes() < Math.min(instance.fleet().max(), instance.customers())) {
      String feature =
          instance.limits().isEmpty()
              ? "vehicle types or several depots"
              : switch (instance.limits().get(0).quantum()) {
                case LOAD -> "pickups or further capacities";
                case STOPS -> "limit on a route's stops";
                case DRIVING -> "limit on a route's driving time";
                case VOLUME -> "limit on volume";
                case DISTANCE -> "limit on a route's distance";
                case TIME, WORK ->
                    instance.durationLimit() == null
                        ? "time windows or limit on a route's duration"
                        : "limit on a route's duration";
              };
      throw new IllegalArgumentException(
          "the thesis's models have no " + feature + ". Use --method bcp.");
    }

    if (instance.customers() > MAX_CUSTOMERS) {
      throw new IllegalArgumentException(
          "the thesis's models take at most %d customers, not %d. Use --method bcp."
              .formatted(MAX_CUSTOMERS, instance.customers()));
    }
    requireResolvableCost(instance);
  }

  /**
   * Bounds that are too coarse for the short legs are still true, but prune nothing. Huge legs do
   * no harm unless a solution needs one, which only a search can tell.
   */
  private static void requireResolvableCost(Instance instance) {
    double shortLeg = shortLeg(instance);
    double most = MOST_SHORT_LEGS * shortLeg;
    if (2 * instance.customers() * instance.costRange().dearest() <= most) return;
    double cost =
        FirstSolution.find(instance, Settings.DEFAULTS, Stop.NEVER, better -> {})
            .map(Solution::cost)
            .orElse(0.0);
    if (cost <= most) return;
    throw new IllegalArgumentException(
        ("the thesis's methods cannot tell legs of %s apart in a solution that costs about %s."
                + " If a huge number is meant to forbid a leg, write inf. Use --method bcp otherwise.")
            .formatted(Figures.plain(shortLeg), Figures.plain(cost)));
  }

  /** The lower quartile, over vertices, of the cheapest leg out that costs anything. */
  private static double shortLeg(Instance instance) {
    int size = instance.size();
    double[] cheapest = new double[size];
    Arrays.setAll(
        cheapest,
        from ->
            Arrays.stream(instance.costs(), from * size, (from + 1) * size)
                .filter(cost -> cost > 0)
                .reduce(Instance.FORBIDDEN, Math::min));
    Arrays.sort(cheapest);
    return cheapest[size / 4];
  }
}
