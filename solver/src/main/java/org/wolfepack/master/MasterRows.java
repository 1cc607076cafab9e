package org.wolfepack.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.wolfepack.formulation.Constraint;
import org.wolfepack.formulation.Duals;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.RouteColumn;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;

/** The master's rows: row 0 counts routes, rows 1 to n cover the customers, constraints follow. */
final class MasterRows {
  private final Instance instance;
  private final int size;
  int minRoutes;
  final int maxRoutes;
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Constraint.Coefficients> coefficients = new ArrayList<>();

  MasterRows(Instance instance, int minRoutes, int maxRoutes) {
    this.instance = instance;
    this.minRoutes = minRoutes;
    this.maxRoutes = maxRoutes;
    size = instance.size();
  }

  int count() {
    return size + constraints.size();
  }

  List<Constraint> constraints() {
    return List.copyOf(constraints);
  }

  Constraint.Coefficients add(Constraint constraint) {
    Constraint.Coefficients compiled = constraint.compile(instance);
    constraints.add(constraint);
    coefficients.add(compiled);
    return compiled;
  }

  /** Removes the cuts that are slack and removable, and returns their rows. */
  BitSet removeIdle(byte[] statuses, Predicate<Constraint> removable) {
    BitSet removed = new BitSet();
    for (int at = constraints.size() - 1; at >= 0; at--) {
      Constraint constraint = constraints.get(at);
      if (statuses[size + at] == Basis.BASIC
          && !constraint.isBranch()
          && removable.test(constraint)) {
        removed.set(size + at);
        constraints.remove(at);
        coefficients.remove(at);
      }
    }
    return removed;
  }

  SparseVector columnOf(RouteColumn route, SparseBuilder entries) {
    entries.add(0, 1);
    int[] customers = route.stops().clone();
    if (!route.isElementary()) Arrays.sort(customers);
    for (int customer : customers) entries.add(customer, 1);
    for (int at = 0; at < coefficients.size(); at++)
      entries.add(size + at, coefficients.get(at).of(route));
    return entries.take();
  }

  /**
   * Turns an LP's duals into ones that prove a bound: wrong signs are cleared, and the objective is
   * computed afresh.
   *
   * @param all by row, in LP costs per {@code unit}; it is overwritten
   */
  Duals duals(double[] all, double unit, double costWeight) {
    double objective = 0;
    double magnitude = 0;
    for (int row = 0; row < all.length; row++) {
      // A threshold that is not a number would keep no route.
      if (!Double.isFinite(all[row]))
        throw new IllegalStateException("the master LP has a dual that is not finite");
      double side = side(row, all[row] > 0);
      all[row] =
          Math.abs(all[row]) < Tolerances.ZERO || Double.isInfinite(side) ? 0 : all[row] / unit;
      if (all[row] == 0) continue;
      objective += all[row] * side;
      magnitude += Math.abs(all[row] * side);
    }
    // Large duals of both signs may cancel, leaving their rounding errors behind.
    objective -= Tolerances.SUM * magnitude;

    return new Duals(
        costWeight,
        Arrays.copyOf(all, size),
        constraints(),
        Arrays.copyOfRange(all, size, all.length),
        objective);
  }

  private double side(int row, boolean lower) {
    if (row == 0) return lower ? minRoutes : maxRoutes;
    if (row < size) return 1;
    Constraint constraint = constraints.get(row - size);
    return lower ? constraint.lower() : constraint.upper();
  }

  double reducedCost(int[] walk, Duals duals, ResidualCosts costs) {
    RouteColumn route = new RouteColumn(instance, walk);
    double cost = duals.costWeight() * costs.of(route) - duals.vertices()[0];
    for (int stop : route.stops()) cost -= duals.vertices()[stop];
    for (int at = 0; at < coefficients.size(); at++) {
      if (duals.prices()[at] != 0) cost -= duals.prices()[at] * coefficients.get(at).of(route);
    }
    return cost;
  }
}
