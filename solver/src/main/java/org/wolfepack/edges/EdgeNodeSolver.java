package org.wolfepack.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.branching.HugeCosts;
import org.wolfepack.edges.EdgeRelaxation.LpPoint;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.proof.ProofTrail;
import org.wolfepack.proof.SolutionAudit;
import org.wolfepack.search.Cutoff;
import org.wolfepack.search.Event;
import org.wolfepack.search.NodeBound;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Technique;

/** Solves one node of the edge formulation: prices arcs, fixes and cuts, and then branches. */
final class EdgeNodeSolver implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EdgeNodeSolver.class);

  /** A round of cuts is weak if it closes less of the gap than this, at the root and below it. */
  private static final double ROOT_TAILING = 0.004;

  private static final double TAILING = 0.03;

  /** Progress is measured against the gap, but at most this share of the objective. */
  private static final double WIDEST_GAP = 0.02;

  /**
   * The weak rounds in a row that end cutting: below the root, at it, and where cuts must go on.
   */
  private static final int PATIENCE = 2;

  private static final int ROOT_PATIENCE = 8;
  private static final int MOST_PATIENCE = 50;

  private final EdgeNode node;
  private final RoutingContext compute;
  private final EdgeFormulation formulation;
  private final Instance instance;
  private final RouteIncumbent incumbent;
  private final Statistics statistics;

  private final EdgeSeparation separation;

  private final NodeBound bound;
  private final ProofTrail trail;
  private final SolutionAudit audit;
  private final EdgeRelaxation lp;
  private final EdgeProgram program;
  private final boolean isRoot;

  private int fewestRoutes;
  private long work;

  EdgeNodeSolver(
      EdgeNode node, RoutingContext compute, EdgeFormulation formulation, DoubleConsumer onBound) {
    this.node = node;
    this.compute = compute;
    this.formulation = formulation;
    incumbent = formulation.incumbent();
    statistics = formulation.statistics();

    instance = compute.instance();
    separation = new EdgeSeparation(instance, compute.team(), formulation.durations());
    ResidualCosts costs = new ResidualCosts(instance, node.rows());
    bound = new NodeBound(incumbent.ofColumns(), costs.paid(), node.bound(), onBound);
    trail = new ProofTrail(formulation.log(), node.region(), node.rows(), bound, false);
    audit = new SolutionAudit(instance, incumbent, node.audited());

    isRoot = node.depth() <= EdgeSearch.ROOT_DEPTH;
    lp =
        new EdgeRelaxation(
            compute, node, ArcTerms.of(instance, costs), statistics, incumbent.best());
    program = lp.program;
  }

  /** After {@code allowedWork} it may stop early, and give the node itself as its only child. */
  NodeOutcome solve(long allowedWork) {
    statistics.record(Event.EDGE_NODE, 1);
    auditRows(node.rows());

    double before = Double.NEGATIVE_INFINITY;
    boolean deep = false;
    for (int round = 0, weakRounds = 0; ; round++) {
      LpPoint point = lp.converge(this::prove);
      List<Route> routes = Decisions.routesIfWhole(instance, point.flows());
      incumbent.offer(routes);
      if (bound.isClosed()) return outcome(List.of());

      double gap =
          Math.min(bound.cutoff().value() - point.objective(), WIDEST_GAP * point.objective());
      boolean weak =
          point.objective() - before
              <= (isRoot ? ROOT_TAILING : TAILING) * gap + program.tolerance();
      weakRounds = weak ? weakRounds + 1 : 0;
      before = point.objective();
      if (round > 0 && !weak && work() > allowedWork) return outcome(List.of(asNode(point)));
      // A whole point that is no solution offers nothing to branch on.
      int patience = !routes.isEmpty() || deep ? MOST_PATIENCE : isRoot ? ROOT_PATIENCE : PATIENCE;
      List<ArcRow> cuts =
          weakRounds < patience && !program.usesArtificial() ? separate(point) : List.of();
      if (cuts.isEmpty()) return statistics.time(Phase.BRANCHING, () -> branch(point));
      deep = isRoot && hasDeepCut(cuts, point);
      fix(point);
      // Cuts that leave while the objective stands still could come back for ever.
      if (!weak) program.removeIdleCuts();
      program.addRows(cuts);
    }
  }

  private boolean hasDeepCut(List<ArcRow> cuts, LpPoint point) {
    EdgeFlows flows = EdgeFlows.of(point.flows(), instance.size());
    return cuts.stream()
        .anyMatch(
            cut ->
                cut instanceof CapacityCut
                    && cut.lower() - flows.activity(cut.weights(instance))
                        >= CapacityCut.DEEP_VIOLATION);
  }

  /** Takes the point's bound, and returns whether that closes the node. */
  private boolean prove(LpPoint point) {
    trail.prove(point.bound(), () -> point.duals().forCertificate(instance));
    audit.checkBound(bound);
    return bound.isClosed();
  }

  private List<ArcRow> separate(LpPoint point) {
    work += separation.work(isRoot);
    List<ArcRow> cuts =
        new ArrayList<>(
            statistics.time(Phase.SEPARATION, () -> separation.separate(point.flows(), isRoot)));
    int fewest = formulation.durations().fewestRoutes(trail.boundForRoutes());
    if (fewest > Math.max(fewestRoutes, instance.minRoutes())) {
      fewestRoutes = fewest;
      trail.requireRoutes(fewest);
      cuts.add(new CapacityCut(IntStream.range(1, instance.size()).toArray(), fewest));
    }
    auditRows(cuts);
    return cuts;
  }

  private void auditRows(List<ArcRow> rows) {
    for (ArcRow row : rows)
      audit.check("a row of the edge formulation", known -> row.holdsFor(instance, known.routes()));
  }

  /** Drops the arcs that no wanted solution drives. */
  private void fix(LpPoint point) {
    if (!compute.settings().uses(Technique.ARC_FIXING)) return;
    double[] reduced = point.reducedCosts();
    int[] live = lp.live();
    Cutoff cutoff = bound.cutoff();
    lp.keepOnly(
        IntStream.range(0, live.length)
            .filter(at -> reduced[at] <= 0 || !cutoff.prunes(point.bound() + reduced[at]))
            .map(at -> live[at])
            .toArray());
    if (lp.live().length < live.length)
      trail.narrow(() -> point.duals().forCertificate(instance), null);
    audit.check("edge fixing", solution -> lp.arcsOf(solution).allMatch(lp::isLive));
  }

  private EdgeNode asNode(LpPoint point) {
    int[] promising = lp.promising(point);
    fix(point);
    program.removeArcs(arc -> Arrays.binarySearch(promising, arc) < 0);
    return lp.asNode(node, bound.value()).in(trail.settle());
  }

  private NodeOutcome branch(LpPoint point) {
    EdgeNode solved = asNode(point);
    double routes =
        EdgeFlows.of(point.flows(), instance.size()).activity((from, to) -> to == 0 ? 1 : 0);
    Optional<CountBranch> onHugeCosts =
        new HugeCosts(
                instance, node.rows(), point.flows(), point.objective(), bound.cutoff().value())
            .branch(new double[] {routes});
    if (onHugeCosts.isPresent()) return split(solved, onHugeCosts.get());
    if (program.usesArtificial()) return settleAnEdge(solved, point);
    return new EdgeBranching(compute, formulation.clusters())
        .choose(
            program, point.flows(), point.objective(), bound.cutoff().value() - point.objective())
        .map(branch -> split(solved, branch))
        .orElseGet(() -> settleAnEdge(solved, point));
  }

  /** With nothing fractional to branch on, settling the edges one by one still ends the search. */
  private NodeOutcome settleAnEdge(EdgeNode solved, LpPoint point) {
    Decisions decisions = new Decisions(instance, solved.rows());
    Optional<CountBranch> branch = decisions.next(point.flows(), lp::isLive);
    if (branch.isPresent()) return split(solved, branch.get());
    incumbent.offer(decisions.forcedRoutes());
    trail.exhaust();
    return outcome(List.of());
  }

  private NodeOutcome split(EdgeNode solved, CountBranch branch) {
    ProofLog log = formulation.log();
    long lower = log.split(solved.region(), branch);
    return outcome(
        Stream.of(false, true)
            .map(up -> solved.branched(instance, branch.arcRow(up)).in(log.side(lower, up)))
            .toList());
  }

  private NodeOutcome outcome(List<EdgeNode> children) {
    LOG.debug(
        "edge node at depth {}: bound {}, {} rows, {} live arcs, {} steps",
        node.depth(),
        bound.value(),
        program.rows().size(),
        lp.live().length,
        work());
    boolean inherited = children.stream().anyMatch(child -> child.audited() != null);
    audit.check("closing or splitting an edge node", solution -> inherited);
    trail.settle();
    return new NodeOutcome(bound.value(), List.copyOf(children));
  }

  /** The work so far, in the steps that pricing counts. */
  long work() {
    return work + lp.work();
  }

  @Override
  public void close() {
    lp.close();
  }
}
