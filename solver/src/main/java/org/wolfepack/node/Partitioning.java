package org.wolfepack.node;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.formulation.RouteDuals;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Relaxation;
import org.wolfepack.partition.PartitionJob;
import org.wolfepack.partition.PartitionSearch;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Coverage;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;

/** Decides when to try to close a node with a pool by a {@link PartitionSearch}, and how hard. */
final class Partitioning {
  private static final Logger LOG = LoggerFactory.getLogger(Partitioning.class);
  private static final long LEAST_WORK = 10_000_000;

  /** A longer run mostly ends for lack of room. */
  private static final long MOST_WORK = 500_000_000;

  /** A branch costs several times what the node has, so before one a try may too. */
  private static final int BRANCH_COST = 3;

  /** Between rounds of cuts, the next try is due at this share of the last one's gap. */
  private static final double GAP_KEPT = 0.85;

  private final RunningNode node;
  private double triedGap = Double.POSITIVE_INFINITY;
  private long triedAtWork;

  Partitioning(RunningNode node) {
    this.node = node;
  }

  /** The {@code lastChance} is just before a branch. */
  void tryToClose(Relaxation solved, boolean lastChance) {
    // The search knows no quota, so it would mostly find partitions that serve too little.
    if (!node.instance().model().quota().equals(Coverage.NONE)) return;
    RoutePool pool = node.lp().subproblem().pool();
    double gap = solved.threshold(node.proof().cutoff());
    if (pool == null || !Double.isFinite(gap) || !(lastChance || gap <= GAP_KEPT * triedGap))
      return;
    long earned = lastChance ? BRANCH_COST * node.work().own() : node.work().own() - triedAtWork;
    double effort = node.settings().real(RoutingTunables.PARTITION_EFFORT);
    long work = (long) (effort * (double) Math.min(MOST_WORK, LEAST_WORK + earned));
    triedGap = gap;
    triedAtWork = node.work().own();
    if (work > 0) node.statistics().time(Phase.ENUMERATION, () -> search(pool, solved, work));
  }

  private boolean search(RoutePool pool, Relaxation solved, long work) {
    Duals duals = RouteDuals.strengthened(solved.duals().sparse());
    double gap = solved.threshold(node.proof().cutoff());
    PartitionJob.Exhausted tried =
        new PartitionJob(pool, duals, node.lp().minRoutes(), node.lp().maxRoutes(), gap, work)
            .runOn(node.sideRunner());
    int[] order = tried.order();
    if (order.length == 0) {
      LOG.debug("gap {}: partitioning {} routes is out of reach", gap, pool.size());
      return false;
    }
    PartitionSearch.Partitioned found = tried.found();
    found.solutions().forEach(node.proof()::offer);
    // The cutoff may have fallen, even by one of those solutions.
    boolean closed = found.exhaustive() && found.least() > solved.threshold(node.proof().cutoff());
    LOG.debug(
        "gap {}: partitioning {} routes took {} steps, and {} the node",
        gap,
        pool.size(),
        found.work(),
        closed ? "closed" : "did not close");
    if (!closed) return false;
    node.statistics().record(Event.PARTITIONED, 1);
    return node.proof()
        .prove(
            Double.POSITIVE_INFINITY,
            () ->
                node.lp()
                    .prices(duals, solved.bound())
                    .overPartitions(order, node.proof().cutoff()));
  }
}
