package org.wolfepack.node;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Relaxation;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Event;
import org.wolfepack.settings.Technique;
import org.wolfepack.tree.NodeSteps;

/** Narrows a node by its bound: fixes arcs, enumerates routes and finishes pools, on any thread. */
record NodeNarrowing(
    RunningNode node,
    Cutting cutting,
    Partitioning partitioning,
    Reductions reductions,
    Speculation speculation)
    implements NodeSteps.Reducing {
  private static final Logger LOG = LoggerFactory.getLogger(NodeNarrowing.class);

  @Override
  public boolean reduce(Relaxation solved, boolean lastChance) {
    if (!lastChance && requiresMoreRoutes(solved)) return true;
    // An enumeration needs a bound, which the next column generation proves with no more cuts.
    if (!lastChance
        && !node.isEnumerated()
        && reductions.foretell(solved.objective())
        && solved.end() == Relaxation.End.APPROACHED) return true;
    boolean enumerated = fixAndEnumerate(solved, lastChance);

    if (!lastChance) partitioning.tryToClose(solved, false);
    return enumerated;
  }

  /** Under a duration limit a bound implies a number of routes. True if the solution has fewer. */
  private boolean requiresMoreRoutes(Relaxation solved) {
    int fewest = node.engine().durations.fewestRoutes(node.proof().trail().boundForRoutes());
    if (fewest > node.lp().maxRoutes()) {
      node.proof().trail().proveLackOfTime();
      return true;
    }
    if (!node.lp().raiseMinRoutes(fewest)) return false;
    node.proof().trail().requireRoutes(fewest);
    return solved.solution().count() < fewest - Roundoff.INTEGRALITY;
  }

  /** Shrinks the subproblem by reduced costs, and returns whether it has just been enumerated. */
  private boolean fixAndEnumerate(Relaxation solved, boolean lastChance) {
    if (!lastChance && speculation.isOn()) {
      speculation.offer(solved);
      return false;
    }
    double cutoff = node.proof().cutoff();
    if (cutoff == Double.POSITIVE_INFINITY
        || solved.end() == Relaxation.End.APPROACHED
        || new WideGap(node).isBeyondFixing(solved.solution(), solved.objective())) return false;
    double threshold = solved.threshold(cutoff);
    Supplier<RowPrices> reason = () -> node.lp().prices(solved.duals(), solved.bound());
    if (node.isEnumerated()) {
      if (!lastChance && node.lp().fixPool(solved.duals(), threshold))
        node.proof().trail().narrow(reason, null);
      return false;
    }
    Optional<Reduction> reduced = reductions.find(solved.duals(), threshold, lastChance);
    return reduced.isPresent() && apply(reduced.get(), solved.duals(), reason);
  }

  private boolean apply(Reduction reduced, Duals duals, Supplier<RowPrices> reason) {
    boolean fixed =
        node.settings().uses(Technique.ARC_FIXING) && node.lp().keepOnly(reduced.arcs());
    RoutePool pool = reduced.pool();
    if (fixed || pool != null) node.proof().trail().narrow(reason, pool);
    if (pool == null) return false;
    node.lp().switchTo(pool, duals, reduced.outranked());
    cutting.restart();
    speculation.withdrawAll();
    return true;
  }

  /**
   * Applies what other threads have found, and returns whether routes have just been enumerated.
   */
  boolean applyLateResults() {
    List<Speculation.Late> results = speculation.take();
    node.statistics().record(Event.LATE_BOUND, results.size());
    results.forEach(late -> node.statistics().add(late.result().statistics()));
    for (Speculation.Late late : results) {
      BoundingJob.Bounded result = late.result();
      LOG.debug("a late bound of {}, {} pricing steps", result.bound(), result.pricingWork());
      if (result.overflowed() && late.isNewest()) {
        cutting.onOverflow();
        node.lp().rollBack();
        speculation.withdrawAll();
      } else if (late.isNewest()) node.lp().notePriced(late.job(), result.pricingWork());
      Reduction reduced = result.reduced();
      ReductionLimits limits = late.job().reduction();
      if (reduced != null && limits != null)
        reductions.noteLate(limits, reduced, late.job().cutoff() - result.bound());
      if (reduced != null
          && apply(reduced, result.last().duals(), () -> late.job().prices(node, result.last())))
        return true;
      node.lp().addAllowed(result.routes());
    }
    return false;
  }
}
