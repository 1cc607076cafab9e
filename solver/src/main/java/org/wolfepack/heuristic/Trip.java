package org.wolfepack.heuristic;

import java.util.Arrays;

/** A route that is no longer edited: a vehicle, and its customers in driving order. */
record Trip(SearchVehicle vehicle, int[] stops) {
  /** The trip of those of its customers who are not yet {@code taken}, and who now are. */
  Trip claim(boolean[] taken) {
    int[] left = new int[stops.length];
    int count = 0;
    for (int stop : stops) {
      if (!taken[stop]) left[count++] = stop;
      taken[stop] = true;
    }
    return new Trip(vehicle, Arrays.copyOf(left, count));
  }
}
