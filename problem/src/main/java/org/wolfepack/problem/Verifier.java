package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks routes against the raw instance. Every incumbent passes through here. */
public final class Verifier {
  private Verifier() {}

  /** Every reason why {@code routes} is not a solution; empty if it is one. */
  public static List<String> faults(Instance instance, List<Route> routes) {
    List<String> faults = new ArrayList<>();
    int[] visits = new int[instance.size()];
    int used = 0;
    int number = 0;
    for (Route route : routes) {
      int[] stops = route.stops();
      checkRoute(instance, ++number, route, faults);
      if (stops.length > 0) used++;
      for (int stop : stops) {
        if (isCustomer(instance, stop)) visits[stop]++;
      }
    }
    for (int customer = 1; customer < instance.size(); customer++) {
      if (visits[customer] == 0) faults.add(name(instance, customer) + " is not visited");
      if (visits[customer] > 1) {
        faults.add(
            "%s is visited %s times, by %s"
                .formatted(name(instance, customer), visits[customer], visitors(routes, customer)));
      }
    }
    Fleet fleet = instance.fleet();
    if (!fleet.allows(used)) {
      faults.add(
          "the solution has %s, but the fleet is %s (%s)"
              .formatted(Figures.count(used, "route"), fleet.rule(), fleet.source()));
    }
    faults.addAll(new RouteFaults(instance, instance.model()).ofCounts(routes));
    return faults;
  }

  /** Whether its type and its stops are the instance's. */
  public static boolean namesOnlyCustomers(Instance instance, Route route) {
    return hasType(instance, route)
        && IntStream.of(route.stops()).allMatch(stop -> isCustomer(instance, stop));
  }

  private static boolean hasType(Instance instance, Route route) {
    return route.type() >= 0 && route.type() < instance.typeCount();
  }

  private static void checkRoute(Instance instance, int number, Route route, List<String> faults) {
    int[] stops = route.stops();
    if (!hasType(instance, route)) faults.add("route " + number + " has no vehicle of the fleet");
    if (stops.length == 0) faults.add("route " + number + " is empty");
    long load = 0;
    for (int stop : stops) {
      if (isCustomer(instance, stop)) {
        // Saturates, since a faulty route may repeat a customer any number of times.
        load = Math.min(Long.MAX_VALUE / 2, load + instance.demand(stop));
      } else {
        faults.add(
            "route %s names customer %s, but customers are numbered 1 to %s, without the depot"
                .formatted(number, stop, instance.customers()));
      }
    }
    Demands demands = instance.ofType(hasType(instance, route) ? route.type() : 0).demands();
    if (load > demands.capacity()) {
      faults.add(
          "route %s carries %s, but the capacity is %s"
              .formatted(number, demands.format(load), demands.format(demands.capacity())));
    }
    if (!namesOnlyCustomers(instance, route) || stops.length == 0) return;
    for (String fault : new RouteFaults(instance, instance.model()).of(route))
      faults.add("route " + number + " " + fault);
  }

  private static boolean isCustomer(Instance instance, int stop) {
    return stop >= 1 && stop < instance.size();
  }

  /** By its number in a solution file, and by its id in the instance where that differs. */
  static String name(Instance instance, int customer) {

    String id = instance.ids().get(customer);
    int[] numbers = instance.model().notation().numbers();
    int number = numbers.length == 0 ? customer : numbers[customer];
    boolean same = id.equals(String.valueOf(number));
    return "customer " + number + (same ? "" : " (id " + Figures.id(id) + ")");
  }

  private static String visitors(List<Route> routes, int customer) {
    Set<String> numbers = new LinkedHashSet<>();
    for (int route = 0; route < routes.size(); route++) {
      for (int stop : routes.get(route).stops()) {
        if (stop == customer) numbers.add(String.valueOf(route + 1));
      }
    }
    return (numbers.size() == 1 ? "route " : "routes ") + String.join(" and ", numbers);
  }
}
