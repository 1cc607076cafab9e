package org.wolfepack.thesis.stochastic;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.problem.CompressedCosts;
import org.wolfepack.problem.Instance;
import org.wolfepack.thesis.sets.SubsetSeparator;

/**
 * Looks for routes of negative reduced cost by seeded walks on the dual-priced graph. Each walk
 * shakes a route of the master's solution, or starts from one customer, and then descends.
 */
public record RandomPricing(Prices prices, List<int[]> starts, int walks, long seed)
    implements RoutingJob<RandomPricing.WalkedRoutes> {
  private static final int MOST_ROUTES = 10;

  /**
   * The master's duals.
   *
   * @param vertices earned on entering each vertex; the depot's is the price of a vehicle
   * @param entries earned on entering each of {@code sets}
   * @param closed customers that a fixed route serves already
   * @param tolerance a reduced cost must be below minus this
   */
  public record Prices(
      double[] vertices,
      List<CapacityCut> sets,
      double[] entries,
      int[] closed,
      double tolerance) {}

  /** The best routes that one job found. */
  public record WalkedRoutes(List<int[]> routes) {}

  @Override
  public String kind() {
    return "pricing";
  }

  @Override
  public boolean divisible() {
    return false;
  }

  @Override
  public double expectedSeconds() {
    return 1e-6 * walks * prices.vertices.length;
  }

  @Override
  public WalkedRoutes run(RoutingContext compute, Exchange exchange) {
    Instance instance = CompressedCosts.of(compute.instance());
    BitSet open = new BitSet();
    open.set(1, instance.size());
    for (int customer : prices.closed) open.clear(customer);
    if (open.isEmpty()) return new WalkedRoutes(List.of());
    List<int[]> usable = starts.stream().filter(stops -> open.get(stops[0])).toList();
    SplittableRandom random = new SplittableRandom(seed);
    PricedRoute route =
        new PricedRoute(
            instance, reducedCosts(instance), open.stream().toArray(), prices.tolerance);
    TreeMap<Double, int[]> found = new TreeMap<>();
    for (int walk = 0; walk < walks; walk++) {
      compute.stop().check();
      boolean fresh = usable.isEmpty() || random.nextInt(5) == 0;
      route.shake(fresh ? new int[0] : usable.get(random.nextInt(usable.size())), random);
      route.descend();
      if (route.reducedCost() < -prices.tolerance) found.put(route.reducedCost(), route.stops());
    }
    return new WalkedRoutes(found.values().stream().limit(MOST_ROUTES).toList());
  }

  private double[][] reducedCosts(Instance instance) {
    int size = instance.size();
    double[][] reduced = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++)
        reduced[from][to] = instance.cost(from, to) - prices.vertices[to];
    }
    for (int k = 0; k < prices.sets.size(); k++) {
      BitSet inside = SubsetSeparator.members(prices.sets.get(k));
      for (int from = inside.nextClearBit(0); from < size; from = inside.nextClearBit(from + 1)) {
        for (int to : prices.sets.get(k).customers()) reduced[from][to] -= prices.entries[k];
      }
    }
    return reduced;
  }
}
