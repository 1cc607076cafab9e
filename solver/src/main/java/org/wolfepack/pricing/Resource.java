package org.wolfepack.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RouteLimit;

/**
 * What a route of one vehicle type uses up, in whole units: load, volume, distance or time. Labels
 * are bucketed on the main resource, which is the one that ends routes first. The others that can
 * bind are side resources.
 */
public final class Resource {

  /** Windows order a path's stops, which makes time the better bucket even where it binds later. */
  private static final double WINDOW_WEIGHT = 1.5;

  /**
   * Where a limit on time or distance binds about as soon as the load, it is the better one to
   * ignore.
   */
  private static final double IGNORABLE_WEIGHT = 0.7;

  /** Long routes seldom fill their vehicle when they have windows. */
  private static final double LONG_ROUTE_WINDOW_WEIGHT = 4;

  private static final int LONG_ROUTE = 20;

  /**
   * In a blend the fullest load has so many units, and another has fewer by this power of its
   * fullness.
   */
  private static final double BLEND_UNITS = 1L << 32;

  private static final int BLEND_POWER = 4;

  /** The weights of the mean step, which breaks ties, and of the mean round trip. */
  private static final double MEAN_STEP_WEIGHT = 0.005;

  private static final double TRIP_WEIGHT = 0.95;

  private final Instance instance;
  private final long capacity;
  private final long[] atVertex;

  /** Null for the load. */
  private final @Nullable RouteLimit limit;

  private final boolean hasLegs;

  /** The main resource, if this is a blend that takes its place. */
  private @Nullable Resource blended;

  private Resource(Instance instance, long capacity, long[] atVertex, @Nullable RouteLimit limit) {
    this.instance = instance;
    this.capacity = capacity;
    this.atVertex = atVertex;
    this.limit = limit;
    hasLegs = limit != null && limit.hasLegs();
  }

  public static Resource main(Instance instance) {
    List<Resource> binding = binding(instance);

    binding.removeIf(resource -> resource.isOnBoard() || resource.isWork());
    if (binding.size() < 2) return binding.isEmpty() ? load(instance) : binding.get(0);
    return Collections.max(binding, Comparator.comparingDouble(Resource::tightness));
  }

  /**
   * The resource in which labels advance. Where several kinds of load are about as tight, half of
   * one still leaves room for a whole route's worth of another, so it is a weighted sum of them.
   */
  public static Resource ofLevels(Instance instance, boolean ignoresSides) {
    Resource main = main(instance);
    if (ignoresSides || !main.isLoad()) return main;
    List<Resource> loads =
        Stream.concat(Stream.of(main), main.sides().stream()).filter(Resource::isLoad).toList();
    if (loads.size() < 2) return main;
    double fullest = loads.stream().mapToDouble(Resource::fullness).max().orElseThrow();
    long[] amounts = new long[instance.size()];
    long capacity = 0;
    for (Resource load : loads) {
      long weight =
          Math.round(
              BLEND_UNITS
                  * Math.pow(load.fullness() / fullest, BLEND_POWER)
                  / (double) load.capacity);
      Arrays.setAll(
          amounts, at -> amounts[at] + weight * Math.min(load.capacity + 1, load.atVertex[at]));
      capacity += weight * load.capacity;
    }
    if (capacity == 0) return main;
    Resource blend = new Resource(instance, capacity, amounts, null);
    blend.blended = main;
    return blend;
  }

  /** Whether it is a sum over a route's customers, of which a vehicle has some. */
  private boolean isLoad() {
    return !hasLegs && windows() == null && !isOnBoard() && capacity > 0;
  }

  /** The vehicles that all customers would fill. */
  private double fullness() {
    return Arrays.stream(atVertex).asDoubleStream().sum() / (double) capacity;
  }

  /** Whether it is only a weighted sum of some of its {@link #sides}. */
  public boolean isBlend() {
    return blended != null;
  }

  /** The others that a route can run out of. */
  public List<Resource> sides() {
    if (blended != null)
      return Stream.concat(Stream.of(blended), blended.sides().stream()).toList();
    List<Resource> all = binding(instance);
    return all.stream()
        .filter(other -> !Objects.equals(other.limit, limit) && !other.isWork())
        .filter(other -> all.stream().noneMatch(stricter -> stricter.implies(other)))
        .toList();
  }

