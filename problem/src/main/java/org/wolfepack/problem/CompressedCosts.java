package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Costs for heuristics, which add and subtract legs and so can bear neither infinity nor legs that
 * swamp the digits of the others. Where costs fall into tiers with a vast gap between them, the gap
 * is narrowed to one that still makes a leg of the upper tier dearer than a whole solution in the
 * lower. Forbidden legs become a last tier, so what is found must be checked against the instance.
 */
public final class CompressedCosts {
  private static final int EXPONENTS = Double.MAX_EXPONENT - Double.MIN_EXPONENT + 2;
  private static final double LEAST_GAP = 10_000;

  /** The costs from {@code least} up to the next tier, which start at {@code base} instead. */
  private record Tier(double least, double base, double slope) {
    double compress(double cost) {
      return base + slope * (cost - least);
    }
  }

  private final double[] given;
  private final double gap;

  /** By binary exponent, the least and the greatest positive cost; infinite and 0 if none. */
  private final double[] least = new double[EXPONENTS];

  private final double[] greatest = new double[EXPONENTS];

  private final List<Tier> tiers;
  private final double dearest;
  private final double forbidden;
  private boolean anyForbidden;

  /** For a matrix with {@code size} rows, whose costs up to {@code kept} stay as they are. */
  public CompressedCosts(double[] costs, int size, double kept) {
    given = costs;
    gap = Math.max(LEAST_GAP, 10.0 * size);
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (double cost : costs) note(cost);
    double most = 0;
    for (double cost : greatest) most = Math.max(most, cost);
    // No route is longer than this, so a limit beyond it says nothing.
    double bearable = Math.min(kept, size * most);
    tiers = tiers(bearable);
    dearest = compress(most, tiers);
    double top = Math.max(bearable, dearest);
    forbidden = gap * (top > 0 ? top : 1);
  }

  /**
   * For a CVRP with no limit on time: the instance itself if it has neither gaps nor forbidden
   * legs. Otherwise no allowed leg is dearer than it was.
   */
  public static Instance of(Instance instance) {
    double[] costs = new CompressedCosts(instance.costs(), instance.size(), 0).legs();
    if (costs == instance.costs()) return instance;
    Fleet fleet = new Fleet(instance.fleet().min(), instance.maxRoutes(), "");
    return Instance.cvrp(
        instance.name(), instance.ids(), costs, instance.demands(), fleet, null, null);
  }

  /** The matrix, compressed; the very one given if it has neither gaps nor forbidden legs. */
  public double[] legs() {
    if (tiers.size() == 1 && !anyForbidden) return given;
    double[] costs = new double[given.length];
    for (int leg = 0; leg < costs.length; leg++) {
      costs[leg] = given[leg] == Instance.FORBIDDEN ? forbidden : compress(given[leg], tiers);
    }
    return costs;
  }

  /** What a forbidden leg costs: over twice as much as any route on allowed ones. */
  public double forbidden() {
    return forbidden;
  }

  /** The greatest of the {@link #legs}. */
  public double dearest() {
    return anyForbidden ? forbidden : dearest;
  }

  private void note(double cost) {
    anyForbidden |= cost == Instance.FORBIDDEN;
    if (cost == 0 || cost == Instance.FORBIDDEN) return;
    int bin = Math.getExponent(cost) - Double.MIN_EXPONENT + 1;
    if (cost < least[bin]) least[bin] = cost;
    if (cost > greatest[bin]) greatest[bin] = cost;
  }

  /** The first tier is left as it is, and holds every cost up to {@code kept}. */
  private List<Tier> tiers(double kept) {
    List<Tier> found = new ArrayList<>(List.of(new Tier(0, 0, 1)));
    double below = 0;
    for (int bin = 0; bin < EXPONENTS; bin++) {
      if (greatest[bin] == 0) continue;
      below = Math.max(below, kept);
      if (below > 0 && least[bin] > gap * below) {
        double base = gap * compress(below, found);
        // Shifting keeps the distances in "a huge number plus the distance"; scaling keeps ratios.
        boolean shifts = endOfTier(bin) - least[bin] <= base / 2;
        found.add(new Tier(least[bin], base, shifts ? 1 : base / least[bin]));
      }
      below = greatest[bin];
    }
    return found;
  }

  private double endOfTier(int firstBin) {
    double end = greatest[firstBin];
    for (int bin = firstBin + 1; bin < EXPONENTS; bin++) {
      if (least[bin] <= gap * end) end = greatest[bin];
    }
    return end;
  }

  private static double compress(double cost, List<Tier> tiers) {
    int tier = tiers.size() - 1;
    while (tiers.get(tier).least > cost) tier--;
    return tiers.get(tier).compress(cost);
  }
}
