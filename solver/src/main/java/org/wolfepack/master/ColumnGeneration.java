package org.wolfepack.master;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.pricing.Duals;
import org.wolfepack.pricing.Priced;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Technique;

/** Alternates between the master and a pricer until no route is worth adding. */
public final class ColumnGeneration {
  private static final Logger LOG = LoggerFactory.getLogger(ColumnGeneration.class);

  /** Raises of the artificial cost before phase one is asked whether any raise can help. */
  private static final int RAISES_BEFORE_PHASE_ONE = 2;

  private static final int MAX_RAISES = 12;

  /** A pricing that finds fewer routes is nearly spent. */
  private static final int FEW_ROUTES = 15;

  /** Shares of the gap: a round that gains less is slow, and a bound that lacks less will do. */
  private static final double SLOW_ROUND = 0.005;

  private static final double SMALL_REDUCED_COST = 0.25;

  private static final double NEAR_BOUND = 0.01;

  private static final int EXACT_INTERVAL = 3;
  private static final int STALLED_ROUNDS = 4;
  private static final double STALLED_GAIN = 1e-5;

  /** How far the cover of a customer may stray while duals are anchored, at first and at last. */
  private static final double PLAY = 0.01;

  private static final double FINE_PLAY = 1e-5;
  private static final double NO_BOUND = Double.NEGATIVE_INFINITY;

  private final Master master;
  private final Workplace workplace;
  private final Statistics statistics;
  private final Runnable eachRound;
  private final Smoothing smoothing = new Smoothing();
  private long exactWork;
  private long pricingWork;
  private long workAtExact;

  /** Told each proved bound; answers whether that closes the node. */
  @FunctionalInterface
  public interface Judge {
    boolean prunes(double bound);
  }

  /**
   * How far column generation has to go.
   *
   * @param gap by objective, the distance to pruning, of which a small share may be left; 0 to
   *     converge fully
   * @param needsBound by objective, whether it must end with exact pricing
   */
  public record Precision(DoubleUnaryOperator gap, DoublePredicate needsBound) {
    public static final Precision FULL = new Precision(objective -> 0, objective -> true);
  }

  /** {@code eachRound} runs before each solve of the master. */
  public ColumnGeneration(
      Master master, Workplace workplace, Statistics statistics, Runnable eachRound) {
    this.master = master;
    this.workplace = workplace;
    this.statistics = statistics;
    this.eachRound = eachRound;
  }

  /** For estimates on a copy of the master, whose time the caller accounts for. */
  public ColumnGeneration(Master master, Workplace workplace) {
    this(master, workplace, new Statistics(), () -> {});
  }

  /** The work of the latest exact pricing. */
  public long exactWork() {
    return exactWork;
  }

  /** The work of all pricing and LP solves. */
  public long work() {
    return pricingWork + master.work();
  }

  /** Converges to a solution free of artificial columns, or proves that there is none. */
  public Relaxation converge(Pricer pricer, Judge judge, Precision precision) {
    for (int raises = 0; ; raises++) {
      Relaxation relaxation =
          new Run(
                  pricer,
                  judge,
                  raises == 0 ? precision : Precision.FULL,
                  pricer.stages() - 1,
                  true)
              .toEnd();
      if (relaxation.end() == Relaxation.End.PRUNED
          || relaxation.end() == Relaxation.End.OVERFLOWED
          || !master.usesArtificials()
          || raises == MAX_RAISES) return relaxation;
      if (raises == RAISES_BEFORE_PHASE_ONE && isInfeasible(pricer)) {
        judge.prunes(Double.POSITIVE_INFINITY);
        return new Relaxation(
            Relaxation.End.PRUNED,
            Double.POSITIVE_INFINITY,
            relaxation.objective(),
            relaxation.duals(),
            relaxation.solution());
      }
      master.raiseArtificialCost();
    }
  }

  /** Prices heuristically until that stalls. It proves nothing, but gives a point to cut off. */
  public Relaxation approach(Pricer pricer, DoubleUnaryOperator gap) {
    Precision rough = new Precision(gap, objective -> false);
    return new Run(pricer, bound -> false, rough, 1, true).toEnd();
  }

  /** The LP's value after at most {@code rounds} of pricing at one stage: an estimate. */
  public double estimate(Pricer pricer, int stage, int rounds) {
    double objective = master.solve();
    for (int round = 0;
        round < rounds && master.addRoutes(worthAdding(pricer.price(master.duals(), stage))) > 0;
        round++) objective = master.solve();
    return objective;
  }

