package org.wolfepack.node;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Relaxation;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Event;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Technique;
import org.wolfepack.tree.NodeSteps;

/** Narrows a node by its bound: fixes arcs, enumerates routes and finishes pools, on any thread. */
record NodeNarrowing(
    RoutingContext compute,
    Statistics statistics,
    NodeRelaxation lp,
    NodeProof proof,
    Cutting cutting,
    DurationSeparator durations,
    Partitioning partitioning,
    Reductions reductions,
    Speculation speculation)
    implements NodeSteps.Reducing {
  private static final Logger LOG = LoggerFactory.getLogger(NodeNarrowing.class);

  @Override
  public boolean reduce(Relaxation solved, boolean lastChance) {
    if (!lastChance && requiresMoreRoutes(solved)) return true;
    boolean enumerated = fixAndEnumerate(solved, lastChance);
    if (!lastChance) partitioning.tryToClose(solved, false);
    return enumerated;
  }

  /** Under a duration limit a bound implies a number of routes. True if the solution has fewer. */
  private boolean requiresMoreRoutes(Relaxation solved) {
    int fewest = durations.fewestRoutes(proof.trail().boundForRoutes());
    if (fewest > lp.maxRoutes()) {
      proof.trail().proveLackOfTime();
      return true;
    }
    if (!lp.raiseMinRoutes(fewest)) return false;
    proof.trail().requireRoutes(fewest);
    return solved.solution().count() < fewest - Roundoff.INTEGRALITY;
  }

  /** Shrinks the subproblem by reduced costs, and returns whether it has just been enumerated. */
  private boolean fixAndEnumerate(Relaxation solved, boolean lastChance) {
    if (!lastChance && speculation.isOn()) {
      speculation.offer(solved, lp.hardLimit());
      return false;
    }
    double cutoff = proof.cutoff();
    if (cutoff == Double.POSITIVE_INFINITY || solved.end() == Relaxation.End.APPROACHED)
      return false;
    double threshold = solved.threshold(cutoff);
    Supplier<RowPrices> reason = () -> lp.prices(solved.duals(), solved.bound());
    if (lp.subproblem().isEnumerated()) {
      if (!lastChance && lp.fixPool(solved.duals(), threshold)) proof.trail().narrow(reason, null);
      return false;
    }
    Optional<Reduction> reduced = reductions.find(solved.duals(), threshold, lp, lastChance);
    return reduced.isPresent() && apply(reduced.get(), solved.duals(), reason);
  }

  private boolean apply(Reduction reduced, Duals duals, Supplier<RowPrices> reason) {
    boolean fixed = compute.settings().uses(Technique.ARC_FIXING) && lp.keepOnly(reduced.arcs());
    RoutePool pool = reduced.pool();
    if (fixed || pool != null) proof.trail().narrow(reason, pool);
    if (pool == null) return false;
    lp.switchTo(pool, duals, reduced.outranked());
    cutting.restart();
    speculation.withdrawAll();
    return true;
  }

  /**
   * Applies what other threads have found, and returns whether routes have just been enumerated.
   */
  boolean applyLateResults() {
    List<Speculation.Late> results = speculation.take();
    statistics.record(Event.LATE_BOUND, results.size());
    results.forEach(late -> statistics.add(late.result().statistics()));
    for (Speculation.Late late : results) {
      BoundingJob.Bounded result = late.result();
      LOG.debug("a late bound of {}, {} pricing steps", result.bound(), result.pricingWork());
      if (result.overflowed() && late.isNewest()) {
        cutting.onOverflow();
        lp.rollBack();
        speculation.withdrawAll();
      } else if (late.isNewest()) lp.notePriced(late.job(), result.pricingWork());
      Reduction reduced = result.reduced();
      if (reduced != null) reductions.triedAt(late.job().cutoff() - result.bound());
      if (reduced != null
          && apply(
              reduced,
              result.last().duals(),
              () -> late.job().prices(compute.instance(), result.last()))) return true;
      lp.addAllowed(result.routes());
    }
    return false;
  }
}
