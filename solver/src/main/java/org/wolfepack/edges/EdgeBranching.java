package org.wolfepack.edges;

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

/** Strong branching on sets of customers (Lysgaard, Letchford and Eglese, 2004) and on edges. */
final class EdgeBranching {
  private static final int SETS = 8;
  private static final int EDGES = 6;
  private static final int ITERATIONS = 30;

  /** A set's entries must be this far from whole, so that no error of the LP repeats a branch. */
  private static final double CLEARLY = 0.05;

  private final Instance instance;
  private final Settings settings;

  EdgeBranching(Workplace workplace) {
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
    for (TightSets.Entered set : new TightSets(instance, edges).fractional(SETS))
      splits.add(Split.onEntries(set.customers(), set.entries()));
    double floor = Tolerances.ZERO * instance.costRange().shortLegs() + Double.MIN_NORMAL;
    flows.entrySet().stream()
        .filter(arc -> offWhole(arc.getValue()) > Tolerances.INTEGRALITY)
        .map(arc -> new Branch(arc.getKey() / size, arc.getKey() % size, arc.getValue().intValue(), arc.getValue()))
        .filter(decisions::isNew)
        .sorted(Comparator.comparingDouble(arc -> -offWhole(arc.flow()) * Math.sqrt(instance.cost(arc.from(), arc.to()) + floor)))
        .limit(EDGES + SETS - splits.size() / 2)
        .forEach(arc -> splits.add(onEdge(arc, flows)));
    return splits;
  }

  /** Forbidding one arc gains little where its reverse costs about the same, so both go together. */
  private Split onEdge(Branch arc, Map<Integer, Double> flows) {
    if (instance.isSymmetric() || arc.from() == 0 || arc.to() == 0) return Split.of(arc);
    double both = arc.flow() + flows.getOrDefault(arc.to() * instance.size() + arc.from(), 0.0);
    if (offWhole(both) <= CLEARLY) return Split.of(arc);
    return Split.onEntries(IntStream.of(arc.from(), arc.to()).sorted().toArray(), 2 - both);
  }

  private static double offWhole(double value) {
    return Math.abs(value - Math.rint(value));
  }
}
