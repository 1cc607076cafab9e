package org.wolfepack.partition;

import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.Duals;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.pricing.Inspection;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Route;

/**
 * Partitions the customers into routes of a pool, with no LP. A solution costs at least the dual
 * objective, its routes' reduced costs and the {@link CutSlack} that they leave. The last two are
 * the <em>estimate</em> of a partial solution, which is dropped once that passes the gap. For one
 * thread.
 */
public final class PartitionSearch {
  /**
   * What a run found.
   *
   * @param solutions the best of each number of routes; they may break the rows of branches and
   *     vehicle types, or have too few routes
   * @param least the lowest estimate of those; infinite if there are none
   * @param exhaustive whether every other partition has an estimate above the gap or above one of
   *     those
   */
  public record Partitioned(
      List<List<Route>> solutions, double least, boolean exhaustive, long work) {
    static Partitioned unfinished(long work) {
      return new Partitioned(List.of(), Double.POSITIVE_INFINITY, false, work);
    }
  }

  final RoutingContext compute;
  final RoutePool pool;
  final double[] reducedCosts;

  /** The pool's routes, from the least reduced cost on. */
  final int[] ranked;

  /** By customer, the reduced cost of leaving it out. */
  final double[] omissions;

  final CutSlack slack;
  final int maxRoutes;
  private final CustomerOrders orders;

  /** For the {@link Duals#strengthened} duals of a master with these limits on routes. */
  public PartitionSearch(
      RoutingContext compute, RoutePool pool, Duals duals, int minRoutes, int maxRoutes) {
    this.compute = compute;
    this.pool = pool;
    this.maxRoutes = maxRoutes;
    slack = new CutSlack(compute.instance(), duals, minRoutes);
    double[] penalties = new ResidualCosts(compute.instance(), duals.constraints()).penaltiesLeft();
    omissions =
        IntStream.range(0, penalties.length)
            .mapToDouble(at -> penalties[at] - duals.base()[at])
            .toArray();
    reducedCosts = new Inspection(compute.instance(), duals).reducedCosts(pool, compute);
    ranked = Ranking.least(reducedCosts, pool.size(), pool.size());
    // The ranking may swap near ties, and a scan that stops early needs costs that never fall.
    for (int rank = ranked.length - 2; rank >= 0; rank--)
      reducedCosts[ranked[rank]] =
          Math.min(reducedCosts[ranked[rank]], reducedCosts[ranked[rank + 1]]);
    orders = new CustomerOrders(compute.instance().size(), pool, ranked, reducedCosts);
  }

  /** An order of all customers, for the runs below. Their work depends much on where it starts. */
  public int[] orderFrom(int customer) {
    return orders.startingAt(customer);
  }

  /** Tries every partial solution within the gap, unless that takes more work or memory. */
  public Partitioned exhaust(int[] order, double gap, long work) {
    return exhaust(order, gap, work, Exchange.ALONE);
  }

  /** The same for one part's share. The parts find their common ones twice, and never exchange. */
  Partitioned exhaust(int[] order, double gap, long work, Exchange parts) {
    long allowed = (long) ((double) work / Math.sqrt(parts.parts()));
    return new PartitionRun(this, order, gap, parts).run(Integer.MAX_VALUE, allowed);
  }

  /** Keeps only {@code width} of the partial solutions that have one first unserved customer. */
  public Partitioned beam(int[] order, double gap, int width) {
    return new PartitionRun(this, order, gap, Exchange.ALONE).run(width, Long.MAX_VALUE);
  }
}
