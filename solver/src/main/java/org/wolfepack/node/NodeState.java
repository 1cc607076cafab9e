package org.wolfepack.node;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.branching.Branch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.cuts.Constraint;
import org.wolfepack.cuts.FractionalSolution;
import org.wolfepack.cuts.Route;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.PoolPricer;
import org.wolfepack.parallel.Crew;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Tunable;

/** A node while it is being solved: what its steps read and change. */
final class NodeState implements AutoCloseable {
  /** Progress is measured against the gap, but at most this share of the bound. */
  private static final double WIDEST_GAP = 0.006;

  final Workplace workplace;
  final Instance instance;
  final Settings settings;
  final Crew crew;
  final Incumbent incumbent;
  final Statistics statistics;
  final Audit audit;
  final Master master;
  final ColumnGeneration columnGeneration;
  final int depth;
  NgSets ng;
  ArcSet arcs;
  @Nullable PoolPricer pool;
  double fixingGap;
  boolean arcMemory;
  private final Node.Pace inherited;
  private final DoubleConsumer onBound;
  private double bound;

  NodeState(
      Node node,
      Workplace shared,
      NodeContext context,
      Incumbent incumbent,
      Statistics statistics,
      Primal primal) {
    instance = shared.instance();
    settings = shared.settings();
    workplace = new Workplace(instance, settings, shared.team(), context.stop());
    crew = context.crew();
    onBound = context.onBound();
    this.incumbent = incumbent;
    this.statistics = statistics;
    audit = new Audit(instance, incumbent, node.audited());
    depth = node.depth();
    bound = node.bound();
    ng = node.ng();
    arcs = node.arcs();
    RoutePool routes = node.pool();
    pool = routes == null ? null : new PoolPricer(workplace, routes);
    inherited = node.pace();
    fixingGap = inherited.fixingGap();
    arcMemory = inherited.arcMemory();
    master = statistics.time(Phase.LP, () -> new Master(workplace, node.master()));
    columnGeneration =
        new ColumnGeneration(
            master,
            workplace,
            statistics,
            () -> {
              if (depth == 0) primal.takeTurn(spentWork(), workplace.stop());
            });
  }

  /** Reductions discard solutions above the cutoff, so a bound says nothing about those. */
  double bound() {
    return Math.min(bound, incumbent.cutoff() + (instance.hasIntegralCosts() ? 1 : 0));
  }

  /** Takes a proved bound, and returns whether the node is closed. */
  boolean prove(double proved) {
    if (proved > bound) {
      audit.checkBound(proved);
      bound = proved;
      if (proved < Double.POSITIVE_INFINITY) onBound.accept(bound());
    }
    return isClosed();
  }

  /** Whole edge flows are a solution even where the routes that make them up are fractional. */
  void offerIfWhole(FractionalSolution solution) {
    Map<Integer, Integer> whole = new TreeMap<>();
    for (Map.Entry<Integer, Double> edge :
        solution.flows(instance.size(), !instance.isSymmetric()).entrySet()) {
      if (Math.abs(edge.getValue() - Math.rint(edge.getValue())) > Tolerances.INTEGRALITY) return;
      whole.put(edge.getKey(), (int) Math.rint(edge.getValue()));
    }
    incumbent.offer(Decisions.routes(instance, whole));
  }

  /** How far an objective is from pruning the node; without a good incumbent, a guess. */
  double gap(double objective) {
    return Math.max(0, Math.min(incumbent.cutoff() - objective, WIDEST_GAP * Math.abs(objective)));
  }

  boolean isClosed() {
    return incumbent.prunes(bound);
  }

  long pricingWork() {
    return columnGeneration.exactWork() > 0
        ? columnGeneration.exactWork()
        : inherited.pricingWork();
  }

  long spentWork() {
    return inherited.spentWork() + columnGeneration.work();
  }

  /** A tunable that is given in millions of steps. */
  long work(Tunable millions) {
    return (long) (settings.real(millions) * 1e6);
  }

  /** One side of a branch; {@code state} is this node's master. */
  Node child(MasterState state, Branch branch, boolean up) {
    MasterState branched = branch.apply(state, up);
    ArcSet childArcs = arcs;
    RoutePool routes = pool == null ? null : pool.pool();
    if (branch.forbids(up)) childArcs = arcs.without(instance, branch.from(), branch.to());
    if (routes != null && !branch.isOnRoutes()) routes = obeying(routes, branch, up);
    Node.Pace pace = new Node.Pace(fixingGap, pricingWork(), spentWork(), arcMemory);
    return new Node(
        bound(), depth + 1, branched, ng, childArcs, routes, pace, audit.heldBy(branched));
  }

  /** The routes that a branch allows. A customer has one route, so that route drives its edge. */
  private RoutePool obeying(RoutePool routes, Branch branch, boolean up) {
    Constraint.Coefficients times = branch.bound(up).compile(instance);
    return routes.keeping(
        at -> {
          if (!routes.visits(at, branch.from()) && !routes.visits(at, branch.to())) return true;
          return times.of(new Route(instance, routes.route(at))) > branch.floor() == up;
        });
  }

  @Override
  public void close() {
    master.close();
  }
}
