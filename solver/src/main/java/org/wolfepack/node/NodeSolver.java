package org.wolfepack.node;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.bound.DualAscent;
import org.wolfepack.branching.Branch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.branching.History;
import org.wolfepack.branching.HugeLegs;
import org.wolfepack.branching.StrongBranching;
import org.wolfepack.cuts.Constraint;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.master.LabellingPricer;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.PoolPricer;
import org.wolfepack.master.Precision;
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
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Technique;

/** Solves one node: prices, reduces and cuts until that stops paying, and then branches. */
final class NodeSolver {
  private static final Logger LOG = LoggerFactory.getLogger(NodeSolver.class);

  private static final int ROUGH_ROUNDS = 4;
  private static final int PROBED_POOL_ROUTES = 10_000;

  /** While the edges race, a pricing is cut short for them only beyond this work. */
  private static final long PATIENCE = 100_000_000;

  private final NodeState node;
  private final Primal primal;
  private final History history;
  private final DurationSeparator durations;
  private final CustomerClusters clusters;
  private final Cutting cutting;
  private final Reductions reductions;

  NodeSolver(
      NodeState node,
      Primal primal,
      History history,
      DurationSeparator durations,
      CustomerClusters clusters) {
    this.clusters = clusters;
    this.durations = durations;
    this.node = node;
    this.primal = primal;
    this.history = history;
    cutting = new Cutting(node, durations, clusters);
    reductions = new Reductions(node);
  }

  NodeOutcome solve() {
    try {
      return solveByColumns();
    } catch (NodeState.Overtaken overtaken) {
      return new NodeOutcome(node.bound(), overtaken.children);
    }
  }

  private NodeOutcome solveByColumns() {
    node.audit.checkCuts(node.master.constraints());
    if (node.depth == 0) {
      seedColumns();
      if (node.settings.uses(Technique.CAPACITY_CUTS))
        node.master.addConstraints(clusters.lightCuts());
      ascend();
      node.race().enter(node.onEdges(durations));
      cutRoughly();
    }
    Precision precision = forCutting();
    while (true) {
      Relaxation relaxation = converge(precision);
      boolean full =
          precision.equals(Precision.FULL) || relaxation.end() == Relaxation.End.CONVERGED;
      precision = forCutting();
      node.offerIfWhole(relaxation.solution());
      if (node.depth == 0 && !node.isClosed())
        primal.mature(node.spentWork(), node.workplace.stop());
      if (node.isClosed()) return closed();
      if (relaxation.end() == Relaxation.End.OVERFLOWED) return withoutPricing(relaxation);
      Optional<Branch> onHugeLegs =
          HugeLegs.branch(
              node.instance,
              node.master.constraints(),
              node.flows(relaxation.solution()),
              relaxation.objective(),
              node.cutoff());
      if (onHugeLegs.isPresent()) return split(node.master.state(), onHugeLegs.get());
      int fewest = durations.fewestRoutes(node.bound());
      if (fewest > node.master.maxRoutes() && node.prove(Double.POSITIVE_INFINITY)) return closed();
      if (fewest > node.master.minRoutes()) {
        node.master.raiseMinRoutes(fewest);
        if (relaxation.solution().routeCount() < fewest - Tolerances.INTEGRALITY) continue;
      }
      if (!full && node.gap(relaxation.objective()) == 0) {
        // What the bound lacks may be all that keeps the node open.
        precision = Precision.FULL;
      } else if (!improve(relaxation)) {
        boolean fitToBranch = full || (node.depth > 0 && relaxation.end() == Relaxation.End.NEARED);
        if (fitToBranch && !reduce(relaxation, true)) return finish(relaxation);
        if (!fitToBranch) precision = stopCutting();
      }
    }
  }

  /** Enumerates or adds a round of cuts; false if neither is worth doing. */
  private boolean improve(Relaxation relaxation) {
    return reduce(relaxation, false)
        || cutting.tightenCheaply(relaxation)
        || cutting.tighten(relaxation);
  }

