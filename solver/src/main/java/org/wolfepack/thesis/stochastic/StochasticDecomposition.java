package org.wolfepack.thesis.stochastic;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.master.MasterState;
import org.wolfepack.problem.CompressedCosts;
import org.wolfepack.problem.Instance;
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
  /** The MIP costs as much as several rounds, and one round changes few of its columns. */
  private static final int ROUNDS_PER_MIP = 8;

  /** Leaving a customer unserved costs so many of the dearest legs. */
  private static final double PENALTY = 4;

  /** The master that one round leaves to the next. */
  public record Round(double bound, int depth, MasterState master) implements Subproblem {
    @Override
    public long bytes() {
      return master.bytes();
    }
  }

  @Override
  public Subproblem root(Instance instance, Settings settings) {
    ThesisScope.require(instance);
    double dearest = CompressedCosts.of(instance).costRange().dearest();
    double penalty = dearest > 0 ? PENALTY * dearest : 1;
    MasterState empty =
        MasterState.empty(instance.minRoutes(), instance.maxRoutes(), List.of(), penalty);
    return new Round(cheapestEntries(instance), 0, empty);
  }

  @Override
  public Engine open(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    SubsetSeparator separator = new SubsetSeparator(compute, maxSubset, statistics);
    Instance priced = CompressedCosts.of(compute.instance());
    long seed = new SplittableRandom(compute.settings().seed()).nextLong();
    return (node, context) -> {
      if (compute.problem().isPlainlyInfeasible())
        return NodeOutcome.closed(Double.POSITIVE_INFINITY);
      if (priced.customers() == 0) incumbent.offer(List.of());
      if (incumbent.prunes(node.bound())) return NodeOutcome.closed(node.bound());
      RoutingContext here =
          new RoutingContext(priced, compute.settings(), compute.team(), context.stop());
      SplittableRandom random = new SplittableRandom(seed + node.depth());
      MasterState master =
          new RoundSolver(
                  here, incumbent.ofColumns(), statistics, separator, context.runner(), random)
              .solve(((Round) node).master, node.depth() % ROUNDS_PER_MIP == 1);
      if (incumbent.prunes(node.bound())) return NodeOutcome.closed(node.bound());
      return new NodeOutcome(
          node.bound(), List.of(new Round(node.bound(), node.depth() + 1, master)));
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
