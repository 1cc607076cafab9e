package org.wolfepack.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.problem.Backhauls;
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

  /** Those of the van at hand. */
  private int[][] distance;

  private int[][] time;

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
    return of(given, instance, false);
  }

  /**
   * The same where any stop may be left out: the most priority, then the most stops, then the least
   * cost.
   */
  public static Optional<Solution> servingMost(RichCase given, Instance instance) {
    return of(given, instance, true);
  }

  private static Optional<Solution> of(RichCase given, Instance instance, boolean most) {
    return new RichOptimum(given)
        .best(most)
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

  private Optional<Partial> best(boolean most) {
    int sets = 1 << given.customers;
    Partial[][] table = new Partial[given.customers + 1][sets];
    table[0][0] = new Partial(0, List.of(), List.of());
    for (int index = 0; index < given.vans.size(); index++) {
      RichCase.Van van = given.vans.get(index);
      long[] costs = new long[sets];
      int[][] orders = new int[sets][];
      Arrays.fill(costs, NO_WAY);
      distance = given.termsOf(index).detours() ? given.otherDistance : given.distance;
      time = given.termsOf(index).detours() ? given.otherTime : given.time;
      extend(index, new int[0], 0, costs, orders);
      for (int vehicle = 0; vehicle < Math.min(van.count(), given.customers); vehicle++)
        addVehicle(table, index, costs, orders);
    }
    List<Partial> plans = new ArrayList<>();
    for (int routes = given.minRoutes;
        routes <= Math.min(given.maxRoutes, given.customers);
        routes++) {
      for (int set = 0; set < sets; set++) {
        Partial plan = table[routes][set];
        long penalties = penalties(set, most);
        if (plan != null
            && penalties < RichCase.MUST
            && priority(plan) >= given.quota.priority()
            && stops(plan) >= given.quota.stops())
          plans.add(new Partial(plan.cost + penalties, plan.routes, plan.vans));
      }
    }
    Comparator<Partial> byService =
        Comparator.<Partial>comparingInt(plan -> most ? -priority(plan) : 0)
            .thenComparingInt(plan -> most ? -stops(plan) : 0);
    return plans.stream().min(byService.thenComparingLong(Partial::cost));
  }

  private long penalties(int served, boolean most) {
    return IntStream.rangeClosed(1, given.customers)
        .filter(stop -> (served >> (stop - 1) & 1) == 0)
        .mapToLong(stop -> given.penalty[stop])
        .filter(penalty -> !most || penalty < RichCase.MUST)
        .sum();
  }

  private int priority(Partial plan) {
    return plan.routes.stream().flatMapToInt(IntStream::of).map(stop -> given.priority[stop]).sum();
  }

  private static int stops(Partial plan) {
    return plan.routes.stream().mapToInt(route -> route.length).sum();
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

  private void extend(int index, int[] path, int set, long[] costs, int[][] orders) {
    RichCase.Van van = given.vans.get(index);
    RichCase.Terms terms = given.termsOf(index);
    int opening = Math.max(van.ready(), given.ready[van.start()]);
    int length = length(van.start(), path);
    if (!carries(path, van.capacity(), van.volume(), terms.crates())
        || path.length > terms.stops()
        || length >= RichCase.NONE
        || length > van.range()
        || finish(van, path, opening) < 0) return;
    if (path.length > 0) {
      if (van.end() != RichCase.OPEN)
        length += length(path[path.length - 1], new int[] {van.end()});
      long cost = van.fixed() + (long) van.rate() * length;
      if (length < RichCase.NONE && length <= van.range() && cost < costs[set]) {
        cost += timeCost(van, terms, path, opening);
        if (cost < costs[set]) {
          costs[set] = cost;
          orders[set] = path;
        }
      }
    }
    for (int next = 1; next <= given.customers; next++) {
      if ((set >> (next - 1) & 1) == 1 || (given.skills[next] & ~van.skills()) != 0) continue;
      if ((given.barred[next] >> index & 1) == 1 || !mayFollow(path, next)) continue;
      int[] longer = Arrays.copyOf(path, path.length + 1);
      longer[path.length] = next;
      extend(index, longer, set | 1 << (next - 1), costs, orders);
    }
  }

  private int length(int start, int[] path) {
    int length = 0;
    int last = start;
    for (int stop : path) {
      length += time[last][stop] == RichCase.NONE ? RichCase.NONE : distance[last][stop];
      last = stop;
    }
    return length;
  }

  /** Loads the van with all its deliveries, and watches it stop by stop. */
  private boolean carries(int[] path, int... capacities) {
    for (int dimension = 0; dimension < capacities.length; dimension++) {
      int load = 0;
      for (int stop : path) load += given.delivered[dimension][stop];
      for (int stop : path) {
        if (load > capacities[dimension]) return false;
        load += given.collected[dimension][stop] - given.delivered[dimension][stop];
      }
      if (load > capacities[dimension]) return false;
    }
    return true;
  }

  private boolean mayFollow(int[] path, int next) {
    if (given.backhauls == Backhauls.MIXED) return true;
    boolean delivers = has(given.delivered, next) || !has(given.collected, next);
    if (path.length == 0) return delivers || given.backhauls == Backhauls.LAST;
    return !delivers || IntStream.of(path).noneMatch(stop -> has(given.collected, stop));
  }

  private static boolean has(int[][] amounts, int stop) {
    return amounts[0][stop] + amounts[1][stop] + amounts[2][stop] > 0;
  }

  private long timeCost(RichCase.Van van, RichCase.Terms terms, int[] path, int opening) {
    int driving = van.end() == RichCase.OPEN ? 0 : time[path[path.length - 1]][van.end()];
    int service = 0;
    int last = van.start();
    for (int stop : path) {
      driving += time[last][stop];
      service += given.service[stop];
      last = stop;
    }
    int duration = leastDuration(van, path, opening, terms.waiting() > 0);
    if (driving > terms.wheelTime() || duration == RichCase.NONE) return NO_WAY;
    return (long) terms.driving() * driving
        + (long) terms.service() * service
        + (long) terms.waiting() * (duration - driving - service);
  }

  /** Unless it is {@code paid}, any duration within the limit will do. */
  private int leastDuration(RichCase.Van van, int[] path, int opening, boolean paid) {
    int lastReady = IntStream.of(given.ready).max().orElseThrow();
    int least = RichCase.NONE;
    for (int departure = opening;
        departure <= Math.min(given.due[van.start()], Math.max(opening, lastReady));
        departure++) {
      int end = finish(van, path, departure);
      if (end < 0) break;
      if (van.end() != RichCase.OPEN) {
        end = Math.max(end + time[path[path.length - 1]][van.end()], given.ready[van.end()]);
        if (end > given.due[van.end()]) break;
      }
      if (end > van.due()) break;
      if (end - departure <= van.duration()) least = Math.min(least, end - departure);
      if (least < RichCase.NONE && !paid) break;
    }
    return least;
  }

  /** When the last service ends; -1 if some stop is reached too late. */
  private int finish(RichCase.Van van, int[] path, int departure) {
    int now = departure;
    int last = van.start();
    for (int stop : path) {
      now = Math.max(now + time[last][stop], given.ready[stop]);
      if (now > given.due[stop]) return -1;
      now += given.service[stop];
      last = stop;
    }
    return now;
  }
}