  /** Returns the precision of the bound on which the node will branch. */
  private Precision stopCutting() {
    cutting.finish();
    return node.depth == 0 ? Precision.FULL : new Precision(node::gap, objective -> true);
  }

  /** Looks for a better solution, and branches unless that closes the node. */
  private NodeOutcome finish(Relaxation relaxation) {
    if (node.depth > 0) primal.follow(node.columnGeneration.work(), node.workplace.stop());
    if (primal.isOn()) primal.diving.visit(node, this::probePricer);
    return node.isClosed() ? closed() : split(relaxation);
  }

  /** Separation needs a good point but no bound, so most rounds can skip the dearest pricings. */
  private Precision forCutting() {
    return new Precision(
        node::gap, objective -> node.pricingWork() == 0 || reductions.isDue(objective));
  }

  private void seedColumns() {
    Instance instance = node.instance;
    primal.start(node.workplace.stop());
    Solution best = node.incumbent.best();
    if (best != null) node.master.addRoutes(best.routes());
    node.master.addRoutes(primal.eliteRoutes());
    node.master.addRoutes(
        IntStream.range(1, instance.size())
            .mapToObj(customer -> new int[] {customer})
            .filter(instance::fits)
            .toList());
  }

  /** A first exact pricing is far off on a large instance, so a Lagrangian bound comes first. */
  private void ascend() {
    int size = node.instance.size();
    if (size < node.settings.count(EngineTunables.ASCENT_VERTICES)) return;
    DualAscent ascent = new DualAscent(node.instance, node.workplace.stop());
    double allowed = 1.5e8 * Math.pow(Math.max(1, size / 300.0), 4);
    while (!ascent.isFinished() && (double) ascent.work() < allowed && !node.isClosed()) {
      node.statistics.time(Phase.PRICING, () -> ascent.step(Double.POSITIVE_INFINITY));
      node.prove(ascent.bound());
      primal.takeTurn(ascent.work(), node.workplace.stop());
    }
    node.master.addRoutes(ascent.routes());
    node.columnGeneration.startFrom(ascent.prices());
  }

  /** Exact pricing is dearest before there are any cuts, so the first ones are found without it. */
  private void cutRoughly() {
    for (int round = 0; round < ROUGH_ROUNDS; round++) {
      if (!cutting.tightenRoughly(node.columnGeneration.approach(pricer(), forCutting()))) return;
    }
  }

  /** Runs column generation, giving up cuts for as long as pricing overflows. */
  private Relaxation converge(Precision precision) {
    while (true) {
      long limit = pricingLimit();
      long before = node.columnGeneration.work();
      Relaxation relaxation =
          node.columnGeneration.converge(
              pricer(), node::prove, node.pool == null ? precision : Precision.FULL);
      LOG.debug(
          "depth {}: {} at {}, {} cuts, {} pricing steps, cutoff {}, pool {}",
          node.depth,
          relaxation.end(),
          relaxation.objective(),
          relaxation.duals().prices().length,
          node.pricingWork(),
          node.incumbent.cutoff(),
          node.pool == null ? "none" : node.pool.pool().size());

      if (relaxation.end() != Relaxation.End.OVERFLOWED) return relaxation;
      boolean cutShort =
          limit < hardPricingLimit() && node.columnGeneration.work() - before > limit / 2;
      if (!cutShort && !cutting.rollBack()) return relaxation;
    }
  }

  private Pricer pricer() {
    if (node.pool != null) return node.pool;

    Effort effort =
        new Effort(node.settings.count(EngineTunables.MAX_LABELS), pricingLimit(), expectedWork());
    return new LabellingPricer(node.workplace, node.crew, node.ng, node.arcs, effort);
  }

  /** While the edges race, no pricing may take longer than all before it, or they would starve. */
  private long pricingLimit() {
    long patience = Math.max(PATIENCE, Math.max(node.spentWork(), 10 * node.pricingWork()));
    return Math.min(hardPricingLimit(), node.race().isOn() ? patience : Long.MAX_VALUE);
  }

