package org.wolfepack.master;

import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.cuts.FractionalSolution;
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
  /** Raises of the artificial cost before phase one is asked whether any raise can help. */
  private static final int RAISES_BEFORE_PHASE_ONE = 2;

  private static final int MAX_RAISES = 12;

  private final Master master;
  private final Workplace workplace;
  private final Statistics statistics;
  private long exactWork;
  private long pricingWork;

  /** Told each proved bound; answers whether that closes the node. */
  @FunctionalInterface
  public interface Judge {
    boolean prunes(double bound);
  }

  public ColumnGeneration(Master master, Workplace workplace, Statistics statistics) {
    this.master = master;
    this.workplace = workplace;
    this.statistics = statistics;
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
  public Relaxation converge(Pricer pricer, Judge judge) {
    for (int raises = 0; ; raises++) {
      Relaxation relaxation = generate(pricer, judge);
      if (relaxation.end() != Relaxation.End.CONVERGED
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

  /** With routes free of cost, any solution would cost 0; a positive bound shows there is none. */
  private boolean isInfeasible(Pricer pricer) {
    statistics.record(Event.PHASE_ONE, 1);
    master.setPhaseOne(true);
    Relaxation relaxation = generate(pricer, bound -> bound > Tolerances.INTEGRALITY);
    master.setPhaseOne(false);
    return relaxation.end() == Relaxation.End.PRUNED;
  }

  /** The LP's value after at most {@code rounds} of pricing at one stage: an estimate. */
  public double estimate(Pricer pricer, int stage, int rounds) {
    double objective = master.solve();
    for (int round = 0; round < rounds && add(pricer.price(master.duals(), stage)) > 0; round++)
      objective = master.solve();
    return objective;
  }

  private Relaxation generate(Pricer pricer, Judge judge) {
    int exact = pricer.stages() - 1;
    int maxColumns = workplace.settings().count(EngineTunables.MAX_COLUMNS);
    Smoothing smoothing = new Smoothing();
    double lastTrimmedAt = Double.POSITIVE_INFINITY;
    int stage = 0;
    while (true) {
      workplace.stop().check();
      long workBefore = master.work();
      double objective = statistics.time(Phase.LP, master::solve);
      long lpWork = master.work() - workBefore;
      Duals duals = master.duals();
      FractionalSolution solution = master.solution();
      List<int[]> routes = List.of();
      Priced priced;
      while (true) {
        if (stage < exact
            && pricer instanceof LabellingPricer
            && workplace.settings().uses(Technique.STABILISATION)) {
          priced = priceSmoothed(pricer, stage, duals, smoothing, solution.routeCount());
        } else {
          priced = price(pricer, duals, stage);
        }
        routes = worthAdding(priced);
        if (stage == exact || !routes.isEmpty()) break;
        stage++;
      }
      double bound = Double.NEGATIVE_INFINITY;
      if (stage == exact) {
        if (!priced.complete())
          return new Relaxation(Relaxation.End.OVERFLOWED, bound, objective, duals, solution);
        exactWork = priced.work();
        bound = duals.bound(master.maxRoutes(), priced.least());
        if (judge.prunes(bound))
          return new Relaxation(Relaxation.End.PRUNED, bound, objective, duals, solution);
      }
      // Trimming only as the objective falls keeps dropped routes from returning for ever.
      if (!routes.isEmpty()
          && master.spareRoutes() > maxColumns
          && objective < lastTrimmedAt - master.tolerance()) {
        master.trim(maxColumns * 2 / 3);
        lastTrimmedAt = objective;
      }
      int added = master.addRoutes(routes);
      if (added == 0 && stage == exact)
        return new Relaxation(Relaxation.End.CONVERGED, bound, objective, duals, solution);
      if (stage < exact && (added == 0 || (added < 10 && priced.work() < lpWork))) {
        stage++;
      } else if (stage > 0 && priced.work() > 2 * lpWork && added >= 10) {
        stage--;
      }
    }
  }

  private Priced price(Pricer pricer, Duals duals, int stage) {
    Priced priced = statistics.time(Phase.PRICING, () -> pricer.price(duals, stage));
    pricingWork += priced.work();
    return priced;
  }

  /** Routes found at smoothed duals, with their reduced costs at the LP's own. */
  private Priced priceSmoothed(
      Pricer pricer, int stage, Duals duals, Smoothing smoothing, double routeCount) {
    Duals smoothed = smoothing.smooth(duals);
    Priced priced = price(pricer, smoothed, stage);
    smoothing.observe(master, duals, smoothed, priced, routeCount);
    if (smoothed.equals(duals)) return priced;
    double[] costs =
        priced.routes().stream().mapToDouble(route -> master.reducedCost(route, duals)).toArray();
    Priced repriced = new Priced(priced.routes(), costs, false, priced.labels(), priced.work());
    if (!worthAdding(repriced).isEmpty()) return repriced;
    smoothing.mispriced();
    return price(pricer, duals, stage);
  }

  private List<int[]> worthAdding(Priced priced) {
    return IntStream.range(0, priced.routes().size())
        .filter(at -> priced.reducedCosts()[at] < -master.tolerance())
        .mapToObj(priced.routes()::get)
        .toList();
  }

  private int add(Priced priced) {
    return master.addRoutes(worthAdding(priced));
  }
}
