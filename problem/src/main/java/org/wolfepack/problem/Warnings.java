package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the legs of a solution whose huge cost was probably meant to forbid them. A warning names
 * the cause and the way out, and changes no result. Readers give theirs with the instance.
 */
public final class Warnings {
  /** A huge leg costs at least this many typical ones. */
  private static final double RATIO = 1000;

  /** Legs within this factor of each other are of one kind. */
  private static final double ALIKE = 2;

  private static final int SAMPLED_LEGS = 100_000;
  private static final int MOST_NAMED = 5;

  private record Leg(String from, String to, double cost) {
    String inWords() {
      return "from " + Figures.id(from) + " to " + Figures.id(to) + " for " + Figures.plain(cost);
    }
  }

  private Warnings() {}

  /** One sentence or two for each; none without a solution. */
  public static List<String> about(Instance instance, @Nullable Solution best) {
    if (best == null) return List.of();
    RoutingModel model = instance.model();
    List<Leg> driven = new ArrayList<>();
    for (Route route : best.routes())
      route.forEachLeg(
          (from, to) -> {
            // Those at a depot bear fixed costs, which may well be huge.
            if (!model.namesVehicles() || (from > 0 && to > 0))
              driven.add(new Leg(model.id(from), model.id(to), instance.cost(from, to)));
          });
    double dearest = driven.stream().mapToDouble(Leg::cost).max().orElse(0);
    // Huge legs are left out, as most may be.
    double[] costs = instance.costs();
    double[] sample =
        IntStream.iterate(0, at -> at < costs.length, at -> at + 1 + costs.length / SAMPLED_LEGS)
            .mapToDouble(at -> costs[at])
            .filter(cost -> cost > 0 && cost < dearest / ALIKE)
            .sorted()
            .toArray();
    if (sample.length == 0) return List.of();
    double typical = sample[(sample.length - 1) / 2];
    if (dearest < RATIO * typical || joinsClusters(instance, dearest)) return List.of();
    List<String> huge =
        driven.stream().filter(leg -> leg.cost >= RATIO * typical).map(Leg::inWords).toList();
    int unnamed = Math.max(0, huge.size() - MOST_NAMED);
    String legs = String.join(" and ", huge.subList(0, huge.size() - unnamed));
    if (unnamed > 0) legs += " and " + Figures.count(unnamed, "more such leg");
    String lead =
        model.notation().coordinates() == null ? "If" : "Check those stops' coordinates, or if";
    return List.of(
        "The best solution drives %s, where a typical leg costs %s. %s a huge number is meant to forbid a leg, write inf in its place."
            .formatted(legs, Figures.plain(typical), lead));
  }

  /**
   * Whether legs like the dearest are true distances between tight clusters. Those differ from each
   * other, never lie within a cluster, and serve more than a few stray stops.
   */
  private static boolean joinsClusters(Instance instance, double dearest) {
    DisjointSets clusters = new DisjointSets(instance.size());
    for (int leg = 0; leg < instance.costs().length; leg++) {
      if (instance.costs()[leg] <= dearest / RATIO)
        clusters.join(leg % instance.size(), leg / instance.size());
    }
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
}
