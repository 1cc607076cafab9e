package org.wolfepack.node;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cuts.Constraint;
import org.wolfepack.cuts.Rank1Cut;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.PoolPricer;
import org.wolfepack.master.Relaxation;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.Duals;
import org.wolfepack.pricing.Effort;
import org.wolfepack.pricing.ReductionJob;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Shrinks a node by reduced costs: fixes arcs, enumerates routes, and thins an enumerated pool. */
final class Reductions {
  private static final Logger LOG = LoggerFactory.getLogger(Reductions.class);
  private static final int FIRST_POOL_COLUMNS = 700;

  /** An enumeration may keep one path, and yield one route, for so many steps of its budget. */
  private static final int STEPS_PER_PATH = 400;

  private static final int STEPS_PER_ROUTE = 100;

  private final NodeState node;

  Reductions(NodeState node) {
    this.node = node;
  }

  /** Whether a bound at this objective would be used to fix arcs or to enumerate. */
  boolean isDue(double objective) {
    return (node.settings.uses(Technique.ARC_FIXING) || node.settings.uses(Technique.ENUMERATION))
        && node.cutoff() - objective <= node.fixingGap;
  }

  /** Returns whether the routes have just been enumerated, which replaces the master. */
  boolean apply(Relaxation relaxation, boolean lastChance) {
    double cutoff = node.cutoff();
    if (cutoff == Double.POSITIVE_INFINITY || relaxation.end() == Relaxation.End.APPROACHED)
      return false;
    double threshold = relaxation.threshold(cutoff);
    PoolPricer pool = node.pool;
    if (pool != null) {
      pool.fix(threshold);
      node.audit.checkPool(pool.pool(), "fixing the pool");
      node.master.retire(
          route -> node.master.reducedCost(route.stops(), relaxation.duals()) >= threshold);
      return false;
    }
    boolean fixes = node.settings.uses(Technique.ARC_FIXING);
    boolean enumerates = node.settings.uses(Technique.ENUMERATION);
    double drop = 1 - node.settings.real(EngineTunables.FIXING_DROP);
    if ((!fixes && !enumerates)
        || threshold > (lastChance ? node.fixingGap / Math.sqrt(drop) : node.fixingGap))
      return false;
    node.fixingGap = threshold * drop;
    ReductionJob.Reduced reduced = reduce(relaxation.duals(), threshold, enumerates, lastChance);
    ArcSet arcs = reduced.arcs();
    if (arcs != null && fixes) {
      node.audit.checkArcs(arcs);
      node.arcs = arcs;
      node.master.retire(route -> !arcs.hasAll(node.instance, route.stops()));
    }
    RoutePool routes = reduced.pool();
    if (enumerates)
      node.statistics.record(routes == null ? Event.FAILED_ENUMERATION : Event.ENUMERATED, 1);
    if (routes != null) switchToPool(routes, relaxation.duals(), reduced.outranked());
    return routes != null;
  }

  private ReductionJob.Reduced reduce(
      Duals duals, double threshold, boolean enumerates, boolean lastChance) {
    Settings settings = node.settings;
    long pricing = node.pricingWork();
    Effort fixing =
        new Effort(
            settings.count(EngineTunables.MAX_LABELS), 100_000_000 + 30 * pricing, 2 * pricing);
    // A failed enumeration is wasted, so it may cost only a share of what has been spent so far.
    long work = 30_000_000 + (long) (node.spentWork() * (lastChance ? 1.0 : 0.25));
    Effort enumeration =
        new Effort(
            Math.min(settings.count(EngineTunables.ENUMERATION_LABELS), work / STEPS_PER_PATH),
            work,
            0);
    int maxRoutes =
        enumerates
            ? (int)
                Math.min(settings.count(EngineTunables.ENUMERATION_ROUTES), work / STEPS_PER_ROUTE)
            : 0;
    long start = System.nanoTime();
    ReductionJob job =
        new ReductionJob(
            duals.sparse(),
            node.ng,
            node.arcs,
            threshold,
            fixing,
            enumeration,
            maxRoutes,
            node.audit.watchedRoutes());
    ReductionJob.Reduced reduced = node.crew.divide(job).get(0);
    node.statistics.charge(Phase.FIXING, System.nanoTime() - start - reduced.enumerationNanos());
    if (reduced.enumerationNanos() > 0)
      node.statistics.charge(Phase.ENUMERATION, reduced.enumerationNanos());
    LOG.debug(
        "gap {}: fixing took {} steps, enumeration {} paths and {} ms",
        threshold,
        reduced.work(),
        reduced.paths(),
        reduced.enumerationNanos() / 1_000_000);

    return reduced;
  }

  private void switchToPool(RoutePool routes, Duals duals, boolean outranked) {
    node.master.removeIdleCuts(cut -> true);
    MasterState state = node.master.state();
    node.audit.checkEnumeration(routes, state, outranked);
    PoolPricer pool = new PoolPricer(node.workplace, routes);
    pool.price(duals, pool.stages() - 1);
    Set<String> seen = new HashSet<>();
    List<Constraint> strengthened =
        state.constraints().stream()
            .filter(row -> !(row instanceof Rank1Cut cut) || seen.add(cut.signature()))
            .map(Constraint::strengthened)
            .toList();
    node.audit.checkCuts(strengthened);
    node.master.restore(state.restarted(strengthened, pool.cheapest(FIRST_POOL_COLUMNS).routes()));
    node.pool = pool;
    node.arcs = ArcSet.COMPLETE;
  }
}
