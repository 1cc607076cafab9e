package org.wolfepack.problem;

import java.math.BigDecimal;
import java.util.List;

/** Routes as {@link TypedRoutes}, without the depot, and their total cost. */
public record Solution(List<int[]> routes, double cost) {
  public static Solution of(Instance instance, List<int[]> routes) {
    CompensatedSum cost = new CompensatedSum();
    for (int[] stops : routes) cost.addLegs(instance, stops);
    return new Solution(List.copyOf(routes), cost.value());
  }

  /** The cost with no rounding: in a double, a huge leg hides the last digits of the others. */
  public BigDecimal exactCost(Instance instance) {
    if (instance.hasIntegralCosts() && cost < 0x1p53) return BigDecimal.valueOf((long) cost);
    BigDecimal total = BigDecimal.ZERO;
    for (int[] route : routes) {
      Instance own = instance.ofType(TypedRoutes.type(route));
      int[] stops = TypedRoutes.stops(route);
      for (int at = 0, last = 0; at <= stops.length; at++) {
        int next = at < stops.length ? stops[at] : 0;
        total = total.add(new BigDecimal(own.cost(last, next)));
        last = next;
      }
    }
    return total;
  }
}
