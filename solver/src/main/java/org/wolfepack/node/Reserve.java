package org.wolfepack.node;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Duals;
import org.wolfepack.master.NearColumns;
import org.wolfepack.master.Priced;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.plugin.Column;
import org.wolfepack.pricing.Inspection;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;

/**
 * The routes that recent pricings found to be nearly negative. The next duals are close to theirs,
 * so many of the next columns are among them, and inspecting them is far quicker than labelling.
 */
final class Reserve {
  /** What an inspection leaves of it. */
  private static final int MOST_ROUTES = 6000;

  /** A route is near if its reduced cost is within this share of what routes cost. */
  private static final double NEAR = 0.005;

  private static final long WORK_PER_STOP = 10;

  private final RoutingContext compute;
  private RoutePool pool = RoutePool.concat(List.of());

  Reserve(RoutingContext compute) {
    this.compute = compute;
  }

  /**
   * The reduced cost up to which a pricing should list routes, given what an exact one takes. A
   * light one takes hardly longer than an inspection and the solve of the LP after it.
   */
  double slack(Duals duals, long exactWork) {
    return exactWork < compute.settings().work(RoutingTunables.RESERVE_FROM)
        ? 0
        : NEAR * Math.abs(duals.objective()) / Math.max(1, compute.instance().minRoutes());
  }

  void keep(List<NearColumns> near) {
    if (near.isEmpty()) return;
    pool =
        RoutePool.concat(Stream.concat(Stream.of(pool), near.stream().map(RoutePool::of)).toList());
  }

  /**
   * At most {@code most} negative routes that the subproblem still has. The dearest leave the
   * reserve.
   */
  Priced price(Duals duals, PricingSubproblem subproblem, int most) {
    if (pool.size() == 0) return Priced.unfinished(0);
    RoutePool inspected = pool;
    double[] costs =
        new Inspection(compute.instance(), duals.sparse()).reducedCosts(inspected, compute);
    int[] ranked = Ranking.least(costs, costs.length, MOST_ROUTES);
    Map<Column, Double> found = new LinkedHashMap<>();
    BitSet kept = new BitSet();
    for (int rank = 0; rank < ranked.length; rank++) {
      int at = ranked[rank];
      // Two pricings often find one route.
      if (rank > 0
          && costs[at] == costs[ranked[rank - 1]]
          && inspected.route(at).equals(inspected.route(ranked[rank - 1]))) continue;
      if (costs[at] < 0 && !subproblem.allows(compute.instance(), inspected.route(at))) continue;
      if (costs[at] < 0 && found.size() < most)
        found.put(Walks.column(inspected.route(at)), costs[at]);
      kept.set(at);
    }
    pool = inspected.keeping(kept::get);
    return new Priced(
        List.copyOf(found.keySet()),
        found.values().stream().mapToDouble(cost -> cost).toArray(),
        Priced.NO_BOUND,
        0,
        WORK_PER_STOP * inspected.stops().length);
  }
}
