package org.wolfepack.truth;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * The optimum by dynamic programming over all sets of customers, with no rounding at all. Durations
 * are added up as the decimals that a user would have typed.
 */
public final class ExactOptimum {
  private final Instance instance;
  private final int customers;

  private record Priced<T>(T value, BigDecimal cost) {}

  private ExactOptimum(Instance instance) {
    this.instance = instance;
    customers = instance.customers();
  }

  public static Optional<List<int[]>> of(Instance instance) {
    return new ExactOptimum(instance).partition();
  }

  public static BigDecimal cost(Instance instance, List<Route> routes) {
    return routes.stream()
        .flatMap(route -> legs(instance, route.stops()).mapToObj(BigDecimal::new))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Travel and service, in decimals. */
  public static BigDecimal duration(Instance instance, double[] serviceTimes, int[] stops) {
    return DoubleStream.concat(
            legs(instance, stops), Arrays.stream(stops).mapToDouble(stop -> serviceTimes[stop]))
        .mapToObj(BigDecimal::valueOf)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static DoubleStream legs(Instance instance, int[] stops) {
    return IntStream.rangeClosed(0, stops.length)
        .mapToDouble(
            at -> instance.cost(at == 0 ? 0 : stops[at - 1], at == stops.length ? 0 : stops[at]));
  }

  private Optional<List<int[]>> partition() {
    Map<Integer, Priced<int[]>> routes = cheapestRoutes();
    int all = (1 << customers) - 1;
    Map<Integer, Priced<List<int[]>>> covered = Map.of(0, new Priced<>(List.of(), BigDecimal.ZERO));
    Map<Integer, Priced<List<int[]>>> best = new HashMap<>();
    for (int count = 1; count <= Math.min(customers, instance.fleet().max()); count++) {
      Map<Integer, Priced<List<int[]>>> next = new HashMap<>();
      covered.forEach(
          (set, start) -> {
            int rest = all ^ set;
            for (int part = rest; part > 0; part = (part - 1) & rest) {
              Priced<int[]> route =
                  (part & Integer.lowestOneBit(rest)) == 0 ? null : routes.get(part);
              if (route == null) continue;
              List<int[]> longer =
                  Stream.concat(start.value().stream(), Stream.of(route.value())).toList();
              keep(next, set | part, new Priced<>(longer, start.cost().add(route.cost())));
            }
          });
      covered = next;
      if (count >= instance.fleet().min() && next.containsKey(all)) keep(best, all, next.get(all));
    }
    return Optional.ofNullable(best.get(all)).map(Priced::value);
  }

  /** Held and Karp's recursion; bit c - 1 stands for customer c. */
  private Map<Integer, Priced<int[]>> cheapestRoutes() {
    List<Map<Integer, Priced<int[]>>> paths =
        Stream.<Map<Integer, Priced<int[]>>>generate(HashMap::new).limit(1L << customers).toList();
    paths.get(0).put(0, new Priced<>(new int[0], BigDecimal.ZERO));
    Map<Integer, Priced<int[]>> routes = new HashMap<>();
    for (int set = 0; set < paths.size(); set++) {
      for (Map.Entry<Integer, Priced<int[]>> path : paths.get(set).entrySet()) {
        int[] stops = path.getValue().value();
        for (int to = 0; to <= customers; to++) {
          double leg = instance.cost(path.getKey(), to);
          if (Double.isInfinite(leg) || (to == 0 ? set == 0 : (set >> (to - 1) & 1) != 0)) continue;
          BigDecimal cost = path.getValue().cost().add(new BigDecimal(leg));
          if (to > 0) {
            int[] longer = IntStream.concat(Arrays.stream(stops), IntStream.of(to)).toArray();
            keep(paths.get(set | 1 << (to - 1)), to, new Priced<>(longer, cost));
          } else if (fits(stops)) {
            keep(routes, set, new Priced<>(stops, cost));
          }
        }
      }
    }
    return routes;
  }

  private boolean fits(int[] stops) {
    DurationLimit limit = instance.durationLimit();
    return Arrays.stream(stops).mapToLong(instance::demand).sum() <= instance.capacity()
        && (limit == null
            || duration(instance, limit.serviceTimes(), stops)
                    .compareTo(BigDecimal.valueOf(limit.max()))
                <= 0);
  }

  private static <T> void keep(Map<Integer, Priced<T>> best, int key, Priced<T> candidate) {
    best.merge(
        key, candidate, (old, fresh) -> fresh.cost().compareTo(old.cost()) < 0 ? fresh : old);
  }
}
