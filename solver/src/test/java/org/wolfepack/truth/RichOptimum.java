package org.wolfepack.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

/**
 * Brute force: every order of every set for each vehicle, every departure, and then every
 * partition.
 */
public final class RichOptimum {
  private static final long NO_WAY = Long.MAX_VALUE / 4;

  private final RichCase given;

  /** In ticks of cost. */
  private record Partial(long cost, List<int[]> routes, List<Integer> vans) {}

  private RichOptimum(RichCase given) {
    this.given = given;
  }

  /**
   * The least cost and routes that reach it, with the types of {@code instance}; empty if there are
   * none.
   */
  public static Optional<Solution> of(RichCase given, Instance instance) {
    return new RichOptimum(given)
        .best()
        .map(
            best -> {
              List<Route> routes = new ArrayList<>();
              for (int at = 0; at < best.routes.size(); at++) {
                String name = "v" + best.vans.get(at);
                int type =
                    instance.model().vehicles().stream()
                        .filter(vehicle -> vehicle.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .type();
                routes.add(new Route(type, best.routes.get(at)));
              }
              return new Solution(routes, (double) best.cost / given.costTicks());
            });
  }

  private Optional<Partial> best() {
    int sets = 1 << given.customers;
    Partial[][] table = new Partial[given.customers + 1][sets];
    table[0][0] = new Partial(0, List.of(), List.of());
    for (int index = 0; index < given.vans.size(); index++) {
      RichCase.Van van = given.vans.get(index);
      long[] costs = new long[sets];
      int[][] orders = new int[sets][];
      Arrays.fill(costs, NO_WAY);
      extend(van, new int[0], 0, costs, orders);
      for (int vehicle = 0; vehicle < Math.min(van.count(), given.customers); vehicle++)
        addVehicle(table, index, costs, orders);
    }
    return IntStream.rangeClosed(given.minRoutes, Math.min(given.maxRoutes, given.customers))
        .mapToObj(routes -> table[routes][sets - 1])
        .filter(Objects::nonNull)
        .min(Comparator.comparingLong(Partial::cost));
  }

  /** The table is by number of routes and set of customers. */
  private static void addVehicle(Partial[][] table, int van, long[] costs, int[][] orders) {
    for (int routes = table.length - 1; routes > 0; routes--) {
      for (int set = 1; set < costs.length; set++) {
        for (int own = set; own > 0; own = (own - 1) & set) {
          Partial rest = table[routes - 1][set & ~own];
          if (rest == null
              || costs[own] == NO_WAY
              || (table[routes][set] != null && table[routes][set].cost <= rest.cost + costs[own]))
            continue;
          table[routes][set] =
              new Partial(
                  rest.cost + costs[own], with(rest.routes, orders[own]), with(rest.vans, van));
        }
      }
    }
  }

  private static <T> List<T> with(List<T> list, T more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }

  private void extend(RichCase.Van van, int[] path, int set, long[] costs, int[][] orders) {
    int load = 0;
    int volume = 0;
    for (int stop : path) {
      load += given.demand[stop];
      volume += given.volume[stop];
    }
    int opening = Math.max(van.ready(), given.ready[van.start()]);
    int length = length(van.start(), path);
    if (load > van.capacity()
        || volume > van.volume()
        || length >= RichCase.NONE
        || length > van.range()
        || finish(van, path, opening) < 0) return;
    if (path.length > 0) {
      if (van.end() != RichCase.OPEN)
        length += length(path[path.length - 1], new int[] {van.end()});
      long cost = van.fixed() + (long) van.rate() * length;
      if (length < RichCase.NONE
          && length <= van.range()
          && cost < costs[set]
          && canDepart(van, path, opening)) {
        costs[set] = cost;
        orders[set] = path;
      }
    }
    for (int next = 1; next <= given.customers; next++) {
      if ((set >> (next - 1) & 1) == 1 || (given.skills[next] & ~van.skills()) != 0) continue;
      int[] longer = Arrays.copyOf(path, path.length + 1);
      longer[path.length] = next;
      extend(van, longer, set | 1 << (next - 1), costs, orders);
    }
  }

  private int length(int start, int[] path) {
    int length = 0;
    int last = start;
    for (int stop : path) {
      length +=
          given.time[last][stop] == RichCase.NONE ? RichCase.NONE : given.distance[last][stop];
      last = stop;
    }
    return length;
  }

  private boolean canDepart(RichCase.Van van, int[] path, int opening) {
    int lastReady = IntStream.of(given.ready).max().orElseThrow();
    for (int departure = opening;
        departure <= Math.min(given.due[van.start()], Math.max(opening, lastReady));
        departure++) {
      int end = finish(van, path, departure);
      if (end < 0) return false;
      if (van.end() != RichCase.OPEN) {
        end = Math.max(end + given.time[path[path.length - 1]][van.end()], given.ready[van.end()]);
        if (end > given.due[van.end()]) return false;
      }
      if (end > van.due()) return false;
      if (end - departure <= van.duration()) return true;
    }
    return false;
  }

  /** When the last service ends; -1 if some stop is reached too late. */
  private int finish(RichCase.Van van, int[] path, int departure) {
    int now = departure;
    int last = van.start();
    for (int stop : path) {
      now = Math.max(now + given.time[last][stop], given.ready[stop]);
      if (now > given.due[stop]) return -1;
      now += given.service[stop];
      last = stop;
    }
    return now;
  }
}