  /** With routes free of cost, any solution would cost 0; a positive bound shows there is none. */
  private boolean isInfeasible(Pricer pricer) {
    statistics.record(Event.PHASE_ONE, 1);
    master.setPhaseOne(true);
    Relaxation relaxation =
        new Run(
                pricer,
                bound -> bound > Tolerances.INTEGRALITY,
                Precision.FULL,
                pricer.stages() - 1,
                false)
            .toEnd();
    master.setPhaseOne(false);
    return relaxation.end() == Relaxation.End.PRUNED;
  }

  private List<int[]> worthAdding(Priced priced) {
    return IntStream.range(0, priced.routes().size())
        .filter(at -> priced.reducedCosts()[at] < -master.tolerance())
        .mapToObj(priced.routes()::get)
        .toList();
  }

  /** One run of rounds, from the first stage of pricing up to a last one. */
  private final class Run {
    private final Pricer pricer;
    private final Judge judge;
    private final Precision precision;
    private final int lastStage;
    private final int exactStage;
    private final boolean smooths;
    private final long[] stageWork;
    private double maxColumns = workplace.settings().count(EngineTunables.MAX_COLUMNS);
    private double lastTrimmedAt = Double.POSITIVE_INFINITY;
    private int stage;
    private double play;

    Run(Pricer pricer, Judge judge, Precision precision, int lastStage, boolean stabilised) {
      this.pricer = pricer;
      this.judge = judge;
      this.precision = precision;
      this.lastStage = lastStage;
      exactStage = pricer.stages() - 1;
      stageWork = new long[pricer.stages()];
      stageWork[exactStage] = exactWork;
      smooths =
          stabilised
              && pricer instanceof LabellingPricer
              && workplace.settings().uses(Technique.STABILISATION);
      if (smooths && master.constraints().isEmpty() && smoothing.prices().isEmpty())
        smoothing.guess(workplace.instance());
      play = smooths ? PLAY : 0;
    }

    Relaxation toEnd() {
      double lastObjective = Double.POSITIVE_INFINITY;
      int stalled = 0;
      boolean gained = false;
      double least = 0;
      for (int round = 0; ; round++) {
        workplace.stop().check();
        eachRound.run();
        smoothing.prices().ifPresent(prices -> master.anchor(prices, play));
        double playOfSolve = play;
        long workBefore = master.work();
        double objective = solve();
        long lpWork = master.work() - workBefore;
        Duals duals = master.duals();
        double routeCount = master.solution().routeCount();
        stalled =
            Math.abs(lastObjective - objective) > STALLED_GAIN * Math.abs(objective)
                ? 0
                : stalled + 1;
        double gap = precision.gap().applyAsDouble(objective);
        boolean slow =
            gained
                && Math.abs(lastObjective - objective) < SLOW_ROUND * gap
                && -least < SMALL_REDUCED_COST * gap;
        lastObjective = objective;
        if (slow && mayEndUnproved(objective))
          return end(Relaxation.End.APPROACHED, NO_BOUND, duals);
        if (slow && stage < lastStage) escalate(duals);

        int stageBefore = stage;
        if (lastStage < exactStage && stalled >= STALLED_ROUNDS)
          return end(Relaxation.End.APPROACHED, NO_BOUND, duals);
        Priced priced = price(duals, routeCount);
        while (stage < lastStage
            && worthAdding(priced).isEmpty()
            && !(stage + 1 == pricer.thoroughStage() && play > FINE_PLAY)) {
          if (mayEndUnproved(objective)) return end(Relaxation.End.APPROACHED, NO_BOUND, duals);
          stage++;
          priced = price(duals, routeCount);
        }
        List<int[]> routes = worthAdding(priced);
        least = priced.least();
        LOG.trace(
            "{}: stage {} gave {} routes, least {}, in {} steps",
            objective,
            stage,
            routes.size(),
            priced.least(),
            priced.work());
        double bound = NO_BOUND;
        if (stage == exactStage) {
          if (!priced.complete()) return end(Relaxation.End.OVERFLOWED, bound, duals);
          exactWork = priced.work();
          workAtExact = work();
          bound = duals.bound(master.maxRoutes(), priced.least());
          if (judge.prunes(bound)) return end(Relaxation.End.PRUNED, bound, duals);
          if (play <= FINE_PLAY && objective - bound < NEAR_BOUND * gap) {
            smoothing.settle(duals);
            return end(Relaxation.End.NEARED, bound, duals);
          }
        }
        if (!routes.isEmpty()) trim(objective, round);
        int added = master.addRoutes(routes);
        if (added == 0 && stage == lastStage) {
          smoothing.settle(duals);
          Relaxation relaxation =
              end(
                  stage == exactStage ? Relaxation.End.CONVERGED : Relaxation.End.APPROACHED,
                  bound,
                  duals);
          // Anchored duals are optimal for the true master too, unless the play was too large.
          if (stage < exactStage
              || play == 0
              || relaxation.objective() - duals.objective() <= master.tolerance())
            return relaxation;
          play = play > FINE_PLAY ? FINE_PLAY : 0;
        } else if (added < FEW_ROUTES
            && stage + 1 == pricer.thoroughStage()
            && stage < lastStage
            && play > FINE_PLAY) {
          smoothing.settle(duals);
          play = FINE_PLAY;
        } else {
          chooseStage(added, lpWork);
        }
        gained = added > 0 && play == playOfSolve && stage == stageBefore;
      }
    }

