package org.wolfepack.node;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Offer;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/**
 * Decides when a node runs a {@link BeamJob}, on a free thread if there is one. It gets a share of
 * the work that the nodes of one process take, which shrinks while it finds nothing. Thread-safe.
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

  private double credit;
  private int failures;

  private int searches;
  private double threshold;

  /** The node whose search is running, of which there is one at most. */
  private @Nullable NodeProof searching;

  private @Nullable Offered offered;

  private record Offered(BeamJob job, Offer<BeamJob.Beamed> offer) {}

  BeamHeuristic(PrimalHeuristics heuristics, Statistics statistics) {
    this.heuristics = heuristics;
    this.statistics = statistics;
  }

  /** Adds its share of this work. */
  synchronized void earn(long work) {
    credit += SHARE * work / (1 + failures / 2.0);
  }

  synchronized boolean hasRun() {
    return searches > 0;
  }

  /** Searches from a node's solved relaxation, if the share allows; with {@code others}, there. */
  void visit(
      RoutingContext compute,
      @Nullable JobRunner others,
      NodeProof proof,
      NodeRelaxation lp,
      Relaxation solved) {
    BeamJob job = Double.isFinite(solved.bound()) ? begin(compute, proof, lp, solved) : null;
    if (job == null) return;
    if (others != null) {
      Offered sent = new Offered(job, others.offer(job));
      synchronized (this) {
        offered = sent;
      }
    } else {
      take(
          compute,
          proof,
          job,
          statistics.time(Phase.HEURISTIC, () -> job.run(compute, Exchange.ALONE)));
    }
  }

  /** A process that is new to the tree goes on from what the node's ancestors have tried. */
  synchronized void assumeFailures(int depth) {
    if (searches == 0) failures = Math.max(failures, 2 * depth);
  }

  /** Takes the result of a search that this node has left to another thread, if it has come. */
  synchronized void poll(RoutingContext compute, NodeProof proof) {
    Offered sent = offered;
    if (!proof.equals(searching) || sent == null || !sent.offer.hasEnded()) return;
    sent.offer.await().ifPresent(found -> take(compute, proof, sent.job, found));
    leave(proof);
  }

  /** The node has ended, and so has its search. */
  synchronized void leave(NodeProof proof) {
    if (!proof.equals(searching)) return;
    searching = null;
    offered = null;
  }

  /** After a failure it waits for more, since a wider search is worth more than another one. */
  private synchronized @Nullable BeamJob begin(
      RoutingContext compute, NodeProof proof, NodeRelaxation lp, Relaxation solved) {
    long listing = listingWork(lp.subproblem(), lp.work().ofPricing());
    double least =
        Math.max((double) listing, Math.min(MOST_WORK, LEAST_WORK * (1 + failures / 2.0)));
    double available = credit * effort(compute) - listing;
    if (searching != null || available < least) return null;
    searching = proof;
    long budget = (long) Math.min(MOST_WORK, available);
    if (threshold <= 0 && !lp.subproblem().isEnumerated())
      threshold =
          FIRST_THRESHOLD * proof.gap(solved.bound()) / Math.max(1, solved.solution().count());
    double gap = solved.threshold(proof.cutoff());
    return new BeamJob(
        lp.forEstimates(BeamJob.wantedRoutes(budget)),
        solved.duals().sparse(),
        lp.minRoutes(),
        lp.maxRoutes(),
        Math.min(threshold, gap),
        gap,
        heuristics.eliteRoutes(),
        lp.work().ofPricing(),
        budget,
        compute.settings().seed() + searches);
  }

  private synchronized void take(
      RoutingContext compute, NodeProof proof, BeamJob job, BeamJob.Beamed found) {
    double cutoff = proof.cutoff();
    found.solutions().forEach(proof::offer);
    LOG.debug(
        "a beam over {} routes took {} steps; cutoff {}",
        found.listed(),
        found.work(),
        proof.cutoff());
    if (found.listed() > 0) searches++;
    // What one search could not use is not saved up for a second, which would be much the same.
    long work = listingWork(job.subproblem(), job.pricingWork()) + found.work();
    credit = Math.min(0, credit - work / effort(compute));
    failures = proof.cutoff() < cutoff ? 0 : failures + 1;
    double wanted = AIM * BeamJob.wantedRoutes(job.budget());
    double growth =
        found.listed() < 0
            ? AFTER_OVERFLOW
            : Math.cbrt(Math.min(MOST_GROWTH, wanted / (found.listed() + 1.0)));
    if (!job.subproblem().isEnumerated() && (growth < 1 || job.threshold() == threshold))
      threshold = job.threshold() * growth;
    leave(proof);
  }

  private static long listingWork(PricingSubproblem subproblem, long pricingWork) {
    return subproblem.isEnumerated() ? 0 : PRICINGS * pricingWork;
  }

  private static double effort(RoutingContext compute) {
    return compute.settings().real(RoutingTunables.HEURISTIC_EFFORT);
  }
}
