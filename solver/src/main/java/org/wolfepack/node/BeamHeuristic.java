package org.wolfepack.node;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.formulation.RouteDuals;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.partition.PartitionSearch;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/**
 * Lists the routes of least reduced cost at a node, and runs a beam search on them. It gets a share
 * of the work that the nodes of one process take, which shrinks while it finds nothing.
 * Thread-safe.
 */
final class BeamHeuristic {
  private static final Logger LOG = LoggerFactory.getLogger(BeamHeuristic.class);
  private static final double SHARE = 0.15;

  /** A search with less work seldom ends in a solution, and short solves should pay nothing. */
  private static final double LEAST_WORK = 50_000_000;

  /** A search may take up to about a byte of heap for each step. */
  private static final double MOST_WORK =
      Math.min(200_000_000, Runtime.getRuntime().maxMemory() / 4.0);

  /** Listing takes about so many exact pricings, however few the routes. */
  private static final int PRICINGS = 8;

  private static final int WORK_PER_ROUTE = 2_000;
  private static final int WORK_PER_PARTIAL = 200;

  /** Each is in another order of the customers. */
  private static final int PASSES = 3;

  /** The first limit on reduced costs, in what one route's share of the gap is. */
  private static final double FIRST_THRESHOLD = 4;

  /**
   * Pools grow as about the third power of a small threshold, which is changed within these limits.
   */
  private static final double AFTER_OVERFLOW = 0.6;

  private static final double MOST_GROWTH = 8;
  private static final double AIM = 1.3;

  private final PrimalHeuristics heuristics;
  private final Statistics statistics;
  private final AtomicBoolean running = new AtomicBoolean();
  private double credit;
  private int failures;

  private final AtomicInteger searches = new AtomicInteger();

  /** Only the running search touches it. */
  private double threshold;

  BeamHeuristic(PrimalHeuristics heuristics, Statistics statistics) {
    this.heuristics = heuristics;
    this.statistics = statistics;
  }

  /** Adds its share of this work. */
  synchronized void earn(long work) {
    credit += SHARE * work / (1 + failures / 2.0);
  }

  boolean hasRun() {
    return searches.get() > 0;
  }

  /** Searches from a node's solved relaxation, if the share allows. */
  void visit(RoutingContext compute, NodeProof proof, NodeRelaxation lp, Relaxation solved) {
    if (!Double.isFinite(solved.bound()) || !running.compareAndSet(false, true)) return;
    try {
      long listing = lp.subproblem().isEnumerated() ? 0 : PRICINGS * lp.pricingWork();
      double effort = compute.settings().real(RoutingTunables.HEURISTIC_EFFORT);
      long budget = budget(listing, effort);
      if (budget == 0) return;
      double cutoff = proof.cutoff();
      long work =
          statistics.time(Phase.HEURISTIC, () -> search(compute, proof, lp, solved, budget));
      settle((listing + work) / effort, proof.cutoff() < cutoff);
    } finally {
      running.set(false);
    }
  }

  /** After a failure it waits for more, since a wider search is worth more than another one. */
  private synchronized long budget(long listing, double effort) {
    double least =
        Math.max((double) listing, Math.min(MOST_WORK, LEAST_WORK * (1 + failures / 2.0)));
    double available = credit * effort - listing;
    return available < least ? 0 : (long) Math.min(MOST_WORK, available);
  }

  private synchronized void settle(double work, boolean improved) {
    // What one search could not use is not saved up for a second, which would be much the same.
    credit = Math.min(0, credit - work);
    failures = improved ? 0 : failures + 1;
  }

  /** Returns its work. */
  private long search(
      RoutingContext compute, NodeProof proof, NodeRelaxation lp, Relaxation solved, long budget) {
    int wanted = (int) (budget / WORK_PER_ROUTE);
    RoutePool cheap = cheapRoutes(compute, proof, lp, solved, wanted);
    if (cheap == null || cheap.size() == 0) return budget / 4;
    // A good solution often has one route of high reduced cost, which only local search finds.
    RoutePool pool = cheap.with(heuristics.eliteRoutes());
    PartitionSearch search =
        new PartitionSearch(
            compute,
            pool,
            RouteDuals.strengthened(solved.duals().sparse()),
            lp.minRoutes(),
            lp.maxRoutes());
    SplittableRandom random =
        new SplittableRandom(compute.settings().seed() + searches.getAndIncrement());
    int customers = compute.instance().customers();
    int width =
        (int) Math.max(1, budget / PASSES / (pool.size() / 3 + WORK_PER_PARTIAL * customers));
    long work = 10L * pool.stops().length;
    for (int pass = 0; pass < PASSES && work < budget && !proof.isClosed(); pass++) {
      int[] order = search.orderFrom(1 + random.nextInt(customers));
      PartitionSearch.Partitioned found =
          search.beam(order, solved.threshold(proof.cutoff()), width);
      found.solutions().forEach(proof::offer);
      work += found.work();
      if (found.exhaustive()) break;
    }
    LOG.debug(
        "a beam of {} over {} routes took {} steps; cutoff {}",
        width,
        pool.size(),
        work,
        proof.cutoff());
    return work;
  }

  /** About so many. Null if there were far more below the threshold, which is then lowered. */
  private @Nullable RoutePool cheapRoutes(
      RoutingContext compute, NodeProof proof, NodeRelaxation lp, Relaxation solved, int wanted) {
    RoutePool enumerated = lp.forEstimates(wanted).pool();
    if (enumerated != null) return enumerated;
    if (threshold <= 0)
      threshold =
          FIRST_THRESHOLD * proof.gap(solved.bound()) / Math.max(1, solved.solution().count());
    double used = Math.min(threshold, solved.threshold(proof.cutoff()));
    int most = 4 * wanted;
    ReductionLimits limits =
        new ReductionLimits(
            compute.settings().count(RoutingTunables.MAX_LABELS),
            new WorkLimit(4L * most, 400L * most, 0),
            most,
            List.of());
    RoutePool pool =
        limits
            .run(
                new LocalJobRunner(compute),
                new Statistics(),
                lp.subproblem(),
                solved.duals(),
                used,
                lp.pricingWork())
            .pool();

    double growth =
        pool == null
            ? AFTER_OVERFLOW
            : Math.cbrt(Math.min(MOST_GROWTH, AIM * wanted / (pool.size() + 1.0)));
    if (growth < 1 || used == threshold) threshold = used * growth;
    return pool;
  }
}
