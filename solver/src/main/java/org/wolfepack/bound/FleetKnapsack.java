package org.wolfepack.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;
import org.wolfepack.proof.FreeRoom;
import org.wolfepack.proof.PricedBound;
import org.wolfepack.proof.RowPrices;

/**
 * Each customer costs its cheapest leg in, or its penalty. If the whole fleet has too little room
 * for all of them, that room has a price too: the one at which a knapsack whose items may be split
 * is just full (Dantzig, 1957).
 */
public final class FleetKnapsack {
  private final Instance instance;

  /** By vertex, the least that it costs, served or not. */
  private final double[] least;

  private FleetKnapsack(Instance instance) {
    this.instance = instance;
    least = new double[instance.size()];
    Arrays.setAll(least, vertex -> vertex == 0 ? 0 : instance.penalty(vertex));
    for (int other = 0; other < least.length; other++) {
      for (int customer = 1; customer < least.length; customer++) {
        double leg = instance.cost(other, customer);
        if (leg < least[customer] && other != customer) least[customer] = leg;
      }
    }
  }

  public static PricedBound of(Instance instance) {
    return new FleetKnapsack(instance).best();
  }

  private PricedBound best() {
    PricedBound best = PricedBound.of(DoubleStream.of(least).sum(), 0, RowPrices.ofEntering(least));
    if (!instance.hasOptionalStops() || Double.isInfinite(best.value())) return best;
    best = best.max(pricing(FreeRoom.forStops(), site -> 1, VehicleType::maxStops));
    int dimensions =
        instance.model().types().stream().mapToInt(VehicleType::dimensions).max().orElse(0);
    for (int each = 0; each < dimensions; each++) {
      int dimension = each;
      ToLongFunction<VehicleType> capacity = type -> type.capacity(dimension);
      best =
          best.max(
                  pricing(
                      FreeRoom.forDeliveries(dimension),
                      site -> site.delivery(dimension),
                      capacity))
              .max(
                  pricing(
                      FreeRoom.forPickups(dimension), site -> site.pickup(dimension), capacity));
    }
    return best;
  }

  private PricedBound pricing(
      FreeRoom row, ToLongFunction<Site> load, ToLongFunction<VehicleType> limit) {
    long[] loads = new long[least.length];
    Arrays.setAll(loads, at -> at == 0 ? 0 : load.applyAsLong(instance.model().sites().get(at)));
    long total = LongStream.of(loads).sum();
    long room = instance.room(instance.model().types(), limit);
    double rate = rate(loads, total - room);
    if (rate == 0) return PricedBound.zero(instance);
    double[] prices = new double[least.length];
    Arrays.setAll(
        prices,
        at -> at == 0 ? 0 : Math.min(instance.penalty(at), least[at] + rate * (double) loads[at]));
    return PricedBound.of(
        DoubleStream.of(prices).sum() - rate * (double) room,
        0,
        new RowPrices(
            true,
            prices,
            new double[0],
            List.of(row),
            new double[] {rate * (double) total},
            new RowPrices.AllArcs()));
  }

  /**
   * What a unit of load loses at the last stop that has to be left out, if the cheapest go first.
   */
  private double rate(long[] loads, long excess) {
    IntToDoubleFunction loss = at -> (instance.penalty(at) - least[at]) / (double) loads[at];
    double rate = 0;
    long left = excess;
    for (int customer :
        Ranking.sorted(
            IntStream.range(1, loads.length).filter(at -> instance.isOptional(at) && loads[at] > 0),
            loss)) {
      if (left <= 0) break;
      rate = loss.applyAsDouble(customer);
      left -= loads[customer];
    }
    return rate;
  }
}
