package org.wolfepack.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.numeric.Roundoff;

/** The master's rows: those of its {@link Formulation}, and then the constraints. */
final class MasterRows {
  /** Even with a side of 0, reduced costs round a dual times an entry, though only by some ulps. */
  private static final double ENTRY_SHARE = 0.01;

  private final Formulation formulation;
  private final int size;
  int minColumns;
  final int maxColumns;
  final double[] shortfallCosts;
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Constraint.Coefficients> coefficients = new ArrayList<>();

  /** By row of the formulation, the size of its largest entry so far. */
  private final double[] largest;

  MasterRows(Formulation formulation, MasterState state) {
    this.formulation = formulation;
    minColumns = state.minColumns();
    maxColumns = state.maxColumns();
    shortfallCosts = formulation.shortfallCostsUnder(state.constraints());
    size = formulation.size();
    largest = new double[size];
  }

  boolean mayFallShort(int row) {
    return row < size && shortfallCosts[row] < Double.POSITIVE_INFINITY;
  }

  int count() {
    return size + constraints.size();
  }

  List<Constraint> constraints() {
    return List.copyOf(constraints);
  }

  Constraint.Coefficients add(Constraint constraint) {
    Constraint.Coefficients compiled = constraint.compile(formulation);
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

  /** Removes the rows from this one on, and returns them. */
  BitSet removeFrom(int row) {
    BitSet removed = new BitSet();
    removed.set(row, count());
    constraints.subList(row - size, constraints.size()).clear();
    coefficients.subList(row - size, coefficients.size()).clear();
    return removed;
  }

  SparseVector columnOf(MasterColumn column, SparseBuilder entries) {
    entries.add(0, 1);
    int[] rows = column.rows();
    for (int at = 0; at < rows.length; at++) {
      entries.add(rows[at], column.entry(at));
      largest[rows[at]] = Math.max(largest[rows[at]], Math.abs(column.entry(at)));
    }
    for (int at = 0; at < coefficients.size(); at++)
      entries.add(size + at, coefficients.get(at).of(column));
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
      // A threshold that is not a number would keep no column.
      if (!Double.isFinite(all[row]))
        throw new IllegalStateException("the master LP has a dual that is not finite");
      double side = side(row, all[row] > 0);
      all[row] =
          Math.abs(all[row]) < Roundoff.ZERO || Double.isInfinite(side) ? 0 : all[row] / unit;
      // No shortfall may have a negative reduced cost, since the bound counts only columns.
      if (mayFallShort(row)) all[row] = Math.min(all[row], costWeight * shortfallCosts[row]);
      if (all[row] == 0) continue;
      objective += all[row] * side;
      double entry = ENTRY_SHARE * (row < size ? largest[row] : 1);
      magnitude += Math.abs(all[row]) * Math.max(Math.abs(side), entry);
    }
    // Large duals of both signs may cancel, leaving their rounding errors behind.
    objective -= Roundoff.SUM * magnitude;

    return new Duals(
        costWeight,
        Arrays.copyOf(all, size),
        constraints(),
        Arrays.copyOfRange(all, size, all.length),
        objective);
  }

  private double side(int row, boolean lower) {
    if (row == 0) return lower ? minColumns : maxColumns;
    if (row < size) return lower ? formulation.row(row).lower() : formulation.row(row).upper();
    Constraint constraint = constraints.get(row - size);
    return lower ? constraint.lower() : constraint.upper();
  }

  double reducedCost(MasterColumn column, Duals duals, ToDoubleFunction<MasterColumn> costs) {
    double cost = duals.costWeight() * costs.applyAsDouble(column) - duals.base()[0];
    int[] rows = column.rows();
    for (int at = 0; at < rows.length; at++) cost -= column.entry(at) * duals.base()[rows[at]];
    for (int at = 0; at < coefficients.size(); at++) {
      if (duals.prices()[at] != 0) cost -= duals.prices()[at] * coefficients.get(at).of(column);
    }
    return cost;
  }
}
