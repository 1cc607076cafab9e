package org.wolfepack.pricing.labelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the tolls under which a {@link Chart} has its best bound, by the level method of
 * Lemaréchal, Nemirovskii and Nesterov (1995). Here a toll is on the whole of an allowance.
 */
final class TollSearch {
  private static final int MOST_TRIES = 8;
  private static final int PROJECTIONS = 30;

  /** Each try aims at this share of the way from the best bound to the most that is possible. */
  private static final double AIM = 0.75;

  /** It ends once at most this share of the distance to 0 can still be gained. */
  private static final double ENOUGH = 0.15;

  /** The bound of one walk under any tolls: none is better. */
  private record Plane(double constant, double[] slopes) {
    double at(double[] tolls) {
      double value = constant;
      for (int at = 0; at < tolls.length; at++) value += slopes[at] * tolls[at];
      return value;
    }
  }

  private final List<Allowance> allowances;
  private final List<Plane> planes = new ArrayList<>();
  private double[] best;
  private double bound = Double.NEGATIVE_INFINITY;

  /** Near the end of column generation the cheapest route costs about nothing. */
  private double ceiling;

  TollSearch(Chart chart, List<Allowance> allowances, double threshold) {
    this.allowances = allowances;
    best = new double[allowances.size()];
    double[] tolls = best;
    for (int tries = 0;
        tries < MOST_TRIES && tolls != null && chart.fill(perUnit(tolls), threshold);
        tries++) {
      learn(tolls, chart.cheapest());
      tolls = next();
    }
  }

  /** Minus infinity if no table could be filled. */
  double bound() {
    return bound;
  }

  /** By allowance, for each unit. */
  double[] tolls() {
    return perUnit(best);
  }

  private double[] perUnit(double[] shares) {
    double[] perUnit = new double[shares.length];
    Arrays.setAll(perUnit, at -> shares[at] / (double) Math.max(1, allowances.get(at).capacity()));
    return perUnit;
  }

  private void learn(double[] tolls, CompletionTable table) {
    double least = table.least();
    double[] slopes = perUnit(table.excess());
    planes.add(new Plane(least - new Plane(0, slopes).at(tolls), slopes));
    if (!(least > bound)) return;
    bound = least;
    best = tolls;
  }

  /** Null if little is left to gain. */
  private double @Nullable [] next() {
    while (bound < 0 && ceiling - bound > ENOUGH * -bound) {
      double level = bound + AIM * (ceiling - bound);
      double[] tolls = nearestWith(level);
      double promised = planes.stream().mapToDouble(plane -> plane.at(tolls)).min().orElseThrow();
      if (promised > (bound + level) / 2) return tolls;
      ceiling = level;
    }
    return null;
  }

  /**
   * Tolls near the best, under which each walk so far costs at least {@code level} if that can be.
   */
  private double[] nearestWith(double level) {
    double[] tolls = best.clone();
    for (int round = 0; round < PROJECTIONS; round++) {
      for (Plane plane : planes) {
        double lack = level - plane.at(tolls);
        double norm = 0;
        for (int at = 0; at < tolls.length; at++) {
          if (plane.slopes[at] > 0 || tolls[at] > 0) norm += plane.slopes[at] * plane.slopes[at];
        }
        for (int at = 0; at < tolls.length && lack > 0 && norm > 0; at++)
          tolls[at] = Math.max(0, tolls[at] + lack * plane.slopes[at] / norm);
      }
    }
    return tolls;
  }
}
