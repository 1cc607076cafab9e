package org.wolfepack.api;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.wolfepack.api.ProblemParts.ForbiddenLeg;
import org.wolfepack.api.ProblemParts.Stop;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.problem.Backhauls;
import org.wolfepack.problem.Site;

/**
 * Builds a problem in code. It needs a capacity or {@link #vehicles}, a depot, and either
 * coordinates for every stop or {@link #distances}. Not thread-safe.
 *
 * <p>Demands and the capacity are taken as the decimals that they print as, so three demands of 0.1
 * fit a capacity of 0.3. Every method throws {@link IllegalArgumentException} for a value that is
 * negative, not finite or repeated.
 */
public final class ProblemBuilder {

  private final ProblemParts parts = new ProblemParts();

  ProblemBuilder() {}

  /** Names the problem. */
  public ProblemBuilder name(String name) {
    parts.name = Objects.requireNonNull(name);
    return this;
  }

  /** Sets what one vehicle carries. */
  public ProblemBuilder capacity(double capacity) {
    Require.that(capacity > 0, "capacity must be above 0, not " + capacity);
    parts.capacity = Require.exact("capacity", capacity);
    return this;
  }

  /** Adds a depot at a point of the plane. */
  public ProblemBuilder depot(String id, double x, double y) {
    return addDepot(located(id, x, y, 0));
  }

  /** Adds a depot, for use with {@link #distances}. */
  public ProblemBuilder depot(String id) {
    return addDepot(stop(id, Double.NaN, Double.NaN, 0));
  }

  /** Adds a customer at a point of the plane. */
  public ProblemBuilder customer(String id, double x, double y, double demand) {
    return add(located(id, x, y, demand));
  }

  /** Adds a customer, for use with {@link #distances}. */
  public ProblemBuilder customer(String id, double demand) {
    return add(stop(id, Double.NaN, Double.NaN, demand));
  }

  /**
   * Gives the cost of driving from one id to another, in place of the unrounded straight line. It
   * need be neither symmetric nor metric. {@link #build} asks once for each pair of different ids.
   * Infinity, NaN or a number over 1e12 forbids the leg.
   */
  public ProblemBuilder distances(ToDoubleBiFunction<String, String> distances) {
    parts.distances = Objects.requireNonNull(distances);
    return this;
  }

  /** Forbids driving straight from one id to another. The opposite direction is not affected. */
  public ProblemBuilder forbid(String from, String to) {
    Require.that(!from.equals(to), "a forbidden leg needs two stops, not " + from + " twice");
    parts.forbidden.add(new ForbiddenLeg(from, Objects.requireNonNull(to)));
    return this;
  }

  /** Limits each route's travel, waiting and service time. */
  public ProblemBuilder maxDuration(double duration) {
    parts.maxDuration = Require.nonNegative("the longest duration", duration);
    return this;
  }

  /** Sets a customer's service time, which is no cost. */
  public ProblemBuilder serviceTime(String customer, double time) {
    parts.serviceTimes.put(customer, Require.nonNegative("the service time of " + customer, time));
    return this;
  }

  /** Gives travel times in the way of {@link #distances}. Without them, time equals distance. */
  public ProblemBuilder travelTimes(ToDoubleBiFunction<String, String> times) {
    parts.travelTimes = Objects.requireNonNull(times);
    return this;
  }

  /**
   * Bounds the start of a customer's service, or when a depot may be left and reached. A vehicle
   * that is early waits. {@code latest} may be infinite.
   */
  public ProblemBuilder window(String id, double earliest, double latest) {
    Require.window("the window of " + id, earliest, latest);
    parts.windows.put(id, new double[] {earliest, latest});
    return this;
  }

  /** Sets a customer's volume, which {@link Vehicles#volume} limits. */
  public ProblemBuilder volume(String customer, double volume) {
    parts.volumes.put(customer, Require.exact("the volume of " + customer, volume));
    return this;
  }

  /** Lets only vehicles with all these skills serve a customer. */
  public ProblemBuilder skills(String customer, String... words) {
    parts.skills.put(customer, Set.copyOf(List.of(words)));
    return this;
  }

  /**
   * Sets what is taken on at a customer and carried to the route's end. A vehicle leaves with all
   * its deliveries, and is within its capacity on every leg.
   */
  public ProblemBuilder pickup(String customer, double load) {
    parts.pickups.put(customer, Require.exact("the pickup of " + customer, load));
    return this;
  }

  /** Sets the volume of a customer's {@link #pickup}. */
  public ProblemBuilder pickupVolume(String customer, double volume) {
    parts.pickupVolumes.put(customer, Require.exact("the pickup volume of " + customer, volume));
    return this;
  }

  /**
   * Puts all deliveries of a route before all its pickups. A customer with no load counts as a
   * delivery.
   */
  public ProblemBuilder backhaulsLast() {
    parts.backhauls = Backhauls.LAST;
    return this;
  }

  /** Lets a customer be left out, at this cost. */
  public ProblemBuilder penalty(String customer, double cost) {
    parts.penalties.put(customer, Require.nonNegative("the penalty of " + customer, cost));
    return this;
  }

  /**
   * Sets what a customer counts for in {@link Problem#servingMost}, from 0 to a million; the
   * default is 0.
   */
  public ProblemBuilder priority(String customer, int priority) {
    String range = " must be from 0 to " + Site.MOST_PRIORITY + ", not " + priority;
    Require.that(
        priority >= 0 && priority <= Site.MOST_PRIORITY, "the priority of " + customer + range);
    parts.priorities.put(customer, priority);
    return this;
  }

  /** Lets only the {@link #vehicles} of these names serve a customer. */
  public ProblemBuilder servedBy(String customer, String... vehicles) {
    Require.that(vehicles.length > 0, customer + " needs at least one vehicle that may serve it");
    parts.tied.put(customer, Set.copyOf(List.of(vehicles)));
    return this;
  }

  /**
   * Adds a type of vehicle, which takes {@link #capacity} unless it has its own. With none, each
   * depot has any number of vehicles that return to it.
   */
  public ProblemBuilder vehicles(Vehicles type) {
    Require.that(
        parts.fleet.stream().noneMatch(other -> other.name.equals(type.name)),
        "the type " + type.name + " is used twice");
    parts.fleet.add(type);
    return this;
  }

  /**
   * Makes the problem. Later changes to this builder do not affect it.
   *
   * @throws IllegalArgumentException if something is missing, a distance is negative, or a
   *     forbidden leg names an unknown id
   */
  public Problem build() {
    return new Problem(parts.instance(), List.of(), ColumnReport.NONE, false);
  }

  private ProblemBuilder addDepot(Stop stop) {
    add(stop);
    parts.depots.add(stop);
    return this;
  }

  private ProblemBuilder add(Stop stop) {
    Require.that(
        parts.stops.size() <= Draft.MAX_CUSTOMERS,
        "a problem has at most " + Draft.MAX_CUSTOMERS + " customers");
    Require.that(
        parts.stops.putIfAbsent(stop.id(), stop) == null, "the id " + stop.id() + " is used twice");
    return this;
  }

  private static Stop located(String id, double x, double y, double demand) {
    return stop(
        id, Require.coordinate("x of " + id, x), Require.coordinate("y of " + id, y), demand);
  }

  private static Stop stop(String id, double x, double y, double demand) {
    return new Stop(Objects.requireNonNull(id), x, y, Require.exact("the demand of " + id, demand));
  }
}
