package org.wolfepack.io.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wolfepack.io.plan.WrittenRoute;
import org.wolfepack.problem.Route;

/**
 * Gives each new route the number and the vehicle of the earlier one that it is most like, so that
 * drivers keep theirs.
 *
 * @param taken the numbers of the routes that were kept
 */
record Succession(List<WrittenRoute> earlier, List<Integer> taken) {
  private record SharedStops(int route, int predecessor, long count) {}

  /** A route that is like no earlier one gets a number that the earlier plan did not have. */
  List<WrittenRoute> name(List<Route> routes) {
    int[] numbers = WrittenRoute.numbers(earlier);
    Set<Integer> used = new HashSet<>(taken);
    Map<Integer, Integer> predecessors = new HashMap<>();
    for (SharedStops pair : likestFirst(routes)) {
      if (!predecessors.containsKey(pair.route) && used.add(numbers[pair.predecessor]))
        predecessors.put(pair.route, pair.predecessor);
    }
    int last = IntStream.of(numbers).max().orElse(0);
    List<WrittenRoute> named = new ArrayList<>();
    for (Route route : routes) {
      Integer before = predecessors.get(named.size());
      int number = before == null ? ++last : numbers[before];
      named.add(
          new WrittenRoute(
              String.valueOf(number),
              before == null ? "" : earlier.get(before).vehicle(),
              route,
              List.of()));
    }
    return named;
  }

  private List<SharedStops> likestFirst(List<Route> routes) {
    Map<Integer, Integer> formerRoute = new HashMap<>();
    for (int at = 0; at < earlier.size(); at++) {
      for (int stop : earlier.get(at).route().stops()) formerRoute.putIfAbsent(stop, at);
    }
    List<SharedStops> pairs = new ArrayList<>();
    for (int at = 0; at < routes.size(); at++) {
      int route = at;
      IntStream.of(routes.get(at).stops())
          .boxed()
          .filter(formerRoute::containsKey)
          .collect(Collectors.groupingBy(formerRoute::get, TreeMap::new, Collectors.counting()))
          .forEach((predecessor, count) -> pairs.add(new SharedStops(route, predecessor, count)));
    }
    pairs.sort(Comparator.comparingLong(SharedStops::count).reversed());
    return pairs;
  }
}
