package org.wolfepack.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.TightSets;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.numeric.Bits;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;

/** What is fractional in an LP solution, kind by kind, with the most promising first. */
public record Candidates(Instance instance, Map<Integer, Double> flows, EdgeFlows edges) {
  /**
   * A sum over many arcs must be this far from whole, so that no error of the LP repeats a branch.
   */
  private static final double CLEARLY = 0.05;

  private record Ranked(CountBranch branch, double promise) {}

  /** {@code flows} are keyed by from * size + to. */
  public Candidates(Instance instance, Map<Integer, Double> flows) {
    this(instance, flows, EdgeFlows.of(flows, instance.size()));
  }

  public List<CountBranch> onRoutes() {
    return clearlyFractional(new Quantity.Routes(instance.customers())).stream().toList();
  }

  public List<CountBranch> onArcs(Decisions decisions) {
    List<Ranked> found = new ArrayList<>();
    flows.forEach(
        (key, flow) -> {
          Quantity.Arc arc = new Quantity.Arc(key / instance.size(), key % instance.size());
          if (Roundoff.isFractional(flow) && decisions.isOpen(arc, flow.intValue()))
            found.add(ranked(CountBranch.at(arc, flow), instance.cost(arc.from(), arc.to())));
        });
    return sorted(found);
  }

  /**
   * Where windows are wide, forbidding an arc gains little, as the route is then driven backwards.
   */
  List<CountBranch> onBothDirections() {
    List<Ranked> found = new ArrayList<>();
    flows.forEach(
        (key, flow) -> {
          int from = key / instance.size();
          int to = key % instance.size();
          if (from == 0 || from > to || !flows.containsKey(to * instance.size() + from)) return;
          clearlyFractional(new Quantity.Flow(Bits.setOf(from), Bits.setOf(to)))
              .ifPresent(branch -> found.add(ranked(branch, instance.cost(from, to))));
        });
    return sorted(found);
  }

  /** Sets that are entered seldom (Lysgaard, Letchford and Eglese, 2004). */
  public List<CountBranch> onTightSets(int count) {
    return new TightSets(instance, edges)
        .fractional(count).stream()
            .map(
                set ->
                    CountBranch.at(
                        new Quantity.Entries(Bits.setOf(set.customers())), set.entries()))
            .toList();
  }

  /**
   * Forbidding one arc gains little where a neighbour's, or its own reverse, costs about the same.
   * So these count all legs into a cluster or between two, in the manner of Silva, Uchoa and
   * Subramanian. A lone customer counts as a cluster.
   *
   * @param leastVertices what is about fewer vertices is left out
   */
  public List<CountBranch> onClusters(CustomerClusters clusters, int leastVertices) {
    List<Ranked> found = new ArrayList<>();
    Set<Quantity> seen = new HashSet<>();
    for (int edge = 0; edge < edges.flow().length; edge++) {
      if (!Roundoff.isFractional(edges.flow()[edge])) continue;
      int from = edges.from()[edge];
      int to = edges.to()[edge];
      double length = Math.min(instance.cost(from, to), instance.cost(to, from));
      for (Quantity quantity :
          around(clusters.separating(from, to), clusters.separating(to, from), leastVertices)) {
        if (seen.add(quantity))
          clearlyFractional(quantity).ifPresent(branch -> found.add(ranked(branch, length)));
      }
    }
    return sorted(found);
  }

  /** From the outermost clusters inwards. */
  private static List<Quantity> around(List<int[]> starts, List<int[]> ends, int leastVertices) {
    List<Quantity> quantities = new ArrayList<>();
    for (int level = Math.max(starts.size(), ends.size()) - 1; level >= 0; level--) {
      int[] one = starts.get(Math.min(level, starts.size() - 1));
      int[] other = ends.get(Math.min(level, ends.size() - 1));
      for (int[] cluster : List.of(one, other)) {
        if (cluster.length >= Math.max(3, leastVertices))
          quantities.add(new Quantity.Entries(Bits.setOf(cluster)));
      }
      if (one.length + other.length >= leastVertices)
        quantities.add(
            one[0] < other[0]
                ? new Quantity.Flow(Bits.setOf(one), Bits.setOf(other))
                : new Quantity.Flow(Bits.setOf(other), Bits.setOf(one)));
    }
    return quantities;
  }

  private Optional<CountBranch> clearlyFractional(Quantity quantity) {
    double value = edges.activity(new CountBranch(quantity, 0, 0).arcRow(true).weights(instance));
    return Math.abs(value - Math.rint(value)) > CLEARLY
        ? Optional.of(CountBranch.at(quantity, value))
        : Optional.empty();
  }

  /** Those nearest to a half first, and among like ones the longer, which move the bound more. */
  private Ranked ranked(CountBranch branch, double length) {
    double floor = Roundoff.ZERO * instance.costRange().shortLegs() + Double.MIN_NORMAL;
    double balance = branch.distance(false) * branch.distance(true);
    return new Ranked(branch, balance * balance * Math.sqrt(length + floor));
  }

  private static List<CountBranch> sorted(List<Ranked> found) {
    return found.stream()
        .sorted(Comparator.comparingDouble(ranked -> -ranked.promise()))
        .map(Ranked::branch)
        .toList();
  }
}
