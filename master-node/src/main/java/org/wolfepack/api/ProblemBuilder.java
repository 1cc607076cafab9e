package org.wolfepack.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RichModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;

/**
 * Builds a problem in code. It needs a capacity or {@link #vehicles}, a depot, and either
 * coordinates for every stop or {@link #distances}. Not thread-safe.
 *
 * <p>Demands and the capacity are taken as the decimals that they print as, so three demands of 0.1
 * fit a capacity of 0.3. Every method throws {@link IllegalArgumentException} for a value that is
 * negative, not finite or repeated.
 */
public final class ProblemBuilder {
  private final Map<String, Stop> stops = new LinkedHashMap<>();
  private final Map<String, Double> serviceTimes = new LinkedHashMap<>();
  private final List<ForbiddenLeg> forbidden = new ArrayList<>();
  private String name = "problem";
  private final List<Stop> depots = new ArrayList<>();
  private final List<Vehicles> fleet = new ArrayList<>();
  private final Map<String, double[]> windows = new LinkedHashMap<>();
  private final Map<String, BigDecimal> volumes = new LinkedHashMap<>();
  private final Map<String, Set<String>> skills = new LinkedHashMap<>();
  private @Nullable ToDoubleBiFunction<String, String> travelTimes;
  private @Nullable BigDecimal capacity;
  private @Nullable ToDoubleBiFunction<String, String> distances;
  private double maxDuration = Double.POSITIVE_INFINITY;

  /** The coordinates are NaN if none were given. */
  private record Stop(String id, double x, double y, BigDecimal demand) {}

  private record ForbiddenLeg(String from, String to) {}

  ProblemBuilder() {}

  /** Names the problem. */
  public ProblemBuilder name(String name) {
    this.name = Objects.requireNonNull(name);
    return this;
  }

  /** Sets what one vehicle carries. */
  public ProblemBuilder capacity(double capacity) {
    Require.that(capacity > 0, "capacity must be above 0, not " + capacity);
    this.capacity = Require.exact("capacity", capacity);
    return this;
  }

  /** Adds a depot at a point of the plane. */
  public ProblemBuilder depot(String id, double x, double y) {
    return addDepot(located(id, x, y, 0));
  }

  /** Adds a depot, for use with {@link #distances}. */
  public ProblemBuilder depot(String id) {
    return addDepot(unlocated(id, 0));
  }

  /** Adds a customer at a point of the plane. */
  public ProblemBuilder customer(String id, double x, double y, double demand) {
    return add(located(id, x, y, demand));
  }

  /** Adds a customer, for use with {@link #distances}. */
  public ProblemBuilder customer(String id, double demand) {
    return add(unlocated(id, demand));
  }

  /**
   * Gives the cost of driving from one id to another, in place of the unrounded straight line. It
   * need be neither symmetric nor metric. {@link #build} asks once for each pair of different ids.
   * Infinity, NaN or a number over 1e12 forbids the leg.
   */
  public ProblemBuilder distances(ToDoubleBiFunction<String, String> distances) {
    this.distances = Objects.requireNonNull(distances);
    return this;
  }

  /** Forbids driving straight from one id to another. The opposite direction is not affected. */
  public ProblemBuilder forbid(String from, String to) {
    Require.that(!from.equals(to), "a forbidden leg needs two stops, not " + from + " twice");
    forbidden.add(new ForbiddenLeg(from, Objects.requireNonNull(to)));
    return this;
  }

  /** Limits each route's travel, waiting and service time. */
  public ProblemBuilder maxDuration(double duration) {
    maxDuration = Require.nonNegative("the longest duration", duration);
    return this;
  }

  /** Sets a customer's service time, which is no cost. */
  public ProblemBuilder serviceTime(String customer, double time) {
    serviceTimes.put(customer, Require.nonNegative("the service time of " + customer, time));
    return this;
  }

  /** Gives travel times in the way of {@link #distances}. Without them, time equals distance. */
  public ProblemBuilder travelTimes(ToDoubleBiFunction<String, String> times) {
    travelTimes = Objects.requireNonNull(times);
    return this;
  }

  /**
   * Bounds the start of a customer's service, or when a depot may be left and reached. A vehicle
   * that is early waits. {@code latest} may be infinite.
   */
  public ProblemBuilder window(String id, double earliest, double latest) {
    Require.window("the window of " + id, earliest, latest);
    windows.put(id, new double[] {earliest, latest});
    return this;
  }

  /** Sets a customer's volume, which {@link Vehicles#volume} limits. */
  public ProblemBuilder volume(String customer, double volume) {
    volumes.put(customer, Require.exact("the volume of " + customer, volume));
    return this;
  }

  /** Lets only vehicles with all these skills serve a customer. */
  public ProblemBuilder skills(String customer, String... words) {
    skills.put(customer, Set.copyOf(List.of(words)));
    return this;
  }

  /**
   * Adds a type of vehicle, which takes {@link #capacity} unless it has its own. With none, each
   * depot has any number of vehicles that return to it.
   */
  public ProblemBuilder vehicles(Vehicles type) {
    Require.that(
        fleet.stream().noneMatch(other -> other.name().equals(type.name())),
        "the type " + type.name() + " is used twice");
    fleet.add(type);
    return this;
  }