  /** A limit on what is on board also limits the sum of the deliveries, and that of the pickups. */
  private boolean implies(Resource sum) {
    return limit != null
        && isOnBoard()
        && !sum.isOnBoard()
        && !sum.hasLegs
        && sum.windows() == null
        && capacity <= sum.capacity
        && (Arrays.equals(atVertex, sum.atVertex)
            || Arrays.equals(limit.collected(), sum.atVertex));
  }

  /** Whether it is the driving and service within a duration, which labels carry with the time. */
  public boolean isWork() {
    return limit != null && limit.quantum() == RouteLimit.Quantum.WORK;
  }

  /** That of the same vehicle, if it has windows and a limit on its duration. */
  public Optional<Resource> work() {
    return binding(instance).stream().filter(Resource::isWork).findFirst();
  }

  /** Whether it is the load on board, which {@link #at} lowers and {@link #collected} raises. */
  public boolean isOnBoard() {
    return limit != null && limit.isOnBoard();
  }

  public long collected(int vertex) {
    return Objects.requireNonNull(limit).collected()[vertex];
  }

  private static List<Resource> binding(Instance instance) {
    List<Resource> binding = new ArrayList<>();
    if (instance.capacity() < instance.totalDemand()) binding.add(load(instance));

    for (RouteLimit limit : instance.limits())
      binding.add(new Resource(instance, limit.capacity(), limit.atVertex(), limit));
    return binding;
  }

  private static Resource load(Instance instance) {
    long capacity = Math.min(instance.capacity(), instance.totalDemand());
    return new Resource(instance, capacity, instance.demands().amounts(), null);
  }

  /**
   * How soon a path among the easier customers runs out: the lower quartile of the least steps to
   * each customer, as a share of what a round trip leaves.
   */
  private double tightness() {
    long[] steps = Arrays.stream(usable(false).leastSteps()).skip(1).sorted().toArray();
    double trip =
        IntStream.range(1, atVertex.length)
            .mapToDouble(at -> (double) Math.min(capacity, on(0, at) + on(at, 0)))
            .average()
            .orElse(0);
    double step =
        (double) steps[steps.length / 4]
            + MEAN_STEP_WEIGHT * Arrays.stream(steps).average().orElse(0);
    double share = step / ((double) capacity - TRIP_WEIGHT * trip);
    if (windows() == null) return hasLegs && !isCost() ? IGNORABLE_WEIGHT * share : share;
    boolean longRoutes =
        instance.customers() > NgSets.SMALL_DAY
            && instance.customers()
                > LONG_ROUTE * (double) instance.totalDemand() / (double) instance.capacity();
    return share * (longRoutes ? LONG_ROUTE_WINDOW_WEIGHT : WINDOW_WEIGHT);
  }

  /** Dominance on cost then nearly implies dominance on it, so ignoring it would gain nothing. */
  private boolean isCost() {
    return limit != null && limit.inCosts() != null;
  }

  /**
   * Whether enumeration is right without it: if the cheapest order of some customers runs out of
   * it, so does every other.
   */
  public boolean isIgnorable() {
    return limit == null || (limit.followsCost() && !isCost());
  }

  /** Whether legs use it too, as they do time and distance. */
  public boolean hasLegs() {
    return hasLegs;
  }

  public RouteLimit.@Nullable Windows windows() {
    return limit == null ? null : limit.windows();
  }

  /** The most that a route can use. */
  public long capacity() {
    return capacity;
  }

  public long at(int vertex) {
    return atVertex[vertex];
  }

  public long on(int from, int to) {
    return limit == null ? 0 : limit.on(from, to);
  }

  /** What paths in one direction can have used at each vertex. */
  public RouteLimit.Usable usable(boolean backward) {
    if (limit != null) return limit.usable(backward);
    long[] highest = new long[atVertex.length];
    Arrays.fill(highest, capacity);
    return new RouteLimit.Usable(atVertex, highest, atVertex);
  }

  /** Its place among the load and the instance's limits. */
  public int position() {
    return limit == null ? 0 : 1 + instance.limits().indexOf(limit);
  }

  /** Those so light that this resource would not end a cycle among them in any useful time. */
  public int[] lightCustomers(RouteLimit.Usable usable) {
    if (blended != null) return blended.lightCustomers(blended.usable(false));
    int size = atVertex.length;
    int[] light =
        IntStream.range(1, size)
            .filter(at -> usable.leastSteps()[at] <= capacity / (100L * size))
            .toArray();
    return light.length < 2 ? new int[0] : light;
  }
}
