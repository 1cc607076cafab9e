package org.wolfepack.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.truth.SubsetOptimum;

/** Seeded copies of an instance with some legs forbidden or huge, or with all of them tiny. */
public final class ExtremeLegs {
  private ExtremeLegs() {}

  /** About {@code share} of the legs cost {@code cost}. A symmetric instance stays so. */
  public static Instance replacing(Instance instance, double share, double cost, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = instance.size();
    double[] costs = instance.costs().clone();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < (instance.isSymmetric() ? from : size); to++) {
        if (random.nextDouble() >= share) continue;
        costs[from * size + to] = cost;
        if (instance.isSymmetric()) costs[to * size + from] = cost;
      }
    }
    return withCosts(instance, costs);
  }

  /** The same problem in another unit. */
  public static Instance scaled(Instance instance, double factor) {
    DurationLimit limit = instance.durationLimit();
    return Instance.cvrp(
        instance.name(),
        instance.ids(),
        times(factor, instance.costs()),
        instance.demands(),
        instance.fleet(),
        limit == null
            ? null
            : new DurationLimit(factor * limit.max(), times(factor, limit.serviceTimes())),
        null);
  }

  /** By brute force; infinite if there is no solution. */
  public static double optimum(Instance instance) {
    double beyondAll = 1e100;
    double[] finite =
        Arrays.stream(instance.costs()).map(leg -> Math.min(leg, beyondAll)).toArray();
    return SubsetOptimum.of(withCosts(instance, finite))
        .map(Solution::cost)
        .filter(cost -> cost < beyondAll)
        .orElse(Double.POSITIVE_INFINITY);
  }

  public static Instance withCosts(Instance instance, double[] costs) {
    return Instance.cvrp(
        instance.name(),
        instance.ids(),
        costs,
        instance.demands(),
        instance.fleet(),
        instance.durationLimit(),
        null);
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
