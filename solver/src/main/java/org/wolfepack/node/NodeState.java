package org.wolfepack.node;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.branching.Branch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.branching.Quantity;
import org.wolfepack.cuts.ArcRow;
import org.wolfepack.cuts.Constraint;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.cuts.EntryBound;
import org.wolfepack.cuts.FractionalSolution;
import org.wolfepack.cuts.ResidualCosts;
import org.wolfepack.edges.EdgeNode;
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
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.NodeBound;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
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
  private final NodeBound bound;
  private final EdgeRace race;
  private long raceAnswered;

  /** What columns alone have proved. */
  private double columnBound;

  NodeState(
      Node node,
      Workplace shared,
      NodeContext context,
      Incumbent incumbent,
      Statistics statistics,
      Primal primal,
      EdgeRace race) {
    this.race = race;
    instance = shared.instance();
    settings = shared.settings();
    workplace = new Workplace(instance, settings, shared.team(), context.stop());
    crew = context.crew();

    this.incumbent = incumbent;
    this.statistics = statistics;
    audit = new Audit(instance, incumbent, node.audited());
    depth = node.depth();
    columnBound = node.bound();
    BigDecimal paid = new ResidualCosts(instance, node.master().constraints()).paid();
    bound = new NodeBound(incumbent, paid, node.bound(), context.onBound());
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
              raceEdges();
            });
  }

  /** Unwinds column generation once the edge formulation has made it needless. */
  static final class Overtaken extends RuntimeException {
    final transient List<Subproblem> children;

    Overtaken(List<Subproblem> children) {
      super("overtaken", null, false, false);
      this.children = children;
    }
  }

  private void raceEdges() {
    long work = columnGeneration.work() - raceAnswered;
    raceAnswered += work;
    race.answer(work, columnBound, workplace, bound::prove);
    bound.prove(race.bound());
    audit.checkBound(bound);
    if (isClosed()) {
      audit.checkClosed();
      throw new Overtaken(List.of());
    }
    Optional<List<Subproblem>> won =
        depth == 0 && race.isWon(columnBound) ? race.concede() : Optional.empty();
    if (won.isPresent()) throw new Overtaken(won.get());
  }

  EdgeRace race() {
    return race;
  }

  double bound() {
    return bound.value();
  }

  /** The most that a wanted solution costs in the master's terms. */
  double cutoff() {
    return bound.cutoff().value();
  }

  /** Takes a bound that the master has proved, and returns whether the node is closed. */
  boolean prove(double proved) {
    bound.proveResidual(proved);
    columnBound = Math.max(columnBound, proved);
    audit.checkBound(bound);
    return isClosed();
  }

  /** The node as it is now in the edge formulation, with its branches and arcs; made when asked. */
  Supplier<EdgeNode> onEdges(DurationSeparator durations) {
    List<ArcRow> rows = new ArrayList<>();
    rows.add(EntryBound.onRoutes(instance, master.minRoutes(), master.maxRoutes()));
    for (Constraint constraint : master.constraints()) {
      if (constraint instanceof ArcRow row && row.isBranch()) rows.add(row);
    }
    int size = instance.size();
    ArcSet left = arcs;
    double proved = bound();
    Solution held = audit.held();
    IntPredicate isLeft =
        arc ->
            left.hasLeg(instance, arc / size, arc % size)
                && durations.allows(arc / size, arc % size);
    return () -> EdgeNode.of(instance, proved, depth + 1, List.copyOf(rows), isLeft, held);
  }

  /** Whole edge flows are a solution even where the routes that make them up are fractional. */
  void offerIfWhole(FractionalSolution solution) {
    incumbent.offer(Decisions.routesIfWhole(instance, flows(solution)));
  }

  Map<Integer, Double> flows(FractionalSolution solution) {
    return solution.flows(instance.size(), !instance.isSymmetric());
  }

  /** How far an objective is from pruning the node; without a good incumbent, a guess. */
  double gap(double objective) {
    return Math.max(0, Math.min(cutoff() - objective, WIDEST_GAP * Math.abs(objective)));
  }

  boolean isClosed() {
    return bound.isClosed();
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
    MasterState branched = branch.apply(instance, state, up);
    RoutePool routes = pool == null ? null : branch.apply(instance, pool.pool(), up);
    // A count of huge legs may change the scale of costs, and so of gaps.
    double gap = branch.quantity() instanceof Quantity.Legs ? Double.MAX_VALUE : fixingGap;
    Node.Pace pace = new Node.Pace(gap, pricingWork(), spentWork(), arcMemory);
    return new Node(
        bound(),
        depth + 1,
        branched,
        ng,
        branch.apply(instance, arcs, up),
        routes,
        pace,
        audit.heldBy(branched));
  }

  @Override
  public void close() {
    master.close();
  }
}