  /**
   * Makes the problem. Later changes to this builder do not affect it.
   *
   * @throws IllegalArgumentException if something is missing, a distance is negative, or a
   *     forbidden leg names an unknown id
   */
  public Problem build() {
    Require.that(!depots.isEmpty(), "the problem has no depot");
    Require.that(capacity != null || !fleet.isEmpty(), "the problem has no capacity");
    List<Stop> sites = new ArrayList<>(stops.values());
    sites.removeAll(depots);
    List<String> customers = sites.stream().map(Stop::id).toList();
    requireAmong(customers, serviceTimes.keySet(), " has a service time but is not a customer");
    requireAmong(customers, volumes.keySet(), " has a volume but is not a customer");
    requireAmong(customers, skills.keySet(), " needs skills but is not a customer");
    requireAmong(stops.keySet(), windows.keySet(), " has a window but is not a stop");
    sites.add(0, depots.get(0));
    sites.addAll(depots.subList(1, depots.size()));
    Loading loads =
        Loading.of(
            Stream.concat(
                sites.stream().map(Stop::demand),
                Stream.concat(
                    Stream.ofNullable(capacity),
                    fleet.stream().flatMap(type -> Stream.ofNullable(type.capacity)))));
    Fleet rule = Fleet.free(Problem.FLEET_SOURCE);
    if (depots.size() > 1
        || !fleet.isEmpty()
        || !windows.isEmpty()
        || !skills.isEmpty()
        || travelTimes != null)
      return new Problem(Instance.of(name, model(sites, loads), rule), List.of());
    List<String> ids = sites.stream().map(Stop::id).toList();
    Demands demands =
        new Demands(
            sites.stream().mapToLong(stop -> loads.units(stop.demand)).toArray(),
            loads.units(capacity),
            loads.decimals());
    return new Problem(
        new Instance(name, ids, costs(sites), demands, rule, durationLimit(ids), null), List.of());
  }

  private static void requireAmong(Collection<String> known, Set<String> ids, String otherwise) {
    Set<String> all = Set.copyOf(known);
    for (String id : ids) Require.that(all.contains(id), id + otherwise);
  }

  private RichModel model(List<Stop> order, Loading loads) {
    Loading bulk =
        Loading.of(
            Stream.concat(
                volumes.values().stream(),
                fleet.stream().flatMap(type -> Stream.ofNullable(type.volume))));
    List<Site> sites =
        order.stream()
            .map(
                stop -> {
                  double[] window =
                      windows.getOrDefault(stop.id, new double[] {0, Double.POSITIVE_INFINITY});
                  return new Site(
                      stop.id,
                      loads.units(stop.demand),
                      bulk.units(volumes.getOrDefault(stop.id, BigDecimal.ZERO)),
                      window[0],
                      window[1],
                      serviceTimes.getOrDefault(stop.id, 0.0),
                      skills.getOrDefault(stop.id, Set.of()));
                })
            .toList();
    Require.that(
        sites.stream().mapToLong(Site::demand).sum() <= 100 * Demands.MAX_UNITS,
        "the demands add up to more than 16 digits; round them");
    Map<String, Integer> depotSites =
        depots.stream().collect(Collectors.toMap(Stop::id, order::indexOf));
    List<Vehicles> rows =
        fleet.isEmpty()
            ? IntStream.range(0, depots.size())
                .mapToObj(at -> Vehicles.named(String.valueOf(at + 1)).start(depots.get(at).id))
                .toList()
            : fleet;
    List<VehicleType> types =
        rows.stream()
            .map(
                row ->
                    row.type(
                        depotSites,
                        loads.units(row.capacity == null ? capacity : row.capacity),
                        bulk.units(row.volume),
                        maxDuration))
            .toList();
    ToDoubleBiFunction<String, String> times = travelTimes;
    double[] legTimes =
        times == null
            ? new double[0]
            : matrix(order, (from, to) -> given(times, "travel time", from, to));
    return RichModel.of(
        sites,
        order.size() - depots.size(),
        costs(order),
        legTimes,
        types,
        new Notation(loads.decimals(), bulk.decimals(), false, new int[0], null));
  }

  private ProblemBuilder addDepot(Stop stop) {
    add(stop);
    depots.add(stop);
    return this;
  }

  private ProblemBuilder add(Stop stop) {
    Require.that(
        stops.size() <= Draft.MAX_CUSTOMERS,
        "a problem has at most " + Draft.MAX_CUSTOMERS + " customers");
    Require.that(stops.putIfAbsent(stop.id, stop) == null, "the id " + stop.id + " is used twice");
    return this;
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

  private @Nullable DurationLimit durationLimit(List<String> ids) {
    if (Double.isInfinite(maxDuration)) return null;
    return new DurationLimit(
        maxDuration, ids.stream().mapToDouble(id -> serviceTimes.getOrDefault(id, 0.0)).toArray());
  }

  private static Stop located(String id, double x, double y, double demand) {
    return new Stop(
        Objects.requireNonNull(id),
        Require.coordinate("x of " + id, x),
        Require.coordinate("y of " + id, y),
        Require.exact("the demand of " + id, demand));
  }

  private static Stop unlocated(String id, double demand) {
    return new Stop(
        Objects.requireNonNull(id),
        Double.NaN,
        Double.NaN,
        Require.exact("the demand of " + id, demand));
  }
}
