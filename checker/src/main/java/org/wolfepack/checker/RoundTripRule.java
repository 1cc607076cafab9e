package org.wolfepack.checker;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wolfepack.problem.Instance;

/**
 * A route costs at least the shortest round trip to any of its customers. So each can pay for its
 * own trip in the part of the largest vehicle that it fills (Haimovich and Rinnooy Kan, 1985).
 */
record RoundTripRule(PricedArcs priced) {
  boolean closes() {
    Instance instance = priced.region.model().instance;
    long[][] arcs = priced.leastByHead();
    Refutation.unless(
        Stream.of(arcs).flatMapToLong(LongStream::of).allMatch(cost -> cost >= 0),
        "an arc of its round trips has a negative reduced cost");
    long[] out = shortest(arcs, true);
    long[] home = shortest(arcs, false);
    IntFunction<BigInteger> loadedTrip =
        at ->
            BigInteger.valueOf(out[at] + home[at])
                .multiply(BigInteger.valueOf(instance.demand(at)));
    int[] compulsory =
        IntStream.range(1, arcs.length).filter(at -> !instance.isOptional(at)).toArray();
    Stream<BigInteger> forQuota =
        IntStream.range(1, arcs.length)
            .filter(instance::isOptional)
            .mapToObj(loadedTrip)
            .sorted()
            .limit(Math.max(0, instance.model().quota().stops() - compulsory.length));
    return Stream.concat(IntStream.of(compulsory).mapToObj(loadedTrip), forQuota)
            .reduce(BigInteger.ZERO, BigInteger::add)
            .divide(BigInteger.valueOf(Math.max(1, instance.capacity())))
            .compareTo(BigInteger.valueOf(Math.subtractExact(priced.goal, priced.objective)))
        > 0;
  }

  /** From or to the depot, by Dijkstra's method. */
  private static long[] shortest(long[][] arcs, boolean outward) {
    long[] lengths = new long[arcs.length];
    Arrays.fill(lengths, 1, lengths.length, PricedArcs.DEAREST);
    BitSet waiting = new BitSet();
    waiting.set(1, arcs.length);
    for (int last = 0; !waiting.isEmpty(); waiting.clear(last)) {
      int nearest = waiting.nextSetBit(0);
      for (int at = nearest; at >= 0; at = waiting.nextSetBit(at + 1)) {
        lengths[at] =
            Math.min(lengths[at], lengths[last] + (outward ? arcs[at][last] : arcs[last][at]));
        if (lengths[at] < lengths[nearest]) nearest = at;
      }
      last = nearest;
    }
    return lengths;
  }
}
