package org.wolfepack.bound;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.proof.PricedBound;

/**
 * Column generation over q-routes, on ever finer load scales and at last with capacity cuts, as in
 * the root of Fukasawa et al. (2006). Each period of rounds ends by proving a bound.
 */
final class QRouteAscent {
  // In rounds. Periods are short at first, since proofs are what finds the missing arcs.
  private static final int FIRST_PERIOD = 5;
  private static final int PERIOD = 20;
  private static final int ROUNDS_PER_WIDE_SEARCH = 5;
  private static final int ROUNDS_PER_SEPARATION = 10;
  private static final int MOST_ROUNDS_PER_SCALE = 200;

  /** An infeasible instance's bound never stalls. */
  private static final int MOST_ROUNDS = 2_000;

  private static final double FIRST_STEP = 0.15;
  private static final double STEP_DECAY = 0.99;
  private static final double LEAST_STEP = 0.01;

  /** A proof in the short periods is not repeated if it lost more than this part. */
  private static final double EARLY_EXCESS = 0.1;

  /** A relaxation has little left to give once its bound is this near to the master's value. */
  private static final double SETTLED_GAP = 1e-2;

  /** The search ends after {@link #MOST_STALLS} periods in a row that add less than this part. */
  private static final double LEAST_GAIN = 3e-5;

  private static final int MOST_STALLS = 8;

  private final Instance instance;
  private final Deque<LoadScale> finerScales;
  private final ProximalMaster master;
  private final QRoutePricing pricing;
  private final SupportSeparation separation;
  private @Nullable RepeatedProof proof;
  private boolean cutting;
  private double stepSize = FIRST_STEP;
  private int round;
  private int scaleStart;
  private int periodEnd = FIRST_PERIOD;
  private int stalls;
  private PricedBound bound;
  private double boundBeforePeriod;
  private double[] pricesWithoutCuts;

  /** Takes at least one scale, coarsest first. */
  QRouteAscent(
      Instance instance,
      List<LoadScale> scales,
      StartingPrices start,
      NearestCustomers nearest,
      DepotDistances depot,
      WorkCounter work) {
    this.instance = instance;
    finerScales = new ArrayDeque<>(scales);
    master = new ProximalMaster(instance, start, work);
    pricing = new QRoutePricing(instance, nearest, depot, finerScales.remove(), work);
    separation = new SupportSeparation(instance, work);
    pricesWithoutCuts = start.prices();
    bound = PricedBound.zero(instance);
  }

  PricedBound bound() {
    return bound;
  }

  boolean hasStalled() {
    return stalls >= MOST_STALLS || round > MOST_ROUNDS;
  }

  /** The fleet's price, then the customers', of the best bound before any cut. */
  double[] prices() {
    return pricesWithoutCuts.clone();
  }

  /** The master's routes without their repeated visits, where that leaves them feasible. */
  List<Route> routes() {
    return master.support().stream()
        .map(column -> Route.of(Arrays.stream(column.stops).distinct().toArray()))
        .filter(instance::fits)
        .toList();
  }

  /** Takes a bound known from elsewhere, so as to spend little on proofs that cannot beat it. */
  void step(double known) {
    if (round < periodEnd) improvePrices();
    else prove(known);
  }

  private void improvePrices() {
    if (round % ROUNDS_PER_WIDE_SEARCH == 0) {
      pricing.renewArcs(master.support());
      master.add(pricing.searchWidely(master.prices()));
    } else {
      master.add(pricing.search(master.prices()));
    }
    if (cutting && round % ROUNDS_PER_SEPARATION == 0)
      master.renewCuts(separation.find(master.support(), master.cuts()));
    master.solve(stepSize);
    stepSize = Math.max(LEAST_STEP, stepSize * STEP_DECAY);
    round++;
  }

  private void prove(double known) {
    if (proof == null) {
      LagrangianPrices prices = master.averagePrices();
      double mostExcess =
          round < PERIOD ? EARLY_EXCESS * prices.objective : Double.POSITIVE_INFINITY;
      proof = new RepeatedProof(prices, mostExcess);
    }
    PricedBound proved = proof.attempt(pricing);
    if (proved.value() > bound.value()) {
      bound = proved;
      if (!cutting) pricesWithoutCuts = proof.prices.vertices;
    }
    if (!proof.mayBeat(Math.max(bound.value(), known))) endPeriod(proof);
  }

  private void endPeriod(RepeatedProof ended) {
    double reached = bound.value();
    if (cutting) stalls = reached - boundBeforePeriod <= LEAST_GAIN * reached ? stalls + 1 : 0;
    else if (hasSettled(ended)) strengthen();
    boundBeforePeriod = reached;
    proof = null;
    periodEnd = round + Math.min(round, PERIOD);
  }

  private boolean hasSettled(RepeatedProof ended) {
    double objective = ended.prices.objective;
    return round > scaleStart + MOST_ROUNDS_PER_SCALE
        || (round > PERIOD && objective - ended.attainable() <= SETTLED_GAP * objective);
  }

  private void strengthen() {
    LoadScale finer = finerScales.poll();
    if (finer == null) {
      cutting = true;
    } else {
      scaleStart = round;
      pricing.rescale(finer);
      master.restrict(pricing::admits);
    }
  }
}
