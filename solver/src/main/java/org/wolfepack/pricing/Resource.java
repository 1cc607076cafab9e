package org.wolfepack.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RouteLimit;
import org.wolfepack.problem.ShortestPaths;
import org.wolfepack.problem.Tolerances;

/**
 * What a route of one vehicle type uses up, in whole units: load, volume, distance or time. Labels
 * are bucketed on the main resource, which is the one that ends routes first. The others that can
 * bind are side resources.
 */
public final class Resource {
  /**
   * Times that are costs are rounded down to this many bits of the limit, so labels are a little
   * lenient.
   */
  private static final int TIME_BITS = 46;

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

  private final Instance instance;
  private final long capacity;
  private final long[] atVertex;

  /** Units for each unit of cost, under the instance's own duration limit; otherwise 0. */
  private final double perTravel;

  private final @Nullable RouteLimit limit;
  private final boolean hasLegs;

  private Resource(
      Instance instance,
      long capacity,
      long[] atVertex,
      double perTravel,
      @Nullable RouteLimit limit) {
    this.instance = instance;
    this.capacity = capacity;
    this.atVertex = atVertex;
    this.perTravel = perTravel;
    this.limit = limit;
    hasLegs = perTravel > 0 || (limit != null && limit.hasLegs());
  }

  public static Resource main(Instance instance) {
    List<Resource> binding = binding(instance);
    if (binding.size() < 2) return binding.isEmpty() ? load(instance) : binding.get(0);
    return Collections.max(binding, Comparator.comparingDouble(Resource::tightness));
  }

  /** The others that a route can run out of. */
  public List<Resource> sides() {
    return binding(instance).stream()
        .filter(other -> other.isLoad() != isLoad() || !Objects.equals(other.limit, limit))
        .toList();
  }

  private static List<Resource> binding(Instance instance) {
    List<Resource> binding = new ArrayList<>();
    if (instance.capacity() < instance.totalDemand()) binding.add(load(instance));
    DurationLimit duration = instance.durationLimit();
    if (duration != null) binding.add(time(instance, duration));
    for (RouteLimit limit : instance.limits())
      binding.add(new Resource(instance, limit.capacity(), limit.atVertex(), 0, limit));
    return binding;
  }

  private static Resource load(Instance instance) {
    long capacity = Math.min(instance.capacity(), instance.totalDemand());
    return new Resource(instance, capacity, instance.demands().amounts(), 0, null);
  }

  private static Resource time(Instance instance, DurationLimit limit) {
    double units =
        Math.scalb(1.0, TIME_BITS - Math.getExponent(Math.max(1e-200, limit.tolerated())));
    long capacity = (long) (limit.tolerated() * units) + 1;
    long[] services = new long[instance.size()];
    for (int vertex = 0; vertex < services.length; vertex++)
      services[vertex] = Math.min(capacity + 1, (long) (limit.serviceTimes()[vertex] * units));
    return new Resource(instance, capacity, services, units, null);
  }

  /**
   * How soon a path among the easier customers runs out: the lower quartile of the least steps to
   * each customer, as a share of what a round trip leaves.
   */
  private double tightness() {
    long[] steps = Arrays.stream(leastSteps(false)).skip(1).sorted().toArray();
    double trip =
        IntStream.range(1, atVertex.length)
            .mapToDouble(at -> (double) Math.min(capacity, on(0, at) + on(at, 0)))
            .average()
            .orElse(0);
    double step = (double) steps[steps.length / 4] + Arrays.stream(steps).average().orElse(0) / 200;
    double share = step / ((double) capacity - 0.95 * trip);
    if (windows() == null) return limit != null && hasLegs ? IGNORABLE_WEIGHT * share : share;
    boolean longRoutes =
        instance.customers()
            > LONG_ROUTE * (double) instance.totalDemand() / (double) instance.capacity();
    return share * (longRoutes ? LONG_ROUTE_WINDOW_WEIGHT : WINDOW_WEIGHT);
  }

  private boolean isLoad() {
    return limit == null && perTravel == 0;
  }

  /**
   * Whether enumeration is right without it: if the cheapest order of some customers runs out of
   * it, so does every other.
   */
  public boolean isIgnorable() {
    return limit == null ? !hasLegs : limit.followsCost();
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
    if (!hasLegs) return 0;
    return limit == null ? units(instance.cost(from, to)) : limit.on(from, to);
  }

  /** What paths in one direction can have used at each vertex. */
  public RouteLimit.Usable usable(boolean backward) {
    if (limit != null) return limit.usable(backward);
    long[] highest = new long[atVertex.length];
    Arrays.fill(highest, capacity);
    DurationLimit duration = instance.durationLimit();
    if (duration != null && hasLegs) {
      double[] rest = ShortestPaths.fromDepot(instance, duration.serviceTimes(), backward);
      Arrays.setAll(highest, vertex -> capacity - units(rest[vertex] * (1 - Tolerances.BOUND)));
    }
    return new RouteLimit.Usable(atVertex, highest, leastSteps(backward));
  }

  private long[] leastSteps(boolean backward) {
    if (limit != null) return limit.usable(backward).leastSteps();
    if (!hasLegs) return atVertex;
    long[] steps = new long[atVertex.length];
    for (int head = 1; head < steps.length; head++) {
      double least = Instance.FORBIDDEN;
      for (int tail = 0; tail < steps.length; tail++) {
        if (tail != head)
          least = Math.min(least, backward ? instance.cost(head, tail) : instance.cost(tail, head));
      }
      steps[head] = units(least) + atVertex[head];
    }
    return steps;
  }

  private long units(double time) {
    return Math.min(capacity + 1, (long) (time * perTravel));
  }

  /**
   * Its place among the load, the duration limit if there is one, and the instance's other limits.
   */
  public int position() {
    if (limit == null) return isLoad() ? 0 : 1;
    return (instance.durationLimit() == null ? 1 : 2) + instance.limits().indexOf(limit);
  }

  /** Those so light that this resource would not end a cycle among them in any useful time. */
  public int[] lightCustomers(RouteLimit.Usable usable) {
    int size = atVertex.length;
    int[] light =
        IntStream.range(1, size)
            .filter(at -> usable.leastSteps()[at] <= capacity / (100L * size))
            .toArray();
    return light.length < 2 ? new int[0] : light;
  }
}
