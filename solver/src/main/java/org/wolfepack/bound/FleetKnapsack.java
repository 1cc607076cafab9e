package org.wolfepack.bound;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;

/**
 * The penalties that no solution can avoid, since the whole fleet has too little room for all
 * stops. It is the bound of a knapsack in which items may be split (Dantzig, 1957).
 */
public final class FleetKnapsack {
  private FleetKnapsack() {}

  /**
   * What a solution pays beyond {@code served}, which is by customer the least that it costs,
   * served or not.
   */
  public static double beyond(Instance instance, double[] served) {
    if (!instance.hasOptionalStops()) return 0;
    double most = lost(instance, served, site -> 1, VehicleType::maxStops);
    int dimensions =
        instance.model().types().stream().mapToInt(VehicleType::dimensions).max().orElse(0);
    for (int each = 0; each < dimensions; each++) {
      int dimension = each;
      ToLongFunction<VehicleType> capacity = type -> type.capacity(dimension);
      most = Math.max(most, lost(instance, served, site -> site.delivery(dimension), capacity));
      most = Math.max(most, lost(instance, served, site -> site.pickup(dimension), capacity));
    }
    return most;
  }

  private static double lost(
      Instance instance,
      double[] served,
      ToLongFunction<Site> load,
      ToLongFunction<VehicleType> limit) {
    long[] loads =
        instance.model().sites().stream().limit(instance.size()).mapToLong(load).toArray();
    long excess =
        LongStream.of(loads).skip(1).sum() - instance.room(instance.model().types(), limit);
    IntToDoubleFunction loss = customer -> instance.penalty(customer) - served[customer];
    List<Integer> cheapestFirst =
        IntStream.range(1, loads.length)
            .filter(at -> instance.isOptional(at) && loads[at] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> loss.applyAsDouble(at) / (double) loads[at]))
            .toList();
    double lost = 0;
    for (int customer : cheapestFirst) {
      if (excess <= 0) break;
      lost +=
          loss.applyAsDouble(customer) * Math.min(1, (double) excess / (double) loads[customer]);
      excess -= loads[customer];
    }
    return lost;
  }
}
