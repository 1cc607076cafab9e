package org.wolfepack.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the legs of a solution whose huge cost was probably meant to forbid them. */
final class SuspectLegs {
  /** A huge leg costs at least this many typical ones. */
  private static final double RATIO = 1000;

  /** Legs within this factor of each other are of one kind. */
  private static final double ALIKE = 2;

  private static final int SAMPLED_LEGS = 100_000;
  private static final int MOST_NAMED = 5;

  private SuspectLegs() {}

  static Optional<String> warning(Instance instance, Solution solution) {
    List<Leg> driven =
        solution.routes().stream()
            .flatMap(route -> Leg.of(route.stops()).stream())
            // Those at a depot bear fixed costs, which may well be huge.
            .filter(leg -> !instance.model().namesVehicles() || (leg.from() > 0 && leg.to() > 0))
            .toList();
    double dearest = driven.stream().mapToDouble(leg -> leg.cost(instance)).max().orElse(0);
    double typical = medianBelow(instance, dearest / ALIKE);
    if (dearest < RATIO * typical || joinsClusters(instance, dearest)) return Optional.empty();
    List<Leg> huge = driven.stream().filter(leg -> leg.cost(instance) >= RATIO * typical).toList();
    int unnamed = huge.size() - MOST_NAMED;
    return Optional.of(
        "The best solution drives %s%s, where a typical leg costs %s. %s"
            .formatted(
                huge.stream()
                    .limit(MOST_NAMED)
                    .map(leg -> describe(instance, leg))
                    .collect(Collectors.joining(" and ")),
                unnamed > 0 ? " and " + Figures.count(unnamed, "more such leg") : "",
                Figures.plain(typical),
                wayOut(instance)));
  }

  private static String wayOut(Instance instance) {
    return (instance.model().notation().coordinates() == null
            ? "If"
            : "Check those stops' coordinates, or if")
        + " a huge number is meant to forbid a leg, write inf in its place.";
  }

  /** Of the positive costs; infinite if there is none. Huge legs are left out, as most may be. */
  private static double medianBelow(Instance instance, double limit) {
    double[] costs = instance.costs();
    int stride = 1 + costs.length / SAMPLED_LEGS;
    double[] sample =
        IntStream.iterate(0, at -> at < costs.length, at -> at + stride)
            .mapToDouble(at -> costs[at])
            .filter(cost -> cost > 0 && cost < limit)
            .sorted()
            .toArray();
    return sample.length == 0 ? Double.POSITIVE_INFINITY : sample[(sample.length - 1) / 2];
  }

  /**
   * Whether legs like the dearest are true distances between tight clusters. Those differ from each
   * other, never lie within a cluster, and serve more than a few stray stops.
   */
  private static boolean joinsClusters(Instance instance, double dearest) {
    DisjointSets clusters = clusters(instance, dearest / RATIO);
    if (4 * clusters.sizeOf(0) > 3 * instance.size()) return false;
    boolean differ = false;
    for (int from = 0; from < instance.size(); from++) {
      for (int to = 0; to < instance.size(); to++) {
        double cost = instance.cost(from, to);
        if (cost < dearest / ALIKE || cost > dearest * ALIKE) continue;
        if (clusters.root(from) == clusters.root(to)) return false;
        differ |= cost != dearest;
      }
    }
    return differ;
  }

  /** The groups of vertices that legs of at most this cost join, in either direction. */
  private static DisjointSets clusters(Instance instance, double threshold) {
    DisjointSets clusters = new DisjointSets(instance.size());
    for (int from = 0; from < instance.size() && clusters.sizeOf(0) < instance.size(); from++) {
      for (int to = 0; to < instance.size(); to++) {
        if (instance.cost(from, to) <= threshold) clusters.join(to, from);
      }
    }
    return clusters;
  }

  private static String describe(Instance instance, Leg leg) {
    return "from %s to %s for %s"
        .formatted(
            Figures.id(instance.ids().get(leg.from())),
            Figures.id(instance.ids().get(leg.to())),
            Figures.plain(leg.cost(instance)));
  }
}
