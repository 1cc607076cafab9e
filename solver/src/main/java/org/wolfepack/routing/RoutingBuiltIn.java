package org.wolfepack.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.cuts.Rank1Job;
import org.wolfepack.edges.EdgeJob;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.formulation.RowFormat;
import org.wolfepack.heuristic.HeuristicTunables;
import org.wolfepack.node.BeamJob;
import org.wolfepack.node.BoundingJob;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.node.Node;
import org.wolfepack.node.RouteEstimator;
import org.wolfepack.partition.PartitionJob;
import org.wolfepack.pricing.labelling.PricingJob;
import org.wolfepack.pricing.reduction.ReductionJob;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.BuiltIn;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Tunable;
import org.wolfepack.thesis.ThesisTunables;
import org.wolfepack.thesis.arcs.PlanDecomposition;
import org.wolfepack.thesis.arcs.PlanNode;
import org.wolfepack.thesis.arcs.TwoIndex;
import org.wolfepack.thesis.sets.SubsetSearch;
import org.wolfepack.thesis.stochastic.RandomPricing;
import org.wolfepack.thesis.stochastic.StochasticDecomposition;

/** Routing's records for the wire, its tunables, and instances to warm up on. */
public final class RoutingBuiltIn implements BuiltIn {
  private static final int CUSTOMERS = 90;

  @Override
  public List<Class<?>> wireTypes() {
    Stream<Class<?>> others =
        Stream.of(
            Routing.PackedInstance.class,
            BranchCutAndPrice.class,
            Node.class,
            EdgeNode.class,
            CountBranch.class,
            RouteEstimator.class,
            PricingJob.class,
            ReductionJob.class,
            BoundingJob.class,
            BeamJob.class,
            EdgeJob.class,
            Rank1Job.class,
            PartitionJob.class,
            TwoIndex.class,
            PlanDecomposition.class,
            PlanNode.class,
            SubsetSearch.class,
            StochasticDecomposition.class,
            StochasticDecomposition.Round.class,
            RandomPricing.class);
    return Stream.<Class<?>>concat(others, RowFormat.KINDS.stream()).toList();
  }

  @Override
  public List<Tunable> tunables() {
    return Stream.of(RoutingTunables.ALL, HeuristicTunables.ALL, ThesisTunables.ALL)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Optional<Exercise> exercise(int seed) {
    // Early branches, so that every step gets its turn.
    Settings settings =
        Settings.DEFAULTS
            .with(RoutingTunables.TAILING_SHARE, 0.2)
            .with(RoutingTunables.POOL_TAILING_SHARE, 0.3)
            .with(RoutingTunables.ARC_MEMORY_STOPS, 10);
    return Optional.of(
        new Exercise(new Routing(instance(seed)), new BranchCutAndPrice(null), settings));
  }

  /** Short and long routes in turn. */
  private static Instance instance(int seed) {
    Random random = new Random(seed);
    int size = CUSTOMERS + 1;
    double[] x = random.doubles(size, 0, 1000).toArray();
    double[] y = random.doubles(size, 0, 1000).toArray();
    double[] costs = new double[size * size];
    Arrays.setAll(
        costs,
        arc -> Math.rint(Math.hypot(x[arc / size] - x[arc % size], y[arc / size] - y[arc % size])));
    long[] demands = random.longs(size, 1, 100).toArray();
    demands[0] = 0;
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    return Instance.cvrp(
        "practice",
        ids,
        costs,
        new Demands(demands, seed % 2 == 0 ? 300 : 600, 0),
        Fleet.free("practice"),
        null,
        null);
  }
}
