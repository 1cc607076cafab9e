package org.wolfepack.checker;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.VehicleType;

/**
 * A price on room that is left free, which is never negative. Whatever is served pays for the part
 * that it takes, and all room is refunded. Each is rounded so as to lower a solution's cost.
 *
 * @param types those whose arcs it concerns
 * @param entering by vertex, as is {@code leaving}
 * @param refund what is taken off the objective
 */
record RoomCharges(BitSet types, long[] entering, long[] leaving, long refund) {
  /**
   * In routes of one type: each has room for one whole share. An arc bears half of that for either
   * end.
   */
  static RoomCharges of(RouteSum.FreeShares row, long price, ProofModel model) {
    long[] shares = model.shares.ofType(row.type(), IntStream.range(1, model.size).toArray());
    long[] charges = new long[model.size];
    Arrays.setAll(
        charges,
        at ->
            at == 0 ? Math.floorDiv(-price, 2) : part(price, shares[at - 1], 2 * ShareRule.WHOLE));
    BitSet types = new BitSet();
    types.set(row.type());
    return new RoomCharges(types, charges, charges, 0);
  }

  /**
   * In parts of what all customers ask for: the largest vehicles that a region allows have the most
   * room.
   */
  static RoomCharges of(RouteSum.FreeFleet row, long price, Region region) {
    RoutingModel model = region.model().instance.model();
    long[] amounts = new long[region.model().size];
    Arrays.setAll(amounts, at -> at == 0 ? 0 : row.amount(model.sites().get(at)));
    long total = Math.max(1, LongStream.of(amounts).reduce(0, Math::addExact));
    long room = 0;
    long routes = region.mostRoutes();
    for (VehicleType type :
        model.types().stream().sorted(Comparator.comparingLong(row::limit).reversed()).toList()) {
      long used = Math.min(routes, type.count());
      room =
          Math.min(
              total,
              Math.addExact(room, Math.multiplyExact(used, Math.min(total, row.limit(type)))));
      routes -= used;
    }
    BitSet types = new BitSet();
    types.set(0, model.types().size());
    long[] charges = LongStream.of(amounts).map(amount -> part(price, amount, total)).toArray();
    return new RoomCharges(
        types, charges, new long[charges.length], price - part(price, total - room, total));
  }

  /** Of a positive price, rounded down. */
  private static long part(long price, long amount, long whole) {
    return BigInteger.valueOf(price)
        .multiply(BigInteger.valueOf(amount))
        .divide(BigInteger.valueOf(whole))
        .longValueExact();
  }

  /** What it adds to an arc's reduced cost. */
  long on(int type, int from, int to) {
    return types.get(type) ? leaving[from] + entering[to] : 0;
  }
}
