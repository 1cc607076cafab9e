package org.wolfepack.bound;

import java.util.Arrays;

/**
 * Checks the walks of a sparse graph against all arcs. A customer's excess is the most by which any
 * arc into it would improve one of its states. By induction, no path of the full graph is cheaper
 * than its state less the excesses of its customers.
 */
final class ArcScan {
  /** The loads are first compared in this many ranges, which clears most arcs. */
  private static final int RANGES = 12;

  private final QPaths paths;
  private final LagrangianPrices prices;
  private final int size;
  private final int levels;

  /** By tail and range, the cheapest state. */
  private final double[] cheapest;

  /** By range of the tail's load, the dearest state of the present head. */
  private final double[] dearest = new double[RANGES];

  private final int[] rangeStart = new int[RANGES + 1];

  /**
   * By the tail's load, the greatest improvement at the present head, and the tail that gives it.
   */
  private final double[] gain;

  private final int[] gainingTail;
  private long operations;

  ArcScan(QPaths paths, LagrangianPrices prices) {
    this.paths = paths;
    this.prices = prices;
    size = paths.scale.weights().length;
    levels = paths.levels;
    gain = new double[levels];
    gainingTail = new int[levels];
    Arrays.setAll(rangeStart, range -> (range * levels + RANGES - 1) / RANGES);
    cheapest = new double[size * RANGES];
    for (int tail = 1; tail < size; tail++) {
      for (int range = 0; range < RANGES; range++)
        cheapest[tail * RANGES + range] = paths.best[tail * levels + rangeStart[range + 1] - 1];
    }
  }

  /** Returns the head's excess, and adds to {@code graph} the arcs that its states need. */
  double scan(int head, SparseGraph graph, WorkCounter work) {
    int weight = paths.scale.weights()[head];
    int top = levels - 1 - weight;
    int base = head * levels + weight;
    int ranges = 0;
    for (; ranges < RANGES && rangeStart[ranges] <= top; ranges++)
      dearest[ranges] = paths.second[base + rangeStart[ranges]];
    Arrays.fill(gain, 0);
    operations = (long) size * (4 + ranges) + 10L * levels;
    boolean backward = paths.backward;
    for (int tail = 1; tail < size; tail++) {
      double atLeast =
          backward ? prices.reducedCostAtLeast(head, tail) : prices.reducedCostAtLeast(tail, head);
      int range = firstOpenRange(tail, atLeast, ranges);
      if (range < ranges && tail != head) compare(tail, head, range, ranges);
    }
    double excess = 0;
    for (int load = 0; load <= top; load++) {
      excess = Math.max(excess, gain[load]);
      if (gain[load] > 0) graph.add(gainingTail[load], head);
    }
    renewUsedArcs(head, graph);
    work.count(operations);
    return excess;
  }

  private int firstOpenRange(int tail, double arcCost, int ranges) {
    int range = 0;
    while (range < ranges && cheapest[tail * RANGES + range] + arcCost >= dearest[range]) range++;
    return range;
  }

  private void compare(int tail, int head, int firstRange, int ranges) {
    double arcCost = paths.arcCost(prices, tail, head);
    int weight = paths.scale.weights()[head];
    int lightest = paths.scale.weights()[tail];
    operations += 40;
    for (int range = firstRange; range < ranges; range++) {
      if (cheapest[tail * RANGES + range] + arcCost >= dearest[range]) continue;
      int low = Math.max(lightest, rangeStart[range]);
      int high = Math.min(rangeStart[range + 1], levels - weight) - 1;
      if (low <= high) bisect(tail, head, head * levels + weight, arcCost, low, high);
    }
  }

  /** Costs fall with the load, so two states speak for a whole range of the tail's loads. */
  private void bisect(int tail, int head, int base, double arcCost, int low, int high) {
    double[] best = paths.best;
    double[] second = paths.second;
    int from = tail * levels;
    operations += 8;
    if (best[from + high] + arcCost >= second[base + low]) return;
    if (high - low > 12) {
      int middle = (low + high) >>> 1;
      bisect(tail, head, base, arcCost, low, middle);
      bisect(tail, head, base, arcCost, middle + 1, high);
      return;
    }
    operations += high - low;
    for (int load = low; load <= high; load++) {
      if (best[from + load] + arcCost >= second[base + load]) continue;
      double cost = paths.costBefore(from + load, head) + arcCost;
      double held =
          paths.predecessor(base + load) == tail ? best[base + load] : second[base + load];
      if (cost < held && held - cost > gain[load]) {
        gain[load] = held - cost;
        gainingTail[load] = tail;
      }
    }
  }

  private void renewUsedArcs(int head, SparseGraph graph) {
    int lastBest = 0;
    int lastSecond = 0;
    for (int state = head * levels; state < (head + 1) * levels; state++) {
      int best = paths.predecessor(state);
      int second = paths.secondPredecessor(state);
      if (best != 0 && best != lastBest && best != lastSecond) graph.add(best, head);
      if (second != 0 && second != lastBest && second != lastSecond) graph.add(second, head);
      lastBest = best;
      lastSecond = second;
    }
  }
}
