package org.wolfepack.node;

import java.util.Arrays;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Priced;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.numeric.Roundoff;

/**
 * Proves a bound long before column generation has converged. It takes the best duals so far, and
 * lowers those of the customers of each negative route until that route is negative no more. The
 * heuristic stages find most such routes, and one exact pricing then has little left to subtract.
 */
record DualRepair(RunningNode node) {
  private static final Logger LOG = LoggerFactory.getLogger(DualRepair.class);

  private static final int MOST_ROUNDS = 8;
  private static final int MOST_EXACT_ROUNDS = 2;

  /** Each route is repaired by so many times its lack, since many like it have not been seen. */
  private static final double OVERSHOOT = 1.3;

  /** A stage is done once its routes take no more than this share off the bound. */
  private static final double SMALL_LOSS = 0.02;

  /** False if an exact pricing did not end within {@code workLimit}. */
  boolean prove(Duals start, long workLimit) {

    StagedPricer pricer = node.lp().pricerAside(workLimit);
    Duals duals = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Priced priced = price(pricer, duals, round == 0 ? 0 : pricer.estimatingStage());
      duals = repaired(duals, priced);
      if (node.proof().nodeBound().whole(duals.objective()) <= node.proof().bound()) return true;
      if (round > 0 && losesLittle(duals, priced)) break;
    }
    for (int round = 0; round < MOST_EXACT_ROUNDS; round++) {
      Priced priced = price(pricer, duals, pricer.stages() - 1);
      if (!priced.hasBound()) return false;
      node.work().foresee(priced.work());
      Duals tried = duals;
      double bound = tried.bound(node.lp().maxRoutes(), priced.bound());
      node.proof().prove(bound, () -> node.lp().prices(tried, bound));
      if (losesLittle(duals, priced)) break;
      duals = repaired(duals, priced);
    }
    return true;
  }

  private Priced price(StagedPricer pricer, Duals duals, int stage) {
    Priced priced = pricer.price(duals, stage);
    node.work().charge(priced.work());
    LOG.debug(
        "repaired duals of {} have {} at stage {}, in {} steps",
        duals.objective(),
        priced.least(),
        stage,
        priced.work());
    return priced;
  }

  private boolean losesLittle(Duals duals, Priced priced) {
    return -priced.least() * node.lp().maxRoutes() <= SMALL_LOSS * duals.objective();
  }

  /** A customer's row is an equation with a side of 1, so its price may fall by any amount. */
  private static Duals repaired(Duals duals, Priced priced) {
    double[] cuts = new double[duals.base().length];
    for (int at = 0; at < priced.columns().size(); at++) {
      int[] stops = priced.columns().get(at).items();
      double lack = -OVERSHOOT * priced.reducedCosts()[at];
      for (int stop : stops) lack -= cuts[stop];
      for (int stop : stops) cuts[stop] += Math.max(0, lack) / stops.length;
    }
    double[] base = duals.base().clone();
    Arrays.setAll(base, row -> base[row] - cuts[row]);
    return new Duals(
        1,
        base,
        duals.constraints(),
        duals.prices(),
        duals.objective() - (1 + Roundoff.SUM) * Arrays.stream(cuts).sum());
  }
}
