package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;

/**
 * A crossover after Nagata and Kobayashi's selective route exchange: neighbouring routes of a donor
 * replace the routes of a receiver that they overlap most.
 */
final class RouteExchange {
  private static final int MAX_DONATED = 15;

  private final Instance instance;
  private final SplittableRandom random;

  RouteExchange(Instance instance, SplittableRandom random) {
    this.instance = instance;
    this.random = random;
  }

  /** At most as many routes as the receiver has. No customer is twice in them; some are missing. */
  List<int[]> cross(Individual receiver, Individual donor) {
    int[] differences = receiver.differences(donor);
    int centre =
        differences.length > 0
            ? differences[random.nextInt(differences.length)]
            : 1 + random.nextInt(instance.customers());
    return exchange(receiver.solution.routes(), donor.solution.routes(), centre);
  }

  /** The same from a donor that has some routes, but may lack customers. */
  List<int[]> cross(Individual receiver, List<int[]> donor) {
    return exchange(receiver.solution.routes(), donor, 1 + random.nextInt(instance.customers()));
  }

  private List<int[]> exchange(List<int[]> receiver, List<int[]> donor, int centre) {
    int most = Math.min(MAX_DONATED, (Math.min(receiver.size(), donor.size()) + 1) / 2);
    int count = 1 + random.nextInt(most);
    List<int[]> child = new ArrayList<>();
    boolean[] donated = new boolean[instance.size()];
    for (int r : ascending(donor.stream().mapToDouble(s -> distance(centre, s)).toArray(), count)) {
      child.add(donor.get(r));
      for (int customer : donor.get(r)) donated[customer] = true;
    }
    double[] overlaps = receiver.stream().mapToDouble(s -> share(s, donated)).toArray();
    for (int r : ascending(overlaps, receiver.size() - count)) {
      int[] rest = Arrays.stream(receiver.get(r)).filter(c -> !donated[c]).toArray();
      if (rest.length > 0) child.add(rest);
    }
    return child;
  }

  private double distance(int centre, int[] stops) {
    double least = Double.POSITIVE_INFINITY;
    for (int stop : stops) least = Math.min(least, instance.cost(centre, stop));
    return least;
  }

  private static double share(int[] stops, boolean[] marked) {
    int count = 0;
    for (int stop : stops) count += marked[stop] ? 1 : 0;
    return (double) count / stops.length;
  }

  /** The indices of the {@code count} least keys. */
  private static int[] ascending(double[] keys, int count) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .limit(count)
        .mapToInt(i -> i)
        .toArray();
  }
}
