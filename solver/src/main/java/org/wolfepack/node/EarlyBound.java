package org.wolfepack.node;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Relaxation;
import org.wolfepack.pricing.NgSets;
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

  /** They keep this share of it, but no more than this share of the cutoff. */
  private static final double KEPT_MARGIN = 0.05;

  private static final double MOST_KEPT = 0.002;

  /** A step goes this much further than it seems to need, since it would otherwise fall short. */
  private static final double OVERSHOOT = 1.08;

  /** It waits until the node has done so many times its own last work. */
  private static final int INTERVAL = 6;

  /** It is not tried for a bound that is within this share of the LP's value. */
  private static final double NEAR = 0.02;

  /** A repair loses a few percent, so it is tried only for a bound that lacks this share. */
  private static final double WORTH_REPAIR = 0.05;

  /**
   * Other than on a small day, a solve that is quick should pay nothing, so it first takes this
   * work.
   */
  private static final long LONG_WAIT = 70_000_000;

  /**
   * The Lagrangian bound ignores windows, so it waits so many times as long for a repair to
   * succeed.
   */
  private static final int REPAIRS_FIRST = 4;

  /** Its tables take time by the square of the size. */
  private static final int MOST_VERTICES = 1200;

  private final RunningNode node;
  private long dueAt;
  private boolean hasWaited;

  /**
   * Whether it turns to {@link DualRepair}, which it does with windows until that proves too dear.
   */
  private boolean repairs;

  private long repairAt;

  EarlyBound(RunningNode node) {
    this.node = node;
    repairs = node.isRoot() && Cutting.hasWindows(node.instance());
    repairAt = node.settings().work(RoutingTunables.REPAIR_FROM);
    dueAt = NgSets.isSmallDay(node.instance()) ? 0 : LONG_WAIT;
  }

  /** Whether the node's bound is far below an LP's value. */
  boolean lags(double objective) {
    return applies()
        && node.proof().nodeBound().whole(objective) > (1 + NEAR) * node.proof().bound();
  }

  /** Takes the end of a column generation. */
  void consider(Relaxation solved) {
    if (solved.end() == Relaxation.End.INTERRUPTED || Double.isFinite(solved.bound()) || !applies())
      return;
    double margin = solved.duals().objective() - node.proof().target();
    if (node.proof().target() > 0
        && margin > CLEAR_MARGIN * node.proof().target()
        && solved.end() == Relaxation.End.APPROACHED) {
      // A large root is mostly above its cutoff only for lack of columns.
      if (!node.isRoot() || NgSets.isSmallDay(node.instance())) {
        node.statistics().time(Phase.PRICING, () -> tryToClose(solved.duals().sparse(), margin));
        return;
      }
    }
    bound(solved.duals(), solved.solution().count());
  }

  /**
   * Between the rounds of a column generation. A root that waits long for a good bound gets one by
   * repair, or else a Lagrangian one.
   */
  void whileWaiting() {
    if (!applies() || !node.isRoot()) return;
    if (repairs && node.work().own() >= repairAt) node.lp().centre().ifPresent(this::repair);
    long wait = repairs ? REPAIRS_FIRST * LONG_WAIT : LONG_WAIT;
    if (hasWaited || node.work().ofPricing() > 0 || node.work().own() < wait) return;
    hasWaited = true;
    new RootStart(node).ascendLate();
  }

  private void repair(Duals centre) {
    if (node.proof().nodeBound().whole(centre.objective())
        < (1 + WORTH_REPAIR) * node.proof().bound()) return;
    long before = node.work().own();
    long limit = Math.max(before, LONG_WAIT);
    double known = node.proof().bound();
    repairs =
        node.statistics().time(Phase.PRICING, () -> new DualRepair(node).prove(centre, limit));
    long after = node.work().own();
    hasWaited |= node.proof().bound() > known;
    repairAt = after + Math.max(before / 2, INTERVAL * (after - before));
  }

  private boolean applies() {
    return !node.isEnumerated() && !node.instance().dependsOnLoadAndCostAlone();
  }

  private void bound(Duals duals, double routes) {
    if (!lags(duals.objective())
        || (repairs && !NgSets.isSmallDay(node.instance()))
        || node.work().own() < dueAt
        || node.instance().size() > MOST_VERTICES) return;
    CoarsePricing pricing =
        new CoarsePricing(node.compute(), node.lp().subproblem(), node.work().coarseEffort());
    node.statistics().time(Phase.PRICING, () -> scaleDown(pricing, duals.sparse(), routes));
    node.work().charge(pricing.work());
    dueAt = node.work().own() + INTERVAL * pricing.work();
  }

  /** Duals that are only just enough to close the node leave few paths any promise. */
  private boolean tryToClose(Duals full, double margin) {
    Duals duals =
        scaled(
            full,
            1
                - (margin - Math.min(KEPT_MARGIN * margin, MOST_KEPT * node.proof().target()))
                    / full.objective());
    return prove(duals, node.lp().priceBriefly(duals));
  }

  private boolean prove(Duals duals, double least) {
    double bound = duals.bound(node.lp().maxRoutes(), least);
    LOG.debug(
        "depth {}: duals scaled to {} prove {}", node.start().depth(), duals.objective(), bound);
    return Double.isFinite(least)
        && node.proof().prove(bound, () -> node.lp().prices(duals, bound));
  }

  private boolean scaleDown(CoarsePricing pricing, Duals full, double routes) {
    // About what a route earns, and so how fast its reduced cost rises as the duals shrink.
    double slope = full.objective() / Math.max(1, routes);
    double scale = 1;
    double least = 0;
    double lastScale = 1;
    for (int tries = 0; tries < MOST_TRIES && scale > 0 && slope > 0; tries++) {
      Duals duals = scaled(full, scale);
      double lastLeast = least;
      least = pricing.least(duals);
      if (prove(duals, least)) return true;
      // What the least reduced cost takes off the bound, beyond what scaling would.
      double avoidable = -least * (node.lp().maxRoutes() - routes);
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
