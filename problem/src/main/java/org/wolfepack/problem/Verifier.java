package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks routes against the raw instance. Every incumbent passes through here. */
public final class Verifier {
  private final Instance instance;
  private final RoutingModel model;
  private final Notation notation;
  private final List<String> faults = new ArrayList<>();

  /** What the faults are about: the route that is being checked, or nothing. */
  private String subject = "";

  private Verifier(Instance instance) {
    this.instance = instance;
    model = instance.model();
    notation = model.notation();
  }

  /** Every reason why {@code routes} is not a solution; empty if it is one. */
  public static List<String> faults(Instance instance, List<Route> routes) {
    return faults(instance, routes, position -> String.valueOf(position + 1));
  }

  /** The same, for routes that have these names by their positions from 0. */
  public static List<String> faults(
      Instance instance, List<Route> routes, IntFunction<String> names) {
    Verifier verifier = new Verifier(instance);
    for (int at = 0; at < routes.size(); at++) {
      verifier.subject = "route " + names.apply(at) + " ";
      verifier.checkRoute(routes.get(at));
    }
    verifier.subject = "";
    verifier.checkVisits(routes, names);
    verifier.checkFleet(routes);
    verifier.checkQuota(routes);
    return verifier.faults;
  }

  /** Whether its type and its stops are the instance's. */
  public static boolean namesOnlyCustomers(Instance instance, Route route) {
    return hasType(instance, route)
        && IntStream.of(route.stops()).allMatch(stop -> isCustomer(instance, stop));
  }

  private static boolean hasType(Instance instance, Route route) {
    return route.type() >= 0 && route.type() < instance.typeCount();
  }

