package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ShortestPaths;
import org.wolfepack.problem.Tolerances;

/**
 * What a route uses up, in whole units: load or time. Labels are bucketed on the main resource,
 * which is the one that ends routes first. The other, if it can bind, is the side resource.
 */
public final class Resource {
  /** Times are rounded down to this many bits of the limit, so labels are a little lenient. */
  private static final int TIME_BITS = 46;

  private final Instance instance;
  private final long capacity;
  private final long[] atVertex;

  /** Units for each unit of travel; 0 for load. */
  private final double perTravel;

  private Resource(Instance instance, long capacity, long[] atVertex, double perTravel) {
    this.instance = instance;
    this.capacity = capacity;
    this.atVertex = atVertex;
    this.perTravel = perTravel;
  }

  public static Resource main(Instance instance) {
    DurationLimit limit = instance.durationLimit();
    Resource load = load(instance);
    if (limit == null) return load;
    Resource time = time(instance, limit);
    return timeBinds(time, load) ? time : load;
  }

  /** The one that is not {@code main}, or null if no route can run out of it. */
  public static @Nullable Resource side(Resource main) {
    Instance instance = main.instance;
    DurationLimit limit = instance.durationLimit();
    if (main.isTime()) return instance.capacity() < instance.totalDemand() ? load(instance) : null;
    return limit == null ? null : time(instance, limit);
  }

  private static Resource load(Instance instance) {
    long capacity = Math.min(instance.capacity(), instance.totalDemand());
    return new Resource(instance, capacity, instance.demands().amounts(), 0);
  }

  private static Resource time(Instance instance, DurationLimit limit) {
    double units =
        Math.scalb(1.0, TIME_BITS - Math.getExponent(Math.max(1e-200, limit.tolerated())));
    long capacity = (long) (limit.tolerated() * units) + 1;
    long[] services = new long[instance.size()];
    for (int vertex = 0; vertex < services.length; vertex++)
      services[vertex] = Math.min(capacity + 1, (long) (limit.serviceTimes()[vertex] * units));
    return new Resource(instance, capacity, services, units);
  }

  /** Whether a path among the easier customers runs out of time in fewer steps than out of room. */
  private static boolean timeBinds(Resource time, Resource load) {
    Instance instance = time.instance;
    return instance.capacity() >= instance.totalDemand() || time.smallStep() > load.smallStep();
  }

  /**
   * The lower quartile of the least steps to each customer, as a share of what a round trip leaves.
   */
  private double smallStep() {
    long[] steps = Arrays.stream(leastSteps(false)).skip(1).sorted().toArray();
    double trip =
        IntStream.range(1, atVertex.length)
            .mapToDouble(at -> (double) Math.min(capacity, on(0, at) + on(at, 0)))
            .average()
            .orElse(0);
    double step = (double) steps[steps.length / 4] + Arrays.stream(steps).average().orElse(0) / 200;
    return step / ((double) capacity - 0.95 * trip);
  }

  public boolean isTime() {
    return perTravel > 0;
  }

  /** The most that a route can use. */
  public long capacity() {
    return capacity;
  }

  public long at(int vertex) {
    return atVertex[vertex];
  }

  public long on(int from, int to) {
    return isTime() ? units(instance.cost(from, to)) : 0;
  }

  /** By customer, the least that a step to it takes, in one direction. */
  public long[] leastSteps(boolean backward) {
    if (!isTime()) return atVertex;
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

  /** By vertex, the least that it takes to finish after serving it, in one direction. */
  public long[] toFinish(boolean backward) {
    long[] rest = new long[atVertex.length];
    DurationLimit limit = instance.durationLimit();
    if (limit == null || !isTime()) return rest;
    double[] times = ShortestPaths.fromDepot(instance, limit.serviceTimes(), backward);
    Arrays.setAll(rest, vertex -> units(times[vertex] * (1 - Tolerances.BOUND)));
    return rest;
  }

  private long units(double time) {
    return Math.min(capacity + 1, (long) (time * perTravel));
  }
}
