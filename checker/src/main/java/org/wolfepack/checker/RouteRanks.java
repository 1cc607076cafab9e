package org.wolfepack.checker;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RouteLimit;

/**
 * The order of paths, which is the same throughout a proof. A rank is three numbers that add up
 * along a path and compare in turn: two words of cost in fixed point, and a tie-break.
 *
 * @param fine the types whose ranks use the second word of cost
 * @param withFixedCost whether legs at the depot rank with their half of the fixed cost
 */
record RouteRanks(Instance instance, BitSet fine, boolean withFixedCost) {
  private static final int BITS = 60;

  /** The rank of a path after one more arc. */
  long[] extended(long[] rank, int type, int from, int to) {
    Instance own = instance.ofType(type);
    double cost =
        Math.scalb(withFixedCost ? own.cost(from, to) : own.travel(from, to), -exponent(own));
    boolean wide = fine.get(type);
    long coarse = wide ? (long) cost : Math.round(cost);
    long rest = rank[1] + (wide ? (long) Math.scalb(cost - (double) coarse, BITS) : 0);
    long key = own.isSymmetric() && from > to ? (long) to << 32 | from : (long) from << 32 | to;
    return new long[] {
      Math.addExact(rank[0], coarse + (rest >>> BITS)),
      rest & ((1L << BITS) - 1),
      Math.addExact(rank[2], hash(key) >>> 14)
    };
  }

  long[] of(Route route) {
    long[] rank = new long[3];
    int last = 0;
    for (int stop : route.stops()) {
      rank = extended(rank, route.type(), last, stop);
      last = stop;
    }
    long waiting = instance.ofType(route.type()).waiting(route.stops());
    return waited(extended(rank, route.type(), last, 0), route.type(), waiting);
  }

  /**
   * The rank of a path that has waited so much longer. A unit's cost is rounded down, to the second
   * word.
   */
  long[] waited(long[] rank, int type, long waiting) {
    if (waiting == 0) return rank;
    Instance own = instance.ofType(type);
    BigInteger unit =
        new BigDecimal(Math.scalb(own.waitingRate(), BITS - exponent(own))).toBigInteger();
    BigInteger rest = unit.multiply(BigInteger.valueOf(waiting)).add(BigInteger.valueOf(rank[1]));
    return new long[] {
      Math.addExact(rank[0], rest.shiftRight(BITS).longValueExact()),
      rest.longValue() & ((1L << BITS) - 1),
      rank[2]
    };
  }

  /** By how much the solution of least rank may cost more than the optimum. */
  BigDecimal blur() {
    double unit = 0;
    for (int type = 0; type < instance.typeCount(); type++) {
      Instance own = instance.ofType(type);
      int exponent = exponent(own) - (fine.get(type) ? BITS : 0);
      if (exponent <= 0 && own.hasIntegralCosts()) continue;
      // A leg's cost with half of a fixed cost is a few roundings away from their sum.
      double folding = withFixedCost && own.fixedCost() > 0 ? 0x1p-49 * dearestAtDepot(own) : 0;
      // A route waits for no more units than its day has.
      long day =
          own.limits().stream()
              .filter(limit -> limit.waitingCost() > 0)
              .mapToLong(RouteLimit::capacity)
              .sum();
      unit =
          Math.max(
              unit,
              Math.scalb(1.0, exponent) + folding + Math.scalb((double) day, exponent(own) - BITS));
    }
    return new BigDecimal(unit).multiply(BigDecimal.valueOf(2L * instance.customers()));
  }

  private static int exponent(Instance own) {
    return Math.getExponent(Math.max(own.costRange().dearest(), 1e-200) * own.size()) - BITS;
  }

  private static double dearestAtDepot(Instance own) {
    return IntStream.range(1, own.size())
        .mapToObj(stop -> DoubleStream.of(own.cost(0, stop), own.cost(stop, 0)))
        .flatMapToDouble(legs -> legs.filter(Double::isFinite))
        .max()
        .orElse(0);
  }

  /** The first output of SplitMix64 (Steele, Lea and Flood, 2014) from this seed. */
  static long hash(long seed) {
    return new SplittableRandom(seed).nextLong();
  }
}
