package org.wolfepack.problem;

import java.util.Arrays;

/**
 * A route is its customers in driving order. If its vehicle type is not the first, minus that type
 * comes before them. So the routes of a plain CVRP are just their stops, and code that forgets the
 * type fails on a negative index.
 */
public final class TypedRoutes {
  private TypedRoutes() {}

  public static int[] of(int type, int[] stops) {
    if (type == 0) return stops;
    int[] route = new int[stops.length + 1];
    route[0] = -type;
    System.arraycopy(stops, 0, route, 1, stops.length);
    return route;
  }

  public static int type(int[] route) {
    return route.length > 0 && route[0] < 0 ? -route[0] : 0;
  }

  public static int[] stops(int[] route) {
    return type(route) == 0 ? route : Arrays.copyOfRange(route, 1, route.length);
  }
}
