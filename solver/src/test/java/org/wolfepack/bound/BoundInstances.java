package org.wolfepack.bound;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.truth.OddInstances;
import org.wolfepack.truth.SubsetOptimum;

/** Seeded instances for testing bounds. */
final class BoundInstances {
  private BoundInstances() {}

  /** An odd instance, often with forbidden legs, mixed scales of cost or extreme demands on top. */
  static Instance awkward(long seed) {
    Instance odd = OddInstances.of(seed, 1, 9);
    SplittableRandom random = new SplittableRandom(~seed);
    return Instance.cvrp(
        odd.name(),
        odd.ids(),
        costs(odd, random),
        demands(odd, random),
        odd.fleet(),
        random.nextBoolean() ? odd.durationLimit() : null,
        null);
  }

  /** Customers in a square, with demands from 1 to {@code heaviest}. */
  static Instance uniform(int customers, int stopsPerRoute, long heaviest) {
    SplittableRandom random = new SplittableRandom(customers);
    int size = customers + 1;
    double[] x = random.doubles(size, 0, 1000).toArray();
    double[] y = random.doubles(size, 0, 1000).toArray();
    double[] costs = new double[size * size];
    Arrays.setAll(
        costs,
        leg -> Math.rint(Math.hypot(x[leg / size] - x[leg % size], y[leg / size] - y[leg % size])));
    long[] amounts = random.longs(size, 1, heaviest + 1).toArray();
    amounts[0] = 0;
    long capacity = Arrays.stream(amounts).sum() * stopsPerRoute / customers;
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    return Instance.cvrp(
        "uniform", ids, costs, new Demands(amounts, capacity, 0), Fleet.free("test"), null, null);
  }

  /** Infinite if there is no solution. The brute force takes only finite costs. */
  static double optimum(Instance instance) {
    double[] costs = Arrays.stream(instance.costs()).map(cost -> Math.min(cost, 1e30)).toArray();
    Instance finite =
        Instance.cvrp(
            "finite",
            instance.ids(),
            costs,
            instance.demands(),
            instance.fleet(),
            instance.durationLimit(),
            null);
    return SubsetOptimum.of(finite)
        .map(Solution::cost)
        .filter(cost -> cost < 1e30)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double[] costs(Instance odd, SplittableRandom random) {
    int size = odd.size();
    int kind = random.nextInt(7);
    boolean mirrored = odd.isSymmetric() && random.nextBoolean();
    double[] costs = odd.costs().clone();
    for (int leg = 0; leg < costs.length; leg++) {
      double cost = costs[leg];
      costs[leg] =
          mirrored && leg % size < leg / size
              ? costs[leg % size * size + leg / size]
              : switch (kind) {
                case 0 -> random.nextInt(3) == 0 ? Instance.FORBIDDEN : cost;
                case 1 -> random.nextInt(3) == 0 ? 1e12 : cost * 1e-6;
                case 2 -> Math.pow(10, random.nextDouble(-6, 12));
                case 3 -> 1e12 + cost;
                default -> cost;
              };
    }
    return costs;
  }

  private static Demands demands(Instance odd, SplittableRandom random) {
    long[] amounts = odd.demands().amounts().clone();
    int kind = random.nextInt(8);
    long factor = kind < 2 ? Demands.MAX_UNITS / odd.capacity() : 1;
    for (int customer = 1; customer < amounts.length; customer++) {
      amounts[customer] = Math.max(0, amounts[customer] * factor - random.nextLong(factor));
      if (kind == 2 || (kind % 3 == 1 && random.nextInt(6) == 0)) amounts[customer] = 0;
    }
    return new Demands(amounts, odd.capacity() * factor, 0);
  }
}
