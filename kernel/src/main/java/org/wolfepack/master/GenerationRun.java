package org.wolfepack.master;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.plugin.Column;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.KernelTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** One run of column generation, through the {@link PricingStages} and to a {@link Precision}. */
final class GenerationRun {
  private static final Logger LOG = LoggerFactory.getLogger(GenerationRun.class);

  /**
   * Shares of the gap: a round is slow if it gains less, and finds no column that promises more.
   */
  private static final double SLOW_GAIN = 0.005;

  private static final double SLOW_REDUCED_COST = 0.25;

  /** With no gap to go by, this share of the objective stands in for it. */
  private static final double GAP_AT_CUTOFF = 0.005;

  /** Several points give the LP at most so many times the columns of one. */
  private static final double MORE_COLUMNS = 2;

  /**
   * The others give up their duals for an exact pricing that they bring down to this share of its
   * time.
   */
  private static final double WORTH_DIVIDING = 0.7;

  /** Fewer recalled columns are not worth a solve of the LP. */
  private static final int LEAST_RECALLED = 3;

  private static final int STALLED_ROUNDS = 4;
  private static final double STALLED_GAIN = 1e-5;
  private static final double NO_BOUND = Priced.NO_BOUND;

  /** A master with too many columns keeps this share of its limit. */
  private static final double TRIMMED_SHARE = 2.0 / 3;

  /** After so many rounds that limit grows with each trim, but only so far. */
  private static final int LONG_RUN = 20;

  private static final double GROWTH = 1.15;
  private static final double MOST_GROWTH = 5;

