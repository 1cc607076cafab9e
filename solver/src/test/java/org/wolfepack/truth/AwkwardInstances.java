package org.wolfepack.truth;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;

/**
 * Seeded instances of 15 to 40 customers of the kinds that stall column generation: shared
 * addresses, tiny and zero demands, binding durations, one to three vans, clusters and asymmetry.
 */
public final class AwkwardInstances {
  private AwkwardInstances() {}

  public static Instance of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 1 + random.nextInt(15, 41);
    double[] costs = costs(random, places(random, size));
    int vans = random.nextInt(3) == 0 ? random.nextInt(4, 9) : random.nextInt(1, 4);
    boolean timed = random.nextInt(3) == 0;
    Demands demands = demands(random, size, timed ? random.nextInt(1, vans + 1) : vans);
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    DurationLimit limit = timed ? durationLimit(random, size, costs, vans) : null;
    Instance free =
        Instance.cvrp("awkward " + seed, ids, costs, demands, Fleet.free("test"), limit, null);
    return timed || random.nextInt(3) > 0
        ? free
        : free.withFleet(Fleet.atMost(free.minRoutes() + random.nextInt(2), "test"));
  }

  private static double[][] places(SplittableRandom random, int size) {
    int villages = random.nextBoolean() ? 0 : random.nextInt(2, 7);
    double spread = new double[] {5, 20, 60}[random.nextInt(3)];
    double shared = new double[] {0, 0, 0.3, 0.7}[random.nextInt(4)];
    double[][] places = new double[size][];
    for (int at = 0; at < size; at++) {
      if (at > 1 && random.nextDouble() < shared) {
        places[at] = places[random.nextInt(1, at)];
      } else if (villages > 0 && at > villages) {
        double[] centre = places[random.nextInt(1, villages + 1)];
        places[at] =
            new double[] {
              centre[0] + spread * random.nextGaussian(), centre[1] + spread * random.nextGaussian()
            };
      } else {
        places[at] = random.doubles(2, 0, 1000).toArray();
      }
    }
    return places;
  }

  private static double[] costs(SplittableRandom random, double[][] places) {
    int size = places.length;
    double asymmetry = new double[] {0, 0, 0.05, 0.5}[random.nextInt(4)];
    boolean rounded = random.nextInt(3) > 0;
    double[] costs = new double[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double cost =
            Math.hypot(places[from][0] - places[to][0], places[from][1] - places[to][1])
                * (1 + asymmetry * random.nextDouble());
        costs[from * size + to] = rounded ? Math.rint(cost) : cost;
      }
    }
    return costs;
  }

  private static Demands demands(SplittableRandom random, int size, int vans) {
    double light = new double[] {0, 0.3, 0.7}[random.nextInt(3)];
    int lightest = random.nextInt(2);
    int heaviest = new int[] {10, 100, 1000}[random.nextInt(3)];
    long[] amounts = new long[size];
    for (int customer = 1; customer < size; customer++)
      amounts[customer] =
          random.nextDouble() < light
              ? random.nextInt(lightest, 3)
              : random.nextInt(1, heaviest + 1);
    double share = Arrays.stream(amounts).sum() / (double) vans * random.nextDouble(1.02, 1.3);
    return new Demands(
        amounts, Math.max(Arrays.stream(amounts).max().orElseThrow(), 1 + (long) share), 0);
  }

  /**
   * Time for the longest round trip, and for about a van's share of a tour by nearest neighbours.
   */
  private static DurationLimit durationLimit(
      SplittableRandom random, int size, double[] costs, int vans) {
    double[] service = new double[size];
    Arrays.fill(service, 1, size, new double[] {0, 10, 50, 200}[random.nextInt(4)]);
    double tour = 0;
    double farthest = 0;
    BitSet visited = new BitSet();
    for (int at = 0, step = 1; step < size; step++) {
      int from = at;
      at =
          IntStream.range(1, size)
              .filter(to -> !visited.get(to))
              .boxed()
              .min(Comparator.comparingDouble(to -> costs[from * size + to]))
              .orElseThrow();
      visited.set(at);
      tour += costs[from * size + at] + service[at];
      farthest = Math.max(farthest, costs[at] + service[at] + costs[at * size]);
    }
    double limit = Math.max(1.02 * farthest, tour / vans + farthest * random.nextDouble(0.2, 0.8));
    return new DurationLimit(Math.ceil(limit), service);
  }
}
