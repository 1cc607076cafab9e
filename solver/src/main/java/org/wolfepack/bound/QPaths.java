package org.wolfepack.bound;

import java.util.Arrays;

/**
 * The cheapest walks without 2-cycles from the depot to each customer within each load, on a sparse
 * graph (Christofides, Mingozzi and Toth 1981). A state keeps its best walk, and the best one with
 * another predecessor. Backward walks use every arc against its direction.
 */
final class QPaths {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int VERTEX_BITS = 16;
  private static final int VERTEX_MASK = (1 << VERTEX_BITS) - 1;

  final LoadScale scale;

  /** The state of a customer and a load is {@code customer * levels + load}. */
  final int levels;

  /** By state. Neither rises with the load. */
  final double[] best;

  final double[] second;

  /** By state, the predecessor's load and vertex, packed; 0 is the depot. */
  private final int[] bestLink;

  private final int[] secondLink;
  private final double[] firstLegs;
  final boolean backward;
  private final WorkCounter work;
  private final int size;

  // The states of one load, copied together so that the inner loop stays in the cache.
  private final double[] rowBest;
  private final double[] rowSecond;
  private final int[] rowPredecessor;
  private final int[] rowLink;

  // The arcs by head.
  private final int[] firstArc;
  private int[] tails = new int[0];
  private double[] arcCosts = new double[0];

  QPaths(LoadScale scale, DepotLegs legs, boolean backward, WorkCounter work) {
    this.scale = scale;
    firstLegs = backward ? legs.back() : legs.out();
    this.backward = backward;
    this.work = work;
    size = scale.weights().length;
    levels = scale.capacity() + 1;
    best = new double[size * levels];
    second = new double[size * levels];
    bestLink = new int[size * levels];
    secondLink = new int[size * levels];
    Arrays.fill(best, NONE);
    Arrays.fill(second, NONE);
    rowBest = new double[size];
    rowSecond = new double[size];
    rowPredecessor = new int[size];
    rowLink = new int[size];
    firstArc = new int[size + 1];
  }

  double arcCost(LagrangianPrices prices, int tail, int head) {
    return backward ? prices.reducedCost(head, tail) : prices.reducedCost(tail, head);
  }

  int predecessor(int state) {
    return bestLink[state] & VERTEX_MASK;
  }

  int secondPredecessor(int state) {
    return secondLink[state] & VERTEX_MASK;
  }

  /** The cost of the cheapest walk to the state that may go on to {@code next}. */
  double costBefore(int state, int next) {
    return predecessor(state) == next ? second[state] : best[state];
  }

  /** Writes a state's best or second walk from its end to its start, and returns its length. */
  int trace(int state, boolean useSecond, int[] stops) {
    int length = 0;
    int customer = state / levels;
    int link = useSecond ? secondLink[state] : bestLink[state];
    stops[length++] = customer;
    while (link != 0 && length < stops.length) {
      int previous = link & VERTEX_MASK;
      int at = previous * levels + (link >>> VERTEX_BITS);
      link = predecessor(at) == customer ? secondLink[at] : bestLink[at];
      customer = previous;
      stops[length++] = customer;
    }
    return length;
  }

  void solve(SparseGraph graph, LagrangianPrices prices) {
    priceArcs(graph, prices);
    int[] weights = scale.weights();
    for (int customer = 1; customer < size; customer++) {
      if (weights[customer] >= levels) continue;
      int state = customer * levels + weights[customer];
      // No walk goes on to the depot and further, so the direct one serves as its own second.
      best[state] = second[state] = prices.reducedDepotCost(customer, firstLegs[customer]);
      bestLink[state] = secondLink[state] = 0;
    }
    Arrays.fill(rowBest, NONE);
    for (int load = 0; load < levels; load++) work.count(extendFrom(load));
  }

  private void priceArcs(SparseGraph graph, LagrangianPrices prices) {
    int arcs = graph.arcs();
    if (tails.length < arcs) {
      tails = new int[2 * arcs];
      arcCosts = new double[2 * arcs];
    }
    int arc = 0;
    for (int head = 1; head < size; head++) {
      for (int index = 0; index < graph.degree(head); index++) {
        tails[arc] = graph.tail(head, index);
        arcCosts[arc] = arcCost(prices, tails[arc], head);
        arc++;
      }
      firstArc[head + 1] = arc;
    }
    work.count(20L * arcs);
  }

  /**
   * Weightless customers are settled first and in order. Each sees the later ones as they were one
   * load lower, which ends every cycle among them; {@link ArcScan} charges for what that misses.
   */
  private long extendFrom(int load) {
    int[] weights = scale.weights();
    long operations = 0;
    for (int customer = 1; customer < size; customer++) {
      if (weights[customer] > 0) copyToRow(customer, load);
    }
    for (int customer = 1; customer < size; customer++) {
      if (weights[customer] > 0) continue;
      operations += settle(customer, load);
      copyToRow(customer, load);
    }
    for (int customer = 1; customer < size; customer++) {
      int weight = weights[customer];
      if (weight > 0 && load + weight < levels) operations += settle(customer, load + weight);
    }
    return operations;
  }

  private void copyToRow(int customer, int load) {
    int state = customer * levels + load;
    rowBest[customer] = best[state];
    rowSecond[customer] = second[state];
    rowPredecessor[customer] = predecessor(state);
    rowLink[customer] = load << VERTEX_BITS | customer;
  }

  private int settle(int head, int load) {
    int state = head * levels + load;
    int lighter = load == scale.weights()[head] ? state : state - 1;
    double least = best[lighter];
    double next = second[lighter];
    int leastLink = bestLink[lighter];
    int nextLink = secondLink[lighter];
    int[] tails = this.tails;
    double[] arcCosts = this.arcCosts;
    double[] rowBest = this.rowBest;
    int end = firstArc[head + 1];
    for (int arc = firstArc[head]; arc < end; arc++) {
      int tail = tails[arc];
      double cost = rowBest[tail] + arcCosts[arc];
      if (cost >= next) continue;
      if (rowPredecessor[tail] == head) cost = rowSecond[tail] + arcCosts[arc];
      boolean samePredecessor = (leastLink & VERTEX_MASK) == tail;
      if (cost < least) {
        if (!samePredecessor) {
          next = least;
          nextLink = leastLink;
        }
        least = cost;
        leastLink = rowLink[tail];
      } else if (cost < next && !samePredecessor) {
        next = cost;
        nextLink = rowLink[tail];
      }
    }
    best[state] = least;
    second[state] = next;
    bestLink[state] = leastLink;
    secondLink[state] = nextLink;
    return 20 + end - firstArc[head];
  }
}
