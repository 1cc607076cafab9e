package org.wolfepack.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;

/**
 * Small whole weights in place of the demands, such that every feasible route weighs at most {@code
 * capacity}.
 *
 * @param weights by vertex; a few customers may weigh nothing
 */
record LoadScale(int[] weights, int capacity) {
  /** Paths pass weightless customers in one order only, which costs bound if they are many. */
  private static final double MOST_WEIGHTLESS = 0.15;

  /** A state takes 24 bytes, and as much again if costs are asymmetric. */
  private static final int MOST_STATES = 4_000_000;

  /** With longer routes, the walks do little but cycle among light customers. */
  private static final int MOST_STOPS = 130;

  /** This also keeps a load within the 16 bits that a walk's links have for it. */
  private static final int MOST_LEVELS = 2_048;

  // Rounding down loses half a level a stop, so scales are measured in levels per stop.
  private static final int FEWEST_LEVELS_PER_STOP = 6;
  private static final int MOST_LEVELS_PER_STOP = 200;
  private static final int REFINEMENT = 4;

  /** The scales to work through. There are none if routes can have too many stops. */
  static List<LoadScale> coarseToFine(Instance instance) {
    int stops = 1 + instance.customers() / instance.vehiclesFor(instance.totalDemand());
    if (stops > MOST_STOPS) return List.of();
    int affordable = Math.min(MOST_LEVELS, MOST_STATES / instance.size());
    int levels = Math.min(affordable, MOST_LEVELS_PER_STOP * stops);
    LoadScale finest = of(instance, levels);
    // Weights that were raised to 1 add to the capacity.
    while (finest.capacity > affordable) {
      levels = levels * 7 / 8;
      if (levels < stops) return List.of();
      finest = of(instance, levels);
    }
    List<LoadScale> scales = new ArrayList<>(List.of(finest));
    for (levels = Math.min(levels, finest.capacity) / REFINEMENT;
        levels >= FEWEST_LEVELS_PER_STOP * stops;
        levels /= REFINEMENT) {
      LoadScale coarser = of(instance, levels);
      if (2 * coarser.capacity <= scales.get(0).capacity) scales.add(0, coarser);
    }
    return scales;
  }

  /** Rounds the demands down to about {@code levels} parts of the capacity, if it has more. */
  static LoadScale of(Instance instance, int levels) {
    long unit = Math.max(1, Arrays.stream(instance.demands().amounts()).reduce(0, LoadScale::gcd));
    long room = Math.max(1, Math.min(instance.capacity(), instance.totalDemand()) / unit);
    long parts = Math.min(room, levels);
    int[] weights = new int[instance.size()];
    int weightless = 0;
    for (int customer = 1; customer < weights.length; customer++) {
      weights[customer] = (int) (Math.min(room, instance.demand(customer) / unit) * parts / room);
      if (weights[customer] == 0) weightless++;
    }
    if (weightless > MOST_WEIGHTLESS * instance.customers()) {
      for (int customer = 1; customer < weights.length; customer++)
        weights[customer] = Math.max(1, weights[customer]);
    }
    return new LoadScale(weights, heaviestRoute(instance, weights));
  }

  int weight(int[] stops) {
    int weight = 0;
    for (int stop : stops) weight += weights[stop];
    return weight;
  }

  /** Dantzig's bound on the knapsack problem, in exact arithmetic. */
  private static int heaviestRoute(Instance instance, int[] weights) {
    Comparator<Integer> densestFirst =
        (a, b) -> Long.compare(instance.demand(a) * weights[b], instance.demand(b) * weights[a]);
    long room = instance.capacity();
    int total = 0;
    for (int customer :
        IntStream.range(1, weights.length)
            .filter(customer -> weights[customer] > 0)
            .boxed()
            .sorted(densestFirst)
            .toList()) {
      long demand = instance.demand(customer);
      if (demand > room) return total + (int) (room * weights[customer] / demand);
      room -= demand;
      total += weights[customer];
    }
    return total;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
