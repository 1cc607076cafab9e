package org.wolfepack.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Backhauls;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;

/** What a {@link ProblemBuilder} has been given, and how that becomes an instance. */
final class ProblemParts {
  private static final double[] ALWAYS = {0, Double.POSITIVE_INFINITY};

  final Map<String, Stop> stops = new LinkedHashMap<>();
  final Map<String, Double> serviceTimes = new LinkedHashMap<>();
  final List<ForbiddenLeg> forbidden = new ArrayList<>();
  String name = "problem";
  final List<Stop> depots = new ArrayList<>();
  final List<Vehicles> fleet = new ArrayList<>();
  final Map<String, double[]> windows = new LinkedHashMap<>();
  final Map<String, BigDecimal> volumes = new LinkedHashMap<>();
  final Map<String, Set<String>> skills = new LinkedHashMap<>();
  final Map<String, BigDecimal> pickups = new LinkedHashMap<>();
  final Map<String, BigDecimal> pickupVolumes = new LinkedHashMap<>();
  final Map<String, Double> penalties = new LinkedHashMap<>();
  final Map<String, Integer> priorities = new LinkedHashMap<>();
  final Map<String, Set<String>> tied = new LinkedHashMap<>();
  Backhauls backhauls = Backhauls.MIXED;
  @Nullable ToDoubleBiFunction<String, String> travelTimes;
  @Nullable BigDecimal capacity;
  @Nullable ToDoubleBiFunction<String, String> distances;
  double maxDuration = Double.POSITIVE_INFINITY;

  /** The coordinates are NaN if none were given. */
  record Stop(String id, double x, double y, BigDecimal demand) {}

  record ForbiddenLeg(String from, String to) {}

  Instance instance() {
    Require.that(!depots.isEmpty(), "the problem has no depot");
    Require.that(capacity != null || !fleet.isEmpty(), "the problem has no capacity");
    List<Stop> sites = new ArrayList<>(stops.values());
    sites.removeAll(depots);
    List<String> customers = sites.stream().map(Stop::id).toList();
    requireAmong(customers, serviceTimes.keySet(), " has a service time but is not a customer");
    requireAmong(customers, volumes.keySet(), " has a volume but is not a customer");
    requireAmong(customers, skills.keySet(), " needs skills but is not a customer");
    requireAmong(stops.keySet(), windows.keySet(), " has a window but is not a stop");
    requireAmong(customers, pickups.keySet(), " has a pickup but is not a customer");
    requireAmong(customers, pickupVolumes.keySet(), " has a pickup volume but is not a customer");
    requireAmong(customers, penalties.keySet(), " has a penalty but is not a customer");
    requireAmong(customers, priorities.keySet(), " has a priority but is not a customer");
    requireAmong(customers, tied.keySet(), " is tied to vehicles but is not a customer");
    List<String> names = fleet.stream().map(type -> type.name).toList();
    for (Set<String> vehicles : tied.values())
      requireAmong(names, vehicles, " is to serve a customer but is not a type of vehicle");
    sites.add(0, depots.get(0));
    sites.addAll(depots.subList(1, depots.size()));
    Stream<BigDecimal> capacities =
        Stream.concat(Stream.ofNullable(capacity), fleet.stream().map(type -> type.capacity));
    Loading loads =
        Loading.of(
            Stream.concat(sites.stream().map(Stop::demand), pickups.values().stream()), capacities);
    Fleet rule = Fleet.free(Problem.FLEET_SOURCE);
    boolean oneType = depots.size() == 1 && fleet.isEmpty();
    boolean plain =
        Stream.of(windows, skills, pickups, pickupVolumes, penalties, priorities)
            .allMatch(Map::isEmpty);
    if (!oneType || !plain || travelTimes != null)
      return Instance.of(name, model(sites, loads), rule);
    List<String> ids = sites.stream().map(Stop::id).toList();
    long[] amounts = sites.stream().mapToLong(stop -> loads.units(stop.demand)).toArray();
    Demands demands = new Demands(amounts, loads.units(capacity), loads.decimals());
    double[] services =
        ids.stream().mapToDouble(id -> serviceTimes.getOrDefault(id, 0.0)).toArray();
    DurationLimit limit =
        Double.isInfinite(maxDuration) ? null : new DurationLimit(maxDuration, services);
    return Instance.cvrp(name, ids, costs(sites), demands, rule, limit, null);
  }

  private static void requireAmong(Collection<String> known, Set<String> ids, String otherwise) {
    Set<String> all = Set.copyOf(known);
    for (String id : ids) Require.that(all.contains(id), id + otherwise);
  }

