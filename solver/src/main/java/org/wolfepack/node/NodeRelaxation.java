package org.wolfepack.node;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingRow;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Broadcast;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.LastMaster;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.Precision;
import org.wolfepack.master.Priced;
import org.wolfepack.master.Relaxation;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.labelling.CoarsePricing;
import org.wolfepack.pricing.labelling.GuideHint;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.proof.SolutionAudit;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.KernelTunables;

/**
 * A node's master and its pricing subproblem. The steps of a node only read them; what they find is
 * applied here, which keeps the two in step.
 */
final class NodeRelaxation implements AutoCloseable {
  private static final int FIRST_POOL_COLUMNS = 700;
  private static final int PROBED_POOL_ROUTES = 10_000;
  private static final long BRIEF_PRICING = 40_000_000;

  /** A checker takes about as long over a step as so many pricings do. */
  private static final int CHECKER_PRICINGS = 3;

  private final RoutingContext compute;
  private final Instance instance;
  private final JobRunner runner;
  private final Statistics statistics;
  private final SolutionAudit audit;
  private final Master master;
  private final ColumnGeneration generation;
  private final NodeWork work;
  private final Broadcast broadcast;
  private final PricingMemory memory;
  private PricingSubproblem subproblem;

  /**
   * Whether {@link #priceBriefly} may take as long as any pricing. Its duals are easier than the
   * LP's own, so a small day waits for it once.
   */
  private boolean patient;

  private @Nullable PoolPricer pool;
  private @Nullable Undo undo;

  /** The cuts added since the last convergence, which only look idle. */
  private List<Constraint> untried = List.of();

  private record Undo(MasterState master, NgSets ng) {}

  NodeRelaxation(
      RoutingContext compute,
      JobRunner runner,
      Statistics statistics,
      SolutionAudit audit,
      Node node) {
    this.compute = compute;
    this.runner = runner;
    this.statistics = statistics;
    this.audit = audit;
    instance = compute.instance();

    patient = NgSets.isSmallDay(instance);
    subproblem = node.pricing();
    RoutePool parents = subproblem.pool();
    if (parents != null) {
      RoutePool routes = CountBranch.admitted(instance, parents, node.master().constraints());
      audit.checkPool(routes, "branching");
      subproblem = subproblem.with(routes);
      pool = new PoolPricer(compute, routes);
    }
    audit.checkCuts(node.master().constraints());
    master = statistics.time(Phase.LP, () -> new Master(compute, node.master()));
    generation = new ColumnGeneration(master, compute, statistics);
    work = new NodeWork(compute, generation.work(), node.history());
    WalkPricing walks =
        NgSets.isSmallDay(instance)
            ? new WalkPricing(compute, master, new SplittableRandom(compute.settings().seed()))
            : null;
    broadcast =
        new Broadcast(runner, (duals, turn) -> labelling(hardLimit()).jobsForOthers(duals, turn));
    memory =
        new PricingMemory(
            broadcast, new long[LabellingPricer.THOROUGH + 1], walks, new Reserve(compute));
  }

  MasterState masterState() {
    return master.state();
  }

  LastMaster lastMaster() {
    return master.last();
  }

  List<Constraint> constraints() {
    return master.constraints();
  }

  PricingSubproblem subproblem() {
    return subproblem;
  }

  /** Changes of the objective below this are noise. */
  double tolerance() {
    return master.tolerance();
  }

  NodeWork work() {
    return work;
  }

  /** Its work in simplex iterations. */
  double iterations() {
    return (double) work.own() / master.iterationWork();
  }

  /**
   * Prices at any duals, and gives up at once if routes are easily found, or after a short while.
   * Routes join the master. Returns a bound on their reduced costs, which may be minus infinity.
   */
  double priceBriefly(Duals duals) {
    long limit =
        patient ? hardLimit() : Math.min(hardLimit(), BRIEF_PRICING + 2 * work.ofPricing());
    LabellingPricer pricer = labelling(limit);
    for (int stage = pricer.thoroughStage(); ; stage++) {
      Priced priced = pricer.price(duals, stage);
      work.charge(priced.work());
      if (stage == pricer.stages() - 1 && !priced.hasBound()) patient = false;
      if (master.addColumns(priced.columns()) > 0 || stage == pricer.stages() - 1)
        return priced.bound();
    }
  }

  /** See {@link ColumnGeneration#centre}. */
  Optional<Duals> centre() {
    return generation.centre();
  }

  /** A pricer for duals other than the master's, which leaves no trace in column generation. */
  StagedPricer pricerAside(long workLimit) {
    return new LabellingPricer(compute, runner, subproblem, work.limit(workLimit), memory.aside());
  }

