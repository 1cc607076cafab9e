package org.wolfepack.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;

/**
 * A type of vehicle, for {@link ProblemBuilder#vehicles}. At first there are any number of them,
 * with no limits, and a route costs its distance. Not thread-safe.
 *
 * <p>Every method throws {@link IllegalArgumentException} for a value that is negative or not
 * finite.
 */
public final class Vehicles {
  final String name;
  private int count = VehicleType.UNLIMITED;
  @Nullable BigDecimal capacity;
  @Nullable BigDecimal volume;
  private @Nullable String start;
  private @Nullable String end;
  private boolean open;
  private double fixedCost;
  private double distanceCost = 1;
  private double ready;
  private double due = Double.POSITIVE_INFINITY;
  private double maxDuration = Double.POSITIVE_INFINITY;
  private double maxDistance = Double.POSITIVE_INFINITY;
  private Set<String> skills = Set.of();
  private double timeCost;
  private int maxStops = VehicleType.UNLIMITED;
  private double maxDriving = Double.POSITIVE_INFINITY;

  private Vehicles(String name) {
    this.name = Objects.requireNonNull(name);
  }

  /** Starts a type that routes will know by this name. */
  public static Vehicles named(String name) {
    return new Vehicles(name);
  }

  /** Allows at most this many routes. */
  public Vehicles count(int most) {
    Require.that(most >= 0, "the count must be at least 0, not " + most);
    count = most;
    return this;
  }

  /** Limits the sum of a route's demands. */
  public Vehicles capacity(double most) {
    Require.that(most > 0, "capacity must be above 0, not " + most);
    capacity = Require.exact("capacity", most);
    return this;
  }

  /** Limits the sum of a route's volumes. */
  public Vehicles volume(double most) {
    volume = Require.exact("volume", most);
    return this;
  }

  /**
   * Starts routes at this depot, which is needed if there are several. They return to it by
   * default.
   */
  public Vehicles start(String depot) {
    start = Objects.requireNonNull(depot);
    return this;
  }

  /** Ends routes at this depot. */
  public Vehicles end(String depot) {
    end = Objects.requireNonNull(depot);
    open = false;
    return this;
  }

  /** Ends each route once its last stop is served. */
  public Vehicles open() {
    open = true;
    return this;
  }

  /** Makes a route cost {@code fixed} plus {@code perDistance} times its distance. */
  public Vehicles costs(double fixed, double perDistance) {
    fixedCost = Require.nonNegative("the fixed cost", fixed);
    distanceCost = Require.nonNegative("the distance cost", perDistance);
    return this;
  }

  /** Sets the earliest departure and the latest end, which may be infinite. */
  public Vehicles shift(double earliest, double latest) {
    Require.window("the shift of " + name, earliest, latest);
    ready = earliest;
    due = latest;
    return this;
  }

  /** Limits the time from departure to end, with waiting and service. A vehicle may leave late. */
  public Vehicles maxDuration(double most) {
    maxDuration = Require.nonNegative("the longest duration", most);
    return this;
  }

  /** Limits a route's distance. */
  public Vehicles maxDistance(double most) {
    maxDistance = Require.nonNegative("the longest distance", most);
    return this;
  }

  /**
   * Adds a cost for each unit of time from departure to end, with waiting and service. A vehicle
   * may leave late. With times in minutes, it is a sixtieth of the hourly cost.
   */
  public Vehicles timeCost(double perUnit) {
    timeCost = Require.nonNegative("the time cost", perUnit);
    return this;
  }

  /** Limits the number of a route's stops. */
  public Vehicles maxStops(int most) {
    maxStops = Require.positive("the most stops", most);
    return this;
  }

  /** Limits a route's travel time, without waiting and service. */
  public Vehicles maxDriving(double most) {
    maxDriving = Require.nonNegative("the longest driving time", most);
    return this;
  }

  /** Gives these vehicles skills that customers may need. */
  public Vehicles skills(String... words) {
    skills = Set.copyOf(List.of(words));
    return this;
  }

  /** {@code depots} gives their sites by id, and {@code longest} limits every type's duration. */
  VehicleType type(
      Map<String, Integer> depots, long capacityUnits, long volumeUnits, double longest) {
    Require.that(
        start != null || depots.size() == 1, name + " needs a start, as there are several depots");
    int from = start == null ? 0 : site(depots, start);
    int to = open ? VehicleType.OPEN : end == null ? from : site(depots, end);
    return new VehicleType(
        name,
        count,
        capacityUnits,
        volumeUnits,
        from,
        to,
        fixedCost,
        distanceCost,
        ready,
        due,
        Math.min(longest, maxDuration),
        maxDistance,
        skills,
        List.of(),
        TimeCosts.throughout(timeCost),
        maxStops,
        maxDriving,
        0);
  }

  private int site(Map<String, Integer> depots, String id) {
    Integer site = depots.get(id);
    if (site == null)
      throw new IllegalArgumentException(
          name + " starts or ends at " + id + ", which is not a depot");
    return site;
  }
}
