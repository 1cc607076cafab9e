package org.wolfepack.node;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.branching.PseudoCosts;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.edges.EdgeFormulation;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.master.MasterState;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.pricing.Addresses;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.Resource;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/**
 * The main method.
 *
 * @param audited a solution that no step may wrongly exclude, if any
 */
public record BranchCutAndPrice(@Nullable Solution audited) implements Method {
  /** An edge node hands back what it has after this work, so that a checkpoint can hold it. */
  private static final long EDGE_NODE_WORK = 3_000_000_000L;

  @Override
  public Subproblem root(Instance instance, Settings settings) {
    NgSets ng =
        NgSets.nearest(instance, settings.count(EngineTunables.NG_SIZE))
            .ignoringSides(mayIgnoreSides(instance, settings));
    Addresses addresses = new Addresses(instance);
    return new Node(
        // A certificate needs a reason for every bound, and none is recorded before the root
        // starts.
        settings.certifying() ? 0 : FirstBound.of(instance),
        0,
        MasterState.initial(instance),
        new PricingSubproblem(ng, FleetArcs.of(instance, addresses.arcs()), null),
        Node.WorkHistory.START,
        audited == null ? null : addresses.ordered(audited),
        ProofRecord.WHOLE);
  }

  /**
   * Like larger ng-sets, side resources come in once {@link Cutting} finds that they are needed.
   */
  private static boolean mayIgnoreSides(Instance instance, Settings settings) {
    return settings.uses(Technique.DYNAMIC_NG)
        && !instance.isPlain()
        && instance.customers() > 0
        && IntStream.range(0, instance.typeCount())
            .anyMatch(
                type ->
                    Resource.main(instance.ofType(type)).sides().stream()
                        .anyMatch(Resource::isIgnorable));
  }

  @Override
  public Engine open(ComputeContext compute, Incumbent incumbent, Statistics statistics) {
    return open(compute, incumbent, statistics, step -> {});
  }

  @Override
  public Engine open(
      ComputeContext compute,
      Incumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    Instance instance = compute.instance();
    PrimalHeuristics primal = new PrimalHeuristics(compute, incumbent, statistics);

    DurationSeparator durations = new DurationSeparator(instance);
    ProofLog log =
        new ProofLog(instance, durations, compute.settings().certifying() ? proof : null);
    EdgeFormulation edges =
        new EdgeFormulation(incumbent, statistics, durations, new CustomerClusters(instance), log);
    EdgeRace race = new EdgeRace(compute, edges, primal);
    EngineParts parts =
        new EngineParts(
            incumbent,
            statistics,
            primal,
            new BeamHeuristic(primal, statistics),
            new DiveBudget(),
            new PseudoCosts(),
            durations,
            edges.clusters(),
            race,
            log);
    return new Engine() {
      @Override
      public NodeOutcome solve(Subproblem subproblem, NodeContext context) {
        ComputeContext place = compute.until(context.stop());
        if (subproblem instanceof EdgeNode node) {

          EdgeFormulation.EdgeOutcome solved =
              edges.solve(node, place, context.onBound(), EDGE_NODE_WORK);
          primal.follow(solved.work(), context.stop());
          return solved.outcome();
        }
        Node node = (Node) subproblem;
        MasterState master = node.master();
        if (master.minRoutes() > master.maxRoutes()) {
          log.close(
              node.region(),
              Double.POSITIVE_INFINITY,
              RowPrices.ofNoFleet(instance, master.minRoutes(), master.maxRoutes()));
          return NodeOutcome.closed(Double.POSITIVE_INFINITY);
        }
        if (instance.customers() == 0) {
          incumbent.offer(List.of());
          return NodeOutcome.closed(0);
        }
        if (node.depth() == 0) primal.setRootRunning(true);
        try (NodeSolver solver = new NodeSolver(node, place, context, parts)) {
          return solver.solve();
        } finally {
          if (node.depth() == 0) primal.setRootRunning(false);
        }
      }

      @Override
      public boolean improve() {
        return !compute.stop().requested()
            && (race.useIdleThread() || (primal.isOn() && primal.useIdleThread()));
      }
    };
  }
}
