package org.wolfepack.node;

import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.master.Precision;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.settings.EngineTunables;

/** Keeps a node's column generation within the work that one exact pricing may take. */
record NodePricing(
    ComputeContext compute,
    int depth,
    NodeRelaxation lp,
    NodeProof proof,
    Cutting cutting,
    EdgeRace race) {
  private static final Logger LOG = LoggerFactory.getLogger(NodePricing.class);

  /** While the edges race, a pricing is cut short for them only beyond this work. */
  private static final long PATIENCE = 100_000_000;

  /** Runs column generation, giving up cuts for as long as pricing overflows. */
  Relaxation converge(Supplier<Precision> precision) {
    while (true) {
      long limit = limit();
      long before = lp.work();
      Relaxation solved =
          lp.converge(
              (bound, duals) -> proof.prove(bound, () -> lp.prices(duals, bound)),
              precision.get(),
              limit);
      RoutePool pool = lp.subproblem().pool();
      LOG.debug(
          "depth {}: {} at {}, {} cuts, {} pricing steps, cutoff {}, pool {}",
          depth,
          solved.end(),
          solved.objective(),
          solved.duals().prices().length,
          lp.pricingWork(),
          proof.cutoff(),
          pool == null ? "none" : pool.size());
      if (solved.end() != Relaxation.End.OVERFLOWED) return solved;
      boolean cutShortForEdges = limit < hardLimit() && lp.work() - before > limit / 2;
      if (cutShortForEdges) continue;
      cutting.onOverflow();
      if (!lp.rollBack()) return solved;
    }
  }

  /** While the edges race, no pricing may take longer than all before it, or they would starve. */
  private long limit() {
    long patience = Math.max(PATIENCE, Math.max(lp.spentWork(), 10 * lp.pricingWork()));
    return Math.min(hardLimit(), race.isOn() ? patience : Long.MAX_VALUE);
  }

  long hardLimit() {
    if (lp.hasRoundsToTakeBack()) return compute.settings().work(EngineTunables.ROLLBACK_WORK);
    double hundreds = Math.max(0.5, compute.instance().size() / 100.0);
    return (long) (hundreds * hundreds * (double) compute.settings().work(EngineTunables.MAX_WORK));
  }
}
