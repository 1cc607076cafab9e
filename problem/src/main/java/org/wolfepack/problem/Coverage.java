package org.wolfepack.problem;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A sum of priorities and a number of stops: what a solution serves or, as a model's quota, must
 * serve at least.
 */
public record Coverage(long priority, int stops) {
  public static final Coverage NONE = new Coverage(0, 0);

  /** What some routes serve. */
  public static Coverage servedBy(RoutingModel model, List<Route> routes) {
    int[] served =
        routes.stream()
            .flatMapToInt(route -> IntStream.of(route.stops()))
            .filter(stop -> stop >= 1 && stop <= model.customers())
            .distinct()
            .toArray();
    return new Coverage(
        IntStream.of(served).mapToLong(stop -> model.sites().get(stop).priority()).sum(),
        served.length);
  }
}
