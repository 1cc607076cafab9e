package org.wolfepack.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.branching.Branch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.branching.History;
import org.wolfepack.branching.StrongBranching;
import org.wolfepack.cuts.CapacitySeparator;
import org.wolfepack.cuts.FractionalSolution;
import org.wolfepack.master.LabellingPricer;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.PoolPricer;
import org.wolfepack.master.Pricer;
import org.wolfepack.master.Relaxation;
import org.wolfepack.pricing.Effort;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Event;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.EngineTunables;

/** Solves one node: prices, reduces and cuts until that stops paying, and then branches. */
final class NodeSolver {
  private static final Logger LOG = LoggerFactory.getLogger(NodeSolver.class);
  private static final int PROBED_POOL_ROUTES = 10_000;
  private static final int RESTRICTED_MASTER_NODES = 50;
  private static final int RESTRICTED_MASTER_ROUTES = 1000;

  private final NodeState node;
  private final Primal primal;
  private final History history;
  private final Cutting cutting;
  private final Reductions reductions;

  NodeSolver(NodeState node, Primal primal, History history, CapacitySeparator separator) {
    this.node = node;
    this.primal = primal;
    this.history = history;
    cutting = new Cutting(node, separator);
    reductions = new Reductions(node);
  }

  NodeOutcome solve() {
    node.audit.checkCuts(node.master.constraints());
    if (node.depth == 0) seedColumns();
    while (true) {
      Relaxation relaxation = converge();
      offerIfWhole(relaxation.solution());
      if (node.isClosed()) return closed();
      if (relaxation.end() == Relaxation.End.OVERFLOWED) return split(relaxation);
      if (cutting.tightenCheaply(relaxation)) continue;
      awaitHeuristic();
      if (node.isClosed()) return closed();
      if (reduce(relaxation, false)) continue;
      if (finishesAsMip()) return closed();
      if (cutting.tighten(relaxation) || reduce(relaxation, true)) continue;
      if (node.depth == 0 && primal.isOn()) combineColumns();
      return node.isClosed() ? closed() : split(relaxation);
    }
  }

  private void seedColumns() {
    Instance instance = node.instance;
    primal.catchUp(instance.size() / 10.0, node.workplace.stop());
    Solution best = node.incumbent.best();
    if (best != null) node.master.addRoutes(best.routes());
    node.master.addRoutes(primal.eliteRoutes());
    node.master.addRoutes(
        IntStream.range(1, instance.size())
            .mapToObj(customer -> new int[] {customer})
            .filter(instance::fits)
            .toList());
  }

  /** Fixing and enumeration need a good incumbent, so the heuristic gets a share of all work. */
  private void awaitHeuristic() {
    int size = node.instance.size();
    if (node.depth == 0)
      primal.catchUp(size * size / 50.0 + node.spentWork() / 2e6, node.workplace.stop());
  }

  /** Runs column generation, giving up cuts for as long as pricing overflows. */
  private Relaxation converge() {
    while (true) {
      Relaxation relaxation = node.columnGeneration.converge(pricer(), node::prove);
      LOG.debug(
          "depth {}: {} at {}, {} cuts, {} pricing steps, cutoff {}, pool {}",
          node.depth,
          relaxation.end(),
          relaxation.objective(),
          relaxation.duals().prices().length,
          node.pricingWork(),
          node.incumbent.cutoff(),
          node.pool == null ? "none" : node.pool.pool().size());

      if (relaxation.end() != Relaxation.End.OVERFLOWED || !cutting.rollBack()) return relaxation;
    }
  }

  private Pricer pricer() {
    if (node.pool != null) return node.pool;
    long work = cutting.canRollBack() ? node.work(EngineTunables.ROLLBACK_WORK) : Long.MAX_VALUE;
    Effort effort =
        new Effort(node.settings.count(EngineTunables.MAX_LABELS), work, node.pricingWork());
    return new LabellingPricer(node.settings, node.crew, node.ng, node.arcs, effort);
  }

