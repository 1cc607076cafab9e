package org.wolfepack.checker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.VehicleType;

/**
 * How finely the costs of two solutions can differ, worked out from the model's own figures. It
 * shares no code with the solver's rule, which therefore cannot widen it.
 */
final class CostSteps {
  /** With unrounded figures, an optimum may be out by this share of the short legs. */
  private static final double SHARE = 1e-7;

  private static final double FINEST_SHARE = 0x1p-88;

  /** The relative error of a leg's travel, as a double for a product of two decimals. */
  private static final double TRAVEL_ERROR = 0x1p-50;

  /** Of which every solution's cost is a multiple; null if some figure is unrounded. */
  final @Nullable BigDecimal step;

  private final Instance instance;
  private final double shortLegs;
  private double dearestInexact;

  CostSteps(Instance instance) {
    this.instance = instance;
    RoutingModel model = instance.model();
    double[] cheapest = new double[instance.size()];
    Arrays.fill(cheapest, Instance.FORBIDDEN);
    BigDecimal common = BigDecimal.ZERO;
    for (int at = 0; at < instance.typeCount(); at++) {
      VehicleType type = model.types().get(at);
      common = gcd(common, written(type.fixedCost()));
      if (!type.timeCosts().areFree()) {
        common = null;
        scanTravel(instance.ofType(at), cheapest);
        continue;
      }
      if (type.distanceCost() == 0) continue;
      BigDecimal length = scan(model.seenBy(type), type, instance.ofType(at), cheapest);
      BigDecimal rate = written(type.distanceCost());
      common = gcd(common, length == null || rate == null ? null : length.multiply(rate));
    }
    for (int customer = 1; customer < instance.size(); customer++) {
      if (!instance.isOptional(customer) || instance.penalty(customer) == 0) continue;
      common = gcd(common, written(instance.penalty(customer)));
      cheapest[customer] = Math.min(cheapest[customer], instance.penalty(customer));
    }
    step = common != null && common.signum() == 0 ? BigDecimal.ONE : common;
    shortLegs = shortLegs(cheapest);
  }

  /** Notes the legs of a type that pays for time, whose costs count as unrounded. */
  private void scanTravel(Instance own, double[] cheapest) {
    for (int arc = 0; arc < own.costs().length; arc++) {
      int from = arc / own.size();
      int to = arc % own.size();
      double travel = from == to || !own.allows(from, to) ? 0 : own.travel(from, to);
      if (travel > 0) cheapest[to] = Math.min(cheapest[to], travel);
      dearestInexact = Math.max(dearestInexact, travel);
    }
  }

  /** Notes one type's legs, and returns the step of their distances. */
  private @Nullable BigDecimal scan(
      RoutingModel model, VehicleType type, Instance own, double[] cheapest) {
    BigDecimal common = BigDecimal.ZERO;
    Set<Double> seen = new HashSet<>();
    for (int arc = 0; arc < own.costs().length; arc++) {
      int from = arc / own.size();
      int to = arc % own.size();
      if (from == to || !own.allows(from, to)) continue;
      double distance = model.distance(from == 0 ? type.start() : from, to == 0 ? type.end() : to);
      double travel = type.distanceCost() * distance;
      if (travel > 0) cheapest[to] = Math.min(cheapest[to], travel);
      if (type.distanceCost() != 1 || travel % 1 != 0)
        dearestInexact = Math.max(dearestInexact, travel);
      if (common != null && seen.add(distance)) common = gcd(common, written(distance));
    }
    return common;
  }

  /** From the cheapest leg into each vertex that is not free. */
  static double shortLegs(double[] cheapest) {
    double[] known = DoubleStream.of(cheapest).skip(1).filter(Double::isFinite).sorted().toArray();
    if (known.length == 0) return Double.isFinite(cheapest[0]) ? cheapest[0] : 0;
    return (cheapest.length - 1) * known[(known.length - 1) / 2];
  }

  /** A whole number, or up to 15 digits of which at most 9 are decimals, or up to 9 digits. */
  private static @Nullable BigDecimal written(double figure) {
    BigDecimal exact = new BigDecimal(figure);
    if (exact.scale() == 0 && figure < 0x1p53) return exact;
    BigDecimal decimal = exact.round(new MathContext(15)).stripTrailingZeros();
    return decimal.doubleValue() == figure && Math.min(decimal.scale(), decimal.precision()) <= 9
        ? decimal
        : null;
  }

  private static @Nullable BigDecimal gcd(@Nullable BigDecimal one, @Nullable BigDecimal other) {
    if (one == null || other == null) return null;
    return other.signum() == 0 ? one : gcd(other, one.remainder(other));
  }

  /** By how much the doubles of a solution of up to this cost may miss its decimals. */
  BigDecimal error(double cost) {
    if (instance.hasIntegralCosts()) return BigDecimal.ZERO;
    double inexact = Math.min(Math.abs(cost), 2.0 * instance.size() * dearestInexact);
    return new BigDecimal(TRAVEL_ERROR * inexact);
  }

  /** With unrounded figures, by how much another solution may undercut an optimum of this cost. */
  double tolerance(double cost) {
    return Math.max(
        SHARE * Math.min(cost, shortLegs),
        Math.max(Double.MIN_NORMAL, FINEST_SHARE * instance.costRange().dearest()));
  }
}
