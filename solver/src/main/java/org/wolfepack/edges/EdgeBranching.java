package org.wolfepack.edges;

import java.util.HashSet;
import java.util.Set;
import org.wolfepack.cuts.CustomerClusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wolfepack.branching.Branch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.cuts.EdgeFlows;
import org.wolfepack.cuts.TightSets;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Strong branching on sets of customers (Lysgaard, Letchford and Eglese, 2004), on clusters (Silva, Uchoa and Subramanian) and on edges. */
final class EdgeBranching {
  private static final int SETS = 8;
  private static final int EDGES = 6;
  private static final int ITERATIONS = 30;

  /** A set's entries must be this far from whole, so that no error of the LP repeats a branch. */
  private static final double CLEARLY = 0.05;

  private final Instance instance;
  private final Settings settings;
 private final CustomerClusters clusters;

 /** The longer and the more evenly divided a flow is, the more it promises. */
 private record Candidate(Split split, double promise) {}

  EdgeBranching(Workplace workplace, CustomerClusters clusters) {
 this.clusters = clusters;
    instance = workplace.instance();
    settings = workplace.settings();
  }

  /** Empty if the solution is whole. It spoils {@code program}. */
  Optional<Split> choose(EdgeProgram program, Map<Integer, Double> flows, double objective, double gap) {
    List<Split> splits = candidates(new Decisions(instance, program.rows()), flows);
    if (splits.size() < 2 || !settings.uses(Technique.STRONG_BRANCHING)) return splits.stream().findFirst();
    double[] objectives = program.probe(splits, ITERATIONS);
    double least = Tolerances.INTEGRALITY * Math.abs(objective) + Double.MIN_NORMAL;
    double most = Math.max(least, Math.min(1.2 * gap, Math.abs(objective)));
    Split best = splits.get(0);
    double bestScore = 0;
    for (int at = 0; at < splits.size(); at++) {
      double down = Math.max(least, Math.min(most, objectives[2 * at] - objective));
      double up = Math.max(least, Math.min(most, objectives[2 * at + 1] - objective));
      if (down * up <= bestScore) continue;
      best = splits.get(at);
      bestScore = down * up;
    }
    return Optional.of(best);
  }

  private List<Split> candidates(Decisions decisions, Map<Integer, Double> flows) {
    int size = instance.size();
    EdgeFlows edges = EdgeFlows.of(flows, size);
    List<Split> splits = new ArrayList<>();
    double routes = 0;
    for (int edge = 0; edge < edges.flow().length; edge++) routes += edges.from()[edge] == 0 ? edges.flow()[edge] / 2 : 0;
    if (offWhole(routes) > CLEARLY) splits.add(Split.onEntries(IntStream.range(1, size).toArray(), routes));
    for (int[] cluster : clusters.all()) {
      double entries = edges.activity(Split.onEntries(cluster, 0).up().weights(instance));
      if (offWhole(entries) > 2 * CLEARLY && cluster.length > 2 && splits.size() < SETS) splits.add(Split.onEntries(cluster, entries));
    }
    for (TightSets.Entered set : new TightSets(instance, edges).fractional(SETS))
      splits.add(Split.onEntries(set.customers(), set.entries()));
    List<Candidate> joining = betweenClusters(edges);
    if (joining.size() < EDGES / 2) joining.addAll(onArcs(decisions, flows));
    joining.stream()
        .sorted(Comparator.comparingDouble(candidate -> -candidate.promise()))
        .limit(EDGES + SETS - splits.size() / 2)
        .forEach(candidate -> splits.add(candidate.split()));
    return splits;
  }

  /**
   * Forbidding one arc gains little where a neighbour's, or its own reverse, costs about the same. So
   * the arcs between two clusters go together, and a lone customer counts as a cluster.
   */
  private List<Candidate> betweenClusters(EdgeFlows edges) {
    List<Candidate> candidates = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>();
    for (int edge = 0; edge < edges.flow().length; edge++) {
      int from = edges.from()[edge];
      int to = edges.to()[edge];
      if (offWhole(edges.flow()[edge]) <= Tolerances.INTEGRALITY) continue;
      List<int[]> starts = clusters.separating(from, to);
      List<int[]> ends = clusters.separating(to, from);
      for (int level = Math.max(starts.size(), ends.size()) - 1; level >= 0; level--) {
        int[] one = starts.get(Math.min(level, starts.size() - 1));
        int[] other = ends.get(Math.min(level, ends.size() - 1));
        double flow = edges.activity(Split.onFlow(one, other, 0).up().weights(instance));
        if (offWhole(flow) <= CLEARLY) continue;
        if (seen.add(List.of(one[0], one.length, other[0], other.length)) && seen.add(List.of(other[0], other.length, one[0], one.length)))
          candidates.add(new Candidate(Split.onFlow(one, other, flow), promise(flow, from, to)));
        break;
      }
    }
    return candidates;
  }

  private List<Candidate> onArcs(Decisions decisions, Map<Integer, Double> flows) {
    List<Candidate> candidates = new ArrayList<>();
    flows.forEach(
        (arc, flow) -> {
          Branch branch = new Branch(arc / instance.size(), arc % instance.size(), flow.intValue(), flow);
          if (offWhole(flow) > Tolerances.INTEGRALITY && decisions.isNew(branch))
            candidates.add(new Candidate(Split.of(branch), promise(flow, branch.from(), branch.to())));
        });
    return candidates;
  }

  private double promise(double flow, int from, int to) {
    double floor = Tolerances.ZERO * instance.costRange().shortLegs() + Double.MIN_NORMAL;
    return offWhole(flow) * Math.sqrt(Math.min(instance.cost(from, to), instance.cost(to, from)) + floor);
  }

  private static double offWhole(double value) {
    return Math.abs(value - Math.rint(value));
  }
}
