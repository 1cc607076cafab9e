package org.wolfepack.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/**
 * The sizes of an instance's costs, and how finely two solutions can differ. Fixed costs have no
 * part in any tolerance, and a few huge legs cannot move it.
 *
 * @param shortLegs the number of customers times the median, over customers, of the cheapest travel
 *     into each that is not free, or of its penalty if that is less
 * @param dearest the cost of the dearest leg that may be driven, with its half of a fixed cost, or
 *     of the longest wait
 * @param step every solution's cost is a multiple of it; 0 if some figure is unrounded
 * @param mostError by how much the doubles of a solution's legs may miss their decimals
 * @param wide whether one long integer is too coarse for the cost of a path
 */
public record CostRange(
    double shortLegs, double dearest, BigDecimal step, double mostError, boolean wide) {
  /** The order of paths resolves about 2^-120 of the dearest solution, and no finer. */
  private static final double FINEST_SHARE = 0x1p-88;

  /** The relative error of a rate times a distance, both of which stand for decimals. */
  private static final double PRODUCT_ERROR = 0x1p-50;

  /** The share of a step that is left to the rounding in the order of paths. */
  private static final double ORDER_SHARE = 0x1p-10;

  /** Where doubles cannot tell steps apart, a better solution still undercuts by this share. */
  private static final double LEAST_MARGIN = 0.25;

  static CostRange of(RoutingModel model, List<TypeProblem> types) {
    int size = model.customers() + 1;
    double[] cheapest = new double[size];
    Arrays.fill(cheapest, Instance.FORBIDDEN);
    CommonStep steps = new CommonStep();
    double dearest = 0;
    double dearestInexact = 0;
    double fixed = 0;
    double waiting = 0;
    for (TypeProblem problem : types) {
      VehicleType type = problem.type;
      fixed = Math.max(fixed, type.fixedCost());
      steps.add(CommonStep.decimal(type.fixedCost()));
      if (!type.timeCosts().areFree()) {
        // A rate for each hour is seldom a decimal for each minute.
        steps.add(null);
        dearest = Math.max(dearest, scanTravel(problem, cheapest));
        waiting = Math.max(waiting, problem.dearestWaiting());
        continue;
      }
      if (type.distanceCost() == 0) continue;
      TypeLegs legs = problem.legs;
      double perDistance = type.distanceCost();
      Arrays.setAll(cheapest, to -> Math.min(cheapest[to], perDistance * legs.shortestInto[to]));
      double longest = perDistance * legs.longestDistance();
      dearest = Math.max(dearest, longest);
      dearestInexact =
          Math.max(dearestInexact, perDistance == 1 ? legs.longestFractional() : longest);
      BigDecimal rate = CommonStep.decimal(type.distanceCost());
      BigDecimal length = legs.distanceStep.value();
      steps.add(rate == null || length == null ? null : rate.multiply(length));
    }
    for (int customer = 1; customer < size; customer++) {
      Site site = model.sites().get(customer);
      if (!site.isOptional() || site.penalty() == 0) continue;
      steps.add(site.penalty());
      cheapest[customer] = Math.min(cheapest[customer], site.penalty());
    }
    double shortLegs = shortLegs(cheapest);
    BigDecimal common = steps.value();
    BigDecimal step =
        common == null ? BigDecimal.ZERO : common.signum() == 0 ? BigDecimal.ONE : common;
    dearest += fixed / 2;
    double span = dearest * size * size;
    double finest = common == null ? Tolerances.OPTIMALITY * shortLegs : step.doubleValue();
    // Each limit keeps one kind of rounding in a path's rank far below the finest difference.
    boolean wide =
        waiting > 0
            || span > 1e9 * shortLegs
            || span > 0x1p48 * finest
            || (fixed > 0 && dearest * size > 0x1p36 * finest);
    return new CostRange(shortLegs, dearest, step, 2 * size * PRODUCT_ERROR * dearestInexact, wide);
  }

  /** Lowers the cheapest travel into each vertex to one type's, and returns its dearest. */
  private static double scanTravel(TypeProblem legs, double[] cheapest) {
    double dearest = 0;
    for (int from = 0; from < cheapest.length; from++) {
      for (int to = 0; to < cheapest.length; to++) {
        double travel = from == to ? 0 : legs.travel(from, to);
        if (travel == 0 || travel == Instance.FORBIDDEN) continue;
        if (travel < cheapest[to]) cheapest[to] = travel;
        if (travel > dearest) dearest = travel;
      }
    }
    return dearest;
  }

  private static double shortLegs(double[] cheapest) {
    double[] entered = Arrays.stream(cheapest).skip(1).filter(Double::isFinite).sorted().toArray();
    if (entered.length > 0) return (cheapest.length - 1) * entered[(entered.length - 1) / 2];
    return Double.isFinite(cheapest[0]) ? cheapest[0] : 0;
  }

  /** The same, for costs of which the dearest is this. */
  CostRange upTo(double dearestLeg) {
    return new CostRange(shortLegs, dearestLeg, step, mostError, wide);
  }

  public boolean isDecimal() {
    return step.signum() > 0;
  }

  /** The least difference between two solutions that a search has to see. */
  public double finest() {
    return isDecimal() ? step.doubleValue() : tolerance(shortLegs);
  }

  /** With unrounded costs: by how much a solution must undercut one of this cost to be better. */
  public double tolerance(double cost) {
    return Math.max(
        Tolerances.OPTIMALITY * Math.min(cost, shortLegs),
        Math.max(Double.MIN_NORMAL, FINEST_SHARE * dearest));
  }

  /** What rounding may hide of the difference between two solutions of up to this cost. */
  public double blur(double cost) {
    return 2 * error(cost) + ORDER_SHARE * step.doubleValue();
  }

  private double error(double cost) {
    return Math.min(mostError, PRODUCT_ERROR * cost);
  }

  /** Whether every solution that is cheaper than this undercuts it by the {@link #margin}. */
  public boolean isExactAt(double cost) {
    return isDecimal() && blur(cost) <= (1 - LEAST_MARGIN) * step.doubleValue();
  }

  /** A better solution costs less than one of this cost by at least so much. */
  public double margin(double cost) {
    double unit = step.doubleValue();
    return isDecimal() ? Math.max(LEAST_MARGIN * unit, unit - blur(cost)) : tolerance(cost);
  }

  /** The most that a solution's legs add up to, if its cost is to be at most a user's bound. */
  public BigDecimal within(double bound) {
    // A bound that was copied from a solution's cost must admit that solution.
    double size = Math.abs(bound);
    double copied = 4 * Math.ulp(size);
    if (!isDecimal()) {
      double room = Math.max(copied, Math.min(Tolerances.BOUND * size, tolerance(size)));
      return new BigDecimal(bound).add(new BigDecimal(room));
    }
    BigDecimal stated =
        BigDecimal.valueOf(bound)
            .add(new BigDecimal(Math.min(copied, LEAST_MARGIN * step.doubleValue())));
    return stated
        .divide(step, 0, RoundingMode.FLOOR)
        .multiply(step)
        .add(new BigDecimal(blur(size) - error(size)));
  }
}
