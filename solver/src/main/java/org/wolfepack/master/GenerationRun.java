package org.wolfepack.master;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.formulation.Duals;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.pricing.Priced;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** One run of column generation, through the {@link PricingStages} and to a {@link Precision}. */
final class GenerationRun {
  private static final Logger LOG = LoggerFactory.getLogger(GenerationRun.class);

  /** Shares of the gap: a round is slow if it gains less, and finds no route that promises more. */
  private static final double SLOW_GAIN = 0.005;

  private static final double SLOW_REDUCED_COST = 0.25;

  /** With no gap to go by, this share of the objective stands in for it. */
  private static final double GAP_AT_CUTOFF = 0.005;

  /** The share of the gap that a bound may lack. */
  private static final double NEAR_BOUND = 0.01;

  private static final int STALLED_ROUNDS = 4;
  private static final double STALLED_GAIN = 1e-5;
  private static final double NO_BOUND = Double.NEGATIVE_INFINITY;

  /** What all runs of one node share; {@code eachRound} runs before each solve of the master. */
  record Context(
      Master master,
      ComputeContext compute,
      Statistics statistics,
      Runnable eachRound,
      DualSmoothing smoothing,
      GenerationWork work) {}

  private final Context context;
  private final Master master;
  private final DualSmoothing smoothing;
  private final Pricer pricer;
  private final ColumnGeneration.Judge judge;
  private final Precision precision;
  private final PricingStages stages;
  private final boolean smooths;
  private double maxColumns;
  private double lastTrimmedAt = Double.POSITIVE_INFINITY;
  private int round;
  private int stalled;
  private double objective = Double.POSITIVE_INFINITY;
  private double gap;
  private long lpWork;

  /** The last round's best reduced cost; minus infinity unless this round is like that one. */
  private double promised = Double.NEGATIVE_INFINITY;

  GenerationRun(
      Context context,
      Pricer pricer,
      ColumnGeneration.Judge judge,
      Precision precision,
      int lastStage,
      boolean stabilised) {
    this.context = context;
    this.pricer = pricer;
    this.judge = judge;
    this.precision = precision;
    master = context.master();
    smoothing = context.smoothing();
    Settings settings = context.compute().settings();
    maxColumns = settings.count(EngineTunables.MAX_COLUMNS);
    smooths =
        stabilised && pricer instanceof LabellingPricer && settings.uses(Technique.STABILISATION);
    if (smooths && smoothing.centre().isEmpty()) {
      if (master.isCold()) smoothing.guess(context.compute().instance(), master.artificialCost());
      master.inheritedDuals().ifPresent(smoothing::settle);
    }
    stages =
        new PricingStages(
            pricer,
            lastStage,
            smooths,
            context.work().lastRunWasLong(),
            context.work().exactWork());
    if (smooths) stages.startAtLast(context.work()::isCheaperThanLp, precision.upTo());
  }

  Relaxation toEnd() {
    for (; ; round++) {
      Relaxation relaxation = next();
      if (relaxation == null) continue;
      context.work().endRun(round);
      return relaxation;
    }
  }

  /** Does one round, and returns the end if that was the last. */
  private @Nullable Relaxation next() {
    double perturbation = stages.perturbation();
    boolean slow = solveStabilised();
    if (master.boxBinds()) return leaveBox();
    Duals duals = master.duals();
    if ((slow && mayEndUnproved()) || (!stages.reachesExact() && stalled >= STALLED_ROUNDS))
      return end(Relaxation.End.APPROACHED, NO_BOUND, duals);
    if (slow) stages.advance();
    if (stages.perturbation() != perturbation) {
      smoothing.settle(duals);
      promised = Double.NEGATIVE_INFINITY;
      return null;
    }
    int stage = stages.stage();
    double routeCount = master.solution().routeCount();
    Priced priced = price(duals, routeCount);
    while (!stages.isAtLast() && !stages.mustUnperturb() && master.worthAdding(priced).isEmpty()) {
      if (mayEndUnproved()) return end(Relaxation.End.APPROACHED, NO_BOUND, duals);
      stages.advance();
      priced = price(duals, routeCount);
    }
    Relaxation relaxation = take(priced, duals);
    if (stages.perturbation() != perturbation) smoothing.settle(duals);
    if (stages.perturbation() != perturbation || stages.stage() != stage)
      promised = Double.NEGATIVE_INFINITY;
    return relaxation;
  }

  /**
   * A round whose duals are at the edge of their box, which moves and grows as pricing runs dry.
   */
  private @Nullable Relaxation leaveBox() {
    stages.returnToCheap();
    Duals duals = master.duals();
    List<int[]> routes = master.worthAdding(price(duals, master.solution().routeCount()));
    LOG.trace(
        "{} after {} LP steps: stage {} gave {} routes, boxed",
        objective,
        lpWork,
        stages.stage(),
        routes.size());
    if (!routes.isEmpty()) trim();
    if (stages.widenIfSpent(master.addRoutes(routes), gap == 0)) {
      smoothing.settle(duals);
      // A wider box raises the objective.
      lastTrimmedAt = Double.POSITIVE_INFINITY;
    }
    promised = Double.NEGATIVE_INFINITY;
    stalled = 0;
    return null;
  }

