package org.wolfepack.thesis.arcs;

import java.util.Arrays;
import java.util.List;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.thesis.sets.SubsetSeparator;

/** Solves nodes of the two-index model, for its own search and for whole-plan pricing alike. */
final class BranchAndCut {
  /** Rounds without a better bound after which a fractional node is split. */
  private static final int PATIENCE = 8;

  /** What a search minimises, and what becomes of the plans that it finds. */
  interface Goal {
    double[] linkCosts();

    List<LinearProgram.Row> degreeRows();

    /** Takes a plan that meets every row of the model. */
    void accept(int[] plan);

    boolean prunes(double bound);
  }

  final Links links;
  private final int maxSubset;
  private final SubsetSeparator separator;
  private final Statistics statistics;

  BranchAndCut(Links links, int maxSubset, RoutingContext compute, Statistics statistics) {
    this.links = links;
    this.maxSubset = maxSubset;
    this.statistics = statistics;
    separator = new SubsetSeparator(compute, maxSubset, statistics);
  }

  /**
   * No plan has fewer vehicles. If any {@code maxSubset} customers overload one, every plan is a
   * set of true routes, and so carries the total demand: a fact that the LP cannot see.
   */
  int fewestVehicles() {
    Instance instance = links.instance;
    long lightest =
        Arrays.stream(instance.demands().amounts()).skip(1).sorted().limit(maxSubset).sum();
    return lightest > instance.capacity() ? instance.vehiclesFor(instance.totalDemand()) : 0;
  }

  LinkRanges ranges(ArcNode node) {
    return new LinkRanges(links, maxSubset, node.decisions());
  }

  NodeOutcome solve(ArcNode node, Goal goal, NodeContext context) {
    LinkRanges ranges = ranges(node);
    try (LinkProgram program =
        new LinkProgram(links, ranges, goal.linkCosts(), goal.degreeRows(), context.stop())) {
      program.addSets(node.sets());
      double bound = node.bound();
      for (int stalled = 0; ; ) {
        double proved = statistics.time(Phase.LP, program::solve);
        stalled = proved > bound + Roundoff.REDUCED_COST * links.costUnit ? 0 : stalled + 1;
        bound = Math.max(bound, proved);
        if (goal.prunes(bound)) return NodeOutcome.closed(bound);
        context.onBound().accept(bound);

        double[] values = program.values();
        int[] plan = links.plan(values);
        List<CapacityCut> violated =
            plan == null && stalled > PATIENCE
                ? List.of()
                : separator.separate(links.flows(values), plan != null, context.runner());
        if (violated.isEmpty()) {
          if (plan != null) goal.accept(plan);
          if (goal.prunes(bound)) return NodeOutcome.closed(bound);
          return ranges.split(values, bound, program.tightSets(), List.of());
        }
        program.addSets(violated);
      }
    }
  }
}
