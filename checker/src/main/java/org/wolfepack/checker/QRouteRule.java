package org.wolfepack.checker;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;

/**
 * The least reduced cost of a q-route: a walk within a capacity in small whole weights, which never
 * goes straight back to the customer that it came from (Christofides, Mingozzi and Toth, 1981).
 */
final class QRouteRule {
  private static final long MOST_STATES = 1 << 23;
  private static final long NEVER = 8 * PricedArcs.DEAREST;

  private final int[] weights;
  private final long[][] arcs;

  /** By load and customer, the cheapest walk there within that load, and where it came from. */
  private final long[][] cheapest;

  private final int[][] cameFrom;

  /** The same for the cheapest that came from elsewhere. */
  private final long[][] otherwise;

  /**
   * @param weights by vertex
   */
  QRouteRule(PricedArcs priced, int[] weights, int capacity) {
    Refutation.unless((capacity + 1L) * weights.length <= MOST_STATES, "its weights are too fine");
    Instance instance = priced.region.model().instance;
    Refutation.unless(
        leastDemandAbove(instance, weights, capacity) > instance.capacity(),
        "a route can weigh more than it says");
    this.weights = weights;
    arcs = priced.leastByHead();
    cheapest = new long[capacity + 1][weights.length];
    otherwise = new long[capacity + 1][weights.length];
    cameFrom = new int[capacity + 1][weights.length];
  }

  /** The least demand of any customers who weigh more than the capacity together. */
  private static long leastDemandAbove(Instance instance, int[] weights, int capacity) {
    long[] demands = new long[capacity + 2];
    Arrays.fill(demands, 1, demands.length, Long.MAX_VALUE);
    for (int customer = 1; customer < weights.length; customer++) {
      for (int weight = capacity + 1; weight > 0; weight--) {
        long without = demands[Math.max(0, weight - weights[customer])];
        if (without < Long.MAX_VALUE)
          demands[weight] =
              Math.min(demands[weight], Math.addExact(without, instance.demand(customer)));
      }
    }
    return demands[capacity + 1];
  }

  /** It is 0 if that is less. */
  long least() {
    int[] weightless = IntStream.range(1, weights.length).filter(at -> weights[at] == 0).toArray();
    for (int load = 0; load < cheapest.length; load++) fill(load, weightless);
    long[] full = cheapest[cheapest.length - 1];
    return IntStream.range(1, weights.length)
        .mapToLong(last -> full[last] + arcs[0][last])
        .reduce(0, Math::min);
  }

  private void fill(int load, int[] weightless) {
    Arrays.fill(cheapest[load], NEVER);
    Arrays.fill(otherwise[load], NEVER);
    IntStream.range(1, weights.length)
        .parallel()
        .filter(head -> weights[head] > 0 && weights[head] <= load)
        .forEach(head -> reach(head, load));
    // A sweep takes every route one weightless customer further, and none has more than there are.
    boolean lowered = true;
    for (int sweep = 0; sweep < weightless.length && lowered; sweep++) {
      lowered = false;
      for (int head : weightless) lowered |= reach(head, load);
    }
  }

  /** Tries every arc into a customer, and returns whether one gave a cheaper walk. */
  private boolean reach(int head, int load) {
    int before = load - weights[head];
    long[] costs = arcs[head];
    long[] walks = cheapest[before];
    boolean lowered = offer(head, load, 0, costs[0]);
    for (int tail = 1; tail < costs.length; tail++) {
      if (walks[tail] + costs[tail] >= otherwise[load][head] || tail == head) continue;
      long walk = cameFrom[before][tail] == head ? otherwise[before][tail] : walks[tail];
      lowered |= offer(head, load, tail, PricedArcs.plus(walk, costs[tail]));
    }
    return lowered;
  }

  private boolean offer(int head, int load, int tail, long cost) {
    boolean fromElsewhere = cameFrom[load][head] != tail;
    if (cost < cheapest[load][head]) {
      if (fromElsewhere) otherwise[load][head] = cheapest[load][head];
      cheapest[load][head] = cost;
      cameFrom[load][head] = tail;
      return true;
    }
    if (!fromElsewhere || cost >= otherwise[load][head]) return false;
    otherwise[load][head] = cost;
    return true;
  }
}
