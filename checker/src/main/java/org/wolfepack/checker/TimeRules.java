package org.wolfepack.checker;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.LongStream;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.TimeCosts;

/** What follows from a limit on each route's cost plus service, or on its distance. */
final class TimeRules {
  /** Forests are added up in units so many bits coarser, which keeps their sums in range. */
  private static final int COARSER = 6;

  /** A range is kept to twelve digits on each of at most 5,001 legs, and doubles hold more. */
  private static final double RANGE_ROUNDING = 1 + 1e-7;

  private final ProofModel model;
  private long[][] shortest = {};

  TimeRules(ProofModel model) {
    this.model = model;
  }

  private Consumption time() {
    Refutation.unless(
        model.instance.durationLimit() != null, "a row needs a duration limit, and there is none");
    return model.resources(0).get(1);
  }

  /** The least of {@code wanted} and of what so many routes have the range or the time to cost. */
  BigDecimal mostCost(BigDecimal wanted, long routes) {
    double inRange = mostInRange() * (double) routes;
    BigDecimal most = Double.isFinite(inRange) ? wanted.min(new BigDecimal(inRange)) : wanted;
    DurationLimit limit = model.instance.durationLimit();
    if (limit == null) return most;
    // Each leg was rounded down by less than a unit.
    BigDecimal units =
        BigDecimal.valueOf(time().capacity)
            .multiply(BigDecimal.valueOf(routes))
            .add(BigDecimal.valueOf(2L * model.size));
    for (long service : time().atVertex) units = units.subtract(BigDecimal.valueOf(service));
    return most.min(units.multiply(new BigDecimal(Math.scalb(1.0, limit.unitExponent()))));
  }

  /**
   * The most that a route costs, if only vehicles and distances do. Not finite if one has no range.
   */
  private double mostInRange() {
    if (model.instance.hasOptionalStops()) return Double.POSITIVE_INFINITY;
    return RANGE_ROUNDING
        * model.instance.model().types().stream()
            .mapToDouble(
                type ->
                    type.timeCosts().equals(TimeCosts.FREE) && type.profile() == 0
                        ? type.fixedCost() + type.distanceCost() * type.maxDistance()
                        : Double.POSITIVE_INFINITY)
            .max()
            .orElse(0);
  }

  /** A positive price times an arc's weight in a {@link RouteSum.TimeBalance}, rounded up. */
  long reward(long price, BitSet customers, int from, int to) {
    boolean enters = !customers.get(from);
    boolean leaves = !customers.get(to);
    if (enters && leaves) return 0;
    Consumption time = time();
    long spent =
        time.leg(0, from, to)
            + (enters ? time.lowest[0][from] : 0)
            + (leaves ? time.lowest[1][to] : 0);
    return (enters ? price : 0) - share(price, Math.min(time.capacity, spent));
  }

  /** A positive price times the service of some customers, in limits and rounded down. */
  long service(long price, BitSet customers) {
    return customers.stream()
        .mapToLong(customer -> share(price, time().atVertex[customer]))
        .reduce(0, Math::addExact);
  }

  private long share(long price, long time) {
    return BigInteger.valueOf(price)
        .multiply(BigInteger.valueOf(time))
        .divide(BigInteger.valueOf(time().capacity))
        .longValueExact();
  }

  /**
   * Whether so many routes lack the time for some customers. Their paths through the customers make
   * a forest, whose length Held and Karp's penalties (1971) bound from below.
   */
  boolean needsMore(int[] customers, long routes, long[] penalties) {
    if (penalties.length != customers.length || routes < 1 || routes >= customers.length)
      return false;
    long[][] length = shortest();
    int count = customers.length;
    long[] links = new long[count];
    long[] out = new long[count];
    long[] home = new long[count];
    Arrays.fill(links, Long.MAX_VALUE);
    long total = 0;
    BitSet joined = new BitSet();
    for (int last = 0; last >= 0; ) {
      joined.set(last);
      out[last] = Math.addExact(length[0][customers[last]], penalties[last]);
      home[last] = Math.addExact(length[customers[last]][0], penalties[last]);
      total =
          Math.addExact(total, (time().atVertex[customers[last]] >> COARSER) - 2 * penalties[last]);
      int nearest = -1;
      for (int at = joined.nextClearBit(0); at < count; at = joined.nextClearBit(at + 1)) {
        long edge =
            Math.min(
                length[customers[last]][customers[at]], length[customers[at]][customers[last]]);
        links[at] = Math.min(links[at], Math.addExact(edge, penalties[last] + penalties[at]));
        if (nearest < 0 || links[at] < links[nearest]) nearest = at;
      }
      last = nearest;
    }
    total =
        LongStream.of(total, least(links, count - routes), least(out, routes), least(home, routes))
            .reduce(0, Math::addExact);
    return total > Math.multiplyExact(routes, (time().capacity >> COARSER) + 1);
  }

  private static long least(long[] values, long count) {
    return LongStream.of(values).sorted().limit(count).reduce(0, Math::addExact);
  }

  /** Between all vertices, through customers and with their service. */
  private synchronized long[][] shortest() {
    if (shortest.length > 0) return shortest;
    Consumption time = time();
    DurationLimit limit = Objects.requireNonNull(model.instance.durationLimit());
    double twice = 2 * limit.max();
    int exponent = limit.unitExponent() + COARSER;
    long[][] length = new long[model.size][model.size];
    for (int from = 0; from < model.size; from++) {
      for (int to = 0; to < model.size; to++)
        length[from][to] =
            (long) Math.scalb(Math.min(twice, model.instance.cost(from, to)), -exponent);
    }
    for (int via = 1; via < model.size; via++) {
      for (long[] row : length) {
        long there = row[via] + (time.atVertex[via] >> COARSER);
        for (int to = 0; to < model.size; to++)
          row[to] = Math.min(row[to], there + length[via][to]);
      }
    }
    shortest = length;
    return length;
  }
}
