package org.wolfepack.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Routes and their total cost. */
public record Solution(List<Route> routes, double cost) {
  public static Solution of(Instance instance, List<Route> routes) {
    CompensatedSum cost = new CompensatedSum();
    for (Route route : routes) cost.addLegs(instance, route);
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
    BigDecimal total = BigDecimal.ZERO;
    for (Route route : routes) {
      Instance own = instance.ofType(route.type());
      int[] stops = route.stops();
      if (stops.length > 0) total = total.add(BigDecimal.valueOf(own.fixedCost()));
      for (int at = 0, last = 0; at <= stops.length; at++) {
        int next = at < stops.length ? stops[at] : 0;
        total = total.add(new BigDecimal(own.travel(last, next)));
        last = next;
      }
    }
    return total;
  }
}
