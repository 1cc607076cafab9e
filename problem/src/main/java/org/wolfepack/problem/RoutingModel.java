package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A routing problem as its user states it. Site 0 is the first depot, the customers are 1 to n as
 * in an {@link Instance}, and the other depots follow.
 *
 * @param distances row-major over the sites; infinite for a forbidden leg
 * @param times the same for travel times; empty if they equal the distances
 * @param types no two are alike, since a search would try both
 * @param vehicles numbered from 1 in solution files; at most n for each row of the fleet
 * @param namesVehicles false for one made by {@link #cvrp}, whose results speak of routes alone
 * @param quota what a solution must serve at least
 * @param profiles the legs of the types that do not drive on the model's own; see {@link #seenBy}
 */
public record RoutingModel(
    List<Site> sites,
    int customers,
    double[] distances,
    double[] times,
    List<VehicleType> types,
    List<Vehicle> vehicles,
    Notation notation,
    boolean namesVehicles,
    Backhauls backhauls,
    Coverage quota,
    List<TravelProfile> profiles) {
  /** Each type has matrices of its own; this many entries take 400 MB. */
  private static final long MOST_ENTRIES = 52_000_000;

  public RoutingModel {
    sites = List.copyOf(sites);
    types = List.copyOf(types);
    vehicles = List.copyOf(vehicles);
  }

  /**
   * Merges the rows of a fleet that differ only in name and count, unless a stop is tied to one and
   * not the other.
   *
   * @throws IllegalArgumentException with a message for users, if there are too many types
   */
  public static RoutingModel of(
      List<Site> sites,
      int customers,
      double[] distances,
      double[] times,
      List<VehicleType> rows,
      Notation notation) {
    record Likeness(VehicleType type, List<Boolean> named) {}
    List<Site> tied = sites.stream().filter(site -> !site.vehicles().isEmpty()).toList();
    Map<Likeness, Integer> known = new HashMap<>();
    List<VehicleType> types = new ArrayList<>();
    List<Vehicle> vehicles = new ArrayList<>();
    for (VehicleType row : rows) {
      List<Boolean> named =
          tied.stream().map(site -> site.vehicles().contains(row.name())).toList();
      int type = known.computeIfAbsent(new Likeness(row.with("", 0), named), alike -> types.size());
      if (type == types.size()) types.add(row.with(row.name(), 0));
      VehicleType first = types.get(type);
      long count = Math.min(VehicleType.UNLIMITED, (long) first.count() + row.count());
      types.set(type, first.with(first.name(), (int) count));
      vehicles.addAll(
          Collections.nCopies(Math.min(row.count(), customers), new Vehicle(row.name(), type)));
    }
    long most = Math.min(1000, MOST_ENTRIES / (customers + 1L) / (customers + 1L));
    if (types.size() > most) {
      throw new IllegalArgumentException(
          "there are %s different kinds of vehicle, but with %s the limit is %s"
              .formatted(types.size(), Figures.count(customers, "customer"), most));
    }
    return new RoutingModel(
        sites,
        customers,
        distances,
        times,
        types,
        vehicles,
        notation,
        true,
        Backhauls.MIXED,
        Coverage.NONE,
        List.of());
  }

  /** One depot, and any number of vehicles of one type. It takes over {@code costs}. */
  static RoutingModel cvrp(
      List<String> ids,
      double[] costs,
      Demands demands,
      @Nullable DurationLimit limit,
      @Nullable Coordinates coordinates) {
    int size = ids.size();
    if (costs.length != size * size || demands.amounts().length != size)
      throw new IllegalArgumentException("costs and demands do not match " + size + " vertices");
    double never = Double.POSITIVE_INFINITY;
    List<Site> sites = new ArrayList<>();
    for (int at = 0; at < size; at++) {
      costs[at * size + at] = 0;
      double service = limit == null ? 0 : limit.serviceTimes()[at];
      sites.add(new Site(ids.get(at), demands.amounts()[at], 0, 0, never, service, Set.of()));
    }
    VehicleType type = VehicleType.of(demands.capacity(), limit == null ? never : limit.max());
    List<Vehicle> vehicles = Collections.nCopies(size - 1, new Vehicle(type.name(), 0));
    Notation notation = new Notation(demands.decimals(), 0, false, new int[0], coordinates);
    return new RoutingModel(
        sites,
        size - 1,
        costs,
        new double[0],
        List.of(type),
        vehicles,
        notation,
        false,
        Backhauls.MIXED,
        Coverage.NONE,
        List.of());
  }

  public RoutingModel with(Backhauls other) {
    return with(sites, other, quota, profiles);
  }

  public RoutingModel with(Coverage other) {
    return with(sites, backhauls, other, profiles);
  }

  public RoutingModel withProfiles(List<TravelProfile> others) {
    return with(sites, backhauls, quota, List.copyOf(others));
  }

  private RoutingModel with(
      List<Site> stops, Backhauls order, Coverage least, List<TravelProfile> legs) {
    return new RoutingModel(
        stops,
        customers,
        distances,
        times,
        types,
        vehicles,
        notation,
        namesVehicles,
        order,
        least,
        legs);
  }

  /** With the distances and times of one type's profile. It is for that type's routes alone. */
  public RoutingModel seenBy(VehicleType type) {
    if (type.profile() == 0) return this;
    TravelProfile own = profiles.get(type.profile() - 1);
    return new RoutingModel(
        sites,
        customers,
        own.distances(),
        own.times(),
        types,
        vehicles,
        notation,
        namesVehicles,
        backhauls,
        quota,
        profiles);
  }

  /** With each customer's penalty given by a rule. */
  public RoutingModel withPenalties(ToDoubleFunction<Site> penalty) {
    List<Site> priced = new ArrayList<>(sites);
    priced
        .subList(1, customers + 1)
        .replaceAll(site -> site.withPenalty(penalty.applyAsDouble(site)));
    return with(priced, backhauls, quota, profiles);
  }

  /** With routes that cost nothing. The types keep their numbers, though some may now be alike. */
  public RoutingModel withFreeRoutes() {
    List<VehicleType> free =
        types.stream().map(type -> type.withCosts(0, 0, TimeCosts.FREE)).toList();
    return new RoutingModel(
        sites, customers, distances, times, free, vehicles, notation, true, backhauls, quota,
        profiles);
  }

  /** Between two sites; {@code to} may be {@link VehicleType#OPEN}. */
  public double distance(int from, int to) {
    return entry(distances, from, to);
  }

  public double time(int from, int to) {
    return entry(times.length == 0 ? distances : times, from, to);
  }

  private double entry(double[] matrix, int from, int to) {
    return to == VehicleType.OPEN || from == to ? 0 : matrix[from * sites.size() + to];
  }

  public boolean allows(int from, int to) {
    return distance(from, to) < Instance.FORBIDDEN && time(from, to) < Instance.FORBIDDEN;
  }

  /** Whether the rule on backhauls lets one site follow another. */
  public boolean keepsOrder(int from, int to) {
    if (backhauls == Backhauls.MIXED || to == VehicleType.OPEN || isDepot(to)) return true;
    boolean delivers = sites.get(to).delivers();
    if (isDepot(from)) return delivers || backhauls == Backhauls.LAST;
    return !delivers || !sites.get(from).collects();
  }

  /** Whether a type has a customer's skills, and is among the vehicles that it is tied to. */
  public boolean mayServe(VehicleType type, int customer) {
    Site site = sites.get(customer);
    return type.skills().containsAll(site.skills())
        && (site.vehicles().isEmpty() || site.vehicles().contains(type.name()));
  }

  public int forbiddenLegs() {
    int forbidden = 0;
    for (int leg = 0; leg < distances.length; leg++) {
      boolean closed =
          distances[leg] == Instance.FORBIDDEN
              || (times.length > 0 && times[leg] == Instance.FORBIDDEN);
      if (closed && leg % (sites.size() + 1) != 0) forbidden++;
    }
    return forbidden;
  }

  public VehicleType typeOf(Route route) {
    return types.get(route.type());
  }

  /** A route's sites in driving order, with its depots. */
  public int[] walk(Route route) {
    VehicleType type = typeOf(route);
    return Stream.of(
            IntStream.of(type.start()),
            IntStream.of(route.stops()),
            type.isOpen() ? IntStream.empty() : IntStream.of(type.end()))
        .flatMapToInt(part -> part)
        .toArray();
  }

  public double routeDistance(Route route) {
    return alongLegs(route, seenBy(typeOf(route))::distance);
  }

  /** It saturates, since a faulty route may repeat a customer any number of times. */
  public long routeVolume(Route route) {
    return IntStream.of(route.stops())
        .mapToLong(stop -> sites.get(stop).volume())
        .reduce(0, (sum, more) -> Math.min(Long.MAX_VALUE / 2, sum + more));
  }

  /** Its travel time, without waiting and service. */
  public double routeDriving(Route route) {
    return alongLegs(route, seenBy(typeOf(route))::time);
  }

  private double alongLegs(Route route, ToDoubleBiFunction<Integer, Integer> lengths) {
    int[] walk = walk(route);
    CompensatedSum total = new CompensatedSum();
    for (int at = 1; at < walk.length; at++)
      total.add(lengths.applyAsDouble(walk[at - 1], walk[at]));
    return total.value();
  }

  /** In one dimension, what a route has on board as it leaves its depot, and then each stop. */
  public long[] onBoard(Route route, int dimension) {
    int[] stops = route.stops();
    long[] loads = new long[stops.length + 1];
    // Sums saturate, since a faulty route may repeat a customer any number of times.
    long most = Long.MAX_VALUE / 4;
    for (int at = stops.length - 1; at >= 0; at--)
      loads[at] = Math.min(most, loads[at + 1] + sites.get(stops[at]).delivery(dimension));
    long collected = 0;
    for (int at = 0; at < stops.length; at++) {
      collected = Math.min(most, collected + sites.get(stops[at]).pickup(dimension));
      loads[at + 1] += collected;
    }
    return loads;
  }

  public long largestCapacity() {
    return types.stream().mapToLong(VehicleType::capacity).max().orElse(0);
  }

  public boolean hasPickups() {
    return sites.stream().anyMatch(Site::collects);
  }

  public boolean isDepot(int site) {
    return site == 0 || site > customers;
  }

  public String id(int site) {
    return sites.get(site).id();
  }

  public int[] depots() {
    return IntStream.concat(IntStream.of(0), IntStream.range(customers + 1, sites.size()))
        .toArray();
  }

  /** The earliest departure that the shift and the depot allow. */
  public double opening(VehicleType type) {
    return Math.max(type.ready(), sites.get(type.start()).ready());
  }

  /** The latest end that the shift and the depot allow. */
  public double closing(VehicleType type) {
    return type.isOpen() ? type.due() : Math.min(type.due(), sites.get(type.end()).due());
  }

  /** Whether the input says anything about time, so that results should too. */
  public boolean isTimed() {
    return times.length > 0
        || profiles.stream().anyMatch(profile -> profile.times().length > 0)
        || sites.stream()
            .anyMatch(site -> site.ready() > 0 || site.service() > 0 || Double.isFinite(site.due()))
        || types.stream()
            .anyMatch(
                type ->
                    type.ready() > 0
                        || Double.isFinite(Math.min(type.due(), type.maxDuration()))
                        || Double.isFinite(type.maxDriving())
                        || !type.timeCosts().areFree());
  }

  public boolean limitsVolume() {
    return types.stream().anyMatch(type -> type.volume() != VehicleType.NO_LIMIT);
  }

  /** For each route of a solution, a vehicle of its own, as a position in {@link #vehicles}. */
  public int[] assign(List<Route> routes) {
    int[] next = new int[types.size()];
    int[] assigned = new int[routes.size()];
    for (int route = 0; route < assigned.length; route++) {
      int type = routes.get(route).type();
      while (vehicles.get(next[type]).type() != type) next[type]++;
      assigned[route] = next[type]++;
    }
    return assigned;
  }
}
