package org.wolfepack.bound;

/** The cheapest q-route through each customer, joined from a forward and a backward walk. */
final class QRoutes {
  /** Loads within this factor are bounded together, which overstates a share by as much. */
  private static final double LOAD_STEP = 0.94;

  private final QPaths forward;
  private final QPaths backward;
  private final WorkCounter work;
  private final int[] before;
  private final int[] after;

  // The two states of the last cheapest route.
  private int forwardState;
  private int backwardState;

  /** With symmetric costs, one set of walks serves as both. */
  QRoutes(QPaths forward, QPaths backward, WorkCounter work) {
    this.forward = forward;
    this.backward = backward;
    this.work = work;
    before = new int[forward.levels + forward.scale.weights().length];
    after = new int[before.length];
  }

  /** The least reduced cost of a route through the customer that weighs at most {@code limit}. */
  double cheapest(int customer, int limit) {
    int weight = forward.scale.weights()[customer];
    int base = customer * forward.levels;
    int last = forward == backward ? Math.min(limit, (limit + weight) / 2) : limit;
    double[] out = forward.best;
    double[] back = backward.best;
    double least = Double.POSITIVE_INFINITY;
    for (int load = weight; load <= last; load++) {
      int first = base + load;
      int rest = base + limit + weight - load;
      double cost = out[first] + back[rest];
      if (cost >= least) continue;
      if (meet(first, rest))
        cost = Math.min(out[first] + backward.second[rest], forward.second[first] + back[rest]);
      if (cost < least) {
        least = cost;
        forwardState = first;
        backwardState = rest;
      }
    }
    work.count(20 + 2L * Math.max(0, last - weight));
    return least;
  }

  /** The stops of the route that {@link #cheapest} last found. */
  int[] stops() {
    boolean clash = meet(forwardState, backwardState);
    boolean secondOut =
        clash
            && forward.second[forwardState] + backward.best[backwardState]
                < forward.best[forwardState] + backward.second[backwardState];
    int out = forward.trace(forwardState, secondOut, before);
    int back = backward.trace(backwardState, clash && !secondOut, after);
    int[] stops = new int[out + back - 1];
    for (int at = 0; at < out; at++) stops[at] = before[out - 1 - at];
    System.arraycopy(after, 1, stops, out, back - 1);
    work.count(20L * stops.length);
    return stops;
  }

  /**
   * At most the customer's part of the reduced cost of any route through it, when that cost is
   * shared by weight. On a route that weighs nothing, each customer answers for all of it.
   */
  double share(int customer) {
    int weight = forward.scale.weights()[customer];
    if (weight == 0) return Math.min(0, cheapest(customer, 0));
    int limit = forward.scale.capacity();
    double cost = cheapest(customer, limit);
    if (cost == Double.POSITIVE_INFINITY) return 0;
    double perWeight = cost / limit;
    while (cost < 0) {
      int lightest = Math.max(weight, (int) Math.ceil(limit * LOAD_STEP));
      perWeight = Math.min(perWeight, cost / lightest);
      limit = lightest - 1;
      cost = cheapest(customer, limit);
    }
    return weight * perWeight;
  }

  /** Whether the best walks of the two states would make a 2-cycle at the joint. */
  private boolean meet(int first, int rest) {
    int predecessor = forward.predecessor(first);
    return predecessor != 0 && predecessor == backward.predecessor(rest);
  }
}
