package org.wolfepack.problem;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Vehicles that are alike. Loads are in whole units; limits on time and distance may be infinite.
 *
 * @param count the most routes, or {@link #UNLIMITED}
 * @param start a depot's site
 * @param end a depot's site, or {@link #OPEN} to end once the last stop is served
 * @param distanceCost a route costs {@code fixedCost}, this times its distance, and its time
 * @param ready the earliest departure
 * @param due the latest end
 * @param maxDuration from departure to end, with waiting and service
 * @param furtherCapacities in the dimensions of a {@link Site}'s load from 2 on
 * @param maxStops on one route, or {@link #UNLIMITED}
 * @param maxDriving a route's travel time, without waiting and service
 * @param profile 0 for the model's own legs, and otherwise one of its profiles, counted from 1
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
    Set<String> skills,
    List<Long> furtherCapacities,
    TimeCosts timeCosts,
    int maxStops,
    double maxDriving,
    int profile) {
  public static final int UNLIMITED = Integer.MAX_VALUE;
  public static final long NO_LIMIT = Long.MAX_VALUE;
  public static final int OPEN = -1;

  /** The vehicles of a CVRP. */
  static VehicleType of(long capacity, double maxDuration) {
    double never = Double.POSITIVE_INFINITY;
    return new VehicleType(
        "1",
        UNLIMITED,
        capacity,
        NO_LIMIT,
        0,
        0,
        0,
        1,
        0,
        never,
        maxDuration,
        never,
        Set.of(),
        List.of(),
        TimeCosts.FREE,
        UNLIMITED,
        never,
        0);
  }

  public boolean isOpen() {
    return end == OPEN;
  }

  /** In one dimension of a {@link Site}'s load. */
  public long capacity(int dimension) {
    if (dimension < 2) return dimension == 0 ? capacity : volume;
    return dimension - 2 < furtherCapacities.size()
        ? furtherCapacities.get(dimension - 2)
        : NO_LIMIT;
  }

  /** The dimensions of load that it may limit. */
  public int dimensions() {
    return 2 + furtherCapacities.size();
  }

  public VehicleType with(String otherName, int otherCount) {
    return with(otherName, otherCount, start, end, ready);
  }

  /** The same vehicles, but so many, between these depots, and leaving no earlier than this. */
  public VehicleType with(String otherName, int otherCount, int from, int to, double earliest) {
    return new VehicleType(
        otherName,
        otherCount,
        capacity,
        volume,
        from,
        to,
        fixedCost,
        distanceCost,
        earliest,
        due,
        maxDuration,
        maxDistance,
        skills,
        furtherCapacities,
        timeCosts,
        maxStops,
        maxDriving,
        profile);
  }

  /** Whether it has room for a site's loads alone. */
  public boolean carries(Site site) {
    return IntStream.range(0, dimensions())
        .allMatch(at -> Math.max(site.delivery(at), site.pickup(at)) <= capacity(at));
  }

  public VehicleType withCosts(double fixed, double perDistance, TimeCosts perTime) {
    return new VehicleType(
        name,
        count,
        capacity,
        volume,
        start,
        end,
        fixed,
        perDistance,
        ready,
        due,
        maxDuration,
        maxDistance,
        skills,
        furtherCapacities,
        perTime,
        maxStops,
        maxDriving,
        profile);
  }
}
