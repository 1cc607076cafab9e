package org.wolfepack.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wolfepack.branching.Candidates;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Technique;

/**
 * Strong branching for the edge formulation: on the routes, sets of customers, clusters and arcs.
 */
record EdgeBranching(RoutingContext compute, CustomerClusters clusters) {
  private static final int SETS = 7;
  private static final int CLUSTERS = 9;
  private static final int ITERATIONS = 30;

  /** A gain counts up to so many gaps, since the child is closed either way. */
  private static final double MOST_GAPS = 1.2;

  /** Empty if the solution is whole. It spoils {@code program}. */
  Optional<CountBranch> choose(
      EdgeProgram program, Map<Integer, Double> flows, double objective, double gap) {
    Instance instance = compute.instance();
    List<CountBranch> branches =
        shortlist(new Candidates(instance, flows), new Decisions(instance, program.rows()));
    if (branches.size() < 2 || !compute.settings().uses(Technique.STRONG_BRANCHING))
      return branches.stream().findFirst();
    double[] objectives = program.probe(branches, ITERATIONS);
    double least = Roundoff.INTEGRALITY * Math.abs(objective) + Double.MIN_NORMAL;
    double most = Math.max(least, Math.min(MOST_GAPS * gap, Math.abs(objective)));
    int best = 0;
    double bestScore = 0;
    for (int at = 0; at < branches.size(); at++) {
      double down = Math.max(least, Math.min(most, objectives[2 * at] - objective));
      double up = Math.max(least, Math.min(most, objectives[2 * at + 1] - objective));
      if (down * up <= bestScore) continue;
      best = at;
      bestScore = down * up;
    }
    return Optional.of(branches.get(best));
  }

  private List<CountBranch> shortlist(Candidates candidates, Decisions decisions) {
    List<CountBranch> branches = new ArrayList<>(candidates.onRoutes());
    candidates.onClusters(clusters, 2).stream().limit(CLUSTERS).forEach(branches::add);
    if (branches.size() < CLUSTERS / 3)
      candidates.onArcs(decisions).stream().limit(CLUSTERS).forEach(branches::add);
    branches.addAll(candidates.onTightSets(SETS));
    return branches;
  }
}
