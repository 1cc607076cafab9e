package org.wolfepack.problem;

import java.util.List;
import java.util.stream.IntStream;

/** What a solution must serve at least: a sum of priorities, and a number of stops. */
public record Quota(long priority, int stops) {
  public static final Quota NONE = new Quota(0, 0);

  /** What some routes serve. */
  public static Quota servedBy(RoutingModel model, List<Route> routes) {
    int[] served =
        routes.stream()
            .flatMapToInt(route -> IntStream.of(route.stops()))
            .filter(stop -> stop >= 1 && stop <= model.customers())
            .distinct()
            .toArray();
    return new Quota(
        IntStream.of(served).mapToLong(stop -> model.sites().get(stop).priority()).sum(),
        served.length);
  }
}