  /** Returns whether the last round's routes gained little. */
  private boolean solveStabilised() {
    context.compute().stop().check();
    context.eachRound().run();
    smoothing
        .centre()
        .ifPresent(centre -> master.stabilise(centre, stages.perturbation(), stages.box()));
    long workBefore = master.work();
    double before = objective;
    objective = solve();
    lpWork = master.work() - workBefore;
    gap = precision.gap().applyAsDouble(objective);
    double gain = Math.abs(before - objective);
    stalled = gain > STALLED_GAIN * Math.abs(objective) ? 0 : stalled + 1;
    double yardstick = gap > 0 ? gap : GAP_AT_CUTOFF * Math.abs(objective);
    return gain < SLOW_GAIN * yardstick && -promised < SLOW_REDUCED_COST * yardstick;
  }

  private double solve() {
    return context.statistics().time(Phase.LP, master::solve);
  }

  /** Uses a pricing's bound and routes. */
  private @Nullable Relaxation take(Priced priced, Duals duals) {
    List<int[]> routes = master.worthAdding(priced);
    LOG.trace(
        "{} after {} LP steps: stage {} gave {} routes, least {}, in {} steps",
        objective,
        lpWork,
        stages.stage(),
        routes.size(),
        priced.least(),
        priced.work());
    double bound = NO_BOUND;
    if (stages.isExact()) {
      if (!priced.complete()) return end(Relaxation.End.OVERFLOWED, bound, duals);
      bound = duals.bound(master.maxRoutes(), priced.least());
      if (judge.prunes(bound, duals)) return end(Relaxation.End.PRUNED, bound, duals);
      if (gap > 0 && stages.isThorough() && objective - bound < NEAR_BOUND * gap) {
        smoothing.settle(duals);
        return end(Relaxation.End.NEARED, bound, duals);
      }
    }
    if (!routes.isEmpty()) trim();
    int added = master.addRoutes(routes);
    promised = added > 0 ? priced.least() : Double.NEGATIVE_INFINITY;
    if (stages.isSpent(added)) return conclude(bound, duals);
    stages.follow(added, lpWork);
    return null;
  }

  private @Nullable Relaxation conclude(double bound, Duals duals) {
    smoothing.settle(duals);
    if (!stages.isExact()) return end(Relaxation.End.APPROACHED, bound, duals);
    Relaxation relaxation = end(Relaxation.End.CONVERGED, bound, duals);
    // Stabilised duals are optimal for the true master too, unless the perturbation was too large.
    if (stages.perturbation() == 0
        || relaxation.objective() - duals.objective() <= master.tolerance()) return relaxation;
    stages.unperturb();
    return null;
  }

  private boolean mayEndUnproved() {
    if (!stages.reachesExact()) return stages.isAtLast();
    if (precision.upTo() == Precision.UpTo.CHEAP) return gap > 0 && stages.isPastCheap();
    return gap > 0
        && stages.isThorough()
        && !precision.needsBound().test(objective)
        && (stages.isExact()
            || precision.upTo() == Precision.UpTo.THOROUGH
            || !context.work().exactIsOverdue());
  }

  /** Ends with the true master's solution. */
  private Relaxation end(Relaxation.End end, double bound, Duals duals) {
    master.stabilise(duals, 0, 0);
    return new Relaxation(end, bound, solve(), duals, master.solution());
  }

  /** Trimming only as the objective falls keeps dropped routes from returning for ever. */
  private void trim() {
    if (master.spareRoutes() <= maxColumns || objective >= lastTrimmedAt - master.tolerance())
      return;
    master.trim((int) (maxColumns * 2 / 3));
    lastTrimmedAt = objective;
    // A long run is a degenerate one, whose duals need more columns to hold them still.
    double most = 5.0 * context.compute().settings().count(EngineTunables.MAX_COLUMNS);
    if (round > 20) maxColumns = Math.min(maxColumns * 1.15, most);
  }

  /** The routes of this stage, and those that other threads have found for earlier duals. */
  private Priced price(Duals duals, double routeCount) {
    if (!smooths || stages.isExact()) return priceHere(duals, routeCount);
    List<int[]> late = pricer.broadcast(duals);
    Priced own = priceHere(duals, routeCount);
    Priced others = repriced(late, duals, 0, 0);
    int useful = master.worthAdding(others).size();
    context.statistics().record(Event.LATE_COLUMN, useful);
    return useful == 0 ? own : Priced.merge(List.of(own, others), own.routes().size() + useful);
  }

  private Priced repriced(List<int[]> routes, Duals duals, long labels, long work) {
    double[] costs =
        routes.stream().mapToDouble(route -> master.reducedCost(route, duals)).toArray();
    return new Priced(routes, costs, false, labels, work);
  }

  /** Routes with their reduced costs at the LP's own duals, wherever they were found. */
  private Priced priceHere(Duals duals, double routeCount) {
    boolean smoothed = smooths && !stages.isExact();
    for (int misprices = 0; ; misprices++) {
      Duals point = smoothed ? smoothing.smooth(duals, misprices) : duals;
      Priced priced =
          context.statistics().time(Phase.PRICING, () -> pricer.price(point, stages.stage()));
      context.work().charge(priced);
      stages.spent(priced.work());
      if (smooths) context.work().noteStage(stages.stage(), priced.work());
      if (smoothed) smoothing.observe(master, duals, point, priced, routeCount);
      if (point.equals(duals)) return priced;
      Priced repriced = repriced(priced.routes(), duals, priced.labels(), priced.work());
      if (!master.worthAdding(repriced).isEmpty()) return repriced;
    }
  }
}
