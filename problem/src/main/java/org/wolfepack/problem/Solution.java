package org.wolfepack.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Routes and their total cost, with the penalties of the customers that they leave out. */
public record Solution(List<Route> routes, double cost) {
  public static Solution of(Instance instance, List<Route> routes) {
    CompensatedSum cost = new CompensatedSum();
    for (Route route : routes) {
      Instance own = instance.ofType(route.type());
      route.forEachLeg((from, to) -> cost.add(own.travel(from, to)));
      if (route.stops().length > 0) cost.add(own.fixedCost());
      cost.add(own.waitingCost(route.stops()));
    }
    penalties(instance, routes).forEach(cost::add);
    Solution summed = new Solution(List.copyOf(routes), cost.value());
    CostRange range = instance.costRange();
    if (!range.isExactAt(summed.cost) || Double.isInfinite(summed.cost)) return summed;
    BigDecimal decimal =
        summed.exactCost(instance).setScale(range.step().scale(), RoundingMode.HALF_EVEN);
    return new Solution(summed.routes, decimal.doubleValue());
  }

  /**
   * The fixed costs and penalties as decimals, plus the travel and waiting, with no rounding: a
   * huge term hides no other.
   */
  public BigDecimal exactCost(Instance instance) {
    if (instance.hasIntegralCosts() && cost < 0x1p53) return BigDecimal.valueOf((long) cost);
    List<BigDecimal> terms = new ArrayList<>();
    for (Route route : routes) {
      Instance own = instance.ofType(route.type());
      route.forEachLeg((from, to) -> terms.add(new BigDecimal(own.travel(from, to))));
      if (route.stops().length > 0) terms.add(BigDecimal.valueOf(own.fixedCost()));
      long waiting = own.waiting(route.stops());
      if (waiting > 0)
        terms.add(new BigDecimal(own.waitingRate()).multiply(BigDecimal.valueOf(waiting)));
    }
    penalties(instance, routes).forEach(penalty -> terms.add(BigDecimal.valueOf(penalty)));
    return terms.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The customers that no route visits, in ascending order. */
  public int[] unserved(Instance instance) {
    return unserved(instance, routes).toArray();
  }

  private static IntStream unserved(Instance instance, List<Route> routes) {
    BitSet served = new BitSet();
    for (Route route : routes) IntStream.of(route.stops()).forEach(served::set);
    return IntStream.range(1, instance.size()).filter(customer -> !served.get(customer));
  }

  private static DoubleStream penalties(Instance instance, List<Route> routes) {
    if (!instance.hasOptionalStops()) return DoubleStream.empty();
    return unserved(instance, routes).filter(instance::isOptional).mapToDouble(instance::penalty);
  }
}
