package org.wolfepack.checker;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.TypedRoutes;

/**
 * The order of paths, which is the same throughout a proof. A rank is three numbers that add up
 * along a path and compare in turn: two words of cost in fixed point, and a tie-break.
 */
record RouteRanks(Instance instance) {
  private static final int BITS = 60;

  /** The rank of a path after one more arc. */
  long[] extended(long[] rank, int type, int from, int to) {
    Instance own = instance.ofType(type);
    double cost = Math.scalb(own.cost(from, to), -exponent(own));
    boolean wide = isWide(own);
    long coarse = wide ? (long) cost : Math.round(cost);
    long fine = rank[1] + (wide ? (long) Math.scalb(cost - (double) coarse, BITS) : 0);
    long key = own.isSymmetric() && from > to ? (long) to << 32 | from : (long) from << 32 | to;
    return new long[] {
      Math.addExact(rank[0], coarse + (fine >>> BITS)),
      fine & ((1L << BITS) - 1),
      Math.addExact(rank[2], hash(key) >>> 14)
    };
  }

  long[] of(int[] route) {
    long[] rank = new long[3];
    int last = 0;
    for (int stop : TypedRoutes.stops(route)) {
      rank = extended(rank, TypedRoutes.type(route), last, stop);
      last = stop;
    }
    return extended(rank, TypedRoutes.type(route), last, 0);
  }

  /** By how much the solution of least rank may cost more than the optimum. */
  BigDecimal blur() {
    double unit = 0;
    for (int type = 0; type < instance.typeCount(); type++) {
      Instance own = instance.ofType(type);
      int exponent = exponent(own) - (isWide(own) ? BITS : 0);
      if (exponent > 0 || !own.hasIntegralCosts()) unit = Math.max(unit, Math.scalb(1.0, exponent));
    }
    return new BigDecimal(unit).multiply(BigDecimal.valueOf(2L * instance.customers()));
  }

  private static int exponent(Instance own) {
    return Math.getExponent(Math.max(own.costRange().dearest(), 1e-200) * own.size()) - BITS;
  }

  private static boolean isWide(Instance own) {
    return own.costRange().isWide(own.size());
  }

  /** The first output of SplitMix64 (Steele, Lea and Flood, 2014) from this seed. */
  static long hash(long seed) {
    return new SplittableRandom(seed).nextLong();
  }
}
