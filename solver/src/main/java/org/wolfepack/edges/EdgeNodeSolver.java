package org.wolfepack.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.branching.HugeCosts;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.proof.ProofTrail;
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

  /** The LP starts with so many of the cheapest arcs at each customer, and keeps about as many. */
  private static final int NEAREST = 5;

  /** Enough to go from the finest cost that is resolved to beyond the dearest solution. */
  private static final int MAX_RAISES = 25;

  /** A round of cuts is weak if it closes less of the gap than this, at the root and below it. */
  private static final double ROOT_TAILING = 0.004;

  private static final double TAILING = 0.03;

  /** Progress is measured against the gap, but at most this share of the objective. */
  private static final double WIDEST_GAP = 0.02;

  private final EdgeNode node;
  private final RoutingContext compute;
  private final EdgeFormulation formulation;
  private final Instance instance;
  private final RouteIncumbent incumbent;
  private final Statistics statistics;
  private final DurationSeparator durations;
  private final EdgeSeparation separation;
  private final ResidualCosts costs;
  private final NodeBound bound;
  private final ProofTrail trail;
  private final EdgeAudit audit;
  private final EdgeProgram program;
  private final boolean isRoot;
  private int[] live;
  private int fewestRoutes;
  private long work;

  /** An LP solution, and what its duals say of the live arcs. */
  private record LpPoint(
      double objective,
      Map<Integer, Double> flows,
      EdgeDuals duals,
      double[] reducedCosts,
      double bound) {}

  EdgeNodeSolver(
      EdgeNode node, RoutingContext compute, EdgeFormulation formulation, DoubleConsumer onBound) {
    this.node = node;
    this.compute = compute;
    this.formulation = formulation;
    incumbent = formulation.incumbent();
    statistics = formulation.statistics();
    durations = formulation.durations();
    instance = compute.instance();
    separation = new EdgeSeparation(compute, durations);
    costs = new ResidualCosts(instance, node.rows());
    bound = new NodeBound(incumbent.ofColumns(), costs.paid(), node.bound(), onBound);
    trail = new ProofTrail(formulation.log(), node.region(), node.rows(), bound, false);
    audit = new EdgeAudit(instance, incumbent, node.audited());
    live = node.live();
    isRoot = node.depth() <= EdgeSearch.ROOT_DEPTH;
    program = statistics.time(Phase.LP, () -> new EdgeProgram(compute, node, costs));
  }

  /** After {@code allowedWork} it may stop early, and give the node itself as its only child. */
  NodeOutcome solve(long allowedWork) {
    statistics.record(Event.EDGE_NODE, 1);
    audit.checkRows(node.rows());
    if (node.columns().length == 0) program.addArcs(firstArcs());
    double before = Double.NEGATIVE_INFINITY;
    boolean deep = false;
    for (int round = 0, weakRounds = 0; ; round++) {
      LpPoint point = converge();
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
      int patience = !routes.isEmpty() || deep ? 50 : isRoot ? 8 : 2;
      List<ArcRow> cuts =
          weakRounds < patience && !program.usesArtificial() ? separate(point) : List.of();
      if (cuts.isEmpty()) return statistics.time(Phase.BRANCHING, () -> branch(point));
      deep = isRoot && hasDeepCut(cuts, point);
      fix(point);
      // Cuts that leave while the objective stands still could come back for ever.
      if (!weak) program.removeIdleCuts(cut -> true);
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

  /** The depot's arcs, the incumbent's, and the cheapest at each customer. */
  private int[] firstArcs() {
    double[] direct = Arrays.stream(live).mapToDouble(arc -> instance.costs()[arc]).toArray();
    Solution best = incumbent.best();
    int size = instance.size();
    return Stream.of(
            Arrays.stream(live).filter(arc -> arc < size || arc % size == 0),
            best == null ? IntStream.empty() : arcsOf(instance, best).filter(this::isLive),
            CheapestArcs.atEachVertex(size, live, direct, Double.POSITIVE_INFINITY, NEAREST))
        .flatMapToInt(arcs -> arcs)
        .distinct()
        .toArray();
  }

  static IntStream arcsOf(Instance instance, Solution solution) {
    List<MasterColumn> routes =
        solution.routes().stream().map(stops -> Walks.prepare(instance, stops)).toList();
    return RouteFlows.of(instance, new FractionalSolution(routes, new double[routes.size()]))
        .keySet()
        .stream()
        .mapToInt(Integer::intValue);
  }

  private boolean isLive(int arc) {
    return Arrays.binarySearch(live, arc) >= 0;
  }

  /** Solves the LP over all live arcs and free of its artificial column, or closes the node. */
  private LpPoint converge() {
    for (int raises = 0; ; ) {
      compute.stop().check();
      double objective = statistics.time(Phase.LP, program::solve);
      EdgeDuals duals = program.duals();
      double[] reduced =
          statistics.time(
              Phase.PRICING, () -> duals.reducedCosts(instance, costs, live, compute.stop()));
      work += live.length * (2L + duals.rows().size() / 30);
      double proved = duals.bound(instance, live, reduced);
      // No solution has more than two legs for each customer.
      boolean infeasible = proved > 2 * instance.size() * instance.costRange().dearest();
      trail.prove(
          infeasible ? Double.POSITIVE_INFINITY : proved, () -> duals.forCertificate(instance));
      audit.checkBound(bound);
      LpPoint point = new LpPoint(objective, program.flows(), duals, reduced, proved);
      if (bound.isClosed()) return point;
      if (addArcs(reduced)) continue;
      if (!program.usesArtificial() || raises++ == MAX_RAISES) return point;
      program.raiseArtificialCost(raises <= 2 ? 8 : 50);
    }
  }

  private boolean addArcs(double[] reducedCosts) {
    double[] missing = reducedCosts.clone();
    // An arc at its upper bound has a negative reduced cost too.
    for (int arc : program.flows().keySet()) {
      if (isLive(arc)) missing[Arrays.binarySearch(live, arc)] = 0;
    }
    return program.addArcs(
            CheapestArcs.atEachVertex(instance.size(), live, missing, -program.tolerance(), 2)
                .toArray())
        > 0;
  }

  private List<ArcRow> separate(LpPoint point) {
    work += separation.work(isRoot);
    List<ArcRow> cuts =
        new ArrayList<>(
            statistics.time(Phase.SEPARATION, () -> separation.separate(point.flows(), isRoot)));
    int fewest = durations.fewestRoutes(trail.boundForRoutes());
    if (fewest > Math.max(fewestRoutes, instance.minRoutes())) {
      fewestRoutes = fewest;
      trail.requireRoutes(fewest);
      cuts.add(new CapacityCut(IntStream.range(1, instance.size()).toArray(), fewest));
    }
    audit.checkRows(cuts);
    return cuts;
  }

  /** Drops the arcs that no wanted solution drives, and keeps only promising ones in the LP. */
  private void fix(LpPoint point) {
    double[] reduced = point.reducedCosts();
    int[] before = live;
    Cutoff cutoff = compute.settings().uses(Technique.ARC_FIXING) ? bound.cutoff() : null;
    int[] kept =
        IntStream.range(0, before.length)
            .filter(
                at ->
                    cutoff == null
                        || reduced[at] <= 0
                        || !cutoff.prunes(point.bound() + reduced[at]))
            .map(at -> before[at])
            .toArray();
    if (kept.length < live.length) {
      live = kept;
      trail.narrow(() -> point.duals().forCertificate(instance), null);
    }
    audit.checkArcs(live);
    program.removeArcs(arc -> !isLive(arc));
  }

  private EdgeNode asNode(LpPoint point) {
    int[] promising =
        CheapestArcs.atEachVertex(
                instance.size(), live, point.reducedCosts(), Double.POSITIVE_INFINITY, 2 * NEAREST)
            .sorted()
            .toArray();
    fix(point);
    program.removeArcs(arc -> Arrays.binarySearch(promising, arc) < 0);
    program.removeIdleCuts(cut -> true);
    return program.node(bound.value(), node.depth(), live, node.audited(), trail.settle());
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
    Optional<CountBranch> branch = decisions.next(point.flows(), this::isLive);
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
        live.length,
        work());
    audit.checkChildren(children);
    trail.settle();
    return new NodeOutcome(bound.value(), List.copyOf(children));
  }

  /** The work so far, in the steps that pricing counts. */
  long work() {
    return work + program.work();
  }

  @Override
  public void close() {
    program.close();
  }
}
