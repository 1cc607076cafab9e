package org.wolfepack.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wolfepack.cuts.RouteShares;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.proof.FreeRoom;
import org.wolfepack.proof.PricedBound;
import org.wolfepack.proof.RowPrices;

/**
 * A CVRP that bounds a fleet with fixed costs. The most favourable vehicle alone would have the
 * lowest fixed cost, the lowest rate and the largest capacity. Here each customer pays in advance
 * for its share of the vehicle in which that is cheapest. In another type its share costs more, and
 * that type's legs bear the difference.
 *
 * @param paid what all customers pay; a solution costs at least this more than in {@code rest}
 */
public record SharedFixedCosts(PricedBound paid, Instance rest) {
  /**
   * What the advance leaves of a fixed cost may lie on the legs at the depot or on the customers.
   * These parts of it are tried on the customers.
   */
  private static final double[] SPREADS = {0, 0.125, 0.25, 0.5, 1};

  /** A typical leg goes to the neighbour of this rank. */
  private static final int TYPICAL_RANK = 2;

  /**
   * One type's legs in the CVRP.
   *
   * @param shared the part of its fixed cost that customers pay by their shares
   * @param ends by vertex, what each leg there bears besides its travel
   */
  private record ChargedType(Instance own, double shared, double[] ends) {
    static ChargedType of(Instance own, double[] shares, double[] prices, double spread) {
      double covered = 0;
      for (int at = 1; at < prices.length; at++) {
        if (prices[at] > 0) covered = Math.max(covered, prices[at] / shares[at]);
      }
      double fixed = own.fixedCost();
      double shared = Math.min(fixed, covered + spread * Math.max(0, fixed - covered));
      double[] ends = new double[prices.length];
      Arrays.setAll(
          ends, at -> Math.max(0, at == 0 ? fixed - shared : shared * shares[at] - prices[at]) / 2);
      return new ChargedType(own, shared, ends);
    }

    double cost(int from, int to) {
      return own.travel(from, to) + (ends[from] + ends[to]);
    }
  }

  /**
   * For an instance whose customers must all be served. It pays nothing where that gains nothing.
   */
  public static SharedFixedCosts of(Instance instance, RouteShares byType, Stop stop) {
    List<Instance> types =
        IntStream.range(0, instance.typeCount()).mapToObj(instance::ofType).toList();
    double cheapest = types.stream().mapToDouble(Instance::fixedCost).min().orElse(0);
    SharedFixedCosts nothing = new SharedFixedCosts(PricedBound.zero(instance), instance);
    if (types.stream().allMatch(own -> own.fixedCost() == 0)) return nothing;
    List<double[]> shares = IntStream.range(0, types.size()).mapToObj(byType::of).toList();
    double[] prices = new double[instance.size()];
    Arrays.setAll(
        prices,
        at ->
            IntStream.range(0, types.size())
                .mapToDouble(type -> shares.get(type)[at] * types.get(type).fixedCost())
                .min()
                .orElse(0));
    double total = DoubleStream.of(prices).sum();
    if (total * (1 - Tolerances.BOUND) <= cheapest * instance.minRoutes()) return nothing;
    int[][] nearest =
        NearestCustomers.of(instance, TYPICAL_RANK, new WorkCounter(stop)).successors();
    List<ChargedType> charged =
        DoubleStream.of(SPREADS)
            .mapToObj(
                spread ->
                    IntStream.range(0, types.size())
                        .mapToObj(
                            type ->
                                ChargedType.of(types.get(type), shares.get(type), prices, spread))
                        .toList())
            .max(Comparator.comparingDouble(each -> estimate(instance, each, nearest)))
            .orElseThrow();
    double[] halves = DoubleStream.of(prices).map(price -> price / 2).toArray();
    RowPrices reason =
        new RowPrices(
            true,
            halves,
            halves,
            IntStream.range(0, types.size()).mapToObj(FreeRoom::forShares).toList(),
            charged.stream().mapToDouble(ChargedType::shared).toArray(),
            new RowPrices.AllArcs());
    return new SharedFixedCosts(PricedBound.of(total, 0, reason), cvrp(instance, charged, stop));
  }

  /** Roughly what the CVRP costs: a typical leg for each customer, and its part of a round trip. */
  private static double estimate(Instance instance, List<ChargedType> types, int[][] nearest) {
    double sum = 0;
    for (int customer = 1; customer < instance.size(); customer++) {
      int[] near = nearest[customer];
      if (near.length > 0) sum += least(types, customer, near[near.length - 1]);
      double trip = least(types, 0, customer) + least(types, customer, 0);
      if (trip < Instance.FORBIDDEN)
        sum +=
            trip * (double) instance.demand(customer) / (double) Math.max(1, instance.capacity());
    }
    return sum;
  }

  private static double least(List<ChargedType> types, int from, int to) {
    double least = Instance.FORBIDDEN;
    for (int type = 0; type < types.size(); type++)
      least = Math.min(least, types.get(type).cost(from, to));
    return least;
  }

  private static Instance cvrp(Instance instance, List<ChargedType> types, Stop stop) {
    int size = instance.size();
    double[] costs = new double[size * size];
    for (int from = 0; from < size; from++) {
      stop.check();
      for (int to = 0; to < size; to++) costs[from * size + to] = least(types, from, to);
    }
    return Instance.cvrp(
        "", instance.ids(), costs, instance.demands(), instance.fleet(), null, null);
  }
}
