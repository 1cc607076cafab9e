package org.wolfepack.node;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.edges.EdgeFormulation;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.MasterState;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.pricing.Addresses;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.Resource;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.CertificateFile;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofJournal;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.tree.DiveBudget;
import org.wolfepack.tree.PseudoCosts;

/**
 * The main method.
 *
 * @param audited a solution that no step may wrongly exclude, if any
 */
public record BranchCutAndPrice(@Nullable Solution audited) implements RoutingMethod {
  /** An edge node hands back what it has after this work, so that a checkpoint can hold it. */
  private static final long EDGE_NODE_WORK = 3_000_000_000L;

  private static final double DIVING_SHARE = 0.1;

  @Override
  public Subproblem root(Instance instance, Settings settings) {
    NgSets ng =
        NgSets.nearest(instance, settings.count(RoutingTunables.NG_SIZE))
            .ignoringSides(mayIgnoreSides(instance, settings));
    Addresses addresses = new Addresses(instance);
    return new Node(
        // A certificate needs a reason for every bound, and none is recorded before the root
        // starts.
        settings.certifying() ? 0 : FirstBound.of(instance),
        0,
        new Routing(instance).firstMaster(),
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
        && !instance.dependsOnLoadAndCostAlone()
        && instance.customers() > 0
        && IntStream.range(0, instance.typeCount())
            .anyMatch(
                type ->
                    Resource.main(instance.ofType(type)).sides().stream()
                        .anyMatch(Resource::isIgnorable));
  }

  @Override
  public NodeFormat format(SearchProblem problem) {
    return new BranchCutAndPriceFormat(Routing.instanceOf(problem));
  }

  @Override
  public void certify(SearchProblem problem, Finding result, ProofJournal steps, Path file)
      throws IOException {
    CertificateFile.write(file, Routing.instanceOf(problem), result, steps);
  }

  @Override
  public Engine open(
      RoutingContext compute,
      RouteIncumbent incumbent,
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
            new DiveBudget(DIVING_SHARE, statistics),
            new PseudoCosts(),
            durations,
            edges.clusters(),
            race,
            log);
    return new Engine() {
      @Override
      public NodeOutcome solve(Subproblem subproblem, NodeContext context) {
        RoutingContext place = compute.until(context.stop());
        if (subproblem instanceof EdgeNode node) {

          EdgeFormulation.EdgeOutcome solved =
              edges.solve(node, place, context.onBound(), EDGE_NODE_WORK);
          primal.follow(solved.work(), context.stop());
          return solved.outcome();
        }
        Node node = (Node) subproblem;
        MasterState master = node.master();
        if (master.minColumns() > master.maxColumns()) {
          log.close(
              node.region(),
              Double.POSITIVE_INFINITY,
              RowPrices.ofNoFleet(instance, master.minColumns(), master.maxColumns()));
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
