package org.wolfepack.node;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Broadcast;
import org.wolfepack.master.Duals;
import org.wolfepack.master.NearColumns;
import org.wolfepack.master.Priced;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.plugin.Column;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.pricing.labelling.LabellingStage;
import org.wolfepack.pricing.labelling.PricingJob;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Prices ng-routes by labelling, wherever the runner sees fit. */
final class LabellingPricer implements StagedPricer {
  /** Few arcs would be quicker, but the cheapest all lie within one cluster of customers. */
  private static final int ARCS = 200;

  static final int THOROUGH = 2;

  private static final LabellingStage GREEDY = new LabellingStage(ARCS, 2, true);
  private static final LabellingStage NARROW = new LabellingStage(ARCS, 5, false);

  /**
   * With windows on a large instance, the LP takes longer than these do, and fewer rounds repay
   * them.
   */
  private static final LabellingStage BROAD = new LabellingStage(ARCS, 20, false);

  /** Duals are far off if a route gains this share of what routes cost. */
  private static final double FAR_OFF = 0.12;

  /**
   * A search among walks that finds fewer routes is followed by its stage's labelling; if thorough,
   * only where exact pricing takes this work.
   */
  private static final int ENOUGH_WALKS = 5;

  private static final long DEAR_EXACT = 100_000_000;

  /**
   * The share of the gap that a small day's bound may lack, since each exact pricing is dear beside
   * its LP.
   */
  private static final double SMALL_DAY_NEARNESS = 0.04;

  /** The wide stage's beam, and the work per vertex of exact pricing beyond which it grows. */
  private static final int WIDE_BEAM = 25;

  private static final double HEAVY_EXACT = 200_000;
  private static final double BEAM_POWER = 0.7;
  private static final double MOST_BEAM_GROWTH = 10;

  /** Work per vertex up to which exact pricing costs too little more than the wide stage. */
  private static final long CHEAP_EXACT = 70_000;

  /**
   * Of a divided labelling, every part does this share, and so many steps are lost to its messages.
   */
  private static final double UNDIVIDED_SHARE = 0.15;

  private static final long DIVIDED_LATENCY = 9_000_000;

  /**
   * The work of an exact pricing from which it is sent, and beyond which it would come too late.
   */
  private static final long LEAST_BROADCAST = 3_000_000;

  private static final long MOST_BROADCAST = 150_000_000;

  private final int size;
  private final int stages;
  private final boolean hasWideStage;

  /** By heuristic stage, the work of its latest pricing at this node. */
  private final long[] heuristicWork;

  private final Broadcast broadcast;
  private final @Nullable WalkPricing walks;
  private final @Nullable Reserve reserve;
  private final Instance instance;
  private long exactWork;

  private int[] byVertex;

  /**
   * Whether the duals were last so poor that any stage finds good columns, and a wider one is slow.
   */
  private boolean isFarOff;

  private final Settings settings;
  private final JobRunner runner;
  private final PricingSubproblem routes;
  private final FleetArcs arcs;
  private final WorkLimit exactEffort;

  /** For a job, which has no other process to help it. */
  LabellingPricer(
      RoutingContext compute,
      PricingSubproblem routes,
      WorkLimit exactEffort,
      @Nullable Reserve reserve) {
    this(compute, new LocalJobRunner(compute), routes, exactEffort, PricingMemory.alone(reserve));
  }

  LabellingPricer(
      RoutingContext compute,
      JobRunner runner,
      PricingSubproblem routes,
      WorkLimit exactEffort,
      PricingMemory memory) {
    broadcast = memory.broadcast();
    walks = memory.walks();
    heuristicWork = memory.heuristicWork();
    reserve = memory.reserve();
    settings = compute.settings();
    instance = compute.instance();
    size = instance.size();
    exactWork = exactEffort.expectedWork();
    byVertex = exactEffort.expectedByVertex();
    isFarOff = byVertex.length == 0;

    this.runner = runner.sharing(RoutingTunables.SHARE_LABELLING, compute);
    this.routes = routes;
    arcs = routes.arcs();
    this.exactEffort = exactEffort;
    // With side resources, a first exact pricing at poor duals can take any time.
    boolean isUntried = byVertex.length == 0 && NgSets.isSmallDay(instance);
    boolean savesWork =
        instance.dependsOnLoadAndCostAlone() || exactWork >= 2 * heuristicWork[THOROUGH];
    hasWideStage =
        isUntried || (savesWork && exactWork >= CHEAP_EXACT * size * arcs.byType().size());
    // Where others price its duals, waiting for them takes the place of the wide stage.
    stages =
        hasWideStage || (isBroadcast() && broadcast.partners() > 1) ? THOROUGH + 2 : THOROUGH + 1;
  }

  @Override
  public int stages() {
    return stages;
  }

  @Override
  public int thoroughStage() {
    return THOROUGH;
  }

  @Override
  public double nearness() {
    return NgSets.isSmallDay(instance) ? SMALL_DAY_NEARNESS : StagedPricer.super.nearness();
  }

