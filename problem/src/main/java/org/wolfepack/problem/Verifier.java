package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks routes against the raw instance. Every incumbent passes through here. */
public final class Verifier {
  private Verifier() {}

  /** Every reason why {@code routes} is not a solution; empty if it is one. */
  public static List<String> faults(Instance instance, List<int[]> routes) {
    List<String> faults = new ArrayList<>();
    int[] visits = new int[instance.size()];
    int used = 0;
    int number = 0;
    for (int[] route : routes) {
      int[] stops = hasType(instance, route) ? TypedRoutes.stops(route) : route;
      checkRoute(instance, ++number, route, stops, faults);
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
    RichModel model = instance.model();
    if (model != null) faults.addAll(new RichFaults(instance, model).ofCounts(routes));
    return faults;
  }

  private static boolean hasType(Instance instance, int[] route) {
    int type = TypedRoutes.type(route);
    return type >= 0 && type < instance.typeCount();
  }

  public static boolean namesOnlyCustomers(Instance instance, int[] route) {
    for (int stop : hasType(instance, route) ? TypedRoutes.stops(route) : route) {
      if (!isCustomer(instance, stop)) return false;
    }
    return true;
  }

  private static void checkRoute(
      Instance instance, int number, int[] route, int[] stops, List<String> faults) {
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
    Demands demands =
        instance.ofType(hasType(instance, route) ? TypedRoutes.type(route) : 0).demands();
    if (load > demands.capacity()) {
      faults.add(
          "route %s carries %s, but the capacity is %s"
              .formatted(number, demands.format(load), demands.format(demands.capacity())));
    }
    if (!namesOnlyCustomers(instance, route) || stops.length == 0) return;
    RichModel model = instance.model();
    List<String> broken =
        model != null
            ? new RichFaults(instance, model).of(route)
            : Leg.of(stops).stream()
                .filter(leg -> !instance.allows(leg.from(), leg.to()))
                .map(
                    leg ->
                        "drives from %s to %s, which is forbidden"
                            .formatted(name(instance, leg.from()), name(instance, leg.to())))
                .toList();
    broken.forEach(fault -> faults.add("route " + number + " " + fault));
    DurationLimit limit = instance.durationLimit();
    if (limit != null && broken.isEmpty()) {
      double duration = instance.routeDuration(stops);
      if (duration > limit.tolerated()) {
        faults.add(
            "route %s takes %s with service, but the limit is %s"
                .formatted(number, Figures.plain(duration), Figures.plain(limit.max())));
      }
    }
  }

  private static boolean isCustomer(Instance instance, int stop) {
    return stop >= 1 && stop < instance.size();
  }

  /** By its number in a solution file, and by its id in the instance where that differs. */
  private static String name(Instance instance, int customer) {
    if (customer == 0) return "the depot";
    String id = instance.ids().get(customer);
    RichModel model = instance.model();
    int number =
        model == null || model.notation().numbers().length == 0
            ? customer
            : model.notation().numbers()[customer];
    boolean same = id.equals(String.valueOf(number));
    return "customer " + number + (same ? "" : " (id " + Figures.id(id) + ")");
  }

  private static String visitors(List<int[]> routes, int customer) {
    Set<String> numbers = new LinkedHashSet<>();
    for (int route = 0; route < routes.size(); route++) {
      for (int stop : routes.get(route)) {
        if (stop == customer) numbers.add(String.valueOf(route + 1));
      }
    }
    return (numbers.size() == 1 ? "route " : "routes ") + String.join(" and ", numbers);
  }
}