  private long hardPricingLimit() {
    if (cutting.canRollBack()) return node.work(EngineTunables.ROLLBACK_WORK);
    double hundreds = Math.max(0.5, node.instance.size() / 100.0);
    return (long) (hundreds * hundreds * (double) node.work(EngineTunables.MAX_WORK));
  }

  /** No relaxation can be priced, so the edge formulation takes the node, or else a branch does. */
  private NodeOutcome withoutPricing(Relaxation relaxation) {
    if (!node.settings.uses(Technique.EDGE_FORMULATION)) return split(relaxation);
    Optional<List<Subproblem>> begun = node.depth == 0 ? node.race().concede() : Optional.empty();
    return new NodeOutcome(
        node.bound(), begun.orElseGet(() -> List.of(node.onEdges(durations).get())));
  }

  private NodeOutcome split(MasterState state, Branch branch) {
    List<Node> children =
        List.of(node.child(state, branch, true), node.child(state, branch, false));
    node.audit.checkChildren(children);
    return new NodeOutcome(node.bound(), List.copyOf(children));
  }

  /** Before the first exact pricing, a guess from the length of routes. */
  private long expectedWork() {
    if (node.pricingWork() > 0) return node.pricingWork();
    long stops = node.instance.customers() / Math.max(1, node.instance.minRoutes());
    return 600 * stops * stops * node.instance.size();
  }

  /** A pricer for estimates, which leaves the node's own pool alone. */
  private Pricer probePricer() {
    return node.pool == null
        ? pricer()
        : new PoolPricer(node.workplace, node.pool.cheapest(PROBED_POOL_ROUTES));
  }

  private boolean reduce(Relaxation relaxation, boolean lastChance) {
    if (lastChance && node.pool != null) return false;
    boolean enumerated = reductions.apply(relaxation, lastChance);
    if (enumerated) cutting.restart();
    return enumerated;
  }

  private NodeOutcome split(Relaxation relaxation) {
    return node.statistics.time(
        Phase.BRANCHING,
        () -> {
          // A cut that is slack in this basis may still be what holds the bound up.
          Set<Constraint> priced = Set.copyOf(relaxation.duals().sparse().constraints());
          node.master.removeIdleCuts(cut -> !priced.contains(cut));
          node.master.solve();
          node.master.trim(node.settings.count(EngineTunables.MAX_COLUMNS));
          MasterState state = node.master.state();
          Optional<Branch> branch = choose(state, relaxation);
          if (branch.isEmpty()) return closed();
          if (node.pool != null) node.statistics.record(Event.POOL_BRANCH, 1);
          return split(state, branch.get());
        });
  }

  /** Empty if the decisions leave at most one solution, which has then been offered. */
  private Optional<Branch> choose(MasterState state, Relaxation relaxation) {
    RoutePool probed = node.pool == null ? null : node.pool.cheapest(PROBED_POOL_ROUTES);
    double gap = node.cutoff() - relaxation.objective();
    StrongBranching.Situation situation =
        new StrongBranching.Situation(
            state,
            node.ng,
            node.arcs,
            probed,
            relaxation.objective(),
            gap,
            node.depth,
            (double) node.columnGeneration.work() / node.master.iterationWork());
    int size = node.instance.size();
    Decisions decisions = new Decisions(node.instance, state.constraints());
    Optional<Branch> branch =
        new StrongBranching(node.workplace, node.crew, history, clusters)
            .choose(situation, relaxation.solution(), decisions)
            .or(
                () ->
                    decisions.next(
                        node.flows(relaxation.solution()),
                        arc -> node.arcs.hasLeg(node.instance, arc / size, arc % size)));
    if (branch.isEmpty()) node.incumbent.offer(decisions.forcedRoutes());
    return branch;
  }

  private NodeOutcome closed() {
    node.audit.checkClosed();
    return NodeOutcome.closed(node.bound());
  }
}
