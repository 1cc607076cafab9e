package org.wolfepack.problem;

import java.util.Set;

/**
 * Vehicles that are alike. Loads are in whole units; limits on time and distance may be infinite.
 *
 * @param count the most routes, or {@link #UNLIMITED}
 * @param start a depot's site
 * @param end a depot's site, or {@link #OPEN} to end once the last stop is served
 * @param distanceCost a route costs {@code fixedCost} plus this times its distance
 * @param ready the earliest departure
 * @param due the latest end
 * @param maxDuration from departure to end, with waiting and service
 */
public record VehicleType(
    String name,
    int count,
    long capacity,
    long volume,
    int start,
    int end,
    double fixedCost,
    double distanceCost,
    double ready,
    double due,
    double maxDuration,
    double maxDistance,
    Set<String> skills) {
  public static final int UNLIMITED = Integer.MAX_VALUE;
  public static final long NO_LIMIT = Long.MAX_VALUE;
  public static final int OPEN = -1;

  /** The vehicles of a CVRP. */
  static VehicleType of(long capacity, double maxDuration) {
    double never = Double.POSITIVE_INFINITY;
    return new VehicleType(
        "1", UNLIMITED, capacity, NO_LIMIT, 0, 0, 0, 1, 0, never, maxDuration, never, Set.of());
  }

  public boolean isOpen() {
    return end == OPEN;
  }

  public VehicleType with(String otherName, int otherCount) {
    return new VehicleType(
        otherName,
        otherCount,
        capacity,
        volume,
        start,
        end,
        fixedCost,
        distanceCost,
        ready,
        due,
        maxDuration,
        maxDistance,
        skills);
  }
}
