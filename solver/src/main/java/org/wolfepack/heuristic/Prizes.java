package org.wolfepack.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;

/**
 * What the search gains by serving each optional customer: its penalty, and far more where a quota
 * has to be met.
 */
final class Prizes {
  /** A stop that counts for a quota is worth so many of the dearest trips and penalties. */
  private static final double OUTWEIGHS = 10;

  /**
   * Where driving is free, the longest leg still costs this share of the least penalty, so that
   * routes are kept short.
   */
  private static final double GUIDING_SHARE = 0.1;

  final boolean any;

  /** By site; nothing for one that must be served. */
  final double[] values;

  final boolean[] optional;
  final double total;
  final double greatest;

  /** The median of the penalties that are not zero; 0 if there is none. */
  final double typicalPenalty;

  /** The rate of every vehicle if driving is free; otherwise 0. */
  final double guidingRate;

  Prizes(RoutingModel model, double longestLeg, double dearestLeg) {
    List<Site> sites = model.sites();
    values = new double[sites.size() + 1];
    optional = new boolean[values.length];
    any = sites.stream().anyMatch(Site::isOptional);
    double[] penalties =
        sites.stream()
            .filter(Site::isOptional)
            .mapToDouble(Site::penalty)
            .filter(penalty -> penalty > 0)
            .sorted()
            .toArray();
    typicalPenalty = penalties.length == 0 ? 0 : penalties[penalties.length / 2];
    boolean free =
        any
            && model.types().stream()
                .allMatch(type -> type.distanceCost() == 0 && type.timeCosts().driving() == 0);
    guidingRate =
        free && longestLeg > 0
            ? GUIDING_SHARE * (penalties.length == 0 ? 1 : penalties[0]) / longestLeg
            : 0;
    double bonus =
        OUTWEIGHS
            * (2 * dearestLeg
                + (penalties.length == 0 ? (free ? 1 : 0) : penalties[penalties.length - 1]));
    Coverage quota = model.quota();
    for (int at = 1; at <= model.customers(); at++) {
      Site site = sites.get(at);
      if (!site.isOptional()) continue;
      double worth =
          (quota.stops() > 0 ? 1 : 0)
              + (quota.priority() > 0 ? (double) site.priority() * model.customers() : 0);
      optional[at] = true;
      values[at] = site.penalty() + bonus * worth;
    }
    total = Arrays.stream(values).sum();
    greatest = Arrays.stream(values).max().orElse(0);
  }

  /** The median value of an optional customer. */
  double typical() {
    double[] sorted =
        IntStream.range(0, values.length)
            .filter(at -> optional[at])
            .mapToDouble(at -> values[at])
            .sorted()
            .toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  double of(int[] stops, int from, int end) {
    double sum = 0;
    for (int at = from; any && at < end; at++) sum += values[stops[at]];
    return sum;
  }
}