  @Override
  public Priced price(Duals duals, int stage) {
    if (walks == null || stage == 0 || stage == stages - 1) return label(duals, stage);
    int columns = settings.count(RoutingTunables.HEURISTIC_COLUMNS);
    long work = stage < THOROUGH ? walks.quickWork() : walks.thoroughWork(exactWork);

    Priced found = walks.price(duals.sparse(), routes, work, columns);
    boolean exactIsNext = stage == THOROUGH && byVertex.length > 0 && exactWork < DEAR_EXACT;
    return exactIsNext || found.columns().size() >= ENOUGH_WALKS
        ? found
        : Priced.merge(List.of(found, label(duals, stage)), columns);
  }

  @Override
  public void keep(List<NearColumns> near) {
    if (reserve != null) reserve.keep(near);
  }

  @Override
  public Priced recall(Duals duals) {
    return reserve == null
        ? Priced.unfinished(0)
        : reserve.price(duals, routes, settings.count(RoutingTunables.HEURISTIC_COLUMNS));
  }

  private Priced label(Duals duals, int stage) {
    boolean exact = stage == stages - 1;
    int columns =
        settings.count(exact ? RoutingTunables.EXACT_COLUMNS : RoutingTunables.HEURISTIC_COLUMNS);
    int types = arcs.byType().size();
    Duals sparse = duals.sparse();
    WorkLimit effort = exact ? exactEffort() : heuristicEffort(stage);
    List<PricingJob> jobs =
        IntStream.range(0, types)
            .mapToObj(type -> job(type, sparse, stage, columns, effort))
            .toList();
    Priced priced =
        types == 1 ? jobs.get(0).runOn(runner) : Priced.merge(runner.each(jobs), columns);
    if (exact) exactWork = priced.work();
    else heuristicWork[stage] = priced.work();
    isFarOff = -priced.least() * instance.minRoutes() > FAR_OFF * Math.abs(duals.objective());
    if (priced.hasBound()) byVertex = priced.workByRow();
    // Routes from the other types would only lead to another overflow.
    return exact && !priced.hasBound() ? Priced.unfinished(priced.work()) : priced;
  }

  /**
   * A guess at the first exact pricing is often far too high with windows, and would buy guides for
   * the next.
   */
  private WorkLimit exactEffort() {
    long expected = instance.dependsOnLoadAndCostAlone() ? exactEffort.expectedWork() : exactWork;
    return new WorkLimit(exactEffort.labels(), exactEffort.work(), expected, byVertex);
  }

  private WorkLimit heuristicEffort(int stage) {
    return new WorkLimit(
        Long.MAX_VALUE,
        Long.MAX_VALUE,
        stage == THOROUGH && heuristicWork[stage] == 0 && NgSets.isSmallDay(instance)
            ? exactWork
            : heuristicWork[stage],
        byVertex);
  }

  @Override
  public long span(long work) {
    int parts = settings.isOn(RoutingTunables.SHARE_LABELLING) ? 1 + broadcast.partners() : 1;
    return Math.min(
        work, (long) ((double) work * (UNDIVIDED_SHARE + 1.0 / parts)) + DIVIDED_LATENCY);
  }

  @Override
  public Broadcast broadcast() {
    return broadcast;
  }

  @Override
  public boolean stillHas(Column column) {
    return routes.allows(instance, Walks.route(column));
  }

  private boolean isBroadcast() {
    return settings.uses(Technique.SPECULATION)
        && settings.isOn(RoutingTunables.SHARE_DUALS)
        && (exactWork == 0
            || exactWork
                >= Math.min(LEAST_BROADCAST, settings.work(RoutingTunables.SPECULATION_WORK)))
        && broadcast.partners() > 0;
  }

  /** Exact pricing finds the best columns, and the wide stage finds good ones far sooner. */
  List<PricingJob> jobsForOthers(Duals duals, int turn) {
    if (!isBroadcast()) return List.of();
    int types = arcs.byType().size();
    boolean exact =
        !hasWideStage
            || (exactWork < MOST_BROADCAST * types
                && (broadcast.partners() < 3 || turn / types % 2 == 0));
    int columns = settings.count(RoutingTunables.HEURISTIC_COLUMNS);
    int type = turn % types;
    return List.of(
        exact
            ? job(type, duals, stages - 1, columns, exactEffort)
            : job(type, duals, THOROUGH, columns, heuristicEffort(THOROUGH)));
  }

  private PricingJob job(int type, Duals duals, int stage, int columns, WorkLimit effort) {
    int types = arcs.byType().size();
    return new PricingJob(
        type,
        duals,
        routes.ng(),
        arcs.ofType(type),
        stage(stage),
        (int) Math.ceil(columns / Math.sqrt(types)),
        reserve == null || stage < THOROUGH ? 0 : reserve.slack(duals, exactWork),
        effort.sharedBy(types));
  }

  private LabellingStage stage(int index) {
    if (index == stages - 1) return LabellingStage.EXACT;
    boolean broad = Cutting.hasWindows(instance) && !NgSets.isSmallDay(instance) && !isFarOff;
    if (index == 0) return broad ? NARROW : GREEDY;
    if (index < THOROUGH) return broad ? BROAD : NARROW;
    double growth =
        Math.pow(Math.max(1, exactWork / (HEAVY_EXACT * size * arcs.byType().size())), BEAM_POWER);
    return new LabellingStage(
        ARCS,
        (int) (WIDE_BEAM * Math.min(MOST_BEAM_GROWTH, Math.max(broad ? 2 : 1, growth))),
        false);
  }
}