  private static boolean isCustomer(Instance instance, int stop) {
    return stop >= 1 && stop < instance.size();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  private void fault(String format, Object... values) {
    faults.add(subject + format.formatted(values));
  }

  private void checkRoute(Route route) {
    int[] stops = route.stops();
    if (!hasType(instance, route)) fault("has no vehicle of the fleet");
    if (stops.length == 0) fault("is empty");
    long load = 0;
    for (int stop : stops) {
      // Saturates, since a faulty route may repeat a customer any number of times.
      if (isCustomer(instance, stop))
        load = Math.min(Long.MAX_VALUE / 2, load + instance.demand(stop));
      else
        fault(
            "names customer %s, but customers are numbered 1 to %s, without the depot",
            stop, instance.customers());
    }
    long capacity = instance.ofType(hasType(instance, route) ? route.type() : 0).capacity();
    if (load > capacity)
      fault("carries %s, but the capacity is %s", notation.load(load), notation.load(capacity));
    if (!namesOnlyCustomers(instance, route) || stops.length == 0) return;
    for (int dimension = 0; dimension < model.typeOf(route).dimensions(); dimension++)
      checkOnBoard(route, dimension);
    if (checkLegs(route)) checkLimits(route);
  }

  private void checkOnBoard(Route route, int dimension) {
    long capacity = model.typeOf(route).capacity(dimension);
    if (capacity == VehicleType.NO_LIMIT) return;
    long[] loads = model.onBoard(route, dimension);
    int at =
        IntStream.range(0, loads.length)
            .filter(leg -> loads[leg] > capacity)
            .findFirst()
            .orElse(-1);
    // The demands and the volumes that it leaves with have faults of their own.
    if (at < 0 || (at == 0 && dimension < 2)) return;
    String place = at == 0 ? "its depot" : name(route.stops()[at - 1]);
    switch (dimension) {
      case 0 ->
          fault(
              "leaves %s with %s on board, but the capacity is %s",
              place, notation.load(loads[at]), notation.load(capacity));
      case 1 ->
          fault(
              "leaves %s with a volume of %s, but the limit is %s",
              place, notation.volume(loads[at]), notation.volume(capacity));
      default ->
          fault(
              "leaves %s with %s on board, but capacity %s is %s",
              place, loads[at], dimension + 1, capacity);
    }
  }

  /** Whether its vehicle may serve its stops and drive its legs. */
  private boolean checkLegs(Route route) {
    int before = faults.size();
    for (int stop : route.stops()) {
      Set<String> lacking = new TreeSet<>(model.sites().get(stop).skills());
      lacking.removeAll(model.typeOf(route).skills());
      if (!lacking.isEmpty())
        fault("serves %s, which needs the skill %s", name(stop), String.join(" and ", lacking));
      else if (!model.mayServe(model.typeOf(route), stop))
        fault(
            "serves %s, which is tied to the vehicle %s",
            name(stop), String.join(" or ", new TreeSet<>(model.sites().get(stop).vehicles())));
    }
    int[] walk = model.walk(route);
    for (int at = 1; at < walk.length; at++) {
      if (!model.seenBy(model.typeOf(route)).allows(walk[at - 1], walk[at]))
        fault("drives from %s to %s, which is forbidden", name(walk[at - 1]), name(walk[at]));
      else if (!model.keepsOrder(walk[at - 1], walk[at]))
        fault(
            at == 1
                ? "drives from %s to the pickup at %s, but must deliver first"
                : "picks up at %s and then delivers to %s, but backhauls come last",
            name(walk[at - 1]),
            name(walk[at]));
    }
    return faults.size() == before;
  }

  /**
   * Limits that no feasible load can reach are not kept, so the load's own fault stands for them.
   */
  private void checkLimits(Route route) {
    VehicleType type = model.typeOf(route);
    for (RouteLimit limit : instance.ofType(route.type()).limits()) {
      boolean isImplied =
          limit.quantum() == RouteLimit.Quantum.LOAD || limit.quantum() == RouteLimit.Quantum.WORK;
      if (isImplied || limit.admits(route.stops())) continue;
      switch (limit.quantum()) {
        case VOLUME ->
            fault(
                "has a volume of %s, but the limit is %s",
                notation.volume(model.routeVolume(route)), notation.volume(type.volume()));
        case DISTANCE ->
            fault(
                "is %s long, but the limit is %s",
                Figures.plain(model.routeDistance(route)), Figures.plain(type.maxDistance()));
        case STOPS ->
            fault(
                "has %s, but the limit is %s",
                Figures.count(route.stops().length, "stop"), type.maxStops());
        case DRIVING ->
            fault(
                "drives for %s, but the limit is %s",
                notation.length(model.routeDriving(route)), notation.length(type.maxDriving()));
        default -> explainLateness(route, type);
      }
    }
  }

  private void explainLateness(Route route, VehicleType type) {
    int before = faults.size();
    int[] stops = route.stops();
    Schedule schedule = Schedule.of(model, route);
    for (int at = 0; at < stops.length; at++) {
      double start = schedule.starts()[at];
      double due = model.sites().get(stops[at]).due();
      if (start > due)
        fault(
            "reaches %s at %s, but it is due by %s",
            name(stops[at]), notation.time(start), notation.time(due));
    }
    double end = schedule.end();
    if (end > model.closing(type))
      fault(
          "ends at %s, but must end by %s", notation.time(end), notation.time(model.closing(type)));
    String counted = model.namesVehicles() ? "waiting and service" : "service";
    if (schedule.duration() > type.maxDuration())
      fault(
          "takes %s with %s, but the limit is %s",
          Figures.plain(schedule.duration()), counted, Figures.plain(type.maxDuration()));
    if (faults.size() == before) fault("has no departure that keeps to its times");
  }

  private void checkVisits(List<Route> routes, IntFunction<String> names) {
    List<List<String>> visitors =
        Stream.<List<String>>generate(ArrayList::new).limit(instance.size()).toList();
    int number = 0;
    for (Route route : routes) {
      String name = names.apply(number++);
      for (int stop : route.stops()) {
        if (isCustomer(instance, stop)) visitors.get(stop).add(name);
      }
    }
    for (int customer = 1; customer < instance.size(); customer++) {
      int visits = visitors.get(customer).size();
      if (visits == 0 && !instance.isOptional(customer))
        fault("%s is not visited", numbered(customer));
      if (visits <= 1) continue;
      Set<String> by = new LinkedHashSet<>(visitors.get(customer));
      String which = (by.size() == 1 ? "route " : "routes ") + String.join(" and ", by);
      fault("%s is visited %s times, by %s", numbered(customer), visits, which);
    }
  }

  private void checkFleet(List<Route> routes) {
    int used = (int) routes.stream().filter(route -> route.stops().length > 0).count();
    Fleet fleet = instance.fleet();
    if (!fleet.allows(used))
      fault(
          "the solution has %s, but the fleet is %s",
          Figures.count(used, "route"), fleet.inWords());
    List<Integer> types = routes.stream().map(Route::type).toList();
    for (int index = 0; index < model.types().size(); index++) {
      int own = Collections.frequency(types, index);
      VehicleType type = model.types().get(index);
      if (own > type.count())
        fault(
            "the solution has %s of type %s, but the fleet has %s",
            Figures.count(own, "route"), Figures.id(type.name()), type.count());
    }
  }

  private void checkQuota(List<Route> routes) {
    Coverage quota = model.quota();
    if (quota.equals(Coverage.NONE)) return;
    Coverage served = Coverage.servedBy(model, routes);
    if (served.priority() < quota.priority())
      fault(
          "the solution serves priorities of %s, but must serve %s",
          served.priority(), quota.priority());
    if (served.stops() < quota.stops())
      fault(
          "the solution serves %s, but must serve %s",
          Figures.count(served.stops(), "stop"), quota.stops());
  }

  private String name(int site) {
    // A CVRP's solution file has numbers, which may differ from its ids.
    if (!model.namesVehicles()) return site == 0 ? "the depot" : numbered(site);
    return (model.isDepot(site) ? "depot " : "customer ") + Figures.id(model.id(site));
  }

  /** By its number in a solution file, and by its id in the instance where that differs. */
  private String numbered(int customer) {
    String id = model.id(customer);
    String number = String.valueOf(notation.number(customer));
    return "customer " + number + (id.equals(number) ? "" : " (id " + Figures.id(id) + ")");
  }
}
