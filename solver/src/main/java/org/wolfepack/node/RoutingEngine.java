package org.wolfepack.node;

import java.util.List;
import java.util.function.Consumer;
import org.wolfepack.cuts.CompulsoryLoads;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.cuts.RouteShares;
import org.wolfepack.edges.EdgeFormulation;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.tree.DiveBudget;
import org.wolfepack.tree.PseudoCosts;

/** Branch-cut-and-price in one process, with the thread-safe parts that all its nodes share. */
final class RoutingEngine implements Engine {
  /** An edge node hands back what it has after this work, so that a checkpoint can hold it. */
  private static final long EDGE_NODE_WORK = 3_000_000_000L;

  private static final double DIVING_SHARE = 0.1;

  private final RoutingContext compute;
  final RouteIncumbent incumbent;
  final Statistics statistics;
  final PrimalHeuristics heuristics;
  final BeamHeuristic beam;
  final DiveBudget dives;
  final PseudoCosts pseudoCosts = new PseudoCosts();
  final DurationSeparator durations;
  final CustomerClusters clusters;
  final RouteShares shares;
  final CompulsoryLoads loads;
  final ProofLog log;
  private final EdgeFormulation edges;
  final EdgeRace race;

  RoutingEngine(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    this.compute = compute;
    this.incumbent = incumbent;
    this.statistics = statistics;
    heuristics = new PrimalHeuristics(compute, incumbent, statistics);
    beam = new BeamHeuristic(heuristics, statistics);
    dives = new DiveBudget(DIVING_SHARE, statistics);
    durations = new DurationSeparator(compute.instance());
    clusters = new CustomerClusters(compute.instance());
    shares = new RouteShares(compute.instance());
    loads = new CompulsoryLoads(compute.instance());
    log =
        new ProofLog(compute.instance(), durations, compute.settings().certifying() ? proof : null);
    edges = new EdgeFormulation(incumbent, statistics, durations, clusters, log);
    race = new EdgeRace(compute, edges, heuristics);
  }

  @Override
  public NodeOutcome solve(Subproblem subproblem, NodeContext context) {
    RoutingContext place = compute.until(context.stop());
    if (!(subproblem instanceof EdgeNode node))
      return solveColumns(readied((Node) subproblem, place), place, context);
    EdgeFormulation.EdgeOutcome solved =
        edges.solve(node, place, context.onBound(), EDGE_NODE_WORK);
    heuristics.follow(solved.work(), context.stop());
    return solved.outcome();
  }

  /**
   * A plan comes before all else at the root, since on a large instance even an empty master takes
   * a while.
   */
  private Node readied(Node node, RoutingContext place) {
    if (node.depth() > 0 || node.history().spentWork() > 0) return node;
    heuristics.start(place.stop());
    return BranchCutAndPrice.withNgSets(node, compute.instance(), compute.settings());
  }

  private NodeOutcome solveColumns(Node node, RoutingContext place, NodeContext context) {
    Instance instance = compute.instance();
    int least = node.master().minColumns();
    int most = node.master().maxColumns();
    if (least > most) {
      log.close(
          node.region(), Double.POSITIVE_INFINITY, RowPrices.ofNoFleet(instance, least, most));
      return NodeOutcome.closed(Double.POSITIVE_INFINITY);
    }
    if (instance.customers() == 0) {
      incumbent.offer(List.of());
      return NodeOutcome.closed(0);
    }

    NodeProof proof = new NodeProof(instance, node, incumbent, context.onBound(), log);
    if (node.depth() == 0) heuristics.setRootRunning(true);
    try (NodeRelaxation lp =
        new NodeRelaxation(place, context.runner(), statistics, proof.audit(), node)) {
      return new NodeSolver(new RunningNode(node, place, context, this, proof, lp)).solve();
    } finally {
      beam.leave(proof);
      if (node.depth() == 0) {
        race.forgetOffer();
        heuristics.setRootRunning(false);
      }
    }
  }

  @Override
  public boolean improve() {
    return !compute.stop().requested()
        && (race.useIdleThread() || (heuristics.isOn() && heuristics.useIdleThread()));
  }
}
