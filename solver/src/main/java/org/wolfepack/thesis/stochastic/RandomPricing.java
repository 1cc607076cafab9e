package org.wolfepack.thesis.stochastic;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.master.Duals;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.CompressedCosts;
import org.wolfepack.problem.Instance;

/**
 * Looks for routes of negative reduced cost by seeded walks on the dual-priced graph. Each walk
 * shakes a route of the master's solution, or starts from one customer, and then descends.
 *
 * @param duals whose constraints are all capacity cuts
 * @param tolerance a reduced cost must be below minus this
 * @param open the customers that no fixed route serves; at least one
 */
public record RandomPricing(
    Duals duals, double tolerance, int[] open, List<Column> starts, int walks, long seed)
    implements RoutingJob<RandomPricing.WalkedRoutes> {
  private static final int MOST_ROUTES = 10;

  /** One in so many walks starts from nothing. */
  private static final int WALKS_PER_FRESH = 5;

  /** The best routes that one job found. */
  public record WalkedRoutes(List<Column> routes) {}

  @Override
  public String kind() {
    return "pricing";
  }

  @Override
  public double expectedSeconds() {
    return 1e-6 * walks * open.length;
  }

  @Override
  public WalkedRoutes run(RoutingContext compute, Exchange exchange) {
    Instance instance = CompressedCosts.of(compute.instance());

    SplittableRandom random = new SplittableRandom(seed);
    PricedRoute route = new PricedRoute(instance, reducedCosts(instance), open, tolerance);
    TreeMap<Double, Column> found = new TreeMap<>();
    for (int walk = 0; walk < walks; walk++) {
      compute.stop().check();
      boolean fresh = starts.isEmpty() || random.nextInt(WALKS_PER_FRESH) == 0;
      route.shake(fresh ? new int[0] : starts.get(random.nextInt(starts.size())).items(), random);
      route.descend();
      if (route.reducedCost() < -tolerance)
        found.put(route.reducedCost(), Column.of(route.stops()));
    }
    return new WalkedRoutes(found.values().stream().limit(MOST_ROUTES).toList());
  }

  private double[][] reducedCosts(Instance instance) {
    int size = instance.size();
    double[][] reduced = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++)
        reduced[from][to] = instance.cost(from, to) - duals.base()[to];
    }
    for (int k = 0; k < duals.prices().length; k++) {
      CapacityCut set = (CapacityCut) duals.constraints().get(k);
      BitSet inside = Bits.setOf(set.customers());
      for (int from = inside.nextClearBit(0); from < size; from = inside.nextClearBit(from + 1)) {
        for (int to : set.customers()) reduced[from][to] -= duals.prices()[k];
      }
    }
    return reduced;
  }
}
