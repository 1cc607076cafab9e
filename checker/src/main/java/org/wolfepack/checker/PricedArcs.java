package org.wolfepack.checker;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * A step's prices laid onto a region. The first wanted solution costs at least {@link #objective}
 * plus the reduced costs of its routes, and at most {@link #goal}.
 */
final class PricedArcs {
  /** Reduced costs of arcs stay within this, and a greater one is lowered to it. */
  static final long DEAREST = 1L << 58;

  final Region region;
  final int exponent;
  final long goal;
  final long objective;
  final Rank1States cuts;

  /** By vehicle type and arc; {@link #DEAREST} for one that the region lacks. */
  final long[][] costs;

  final List<ProofStep.PricedRow> visitors = new ArrayList<>();

  /** By vehicle type. */
  final List<WaitingPrice> waiting = new ArrayList<>();

  /** By optional customer, what leaving it out adds to the objective; never negative. */
  final Map<Integer, Long> omissions = new HashMap<>();

  private final List<RoomCharges> rooms = new ArrayList<>();

  PricedArcs(Region region, ProofStep.StepPrices prices, BigDecimal wanted, TimeRules time) {
    this.region = region;
    exponent = prices.exponent();
    RowRules rules = new RowRules(region.model(), region.model().instance, time);
    PaidCosts residual = new PaidCosts(region, prices.paid());
    BigDecimal most = time.mostCost(wanted, region.mostRoutes()).subtract(residual.paid());
    goal = prices.withCosts() ? units(most, prices.exponent()).longValueExact() : 0;
    long sum =
        LongStream.concat(LongStream.of(prices.entering()), LongStream.of(prices.leaving()))
            .reduce(0, Math::addExact);
    List<ProofStep.PricedRow> rank1 = new ArrayList<>();
    for (ProofStep.PricedRow row : prices.rows()) {
      rules.check(row, region);
      sum = Math.addExact(sum, Math.multiplyExact(row.price(), row.side()));
      if (row.count() instanceof RouteSum.TimeBalance balance)
        sum = Math.addExact(sum, time.service(row.price(), balance.customers()));
      if (row.count() instanceof RouteSum.Rank1Sum) rank1.add(row);
      if (row.count() instanceof RouteSum.Visitors) visitors.add(row);
      if (row.count() instanceof RouteSum.FreeShares free)
        rooms.add(RoomCharges.of(free, row.price(), region.model()));
      if (row.count() instanceof RouteSum.FreeFleet free)
        rooms.add(RoomCharges.of(free, row.price(), region));
    }
    for (RoomCharges room : rooms) sum = Math.subtractExact(sum, room.refund());
    Instance instance = region.model().instance;
    for (int customer = 1; customer < instance.size(); customer++) {
      if (!instance.isOptional(customer)) continue;
      BigDecimal penalty =
          prices.withCosts() ? residual.penaltyLeft(instance, customer) : BigDecimal.ZERO;
      long earned = Math.addExact(prices.entering()[customer - 1], prices.leaving()[customer - 1]);
      long reduced =
          Math.subtractExact(
              units(penalty, prices.exponent()).min(BigDecimal.valueOf(DEAREST)).longValueExact(),
              earned);
      sum = Math.addExact(sum, Math.min(0, reduced));
      omissions.put(customer, Math.max(0, reduced));
    }
    for (int type = 0; type < instance.typeCount(); type++) {
      double rate = prices.withCosts() ? instance.ofType(type).waitingRate() : 0;
      waiting.add(new WaitingPrice(Math.scalb(rate, -prices.exponent())));
    }
    objective = sum;
    cuts = new Rank1States(region, rank1);
    costs =
        IntStream.range(0, region.arcs().size())
            .mapToObj(type -> costs(type, prices, residual, time))
            .toArray(long[][]::new);
  }

  private static BigDecimal units(BigDecimal amount, int exponent) {
    BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(Math.abs(exponent)));
    BigDecimal scaled =
        exponent < 0 ? amount.multiply(unit) : amount.divide(unit, 0, RoundingMode.FLOOR);
    return scaled.setScale(0, RoundingMode.FLOOR).max(BigDecimal.valueOf(-DEAREST));
  }

  private long[] costs(int type, ProofStep.StepPrices prices, PaidCosts residual, TimeRules time) {
    Instance own = region.model().instance.ofType(type);
    int size = own.size();
    // A symmetric instance's arcs are priced with their reverses, to give both the mean.
    BitSet wanted = new BitSet();
    for (int arc : region.arcs().get(type)) {
      wanted.set(arc % size * size + arc / size);
      if (own.isSymmetric()) wanted.set(arc);
    }
    // They are in order of their heads, so that a small set's entries are soon found.
    int[] heads = wanted.stream().map(arc -> arc / size).toArray();
    int[] tails = wanted.stream().map(arc -> arc % size).toArray();
    int[] firstInto = new int[size + 1];
    for (int head : heads) firstInto[head + 1]++;
    Arrays.parallelPrefix(firstInto, Integer::sum);
    long[] sums = new long[tails.length];
    for (int at = 0; at < sums.length; at++) {
      double left = prices.withCosts() ? residual.left(own, type, tails[at], heads[at]) : 0;
      sums[at] = Math.min(DEAREST, (long) Math.scalb(left, -prices.exponent()));
      if (tails[at] > 0) sums[at] -= prices.leaving()[tails[at] - 1];
      if (heads[at] > 0) sums[at] -= prices.entering()[heads[at] - 1];
      for (RoomCharges room : rooms)
        sums[at] = Math.addExact(sums[at], room.on(type, tails[at], heads[at]));
    }
    for (ProofStep.PricedRow row : prices.rows()) {
      if (row.count() instanceof RouteSum.EntriesInto entries) {
        for (int head : entries.customers().stream().toArray()) {
          for (int at = firstInto[head]; at < firstInto[head + 1]; at++) {
            if (!entries.customers().get(tails[at]))
              sums[at] = Math.subtractExact(sums[at], row.price());
          }
        }
      } else if (row.count() instanceof RouteSum.OfArcs count) {
        for (int at = 0; at < sums.length; at++)
          sums[at] =
              Math.subtractExact(
                  sums[at],
                  Math.multiplyExact(row.price(), count.weight(own, type, tails[at], heads[at])));
      } else if (row.count() instanceof RouteSum.TimeBalance balance) {
        for (int at = 0; at < sums.length; at++)
          sums[at] =
              Math.subtractExact(
                  sums[at], time.reward(row.price(), balance.customers(), tails[at], heads[at]));
      }
    }
    long[] matrix = new long[size * size];
    Arrays.fill(matrix, DEAREST);
    for (int at = 0; at < sums.length; at++) {
      Refutation.unless(sums[at] >= -DEAREST, "its prices are too large");
      matrix[tails[at] * size + heads[at]] = Math.min(DEAREST, sums[at]);
    }
    for (int at = 0; at < sums.length && own.isSymmetric(); at++) {
      int arc = tails[at] * size + heads[at];
      int reverse = heads[at] * size + tails[at];
      if (arc < reverse) matrix[arc] = matrix[reverse] = (matrix[arc] + matrix[reverse]) >> 1;
    }
    return matrix;
  }

  void requireRowsOnArcs() {
    Refutation.unless(visitors.isEmpty() && cuts.words == 0, "a row is not on arcs");
  }

  /**
   * By head and tail, an arc's least reduced cost in any type. No route's is below that of its arcs
   * here.
   */
  long[][] leastByHead() {
    requireRowsOnArcs();
    int size = region.model().size;
    long[][] least = new long[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        long cost = DEAREST;
        for (long[] own : costs) cost = Math.min(cost, own[from * size + to]);
        least[to][from] = cost;
      }
    }
    return least;
  }

  /**
   * Adds to a path's reduced cost. Lowering a huge sum is sound, and keeps three of them in range.
   */
  static long plus(long cost, long more) {
    long sum = Math.addExact(cost, more);
    Refutation.unless(sum >= -8 * DEAREST, "its prices are too large");
    return Math.min(sum, 8 * DEAREST);
  }

  /** By position in a pool. */
  long[] ofRoutes(List<Route> pool) {
    int size = region.model().size;
    BitSet[] rowsAt = new BitSet[size];
    Arrays.setAll(rowsAt, vertex -> new BitSet());
    for (int row = 0; row < visitors.size(); row++) {
      for (int customer :
          ((RouteSum.Visitors) visitors.get(row).count()).customers().stream().toArray())
        rowsAt[customer].set(row);
    }
    return pool.parallelStream()
        .mapToLong(
            route -> {
              long[] matrix = costs[route.type()];
              long[] states = new long[cuts.words];
              BitSet visited = new BitSet();
              long waited = region.model().instance.ofType(route.type()).waiting(route.stops());
              long cost = waiting.get(route.type()).atMost(waited);
              int last = 0;
              for (int stop : route.stops()) {
                cuts.carry(states, 0, last, stop, states, 0);
                cost = plus(cost, matrix[last * size + stop] + cuts.visit(stop, states, 0));
                visited.or(rowsAt[stop]);
                last = stop;
              }
              for (int row = visited.nextSetBit(0); row >= 0; row = visited.nextSetBit(row + 1))
                cost = plus(cost, -visitors.get(row).price());
              return plus(cost, matrix[last * size]);
            })
        .toArray();
  }
}
