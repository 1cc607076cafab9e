package org.wolfepack.node;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Priced;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.pricing.Inspection;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Route;

/** Prices an enumerated pool by inspection: first a short list, then the whole. */
public final class PoolPricer implements StagedPricer {
  private static final int SHORT_LIST = 10_000;

  /** Of a large pool it takes this part, or the whole would be needed after every few rounds. */
  private static final int SHORT_SHARE = 16;

  private static final long WORK_PER_STOP = 3;

  private final RoutingContext compute;
  private RoutePool pool;
  private RoutePool shortList;
  private double[] reducedCosts = {};

  public PoolPricer(RoutingContext compute, RoutePool pool) {
    this.compute = compute;
    this.pool = pool;
    shortList = RoutePool.of(compute.instance(), List.of());
  }

  public RoutePool pool() {
    return pool;
  }

  @Override
  public int stages() {
    return 2;
  }

  /** Inspection is quick, and a pool's LP is seldom degenerate for long. */
  @Override
  public boolean gainsFromStabilisation() {
    return false;
  }

  @Override
  public Priced price(Duals duals, int stage) {
    RoutePool inspected = stage == 0 ? shortList : pool;
    double[] costs = new Inspection(compute.instance(), duals).reducedCosts(inspected, compute);
    if (stage == 1) {
      reducedCosts = costs;
      shorten();
    }
    int[] negative = IntStream.range(0, costs.length).filter(route -> costs[route] < 0).toArray();
    double[] keys = Arrays.stream(negative).mapToDouble(route -> costs[route]).toArray();
    int[] best =
        Ranking.least(keys, keys.length, compute.settings().count(RoutingTunables.EXACT_COLUMNS));
    double[] bestCosts = Arrays.stream(best).mapToDouble(at -> keys[at]).toArray();
    // The ranking may swap near ties, and the bound needs the true least.
    if (best.length > 0) bestCosts[0] = Arrays.stream(keys).min().orElseThrow();
    List<Route> routes = inspected.routes(Arrays.stream(best).map(at -> negative[at]).toArray());
    double bound = stage == 0 ? Priced.NO_BOUND : best.length == 0 ? 0 : bestCosts[0];
    return new Priced(
        Walks.columns(routes), bestCosts, bound, 0, WORK_PER_STOP * inspected.stops().length);
  }

  /** Drops the routes that cost at least {@code threshold} at the last exact pricing. */
  public void fix(double threshold) {
    pool = below(threshold);
    reducedCosts = Arrays.stream(reducedCosts).filter(cost -> cost < threshold).toArray();
    shorten();
  }

  private void shorten() {
    shortList =
        pool.size() > 3 * SHORT_LIST
            ? cheapest(Math.max(SHORT_LIST, pool.size() / SHORT_SHARE))
            : RoutePool.of(compute.instance(), List.of());
  }

  /** About {@code count} routes that were cheapest at the last exact pricing. */
  public RoutePool cheapest(int count) {
    return below(Ranking.quantile(reducedCosts, count));
  }

  private RoutePool below(double threshold) {
    return pool.keeping(route -> reducedCosts[route] < threshold);
  }
}
