package org.wolfepack.node;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Relaxation;
import org.wolfepack.pricing.labelling.CoarsePricing;
import org.wolfepack.search.Phase;

/**
 * Proves a bound from duals that only heuristic pricing has seen. They are scaled down until {@link
 * CoarsePricing} finds no negative route, much as in Farley's bound (1990). That closes a node with
 * too few vehicles, and keeps the gap honest while exact pricing is out of reach.
 */
final class EarlyBound {
  private static final Logger LOG = LoggerFactory.getLogger(EarlyBound.class);
  private static final int MOST_TRIES = 4;

  /** Duals that pass the cutoff by this share of it give up most of that margin. */
  private static final double CLEAR_MARGIN = 1e-4;

  private static final double SPENT_MARGIN = 0.95;

  /** A step goes this much further than it seems to need, since it would otherwise fall short. */
  private static final double OVERSHOOT = 1.2;

  /** It waits until the node has done so many times its own last work. */
  private static final int INTERVAL = 10;

  /** It is not tried for a bound that is within this share of the LP's value. */
  private static final double NEAR = 0.02;

  private final RunningNode node;
  private long dueAt;

  EarlyBound(RunningNode node) {
    this.node = node;
  }

  /** Whether the node's bound is far below an LP's value. */
  boolean lags(double objective) {
    return !node.instance().dependsOnLoadAndCostAlone()
        && node.proof().nodeBound().whole(objective) > (1 + NEAR) * node.proof().bound();
  }

  /** Takes the end of a column generation. */
  void consider(Relaxation solved) {
    if (solved.end() == Relaxation.End.INTERRUPTED
        || Double.isFinite(solved.bound())
        || node.isEnumerated()) return;
    double margin = solved.duals().objective() - node.proof().cutoff();
    boolean mayClose =
        margin > CLEAR_MARGIN * node.proof().cutoff() && solved.end() == Relaxation.End.APPROACHED;
    if (mayClose && !node.instance().dependsOnLoadAndCostAlone()) {
      node.statistics().time(Phase.PRICING, () -> tryToClose(solved.duals().sparse(), margin));
    } else if (lags(solved.objective()) && node.lp().work() >= dueAt) {
      CoarsePricing pricing =
          new CoarsePricing(node.compute(), node.lp().subproblem(), node.lp().coarseEffort());
      node.statistics().time(Phase.PRICING, () -> scaleDown(pricing, solved));
      node.lp().charge(pricing.work());
      dueAt = node.lp().work() + INTERVAL * pricing.work();
    }
  }

  /** Duals that are only just enough to close the node leave few paths any promise. */
  private boolean tryToClose(Duals full, double margin) {
    Duals duals = scaled(full, 1 - SPENT_MARGIN * margin / full.objective());
    return prove(duals, node.lp().priceBriefly(duals));
  }

  private boolean prove(Duals duals, double least) {
    double bound = duals.bound(node.lp().maxRoutes(), least);
    LOG.debug(
        "depth {}: duals scaled to {} prove {}", node.start().depth(), duals.objective(), bound);
    return Double.isFinite(least)
        && node.proof().prove(bound, () -> node.lp().prices(duals, bound));
  }

  private boolean scaleDown(CoarsePricing pricing, Relaxation solved) {
    Duals full = solved.duals().sparse();
    // About what a route earns, and so how fast its reduced cost rises as the duals shrink.
    double slope = full.objective() / Math.max(1, solved.solution().count());
    double scale = 1;
    double least = 0;
    double lastScale = 1;
    for (int tries = 0; tries < MOST_TRIES && scale > 0 && slope > 0; tries++) {
      Duals duals = scaled(full, scale);
      double lastLeast = least;
      least = pricing.least(duals);
      if (prove(duals, least)) return true;
      // What the least reduced cost takes off the bound, beyond what scaling would.
      double avoidable = -least * (node.lp().maxRoutes() - solved.solution().count());
      if (Double.isInfinite(least) || avoidable <= NEAR / 2 * duals.objective()) return false;
      if (tries > 0)
        slope = Math.max(slope / MOST_TRIES, (least - lastLeast) / (lastScale - scale));
      lastScale = scale;
      scale = Math.max(scale / 4, scale + OVERSHOOT * least / slope);
    }
    return false;
  }

  private static Duals scaled(Duals duals, double scale) {
    return new Duals(
            1,
            new double[duals.base().length],
            duals.constraints(),
            new double[duals.prices().length],
            0)
        .towards(duals, scale);
  }
}
