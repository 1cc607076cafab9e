package org.wolfepack.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one vehicle drives.
 *
 * @param type its vehicle type, counted from 0
 * @param stops its customers in driving order, without the depot. Nobody writes to the array.
 */
public record Route(int type, int[] stops) {
  /** A route of the first vehicle type. */
  public static Route of(int... stops) {
    return new Route(0, stops);
  }

  /** Routes of the first vehicle type. */
  public static List<Route> all(List<int[]> stops) {
    return stops.stream().map(Route::of).toList();
  }

  /** Visits its legs in driving order, with the two at vertex 0. */
  void forEachLeg(BiConsumer<Integer, Integer> visitor) {
    for (int at = 0; at <= stops.length; at++)
      visitor.accept(at == 0 ? 0 : stops[at - 1], at == stops.length ? 0 : stops[at]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route that && type == that.type && Arrays.equals(stops, that.stops);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(stops) + type;
  }

  @Override
  public String toString() {
    return Arrays.toString(stops) + (type == 0 ? "" : " of type " + type);
  }
}
