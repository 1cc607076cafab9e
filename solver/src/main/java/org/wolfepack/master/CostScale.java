package org.wolfepack.master;

import java.util.Arrays;
import org.wolfepack.problem.Instance;

/** Fits costs to the LP solver, whose tolerances are absolute. */
final class CostScale {
  /** The largest cost that the LP is given; HiGHS reads 1e20 as infinite. */
  static final double LARGEST = 1e17;

  private static final int SAMPLE = 9;
  private static final double FINEST_WHOLE_UNIT = 0x1p-10;

  private CostScale() {}

  /** LP cost per unit of travel: a power of two, so that scaling rounds nothing. */
  static double of(Instance instance) {
    int magnitude = Math.getExponent(MasterState.initial(instance).artificialCost());
    double scale =
        magnitude >= 5 && magnitude <= 13 ? 1 : Math.scalb(1.0, Math.min(200, 9 - magnitude));
    // Depot trips may be huge only because they are forbidden; short arcs must stay visible.
    scale =
        Math.max(scale, Math.min(1, Math.scalb(1.0, -2 - Math.getExponent(shortArc(instance)))));
    return instance.hasIntegralCosts() ? Math.max(scale, FINEST_WHOLE_UNIT) : scale;
  }

  /** The median, over a few customers, of the cheapest arc into each that is not free. */
  private static double shortArc(Instance instance) {
    double[] cheapest = new double[SAMPLE];
    for (int at = 0; at < SAMPLE; at++) {
      int customer = 1 + at * instance.customers() / SAMPLE;
      cheapest[at] = Double.MAX_VALUE;
      for (int other = 0; other < instance.size(); other++) {
        if (instance.cost(other, customer) > 0)
          cheapest[at] = Math.min(cheapest[at], instance.cost(other, customer));
      }
    }
    Arrays.sort(cheapest);
    return cheapest[SAMPLE / 2];
  }
}
