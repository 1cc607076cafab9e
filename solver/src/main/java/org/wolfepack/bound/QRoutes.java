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

  /** A route, as its reduced cost and the states of its two walks. */
  record JoinedWalks(double cost, int forwardState, int backwardState) {}

  /** With symmetric costs, one set of walks serves as both. */
  QRoutes(QPaths forward, QPaths backward, WorkCounter work) {
    this.forward = forward;
    this.backward = backward;
    this.work = work;
    before = new int[forward.levels + forward.scale.weights().length];
    after = new int[before.length];
  }

  /** The cheapest route through the customer that weighs at most {@code limit}. */
  JoinedWalks cheapest(int customer, int limit) {
    int weight = forward.scale.weights()[customer];
    int base = customer * forward.levels;
    int last = forward == backward ? Math.min(limit, (limit + weight) / 2) : limit;
    double[] out = forward.best;
    double[] back = backward.best;
    double least = Double.POSITIVE_INFINITY;
    int bestLoad = weight;
    for (int load = weight; load <= last; load++) {
      int first = base + load;
      int rest = base + limit + weight - load;
      double cost = out[first] + back[rest];
      if (cost >= least) continue;
      if (meet(first, rest))
        cost = Math.min(out[first] + backward.second[rest], forward.second[first] + back[rest]);
      if (cost < least) {
        least = cost;
        bestLoad = load;
      }
    }
    work.count(20 + 2L * Math.max(0, last - weight));
    return new JoinedWalks(least, base + bestLoad, base + limit + weight - bestLoad);
  }

  int[] stops(JoinedWalks route) {
    int forwardState = route.forwardState;
    int backwardState = route.backwardState;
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
    if (weight == 0) return Math.min(0, cheapest(customer, 0).cost);
    int limit = forward.scale.capacity();
    double cost = cheapest(customer, limit).cost;
    if (cost == Double.POSITIVE_INFINITY) return 0;
    double perWeight = cost / limit;
    while (cost < 0) {
      int lightest = Math.max(weight, (int) Math.ceil(limit * LOAD_STEP));
      perWeight = Math.min(perWeight, cost / lightest);
      limit = lightest - 1;
      cost = cheapest(customer, limit).cost;
    }
    return weight * perWeight;
  }

  /** Whether the best walks of the two states would make a 2-cycle at the joint. */
  private boolean meet(int first, int rest) {
    int predecessor = forward.predecessor(first);
    return predecessor != 0 && predecessor == backward.predecessor(rest);
  }
}
