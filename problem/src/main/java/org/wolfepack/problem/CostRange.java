package org.wolfepack.problem;

import java.util.Arrays;

/**
 * The sizes of an instance's costs. Tolerances come from its short legs, which a few huge ones
 * cannot move.
 *
 * @param shortLegs the number of customers times the median, over customers, of the cheapest leg
 *     into each that is not free
 * @param dearest the cost of the dearest leg that may be driven
 * @param step a power of ten of which every cost is a multiple, or 0
 */
public record CostRange(double shortLegs, double dearest, double step) {
  private static final double MOST_STEPS_PER_UNIT = 1e9;

  /** The order of paths resolves about 2^-120 of the dearest solution, and no finer. */
  private static final double FINEST_SHARE = 0x1p-88;

  private static final double WIDEST = 1e9;

  static CostRange of(double[] costs, int size) {
    double[] cheapest = new double[size];
    Arrays.fill(cheapest, Instance.FORBIDDEN);
    double dearest = 0;
    double steps = 1;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double cost = costs[from * size + to];
        if (cost == 0 || cost == Instance.FORBIDDEN) continue;
        if (cost < cheapest[to]) cheapest[to] = cost;
        if (cost > dearest) dearest = cost;
        if (cost == Math.rint(cost)) continue;
        while (steps <= MOST_STEPS_PER_UNIT && Math.rint(cost * steps) / steps != cost) steps *= 10;
      }
    }
    Arrays.sort(cheapest, 1, size);
    int entered = 0;
    while (entered + 1 < size && cheapest[entered + 1] < Instance.FORBIDDEN) entered++;
    double shortLegs = entered == 0 ? dearest : (size - 1) * cheapest[(entered + 1) / 2];
    return new CostRange(shortLegs, dearest, steps <= MOST_STEPS_PER_UNIT ? 1 / steps : 0);
  }

  /** Whether one long integer is too coarse for the cost of a path among so many vertices. */
  public boolean isWide(int size) {
    return dearest * size * size > WIDEST * shortLegs;
  }

  /** With real costs: by how much a solution must undercut one of this cost to count as better. */
  public double tolerance(double cost) {
    return Math.max(Tolerances.OPTIMALITY * Math.min(cost, shortLegs), FINEST_SHARE * dearest);
  }

  /** Whether no solution can undercut one of this cost by less than the tolerance. */
  public boolean isExactAt(double cost) {
    return step == 1 || step > 2 * tolerance(cost) + 4 * Math.ulp(cost);
  }

  /** With the sizes of one vehicle type's costs. */
  CostRange covering(CostRange type) {
    return new CostRange(shortLegs, Math.max(dearest, type.dearest), Math.min(step, type.step));
  }

  /** Bounds resolve ten digits of a cost, however much of it is fixed. */
  CostRange withFixedCosts(RichModel model) {
    double fixed = model.types().stream().mapToDouble(VehicleType::fixedCost).max().orElse(0);
    return new CostRange(shortLegs + 0.003 * fixed * model.customers(), dearest, step);
  }

  /**
   * With costs that are not whole: a better solution costs less than this one by at least so much.
   */
  public double margin(double cost) {
    return isExactAt(cost) && step < 1
        ? step - tolerance(cost) - 4 * Math.ulp(cost)
        : tolerance(cost);
  }
}
