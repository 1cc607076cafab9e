package org.wolfepack.problem;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable CVRP. Vertex 0 is the depot and the customers are 1 to n, in input order. Costs are
 * non-negative, but need be neither symmetric nor metric.
 */
public final class Instance {
  /** The cost of a leg that may not be driven. */
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final String name;
  private final List<String> ids;
  private final double[] costs;
  private final Demands demands;
  private final Fleet fleet;
  private final @Nullable DurationLimit durationLimit;
  private final @Nullable Coordinates coordinates;
  private final int size;
  private final boolean symmetric;
  private final boolean integral;
  private final int forbiddenLegs;
  private final long totalDemand;
  private final CostRange costRange;

  /** Takes over {@code costs}, a row-major matrix whose diagonal is ignored. */
  public Instance(
      String name,
      List<String> ids,
      double[] costs,
      Demands demands,
      Fleet fleet,
      @Nullable DurationLimit durationLimit,
      @Nullable Coordinates coordinates) {
    this.name = name;
    this.ids = List.copyOf(ids);
    this.costs = costs;
    this.demands = demands;
    this.fleet = fleet;
    this.durationLimit = durationLimit;
    this.coordinates = coordinates;
    size = ids.size();
    if (costs.length != size * size || demands.amounts().length != size) {
      throw new IllegalArgumentException("costs and demands do not match " + size + " vertices");
    }
    boolean mirrored = true;
    boolean whole = true;
    int forbidden = 0;
    for (int i = 0; i < size; i++) {
      costs[i * size + i] = 0;
      for (int j = 0; j < i; j++) {
        double out = costs[i * size + j];
        double back = costs[j * size + i];
        mirrored &= out == back;
        whole &= out == Math.rint(out) && back == Math.rint(back);
        forbidden += (out == FORBIDDEN ? 1 : 0) + (back == FORBIDDEN ? 1 : 0);
      }
    }
    symmetric = mirrored;
    integral = whole;
    forbiddenLegs = forbidden;
    costRange = CostRange.of(costs, size);
    totalDemand = Arrays.stream(demands.amounts()).sum();
  }

  public Instance withFleet(Fleet other) {
    return new Instance(name, ids, costs, demands, other, durationLimit, coordinates);
  }

  public String name() {
    return name;
  }

  /** The input's own ids, by vertex. */
  public List<String> ids() {
    return ids;
  }

  /** The number of vertices, the depot included. */
  public int size() {
    return size;
  }

  public int customers() {
    return size - 1;
  }

  public double cost(int from, int to) {
    return costs[from * size + to];
  }

  /** Whether the leg may be driven. */
  public boolean allows(int from, int to) {
    return cost(from, to) < FORBIDDEN;
  }

  /** How many legs may not be driven, counting each direction. */
  public int forbiddenLegs() {
    return forbiddenLegs;
  }

  /** The row-major matrix itself, for hot loops. Callers never write to it. */
  public double[] costs() {
    return costs;
  }

  public Demands demands() {
    return demands;
  }

  public long demand(int vertex) {
    return demands.amounts()[vertex];
  }

  public long capacity() {
    return demands.capacity();
  }

  public long totalDemand() {
    return totalDemand;
  }

  public Fleet fleet() {
    return fleet;
  }

  public @Nullable DurationLimit durationLimit() {
    return durationLimit;
  }

  public @Nullable Coordinates coordinates() {
    return coordinates;
  }

  public boolean isSymmetric() {
    return symmetric;
  }

  /** Whether every cost is a whole number, so that bounds may be rounded up. */
  public boolean hasIntegralCosts() {
    return integral;
  }

  public CostRange costRange() {
    return costRange;
  }

  /** The fewest vehicles that a non-empty customer set with this demand needs. */
  public int vehiclesFor(long demand) {
    long capacity = Math.max(1, capacity());
    return (int) Math.min(Integer.MAX_VALUE, Math.max(1, (demand + capacity - 1) / capacity));
  }

  /** The fewest routes of any solution, by the fleet rule and the total demand. */
  public int minRoutes() {
    return Math.max(fleet.min(), size == 1 ? 0 : vehiclesFor(totalDemand));
  }

  /** The most routes of any solution. */
  public int maxRoutes() {
    return Math.min(fleet.max(), customers());
  }

  /** The cost of leaving the depot, visiting {@code stops} in order, and returning. */
  public double routeCost(int[] stops) {
    double total = 0;
    int last = 0;
    for (int stop : stops) {
      total += cost(last, stop);
      last = stop;
    }
    return total + cost(last, 0);
  }

  public long routeLoad(int[] stops) {
    long load = 0;
    for (int stop : stops) load += demand(stop);
    return load;
  }

  /** Travel plus service time. */
  public double routeDuration(int[] stops) {
    CompensatedSum duration = new CompensatedSum();
    duration.addLegs(this, stops);
    if (durationLimit != null) {
      for (int stop : stops) duration.add(durationLimit.serviceTimes()[stop]);
    }
    return duration.value();
  }

  /** Whether one vehicle can drive {@code stops} on allowed legs, within its limits. */
  public boolean fits(int[] stops) {
    return routeLoad(stops) <= capacity()
        && (forbiddenLegs == 0 || routeCost(stops) < FORBIDDEN)
        && (durationLimit == null || routeDuration(stops) <= durationLimit.tolerated());
  }
}
