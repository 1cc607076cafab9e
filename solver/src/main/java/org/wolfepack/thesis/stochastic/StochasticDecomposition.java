package org.wolfepack.thesis.stochastic;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.thesis.ThesisScope;
import org.wolfepack.thesis.sets.SubsetSeparator;

/**
 * The hybrid that the thesis recommends: a master over routes, priced by randomised search. Each
 * node is one round, whose only child is the next. Such pricing proves nothing, so the chain has no
 * end of its own and must be run with a limit.
 */
public record StochasticDecomposition(int maxSubset) implements RoutingMethod {
  /** The columns and sets that one round leaves to the next. */
  public record Round(double bound, int depth, List<int[]> routes, List<CapacityCut> sets)
      implements Subproblem {
    @Override
    public long bytes() {
      return Stream.concat(routes.stream(), sets.stream().map(CapacityCut::customers))
          .mapToLong(customers -> 30 + 4L * customers.length)
          .sum();
    }
  }

  @Override
  public Subproblem root(Instance instance, Settings settings) {
    ThesisScope.require(instance);
    return new Round(cheapestEntries(instance), 0, List.of(), List.of());
  }

  @Override
  public Engine open(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    SubsetSeparator separator = new SubsetSeparator(compute, maxSubset, statistics);
    return (node, context) -> {
      Instance instance = compute.instance();
      if (!Obstacles.find(instance).isEmpty()) return NodeOutcome.closed(Double.POSITIVE_INFINITY);
      if (instance.customers() == 0) incumbent.offer(List.of());
      if (incumbent.prunes(node.bound())) return NodeOutcome.closed(node.bound());
      Round next =
          new RoundSolver(compute, incumbent, statistics, separator, (Round) node, context).solve();
      if (incumbent.prunes(node.bound())) return NodeOutcome.closed(node.bound());
      return new NodeOutcome(node.bound(), List.of(next));
    };
  }

  /** The one bound that is proved: each customer is entered once, and the depot once per route. */
  private static double cheapestEntries(Instance instance) {
    double total = 0;
    for (int v = 0; v < instance.size(); v++) {
      int to = v;
      total +=
          IntStream.range(0, instance.size())
              .filter(from -> from != to)
              .mapToDouble(from -> instance.cost(from, to))
              .sorted()
              .limit(to == 0 ? instance.minRoutes() : 1)
              .sum();
    }
    return total;
  }
}
