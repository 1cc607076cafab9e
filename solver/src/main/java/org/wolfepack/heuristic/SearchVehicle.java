package org.wolfepack.heuristic;

import java.util.Arrays;

/**
 * A vehicle type in the terms of a {@link SearchModel}.
 *
 * @param rate the cost of a unit of distance, with an estimate for the time that it takes
 * @param departure a stored {@link RouteSegment}, as is {@code arrival}
 * @param visits by customer, a stored segment; types that may serve the same customers share the
 *     array
 */
record SearchVehicle(
    int type,
    int count,
    int start,
    int end,
    double fixedCost,
    double rate,
    long capacity,
    long volume,
    double maxDistance,
    long maxDuration,
    long[] departure,
    long[] arrival,
    long[] visits,
    SearchTerms terms) {

  double cost(double distance) {
    return fixedCost + rate * distance;
  }

  /** Whether the tails that the other's routes store hold for this one too. */
  boolean endsLike(SearchVehicle other) {
    return type == other.type
        || (end == other.end
            && visits == other.visits
            && terms.distances() == other.terms.distances()
            && Arrays.equals(arrival, other.arrival));
  }

  /** Whether a route of the other would be no longer and no later in this one. */
  boolean canStandInFor(SearchVehicle other) {
    return start == other.start
        && end == other.end
        && terms.distances() == other.terms.distances()
        && maxDistance >= other.maxDistance
        && maxDuration >= other.maxDuration
        && departure[RouteSegment.EARLIEST] <= other.departure[RouteSegment.EARLIEST]
        && arrival[RouteSegment.LATEST] >= other.arrival[RouteSegment.LATEST];
  }
}
