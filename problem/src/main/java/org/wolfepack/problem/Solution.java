package org.wolfepack.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Routes and their total cost. */
public record Solution(List<Route> routes, double cost) {
  public static Solution of(Instance instance, List<Route> routes) {
    CompensatedSum cost = new CompensatedSum();
    for (Route route : routes) {
      Instance own = instance.ofType(route.type());
      route.forEachLeg((from, to) -> cost.add(own.travel(from, to)));
      if (route.stops().length > 0) cost.add(own.fixedCost());
    }
    Solution summed = new Solution(List.copyOf(routes), cost.value());
    CostRange range = instance.costRange();
    if (!range.isExactAt(summed.cost) || Double.isInfinite(summed.cost)) return summed;
    BigDecimal decimal =
        summed.exactCost(instance).setScale(range.step().scale(), RoundingMode.HALF_EVEN);
    return new Solution(summed.routes, decimal.doubleValue());
  }

  /** The fixed costs as decimals plus the travel, with no rounding: a huge term hides no other. */
  public BigDecimal exactCost(Instance instance) {
    if (instance.hasIntegralCosts() && cost < 0x1p53) return BigDecimal.valueOf((long) cost);
    List<BigDecimal> terms = new ArrayList<>();
    for (Route route : routes) {
      Instance own = instance.ofType(route.type());
      route.forEachLeg((from, to) -> terms.add(new BigDecimal(own.travel(from, to))));
      if (route.stops().length > 0) terms.add(BigDecimal.valueOf(own.fixedCost()));
    }
    return terms.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
