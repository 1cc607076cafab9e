package org.wolfepack.io.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Vehicle;

/**
 * A route as a file gives it.
 *
 * @param name what the file calls it
 * @param vehicle the name of its vehicle; empty if the file gives none
 * @param route of the stops that the instance has, which may be none
 * @param unknown the other stops
 */
public record WrittenRoute(String name, String vehicle, Route route, List<String> unknown) {
  /** The type of a route whose vehicle has left the fleet. */
  public static final int NO_VEHICLE = -1;

  WrittenRoute(String name, Route route) {
    this(name, "", route, List.of());
  }

  boolean isDrivenBy(Vehicle other) {
    return other.type() == route.type()
        && (other.name().equalsIgnoreCase(vehicle)
            || RouteTable.asText(other.name()).equals(vehicle));
  }

  /** Their own numbers if they all have different ones, and otherwise their positions from 1. */
  public static int[] numbers(List<WrittenRoute> routes) {
    int[] own =
        routes.stream()
            .map(WrittenRoute::name)
            .filter(name -> name.matches("0*[1-9]\\d{0,5}"))
            .mapToInt(Integer::parseInt)
            .distinct()
            .toArray();
    return own.length == routes.size() ? own : IntStream.rangeClosed(1, routes.size()).toArray();
  }
}