  private final ColumnGeneration generation;
  private final Master master;
  private final DualSmoothing smoothing;
  private final StagedPricer pricer;
  private final ColumnGeneration.Judge judge;
  private final BooleanSupplier interrupts;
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
      ColumnGeneration generation,
      StagedPricer pricer,
      ColumnGeneration.Judge judge,
      BooleanSupplier interrupts,
      Precision precision,
      int lastStage,
      boolean stabilised) {
    this.generation = generation;
    this.pricer = pricer;
    this.judge = judge;
    this.interrupts = interrupts;
    this.precision = precision;
    master = generation.master();
    smoothing = generation.smoothing();
    Settings settings = generation.compute().settings();
    maxColumns = settings.count(KernelTunables.MAX_COLUMNS);
    smooths =
        stabilised && pricer.gainsFromStabilisation() && settings.uses(Technique.STABILISATION);
    if (smooths && smoothing.centre().isEmpty()) {
      if (master.isCold())
        Formulation.of(generation.compute())
            .guessPrices(master.artificialCost())
            .ifPresent(smoothing::startFrom);
      master.inheritedDuals().ifPresent(smoothing::settle);
    }
    stages =
        new PricingStages(
            pricer,
            lastStage,
            smooths,
            generation.work().lastRunWasLong(),
            pricer.span(generation.work().exactWork()));
    if (smooths) stages.startAtLast(generation.work()::isCheaperThanLp, precision.upTo());
  }

  Relaxation toEnd() {
    for (; ; round++) {
      generation.compute().stop().check();
      if (interrupts.getAsBoolean()) return Relaxation.INTERRUPTED;
      Relaxation relaxation = next();
      if (relaxation == null) continue;
      generation.work().endRun(round);
      return relaxation;
    }
  }

  /** Does one round, and returns the end if that was the last. */
  private @Nullable Relaxation next() {
    double perturbation = stages.perturbation();
    boolean slow = solveStabilised();
    if (master.boxBinds()) return leaveBox();
    Duals duals = master.duals();
    boolean pastThorough =
        precision.upTo() == Precision.UpTo.THOROUGH && stages.stage() > pricer.thoroughStage();
    if (((slow || pastThorough) && mayEndUnproved())
        || (!stages.reachesExact() && stalled >= STALLED_ROUNDS))
      return end(Relaxation.End.APPROACHED, NO_BOUND, duals);
    if (addsRecalled(duals)) return null;
    if (slow) stages.advance();
    if (stages.perturbation() != perturbation) {
      smoothing.settle(duals);
      promised = Double.NEGATIVE_INFINITY;
      return null;
    }
    int stage = stages.stage();
    double inUse = master.solution().count();
    Priced priced = price(duals, inUse);
    while (!stages.isAtLast() && !stages.mustUnperturb() && master.worthAdding(priced).isEmpty()) {
      if (mayEndUnproved()) return end(Relaxation.End.APPROACHED, NO_BOUND, duals);
      stages.advance();
      priced = price(duals, inUse);
    }
    Relaxation relaxation = take(priced, duals);
    if (stages.perturbation() != perturbation) smoothing.settle(duals);
    if (stages.perturbation() != perturbation || stages.stage() != stage)
      promised = Double.NEGATIVE_INFINITY;
    return relaxation;
  }

  /** Returns whether the pricer's reserve has enough columns for another round. */
  private boolean addsRecalled(Duals duals) {
    Priced recalled = generation.statistics().time(Phase.PRICING, () -> pricer.recall(duals));
    generation.work().charge(recalled, recalled.work());
    if (recalled.columns().isEmpty()) return false;
    List<Column> columns =
        master.worthAdding(
            repriced(recalled.columns().stream().filter(master::lacks).toList(), duals, 0));
    if (columns.size() < LEAST_RECALLED) return false;
    trim();
    promised = Double.NEGATIVE_INFINITY;
    master.addColumns(columns);
    return true;
  }

  /**
   * A round whose duals are at the edge of their box, which moves and grows as pricing runs dry.
   */
  private @Nullable Relaxation leaveBox() {
    stages.returnToCheap();
    Duals duals = master.duals();
    List<Column> columns = master.worthAdding(price(duals, master.solution().count()));
    LOG.trace(
        "{} after {} LP steps: stage {} gave {} columns, boxed",
        objective,
        lpWork,
        stages.stage(),
        columns.size());
    if (!columns.isEmpty()) trim();
    if (stages.widenIfSpent(master.addColumns(columns), gap == 0)) {
      smoothing.settle(duals);
      // A wider box raises the objective.
      lastTrimmedAt = Double.POSITIVE_INFINITY;
    }
    promised = Double.NEGATIVE_INFINITY;
    stalled = 0;
    return null;
  }

  /** Returns whether the last round's columns gained little. */
  private boolean solveStabilised() {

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
    return generation.statistics().time(Phase.LP, master::solve);
  }

  /** Uses a pricing's bound and columns. */
  private @Nullable Relaxation take(Priced priced, Duals own) {
    // A price for using enough columns can take up some of the least reduced cost.
    double shift =
        stages.isExact() && priced.hasBound() && priced.bound() < -master.tolerance()
            ? Math.min(own.base()[0], -priced.bound())
            : 0;
    Duals duals = shift > 0 ? own.lowering(shift, master.minColumns()) : own;
    List<Column> columns = master.worthAdding(priced);
    LOG.trace(
        "{} after {} LP steps: stage {} gave {} columns, least {}, in {} steps",
        objective,
        lpWork,
        stages.stage(),
        columns.size(),
        priced.least(),
        priced.work());
    double bound = NO_BOUND;
    if (stages.isExact() && priced.hasBound()) {
      bound = duals.bound(master.maxColumns(), priced.bound() + Math.max(0, shift));
      if (judge.prunes(bound, duals)) return end(Relaxation.End.PRUNED, bound, duals);
      if (gap > 0 && stages.isThorough() && objective - bound < pricer.nearness() * gap) {
        smoothing.settle(duals);
        return end(Relaxation.End.NEARED, bound, duals);
      }
    }
    if (!columns.isEmpty()) trim();
    int added = master.addColumns(columns);
    promised = added > 0 ? priced.least() : Double.NEGATIVE_INFINITY;
    if (stages.isSpent(added)) return conclude(bound, duals);
    stages.follow(added, lpWork);
    return null;
  }

  private @Nullable Relaxation conclude(double bound, Duals duals) {
    if (stages.isExact() && bound == NO_BOUND) return end(Relaxation.End.OVERFLOWED, bound, duals);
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
    if (precision.upTo() == Precision.UpTo.CHEAP)
      return gap > 0 && stages.isPastCheap() && !precision.needsBound().test(objective);
    return gap > 0
        && stages.isThorough()
        && !precision.needsBound().test(objective)
        && (stages.isExact()
            || precision.upTo() == Precision.UpTo.THOROUGH
            || !generation.work().exactIsOverdue());
  }

  /** Ends with the true master's solution. */
  private Relaxation end(Relaxation.End end, double bound, Duals duals) {
    master.stabilise(duals, 0, 0);
    double value = solve();
    master.keepAsLast(value, bound);
    return new Relaxation(end, bound, value, duals, master.solution());
  }

  /** Trimming only as the objective falls keeps dropped columns from returning for ever. */
  private void trim() {
    if (master.spareColumns() <= maxColumns || objective >= lastTrimmedAt - master.tolerance())
      return;
    master.trim((int) (maxColumns * TRIMMED_SHARE));
    lastTrimmedAt = objective;
    // A long run is a degenerate one, whose duals need more columns to hold them still.
    double most = MOST_GROWTH * generation.compute().settings().count(KernelTunables.MAX_COLUMNS);
    if (round > LONG_RUN) maxColumns = Math.min(maxColumns * GROWTH, most);
  }

  /** The columns of this stage, and those that other processes have found for earlier duals. */
  private Priced price(Duals duals, double inUse) {
    Broadcast others = smooths ? pricer.broadcast() : Broadcast.NONE;
    if (stages.isExact()) {
      long work = generation.work().exactWork();
      if ((double) pricer.span(work) < WORTH_DIVIDING * (double) work) others.withdraw();
      return priceAt(duals, duals, inUse);
    }
    Queue<Duals> points = new ArrayDeque<>(others.isOn() ? smoothing.spread(duals) : List.of());
    List<Priced> found = collect(others, duals);
    others.send(points, true);
    if (stages.stage() >= pricer.thoroughStage() && others.isWorthWaitingFor()) {
      others.send(points, false);
      while (isDry(found) && generation.statistics().time(Phase.PRICING, others::awaitAny)) {
        found = collect(others, duals);
        others.send(points, false);
      }
      if (!found.isEmpty()) {
        stages.spent(found.stream().mapToLong(Priced::work).max().orElseThrow());
        return merged(found);
      }
    }
    for (int misprices = 0; ; misprices++) {
      Duals point = smooths ? smoothing.smooth(duals, misprices) : duals;
      Priced own = priceAt(point, duals, inUse);
      if (point.equals(duals) || !isDry(found) || !master.worthAdding(own).isEmpty()) {
        found.add(own);
        return found.size() == 1 ? own : merged(found);
      }
    }
  }

  private List<Priced> collect(Broadcast others, Duals duals) {
    List<Priced> found = new ArrayList<>();
    for (Priced late : others.collect()) {
      generation.work().charge(late, 0);
      pricer.keep(late.near());
      Priced now =
          repriced(late.columns().stream().filter(pricer::stillHas).toList(), duals, late.work());
      generation.statistics().record(Event.LATE_COLUMN, master.worthAdding(now).size());
      found.add(now);
    }
    return found;
  }

  private boolean isDry(List<Priced> found) {
    return found.stream().allMatch(priced -> master.worthAdding(priced).isEmpty());
  }

  private static Priced merged(List<Priced> found) {
    int most = found.stream().mapToInt(priced -> priced.columns().size()).max().orElse(0);
    return Priced.merge(found, (int) (MORE_COLUMNS * most));
  }

  private Priced repriced(List<Column> columns, Duals duals, long work) {
    double[] costs =
        columns.stream().mapToDouble(column -> master.reducedCost(column, duals)).toArray();
    return new Priced(columns, costs, NO_BOUND, 0, work);
  }

  /** Columns with their reduced costs at the LP's own duals, wherever they were found. */
  private Priced priceAt(Duals point, Duals duals, double inUse) {
    Priced priced =
        generation.statistics().time(Phase.PRICING, () -> pricer.price(point, stages.stage()));
    long span = pricer.span(priced.work());
    generation.work().charge(priced, span);
    pricer.keep(priced.near());
    stages.spent(span);
    if (smooths) generation.work().noteStage(stages.stage(), span);
    if (smooths && !stages.isExact()) smoothing.observe(master, duals, point, priced, inUse);
    return point.equals(duals) ? priced : repriced(priced.columns(), duals, priced.work());
  }
}
