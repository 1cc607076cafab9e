package org.wolfepack.checker;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.problem.Instance;

/**
 * Without the depot, k routes are a forest of k trees that span the customers, and they have k
 * different first and last customers (Christofides, Mingozzi and Toth, 1981).
 *
 * <p>An edge also earns the difference between the potentials of its ends. That prices all the
 * nested sets of customers above some potential at once, each of which is crossed twice for every
 * vehicle that its demand needs.
 *
 * @param potentials by vertex; the depot's is 0, and none is negative
 */
record ForestRule(PricedArcs priced, long[] potentials) {
  boolean closes() {
    Refutation.unless(
        !priced.region.model().instance.hasOptionalStops(),
        "a forest takes it that every customer is served");
    long[][] arcs = priced.leastByHead();
    int customers = arcs.length - 1;
    BigInteger[] trees = leastSums(LongStream.of(spanningTree(arcs)));
    BigInteger[] out =
        leastSums(IntStream.rangeClosed(1, customers).mapToLong(at -> cost(arcs, 0, at)));
    BigInteger[] home =
        leastSums(IntStream.rangeClosed(1, customers).mapToLong(at -> cost(arcs, at, 0)));
    BigInteger slack =
        BigInteger.valueOf(priced.goal)
            .subtract(BigInteger.valueOf(priced.objective))
            .subtract(crossings());
    Region.Range routes = priced.region.range(priced.region.model().routeCount);
    return LongStream.rangeClosed(
            Math.max(Math.min(1, customers), routes.least()), Math.min(customers, routes.most()))
        .mapToInt(Math::toIntExact)
        .allMatch(
            count ->
                trees[customers - count].add(out[count]).add(home[count]).compareTo(slack) > 0);
  }

  private long cost(long[][] arcs, int from, int to) {
    return Math.subtractExact(arcs[to][from], Math.abs(potentials[from] - potentials[to]));
  }

  /** The least that every solution earns by the potentials. */
  private BigInteger crossings() {
    Instance instance = priced.region.model().instance;
    List<Integer> descending =
        IntStream.range(0, potentials.length)
            .boxed()
            .sorted(Comparator.comparingLong(at -> -potentials[at]))
            .toList();
    BigInteger earned = BigInteger.ZERO;
    long demand = 0;
    for (int rank = 0; potentials[descending.get(rank)] > 0; rank++) {
      demand = Math.addExact(demand, instance.demand(descending.get(rank)));
      long vehicles = 1 + Math.max(0, demand - 1) / Math.max(1, instance.capacity());
      long drop = potentials[descending.get(rank)] - potentials[descending.get(rank + 1)];
      earned = earned.add(BigInteger.valueOf(drop).multiply(BigInteger.valueOf(vehicles)));
    }
    return earned.shiftLeft(1);
  }

  /**
   * The costs of its edges, by Prim's method. The cheapest forest of any size has the cheapest of
   * them.
   */
  private long[] spanningTree(long[][] arcs) {
    long[] links = new long[arcs.length];
    Arrays.fill(links, Long.MAX_VALUE);
    BitSet waiting = new BitSet();
    waiting.set(1, arcs.length);
    long[] edges = new long[Math.max(0, arcs.length - 2)];
    for (int count = 0, last = 1; count < edges.length; count++) {
      waiting.clear(last);
      int nearest = waiting.nextSetBit(0);
      for (int at = nearest; at >= 0; at = waiting.nextSetBit(at + 1)) {
        links[at] = Math.min(links[at], Math.min(cost(arcs, last, at), cost(arcs, at, last)));
        if (links[at] < links[nearest]) nearest = at;
      }
      edges[count] = links[nearest];
      last = nearest;
    }
    return edges;
  }

  /** By a count, the sum of so many of the least values. */
  private static BigInteger[] leastSums(LongStream values) {
    long[] ascending = values.sorted().toArray();
    BigInteger[] sums = new BigInteger[ascending.length + 1];
    sums[0] = BigInteger.ZERO;
    for (int at = 0; at < ascending.length; at++)
      sums[at + 1] = sums[at].add(BigInteger.valueOf(ascending[at]));
    return sums;
  }
}