  private RoutingModel model(List<Stop> order, Loading loads) {
    Loading bulk =
        Loading.of(
            Stream.concat(volumes.values().stream(), pickupVolumes.values().stream()),
            fleet.stream().map(type -> type.volume));
    List<Site> sites = order.stream().map(stop -> site(stop, loads, bulk)).toList();
    Require.that(
        sites.stream().mapToLong(site -> Math.max(site.demand(), site.pickup(0))).sum()
            <= 100 * Demands.MAX_UNITS,
        "the demands add up to more than 16 digits; round them");
    Map<String, Integer> depotSites =
        depots.stream().collect(Collectors.toMap(Stop::id, order::indexOf));
    List<Vehicles> rows = new ArrayList<>(fleet);
    if (fleet.isEmpty()) {
      for (Stop depot : depots)
        rows.add(Vehicles.named(String.valueOf(rows.size() + 1)).start(depot.id));
    }
    List<VehicleType> types = new ArrayList<>();
    for (Vehicles row : rows) {
      long load = loads.units(row.capacity == null ? capacity : row.capacity);
      types.add(row.type(depotSites, load, bulk.units(row.volume), maxDuration));
    }
    ToDoubleBiFunction<String, String> times = travelTimes;
    double[] legTimes =
        times == null
            ? new double[0]
            : matrix(order, (from, to) -> given(times, "travel time", from, to));
    Notation notation = new Notation(loads.decimals(), bulk.decimals(), false, new int[0], null);
    int customers = order.size() - depots.size();
    return RoutingModel.of(sites, customers, costs(order), legTimes, types, notation)
        .with(backhauls);
  }

  private Site site(Stop stop, Loading loads, Loading bulk) {
    double[] window = windows.getOrDefault(stop.id, ALWAYS);
    long volume = bulk.units(volumes.getOrDefault(stop.id, BigDecimal.ZERO));
    double service = serviceTimes.getOrDefault(stop.id, 0.0);
    Set<String> needs = skills.getOrDefault(stop.id, Set.of());
    List<Long> collected =
        List.of(
            loads.units(pickups.getOrDefault(stop.id, BigDecimal.ZERO)),
            bulk.units(pickupVolumes.getOrDefault(stop.id, BigDecimal.ZERO)));
    return new Site(
        stop.id,
        loads.units(stop.demand),
        volume,
        window[0],
        window[1],
        service,
        needs,
        List.of(),
        collected,
        tied.getOrDefault(stop.id, Set.of()),
        penalties.getOrDefault(stop.id, Site.COMPULSORY),
        priorities.getOrDefault(stop.id, 0));
  }

  private static double[] matrix(List<Stop> vertices, ToDoubleBiFunction<Stop, Stop> leg) {
    int size = vertices.size();
    double[] values = new double[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to)
          values[from * size + to] = leg.applyAsDouble(vertices.get(from), vertices.get(to));
      }
    }
    return values;
  }

  private double[] costs(List<Stop> vertices) {
    int size = vertices.size();
    double[] costs = matrix(vertices, this::distance);
    Map<String, Integer> vertexOf = new HashMap<>();
    for (Stop stop : vertices) vertexOf.put(stop.id, vertexOf.size());
    for (ForbiddenLeg leg : forbidden) {
      costs[vertex(leg.from, vertexOf) * size + vertex(leg.to, vertexOf)] = Instance.FORBIDDEN;
    }
    return costs;
  }

  private static int vertex(String id, Map<String, Integer> vertexOf) {
    Integer vertex = vertexOf.get(id);
    if (vertex != null) return vertex;
    throw new IllegalArgumentException(id + " has a forbidden leg but is not a stop");
  }

  private static double given(
      ToDoubleBiFunction<String, String> source, String what, Stop from, Stop to) {
    double given = source.applyAsDouble(from.id, to.id);
    if (Double.isNaN(given) || given > Require.MAX_MAGNITUDE) return Instance.FORBIDDEN;
    if (given >= 0) return given;
    throw new IllegalArgumentException(
        "the %s from %s to %s must be at least 0, not %s".formatted(what, from.id, to.id, given));
  }

  private double distance(Stop from, Stop to) {
    if (distances != null) return given(distances, "distance", from, to);
    if (Double.isNaN(from.x)) {
      throw new IllegalArgumentException(from.id + " has no coordinates, so distances are needed");
    }
    return Math.sqrt((from.x - to.x) * (from.x - to.x) + (from.y - to.y) * (from.y - to.y));
  }
}
