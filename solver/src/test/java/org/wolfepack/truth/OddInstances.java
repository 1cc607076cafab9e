package org.wolfepack.truth;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;

/** Small seeded instances of every awkward kind that the solver must get right. */
public final class OddInstances {
  private OddInstances() {}

  public static Instance of(long seed, int minCustomers, int maxCustomers) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 1 + random.nextInt(minCustomers, maxCustomers + 1);
    double[] costs = costs(random, size);
    Demands demands = demands(random, size);
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    DurationLimit limit = random.nextInt(4) == 0 ? durationLimit(random, size, costs) : null;
    Instance free =
        Instance.cvrp("seed " + seed, ids, costs, demands, Fleet.free("test"), limit, null);
    int fewest = free.minRoutes();
    return switch (random.nextInt(6)) {
      case 0, 1 -> free.withFleet(Fleet.exactly(fewest, "test"));
      case 2 -> free.withFleet(Fleet.exactly(fewest + random.nextInt(1, 4), "test"));
      case 3 -> free.withFleet(Fleet.atMost(fewest + random.nextInt(2), "test"));
      default -> free;
    };
  }

  private static double[] costs(SplittableRandom random, int size) {
    double[] x = random.doubles(size, 0, 100).toArray();
    double[] y = random.doubles(size, 0, 100).toArray();
    int kind = random.nextInt(9);
    boolean symmetric = kind < 4 || random.nextBoolean();
    double[] costs = new double[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double distance = Math.hypot(x[from] - x[to], y[from] - y[to]);
        costs[from * size + to] =
            symmetric && to < from
                ? costs[to * size + from]
                : switch (kind) {
                  case 0, 1 -> Math.rint(distance);
                  case 2 -> distance;
                  case 3 -> Math.rint(distance / 15);
                  case 4 -> random.nextInt(100);
                  case 5 -> random.nextInt(3);
                  case 6 -> Math.rint(distance * 1e5 * random.nextDouble(1, 1.3));
                  case 7 -> distance * 1e-3 * random.nextDouble(1, 1.3);
                  default -> random.nextInt(5) == 0 ? 1e7 : Math.rint(distance);
                };
      }
    }
    return costs;
  }

  private static Demands demands(SplittableRandom random, int size) {
    int kind = random.nextInt(7);
    long unit = random.nextInt(4) == 0 ? 1_000_003 : 1;
    long[] amounts = new long[size];
    for (int customer = 1; customer < size; customer++) {
      amounts[customer] =
          switch (kind) {
            case 0 -> unit;
            case 1 -> random.nextInt(3) == 0 ? 0 : random.nextLong(1, 20 * unit);
            case 2 -> random.nextLong(20 * unit, 50 * unit);
            case 3 -> random.nextInt(3) == 0 ? 1 : random.nextLong(1, 30 * unit);
            default -> random.nextLong(1, 30 * unit);
          };
    }
    long total = Arrays.stream(amounts).sum();
    long heaviest = Arrays.stream(amounts).max().orElseThrow();
    // A capacity just above an even share makes fleets that the demands may not pack into.
    int routes = random.nextInt(1, 6);
    long capacity =
        Math.max(heaviest, (total + routes - 1) / routes + random.nextLong(1 + total / 30));
    return new Demands(amounts, Math.max(1, capacity), 0);
  }

  private static DurationLimit durationLimit(SplittableRandom random, int size, double[] costs) {
    double typical = Arrays.stream(costs).sorted().skip(costs.length / 2).findFirst().orElseThrow();
    double[] service =
        random.doubles(size, 0, 0.5).map(share -> Math.rint(share * typical)).toArray();
    service[0] = 0;
    return new DurationLimit(typical * random.nextInt(3, 8), service);
  }
}