  /** Runs column generation, in which one exact pricing may take {@code workLimit}. */
  Relaxation converge(
      ColumnGeneration.Judge judge,
      Precision precision,
      long workLimit,
      BooleanSupplier interrupts) {
    StagedPricer pricer = pricer(workLimit);
    Relaxation solved =
        generation.converge(pricer, judge, pool == null ? precision : Precision.FULL, interrupts);
    if (solved.end() != Relaxation.End.INTERRUPTED) untried = List.of();
    if (solved.end() != Relaxation.End.APPROACHED) broadcast.withdraw();
    return solved;
  }

  /** Prices heuristically until that stalls. */
  Relaxation approach(Precision precision, BooleanSupplier interrupts) {
    return generation.approach(pricer(Long.MAX_VALUE), precision, interrupts);
  }

  private StagedPricer pricer(long workLimit) {
    return pool != null ? pool : labelling(workLimit);
  }

  private LabellingPricer labelling(long workLimit) {
    return new LabellingPricer(compute, runner, subproblem, work.limit(workLimit), memory);
  }

  /** The processes that are lent to the node, but for those that it has given a long offer. */
  int partners() {
    return broadcast.partners();
  }

  /** Frees the partners that are pricing. */
  void withdraw() {
    broadcast.withdraw();
  }

  /** Frees a partner for a long offer, if all are pricing. */
  void makeRoom() {
    broadcast.makeRoom();
  }

  Scope scope(double cutoff) {
    return Scope.of(master.constraints(), master.minColumns(), master.maxColumns(), cutoff);
  }

  /**
   * Takes an earlier state of this node that another thread has priced exactly, and the work of
   * that.
   */
  void notePriced(BoundingJob earlier, long pricingWork) {
    generation.work().noteExact(pricingWork);
    if (undo != null) undo = new Undo(earlier.master(), earlier.subproblem().ng());
  }

  /** Adds those of the routes that the subproblem still has. */
  void addAllowed(List<Route> routes) {
    addRoutes(routes.stream().filter(route -> subproblem.allows(instance, route)).toList());
  }

  /** The subproblem for estimates, with only the best routes of a pool. */
  PricingSubproblem forEstimates() {
    return forEstimates(PROBED_POOL_ROUTES);
  }

  PricingSubproblem forEstimates(int routes) {
    return pool == null ? subproblem : subproblem.with(pool.cheapest(routes));
  }

  void addRoutes(List<Route> routes) {
    master.addColumns(Walks.columns(routes));
  }

  void addCuts(List<? extends Constraint> cuts) {
    audit.checkCuts(cuts);
    master.addConstraints(cuts);
  }

  /** Before the first run: prices for the fleet and the customers, near which the duals start. */
  void startFrom(double[] prices) {
    generation.startFrom(prices);
  }

  /** Straight after a solve of the master. */
  FractionalSolution solution() {
    return master.solution();
  }

  boolean usesArtificials() {
    return master.usesArtificials();
  }

  int minRoutes() {
    return master.minColumns();
  }

  int maxRoutes() {
    return master.maxColumns();
  }

  /** Demands at least this many routes, and returns whether that is news. */
  boolean raiseMinRoutes(int least) {
    if (least <= master.minColumns()) return false;
    master.raiseMinColumns(least);
    return true;
  }

  /**
   * Adds cuts that cut off {@code point}, and takes {@code ng} as the ng-sets from now on. A round
   * that {@code slowsPricing} may have to be taken back.
   */
  void addRound(FractionalSolution point, List<Constraint> cuts, NgSets ng, boolean slowsPricing) {
    master.removeIdleCuts(
        cut ->
            cut.burdensPricing()
                || point.activity(cut.compile(compute.problem()))
                    > cut.lower() + Roundoff.INTEGRALITY);
    if (undo == null && pool == null && work.ofPricing() > 0 && slowsPricing)
      undo = new Undo(master.state(), subproblem.ng());
    addCuts(cuts);
    untried = cuts;
    if (ng.equals(subproblem.ng())) return;
    statistics.record(Event.NG_GROWTH, 1);
    boolean ignoredSides = subproblem.ng().ignoresSides();
    subproblem = subproblem.with(ng);
    master.retire(
        route ->
            (!route.isElementary() || ignoredSides) && !ng.allows(instance, Walks.route(route)));
  }

  /** The rounds so far will not be taken back. */
  void keepRounds() {
    undo = null;
  }

  /** The most work of one exact pricing, which is less while there are rounds to take back. */
  long hardLimit() {
    if (undo != null) return compute.settings().work(RoutingTunables.ROLLBACK_WORK);
    double hundreds = Math.max(0.5, instance.size() / 100.0);
    return (long)
        (hundreds * hundreds * (double) compute.settings().work(RoutingTunables.MAX_WORK));
  }

