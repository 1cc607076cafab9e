package org.wolfepack.truth;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;

/**
 * Small seeded instances with costs from 10^-6 to 10^12, near ties, forbidden legs and exact
 * durations.
 */
public final class MixedScaleInstances {
  private static final double[] HUGE = {1e4, 1e6, 99_999_999, 1e9, Integer.MAX_VALUE, 1e11, 1e12};

  private MixedScaleInstances() {}

  public static Instance of(long seed, int minCustomers, int maxCustomers) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance plain = OddInstances.of(random.nextLong(), minCustomers, maxCustomers);
    int size = plain.size();
    boolean timed = random.nextInt(4) == 0;
    double[] costs = costs(random, size, timed);
    Instance instance =
        Instance.cvrp(
            "seed " + seed, plain.ids(), costs, plain.demands(), plain.fleet(), null, null);
    return timed ? withExactDuration(instance, random) : instance;
  }

  private static double[] costs(SplittableRandom random, int size, boolean timed) {
    DoubleUnaryOperator ordinary = ordinaryCosts(random, timed);
    double[] x = random.doubles(size, 0, 100).toArray();
    double[] y = random.doubles(size, 0, 100).toArray();
    boolean symmetric = random.nextBoolean();
    double hugeShare = new double[] {0, 0.03, 0.2, 0.6}[random.nextInt(4)];
    double forbiddenShare = new double[] {0, 0, 0.1, 0.5}[random.nextInt(4)];
    int remote = random.nextInt(4) == 0 ? random.nextInt(size) : -1;
    int hugeKind = random.nextInt(4);
    double usualHuge = HUGE[random.nextInt(HUGE.length)];
    double[] costs = new double[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double cost = ordinary.applyAsDouble(Math.hypot(x[from] - x[to], y[from] - y[to]));
        if (random.nextDouble() < hugeShare || from == remote || to == remote) {
          cost =
              switch (hugeKind) {
                case 0 -> usualHuge;
                case 1 -> usualHuge + (timed ? 0 : cost);
                case 2 -> HUGE[random.nextInt(HUGE.length)];
                default -> Math.rint(usualHuge * random.nextDouble(0.1, 1));
              };
        }
        if (random.nextDouble() < forbiddenShare) cost = Instance.FORBIDDEN;
        costs[from * size + to] = symmetric && to < from ? costs[to * size + from] : cost;
      }
    }
    return random.nextInt(4) == 0 ? withSharedAddresses(costs, size, random) : costs;
  }

  private static double[] withSharedAddresses(double[] costs, int size, SplittableRandom random) {
    int[] address = new int[size];
    for (int customer = 1; customer < size; customer++)
      address[customer] =
          customer == 1 || random.nextInt(3) == 0 ? customer : address[random.nextInt(1, customer)];
    double within = random.nextInt(3) == 0 ? 1 : 0;
    double[] shared = new double[costs.length];
    Arrays.setAll(
        shared,
        arc ->
            address[arc / size] == address[arc % size]
                ? within
                : costs[address[arc / size] * size + address[arc % size]]);
    return shared;
  }

  private static DoubleUnaryOperator ordinaryCosts(SplittableRandom random, boolean timed) {
    double unit = Math.pow(10, random.nextInt(-6, 10));
    int decimals = random.nextInt(4);
    return switch (timed ? 0 : random.nextInt(6)) {
      case 0 ->
          distance ->
              BigDecimal.valueOf(distance).setScale(decimals, RoundingMode.DOWN).doubleValue();
      case 1 -> distance -> distance * unit;
      case 2 -> distance -> Math.pow(10, random.nextDouble(-6, 12));
      case 3 -> distance -> unit * (1 + Math.rint(distance / 40)) * (1 + 1e-6 * random.nextInt(4));
      case 4 -> distance -> Math.rint(100 * unit) * Math.rint(distance / 40) + random.nextInt(3);
      default -> distance -> Math.rint(distance * Math.max(1, unit));
    };
  }

  /** The limit is the duration of a route of the best plan without one, or a hair less. */
  private static Instance withExactDuration(Instance instance, SplittableRandom random) {
    Optional<List<int[]>> best = ExactOptimum.of(instance);
    if (best.isEmpty()) return instance;
    double[] service =
        random
            .ints(instance.size(), 0, 1 + 150 * random.nextInt(3))
            .mapToDouble(tenths -> tenths / 10.0)
            .toArray();
    service[0] = 0;
    BigDecimal longest =
        best.get().stream()
            .map(stops -> ExactOptimum.duration(instance, service, stops))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    if (longest.doubleValue() > 1e8) return instance;
    double limit =
        longest.subtract(new BigDecimal(random.nextBoolean() ? "0" : "0.0001")).abs().doubleValue();
    return Instance.cvrp(
        instance.name(),
        instance.ids(),
        instance.costs(),
        instance.demands(),
        instance.fleet(),
        new DurationLimit(limit, service),
        null);
  }
}
