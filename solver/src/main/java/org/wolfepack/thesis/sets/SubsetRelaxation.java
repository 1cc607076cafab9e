package org.wolfepack.thesis.sets;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.Routing;
import org.wolfepack.model.Admission;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * The integer points of the two-index model with sets of at most {@code maxSize}. A point is
 * written as routes, among which a subtour is one that repeats its first customer at the end.
 */
public record SubsetRelaxation(Instance instance, int maxSize) implements Admission {
  public static boolean isSubtour(int[] stops) {
    return stops.length > 2 && stops[0] == stops[stops.length - 1];
  }

  /** The customers of a route or subtour, each once. */
  public static int[] customers(int[] stops) {
    return isSubtour(stops) ? Arrays.copyOf(stops, stops.length - 1) : stops;
  }

  @Override
  public @Nullable Selection admit(List<Column> candidate) {
    List<int[]> routes = candidate.stream().map(Column::items).toList();
    int[] visited =
        routes.stream().flatMapToInt(stops -> Arrays.stream(customers(stops))).sorted().toArray();
    if (!Arrays.equals(visited, IntStream.range(1, instance.size()).toArray())
        || routes.stream().anyMatch(stops -> stops.length == 0)
        || !instance
            .fleet()
            .allows((int) routes.stream().filter(stops -> !isSubtour(stops)).count())) {
      return null;
    }
    CapacityCut broken = smallestBrokenSet(instance, routes);
    if (broken == null) return new Routing(instance).admit(candidate);
    if (broken.customers().length <= maxSize) return null;
    double cost = routes.stream().mapToDouble(this::cost).sum();
    return cost < Instance.FORBIDDEN ? new Selection(List.copyOf(candidate), cost) : null;
  }

  @Override
  public boolean isRelaxed(Selection admitted) {
    return new Routing(instance).admit(admitted.columns()) == null;
  }

  @Override
  public BigDecimal exactCost(Selection admitted) {
    return isRelaxed(admitted)
        ? new BigDecimal(admitted.cost())
        : new Routing(instance).exactCost(admitted);
  }

  /** A smallest set whose row the point breaks: a subtour, or a stretch too heavy for a vehicle. */
  public static @Nullable CapacityCut smallestBrokenSet(Instance instance, List<int[]> routes) {
    int[] smallest = null;
    for (int[] stops : routes) {
      int[] broken = smallestBrokenStretch(instance, stops);
      if (broken != null && (smallest == null || broken.length < smallest.length))
        smallest = broken;
    }
    if (smallest == null) return null;
    Arrays.sort(smallest);
    return new CapacityCut(smallest, instance.vehiclesFor(instance.load(smallest)));
  }

  private static int @Nullable [] smallestBrokenStretch(Instance instance, int[] stops) {
    boolean closed = isSubtour(stops);
    int[] cycle = customers(stops);
    int[] smallest = closed ? cycle.clone() : null;
    for (int start = 0; start < cycle.length; start++) {
      int longest = closed ? cycle.length : cycle.length - start;
      long load = 0;
      int length = 0;
      while (length < longest && load <= instance.capacity()) {
        load += instance.demand(cycle[(start + length++) % cycle.length]);
      }
      if (load > instance.capacity() && (smallest == null || length < smallest.length)) {
        smallest =
            IntStream.range(start, start + length).map(k -> cycle[k % cycle.length]).toArray();
      }
    }
    return smallest;
  }

  private double cost(int[] stops) {
    if (!isSubtour(stops)) return instance.routeCost(Route.of(stops));
    return IntStream.range(1, stops.length)
        .mapToDouble(k -> instance.cost(stops[k - 1], stops[k]))
        .sum();
  }
}
