package org.wolfepack.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;

/**
 * Builds a problem in code. It needs a capacity, a depot, and either coordinates for every stop or
 * {@link #distances}. Not thread-safe.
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
  private @Nullable Stop depot;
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
    this.capacity = exact("capacity", capacity);
    return this;
  }

  /** Adds the depot at a point of the plane. */
  public ProblemBuilder depot(String id, double x, double y) {
    return addDepot(located(id, x, y, 0));
  }

  /** Adds the depot, for use with {@link #distances}. */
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

  /** Limits each route's distance plus service times. */
  public ProblemBuilder maxDuration(double duration) {
    maxDuration = Require.nonNegative("the longest duration", duration);
    return this;
  }

  /** Sets a customer's service time, which counts towards {@link #maxDuration} and is no cost. */
  public ProblemBuilder serviceTime(String customer, double time) {
    serviceTimes.put(customer, Require.nonNegative("the service time of " + customer, time));
    return this;
  }

  /**
   * Makes the problem. Later changes to this builder do not affect it.
   *
   * @throws IllegalArgumentException if something is missing, a distance is negative, or a
   *     forbidden leg names an unknown id
   */
  public Problem build() {
    if (depot == null) throw new IllegalArgumentException("the problem has no depot");
    if (capacity == null) throw new IllegalArgumentException("the problem has no capacity");
    List<Stop> vertices = new ArrayList<>(stops.values());
    vertices.remove(depot);
    vertices.add(0, depot);
    List<String> ids = vertices.stream().map(Stop::id).toList();
    return new Problem(
        new Instance(
            name,
            ids,
            costs(vertices),
            demands(vertices, capacity),
            Fleet.free(Problem.FLEET_SOURCE),
            durationLimit(ids),
            null),
        List.of());
  }

  private ProblemBuilder addDepot(Stop stop) {
    Require.that(depot == null, stop.id + " would be a second depot");
    add(stop);
    depot = stop;
    return this;
  }

  private ProblemBuilder add(Stop stop) {
    Require.that(
        stops.size() <= InstanceReader.MAX_CUSTOMERS,
        "a problem has at most " + InstanceReader.MAX_CUSTOMERS + " customers");
    Require.that(stops.putIfAbsent(stop.id, stop) == null, "the id " + stop.id + " is used twice");
    return this;
  }

  private double[] costs(List<Stop> vertices) {
    int size = vertices.size();
    double[] costs = new double[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to) costs[from * size + to] = distance(vertices.get(from), vertices.get(to));
      }
    }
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

  private double distance(Stop from, Stop to) {
    if (distances != null) {
      double given = distances.applyAsDouble(from.id, to.id);
      if (Double.isNaN(given) || given > Require.MAX_MAGNITUDE) return Instance.FORBIDDEN;
      if (given >= 0) return given;
      throw new IllegalArgumentException(
          "the distance from %s to %s must be at least 0, not %s".formatted(from.id, to.id, given));
    }
    if (Double.isNaN(from.x)) {
      throw new IllegalArgumentException(from.id + " has no coordinates, so distances are needed");
    }
    return Math.sqrt((from.x - to.x) * (from.x - to.x) + (from.y - to.y) * (from.y - to.y));
  }

  private static Demands demands(List<Stop> vertices, BigDecimal capacity) {
    int finest = vertices.stream().mapToInt(stop -> stop.demand.scale()).max().orElse(0);
    int decimals = Math.max(0, Math.max(finest, capacity.scale()));
    long[] amounts = vertices.stream().mapToLong(stop -> units(stop.demand, decimals)).toArray();
    return new Demands(amounts, units(capacity, decimals), decimals);
  }

  private static long units(BigDecimal amount, int decimals) {
    BigDecimal units = amount.movePointRight(decimals);
    Require.that(
        units.compareTo(BigDecimal.valueOf(Demands.MAX_UNITS)) <= 0,
        "loads are exact to 14 digits, but one has " + decimals + " decimals; round the demands");
    return units.longValueExact();
  }

  private @Nullable DurationLimit durationLimit(List<String> ids) {
    for (String id : serviceTimes.keySet()) {
      Require.that(ids.indexOf(id) > 0, id + " has a service time but is not a customer");
    }
    if (Double.isInfinite(maxDuration)) return null;
    return new DurationLimit(
        maxDuration, ids.stream().mapToDouble(id -> serviceTimes.getOrDefault(id, 0.0)).toArray());
  }

  private static Stop located(String id, double x, double y, double demand) {
    return new Stop(
        Objects.requireNonNull(id),
        Require.coordinate("x of " + id, x),
        Require.coordinate("y of " + id, y),
        exact("the demand of " + id, demand));
  }

  private static Stop unlocated(String id, double demand) {
    return new Stop(
        Objects.requireNonNull(id), Double.NaN, Double.NaN, exact("the demand of " + id, demand));
  }

  private static BigDecimal exact(String what, double amount) {
    return BigDecimal.valueOf(Require.nonNegative(what, amount)).stripTrailingZeros();
  }
}