  /**
   * Makes pricing lighter after it overflowed: takes back the last rounds, or else drops half of
   * the rank-1 cuts, or else halves the ng-sets. False if there is nothing left to give up.
   */
  boolean rollBack() {
    NgSets ng = subproblem.ng();
    if (undo != null) {
      master.restore(undo.master());
      master.retire(route -> !subproblem.arcs().hasAll(instance, Walks.route(route)));
      subproblem = subproblem.with(undo.ng());
      undo = null;
    } else if (!dropRank1Cuts()) {
      if (ng.largest() <= 1) return false;
      subproblem = subproblem.with(ng.truncated(ng.largest() / 2));
      // Routes that the larger sets retired may be priced again, so the master must forget them.
      master.restore(master.state());
    }
    statistics.record(Event.ROLLBACK, 1);
    return true;
  }

  private boolean dropRank1Cuts() {
    MasterState state = master.state();
    List<Constraint> kept = new ArrayList<>();
    int seen = 0;
    for (Constraint constraint : state.constraints()) {
      if (!constraint.burdensPricing() || seen++ % 2 == 1) kept.add(constraint);
    }
    if (seen > 0) master.restore(state.restarted(kept, state.columns()));
    return seen > 0;
  }

  /** Duals that proved {@code bound} for the subproblem as it stands. */
  RowPrices prices(Duals duals, double bound) {
    return RowPrices.ofMaster(
        instance,
        duals,
        bound,
        master.minColumns(),
        master.maxColumns(),
        subproblem,
        hints(subproblem, duals));
  }

  /** For a checker of these duals. They may be asked for after the node has been stopped. */
  Supplier<List<List<GuideHint>>> hints(PricingSubproblem priced, Duals duals) {
    long effort = Math.max(CHECKER_PRICINGS * work.expectedOfPricing(), work.coarseEffort());
    return () -> new CoarsePricing(compute.until(Stop.NEVER), priced, effort).hints(duals);
  }

  /** Returns whether anything was fixed. */
  boolean keepOnly(FleetArcs survivors) {
    FleetArcs before = subproblem.arcs();
    FleetArcs arcs = survivors.intersect(subproblem.arcs());
    audit.checkArcs(arcs);
    subproblem = subproblem.with(arcs);
    master.retire(route -> !arcs.hasAll(instance, Walks.route(route)));
    return IntStream.range(0, instance.typeCount())
        .anyMatch(type -> arcs.ofType(type).extent() < before.ofType(type).extent());
  }

  /**
   * Straight after convergence: drops the pool's routes that cost at least {@code threshold}, and
   * returns whether there were any.
   */
  boolean fixPool(Duals duals, double threshold) {
    PoolPricer routes = Objects.requireNonNull(pool);
    int before = routes.pool().size();
    routes.fix(threshold);
    subproblem = subproblem.with(routes.pool());
    audit.checkPool(routes.pool(), "fixing the pool");
    master.retire(route -> master.reducedCost(route.column(), duals) >= threshold);
    return routes.pool().size() < before;
  }

  /** Prices by inspection from now on, with cuts that no longer have to spare labelling. */
  void switchTo(RoutePool routes, Duals duals, boolean outranked) {
    master.removeIdleCuts(cut -> !untried.contains(cut));
    MasterState state = master.state();
    audit.checkEnumeration(routes, state, outranked);
    PoolPricer pricer = new PoolPricer(compute, routes);
    pricer.price(duals, pricer.stages() - 1);
    Set<String> seen = new HashSet<>();
    List<Constraint> strengthened =
        state.constraints().stream()
            .filter(row -> !(row instanceof Rank1Cut cut) || seen.add(cut.signature()))
            .map(row -> RoutingRow.strengthened(row))
            .toList();
    audit.checkCuts(strengthened);
    master.restore(
        state.restarted(strengthened, Walks.columns(pricer.cheapest(FIRST_POOL_COLUMNS).routes())));
    pool = pricer;
    subproblem = subproblem.with(routes);
    undo = null;
  }

  /** Drops the cuts and columns that children can do without. */
  void trim(Duals duals) {
    master.lighten(duals, compute.settings().count(KernelTunables.MAX_COLUMNS));
  }

  /** A pricer for estimates, which leaves the node's own pool alone. */
  StagedPricer estimatingPricer() {
    RoutePool routes = forEstimates().pool();
    return routes == null ? pricerAside(Long.MAX_VALUE) : new PoolPricer(compute, routes);
  }

  @Override
  public void close() {
    master.close();
  }
}