  /** Whole edge flows are a solution even where the routes that make them up are fractional. */
  private void offerIfWhole(FractionalSolution solution) {
    Map<Integer, Integer> whole = new TreeMap<>();
    for (Map.Entry<Integer, Double> edge :
        solution.flows(node.instance.size(), !node.instance.isSymmetric()).entrySet()) {
      if (Math.abs(edge.getValue() - Math.rint(edge.getValue())) > Tolerances.INTEGRALITY) return;
      whole.put(edge.getKey(), (int) Math.rint(edge.getValue()));
    }
    node.incumbent.offer(Decisions.routes(node.instance, whole));
  }

  private boolean reduce(Relaxation relaxation, boolean lastChance) {
    if (lastChance && node.pool != null) return false;
    boolean enumerated = reductions.apply(relaxation, lastChance);
    if (enumerated) cutting.restart();
    return enumerated;
  }

  private boolean finishesAsMip() {
    PoolPricer pool = node.pool;
    if (pool == null || pool.pool().size() > node.settings.count(EngineTunables.MIP_ROUTES))
      return false;
    node.statistics.record(Event.POOL_MIP, 1);
    return node.statistics.time(
        Phase.BRANCHING, () -> solveInteger(pool.pool().routes(), Integer.MAX_VALUE));
  }

  /** The restricted-master heuristic: a short integer search over the most promising routes. */
  private void combineColumns() {
    PoolPricer pool = node.pool;
    List<int[]> routes = new ArrayList<>(primal.eliteRoutes());
    routes.addAll(
        pool == null
            ? node.master.state().routes()
            : pool.cheapest(RESTRICTED_MASTER_ROUTES).routes());
    node.statistics.time(Phase.HEURISTIC, () -> solveInteger(routes, RESTRICTED_MASTER_NODES));
  }

  private boolean solveInteger(List<int[]> routes, int nodeLimit) {
    MasterState state = node.master.state();
    try (Master copy = new Master(node.workplace, state.restarted(state.constraints(), routes))) {
      return copy.solveInteger(node.incumbent, nodeLimit);
    }
  }

  private NodeOutcome split(Relaxation relaxation) {
    return node.statistics.time(
        Phase.BRANCHING,
        () -> {
          node.master.removeIdleCuts(cut -> true);
          node.master.solve();
          node.master.trim(node.settings.count(EngineTunables.MAX_COLUMNS));
          MasterState state = node.master.state();
          Optional<Branch> branch = choose(state, relaxation);
          if (branch.isEmpty()) return closed();
          if (node.pool != null) node.statistics.record(Event.POOL_BRANCH, 1);
          List<Node> children =
              List.of(
                  node.child(state, branch.get(), true), node.child(state, branch.get(), false));
          node.audit.checkChildren(children);
          return new NodeOutcome(node.bound(), List.copyOf(children));
        });
  }

  /** Empty if the decisions leave at most one solution, which has then been offered. */
  private Optional<Branch> choose(MasterState state, Relaxation relaxation) {
    RoutePool probed = node.pool == null ? null : node.pool.cheapest(PROBED_POOL_ROUTES);
    double gap = node.incumbent.cutoff() - relaxation.objective();
    StrongBranching.Situation situation =
        new StrongBranching.Situation(
            state, node.ng, node.arcs, probed, relaxation.objective(), gap, node.depth);
    Decisions decisions = new Decisions(node.instance, state.constraints());
    Optional<Branch> branch =
        new StrongBranching(node.workplace, node.crew, history)
            .choose(situation, relaxation.solution(), decisions)
            .or(() -> decisions.next(relaxation.solution(), node.arcs));
    if (branch.isEmpty()) node.incumbent.offer(decisions.forcedRoutes());
    return branch;
  }

  private NodeOutcome closed() {
    node.audit.checkClosed();
    return NodeOutcome.closed(node.bound());
  }
}