    /** Exact pricing shows what the cuts have made it cost, so it is not left out for long. */
    private boolean mayEndUnproved(double objective) {
      if (lastStage < exactStage) return stage == lastStage;
      return play <= FINE_PLAY
          && stage >= pricer.thoroughStage()
          && !precision.needsBound().test(objective)
          && (stage == exactStage || work() - workAtExact < EXACT_INTERVAL * exactWork);
    }

    /** Moves on from a stage that gains little. The duals are let go before the dear stages. */
    private void escalate(Duals duals) {
      if (stage + 1 >= pricer.thoroughStage() && play > FINE_PLAY) {
        smoothing.settle(duals);
        play = FINE_PLAY;
      } else {
        stage++;
      }
    }

    private double solve() {
      return statistics.time(Phase.LP, master::solve);
    }

    /** Ends with the true master's solution. */
    private Relaxation end(Relaxation.End end, double bound, Duals duals) {
      master.anchor(duals.vertices(), 0);
      double objective = solve();
      return new Relaxation(end, bound, objective, duals, master.solution());
    }

    /** A more thorough stage finds more and better routes, which pays unless it costs far more. */
    private void chooseStage(int added, long lpWork) {
      long round = stageWork[stage] + lpWork;
      if (stage < lastStage
          && (added == 0 || (added < FEW_ROUTES && stageWork[stage + 1] < 10 * round))) {
        stage++;
      } else if (stage > 0
          && added >= 5 * FEW_ROUTES
          && round > 4 * (stageWork[stage - 1] + lpWork)) {
        stage--;
      }
    }

    /** Trimming only as the objective falls keeps dropped routes from returning for ever. */
    private void trim(double objective, int round) {
      if (master.spareRoutes() <= maxColumns || objective >= lastTrimmedAt - master.tolerance())
        return;
      master.trim((int) (maxColumns * 2 / 3));
      lastTrimmedAt = objective;
      // A long run is a degenerate one, whose duals need more columns to hold them still.
      if (round > 20)
        maxColumns =
            Math.min(
                maxColumns * 1.15, 5.0 * workplace.settings().count(EngineTunables.MAX_COLUMNS));
    }

    /** Routes with their reduced costs at the LP's own duals, wherever they were found. */
    private Priced price(Duals duals, double routeCount) {
      for (int misprices = 0; ; misprices++) {
        Duals point = smooths && stage < exactStage ? smoothing.smooth(duals, misprices) : duals;
        Priced priced = statistics.time(Phase.PRICING, () -> pricer.price(point, stage));
        pricingWork += priced.work();
        stageWork[stage] = priced.work();
        if (smooths && stage < exactStage)
          smoothing.observe(master, duals, point, priced, routeCount);
        if (point.equals(duals)) return priced;
        double[] costs =
            priced.routes().stream()
                .mapToDouble(route -> master.reducedCost(route, duals))
                .toArray();
        Priced repriced = new Priced(priced.routes(), costs, false, priced.labels(), priced.work());
        if (!worthAdding(repriced).isEmpty()) return repriced;
      }
    }
  }
}
