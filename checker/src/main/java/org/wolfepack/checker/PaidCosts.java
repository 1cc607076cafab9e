package org.wolfepack.checker;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Site;

/**
 * Costs less what every solution of a region pays. A step may name counts that the branches have
 * settled, so that a huge fixed cost, penalty or leg takes no digits from its prices.
 */
final class PaidCosts {
  private final BitSet paidTypes = new BitSet();

  /** By threshold, what is taken off a leg that reaches no greater one. */
  private final NavigableMap<Double, Double> reductions = new TreeMap<>();

  private final Set<Double> paidPenalties = new HashSet<>();
  private BigDecimal paid = BigDecimal.ZERO;

  PaidCosts(Region region, List<RouteSum> counts) {
    NavigableMap<Double, Long> legs = new TreeMap<>();
    for (RouteSum count : counts) {
      Region.Range range = region.range(count);
      Refutation.unless(range.least() == range.most(), "it pays for a count that is not settled");
      if (count instanceof RouteSum.DearLegs dear && !dear.withFixedCost() && dear.threshold() > 0)
        legs.put(dear.threshold(), range.least());
      else if (count instanceof RouteSum.Arrivals routes && routes.vertex() == 0)
        payFixedCost(region.model().instance, routes.types(), range.least());
      else if (count instanceof RouteSum.SparedStops spared)
        payPenalty(region.model().instance, spared.penalty(), range.least());
      else throw new Refutation("it pays for a count that has no cost");
    }
    long dearer = 0;
    for (Map.Entry<Double, Long> level : legs.descendingMap().entrySet()) {
      long own = Math.max(0, level.getValue() - dearer);
      reductions.put(level.getKey(), own > 0 ? level.getKey() : 0);
      paid = paid.add(new BigDecimal(level.getKey()).multiply(BigDecimal.valueOf(own)));
      dearer = level.getValue();
    }
  }

  private void payFixedCost(Instance instance, BitSet types, long routes) {
    double[] fixed =
        types.stream().mapToDouble(type -> instance.ofType(type).fixedCost()).distinct().toArray();
    Refutation.unless(
        fixed.length == 1 && !paidTypes.intersects(types),
        "it pays twice for some routes, or alike for routes that differ");
    paidTypes.or(types);
    paid = paid.add(BigDecimal.valueOf(fixed[0]).multiply(BigDecimal.valueOf(routes)));
  }

  private void payPenalty(Instance instance, double penalty, long served) {
    long stops =
        IntStream.range(1, instance.size()).filter(at -> instance.penalty(at) == penalty).count();
    Refutation.unless(
        penalty > 0 && penalty < Site.COMPULSORY && paidPenalties.add(penalty),
        "it pays twice for a penalty, or for none");
    paid =
        paid.add(
            BigDecimal.valueOf(penalty).multiply(BigDecimal.valueOf(Math.max(0, stops - served))));
  }

  BigDecimal penaltyLeft(Instance instance, int customer) {
    double penalty = instance.penalty(customer);
    return paidPenalties.contains(penalty) ? BigDecimal.ZERO : BigDecimal.valueOf(penalty);
  }

  BigDecimal paid() {
    return paid;
  }

  /** At most what is left of a leg's cost, with its half of a fixed cost that is not paid. */
  double left(Instance own, int type, int from, int to) {
    double travel = own.travel(from, to);
    Map.Entry<Double, Double> level = reductions.isEmpty() ? null : reductions.floorEntry(travel);
    if (level != null) travel = below(travel - level.getValue());
    boolean bearsFixed = (from == 0 || to == 0) && own.fixedCost() > 0 && !paidTypes.get(type);
    return bearsFixed ? below(travel + below(own.fixedCost()) / 2) : travel;
  }

  private static double below(double rounded) {
    return Math.max(0, Math.nextDown(rounded));
  }
}
