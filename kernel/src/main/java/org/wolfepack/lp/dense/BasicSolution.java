package org.wolfepack.lp.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wolfepack.parallel.ThreadTeam;

/** The basic solution at which the simplex stands: its values, duals and reduced costs. */
final class BasicSolution {
  static final double PRIMAL_TOLERANCE = 1e-9;
  static final double DUAL_TOLERANCE = 2e-8;

  /** A smaller entry is never a pivot. */
  static final double LEAST_PIVOT = 1e-7;

  private static final double LEAST_FACTOR_PIVOT = 1e-6;

  /** The residual, relative to the figures behind it, that calls for a fresh inverse. */
  private static final double DRIFT = 1e-9;

  final List<Variable> logicals = new ArrayList<>();
  final List<Variable> columns = new ArrayList<>();
  final Inverse inverse;

  final EdgeSketch edges;

  final WorkingSet working = new WorkingSet();

  double[] duals = {};

  /** Whether the inverse belongs to the variables that are marked basic. */
  boolean factored = true;

  private double[] byRow = {};
  private double[] byPosition = {};
  private Variable[] all = {};

  BasicSolution(ThreadTeam team) {
    inverse = new Inverse(team);
    edges = new EdgeSketch(inverse);
  }

  /** Computes the solution afresh, from the true costs and bounds. */
  void reset() {
    all = new Variable[logicals.size() + columns.size()];
    for (int row = 0; row < logicals.size(); row++) all[row] = logicals.get(row);
    for (int at = 0; at < columns.size(); at++) all[logicals.size() + at] = columns.get(at);
    if (!factored) factor();
    for (Variable variable : all) variable.reset();
    refresh();
  }

  /** Clears the errors that updates have gathered, keeping the perturbations. */
  void refresh() {
    if (!compute() && inverse.updates > 0) {
      factor();
      compute();
    }
  }

  /** The non-basic variables that are not fixed. */
  List<Variable> movable() {
    List<Variable> movable = new ArrayList<>(all.length);
    for (Variable variable : all) {
      if (!variable.isBasic() && !variable.isFixed()) movable.add(variable);
    }
    return movable;
  }

  /** Solves twice, the second time for what the first left over. False if that was much. */
  private boolean compute() {
    fitVectors();
    for (int position = 0; position < inverse.size; position++) inverse.basic[position].value = 0;
    Arrays.fill(duals, 0);
    double values = correctValues();
    double prices = correctDuals();
    double valueError = correctValues();
    double priceError = correctDuals();
    for (Variable variable : all)
      variable.reducedCost = variable.isBasic() ? 0 : variable.workingCost - variable.dot(duals);
    return valueError <= DRIFT * values && priceError <= DRIFT * prices;
  }

  private void fitVectors() {
    if (duals.length == inverse.room()) return;
    duals = new double[inverse.room()];
    byRow = new double[inverse.room()];
    byPosition = new double[inverse.room()];
  }

  /** Returns the largest residual that it found. */
  private double correctValues() {
    Arrays.fill(byRow, 0);
    for (Variable variable : all) {
      if (variable.value != 0) variable.addTo(byRow, variable.value);
    }
    moveBasics(byRow);
    return largest(byRow);
  }

  /** Lets the basic variables make up for a change in the rows. */
  void moveBasics(double[] change) {
    inverse.solve(change, byPosition);
    step(byPosition, 1);
  }

  /** Moves the basic variables as a variable with this solved column rises by {@code length}. */
  void step(double[] column, double length) {
    for (int position = 0; position < inverse.size; position++)
      inverse.basic[position].value -= length * column[position];
  }

  private double correctDuals() {
    for (int position = 0; position < inverse.size; position++) {
      Variable variable = inverse.basic[position];
      byPosition[position] = variable.workingCost - variable.dot(duals);
    }
    inverse.solveTransposed(byPosition, byRow);
    Kernels.addScaled(duals, byRow, 1, inverse.size);
    return largest(byPosition);
  }

  private double largest(double[] vector) {
    double largest = 0;
    for (int at = 0; at < inverse.size; at++) largest = Math.max(largest, Math.abs(vector[at]));
    return largest;
  }

  /** Pivots the basic columns into a basis of logicals, leaving out any that are dependent. */
  private void factor() {
    List<Variable> wanted = new ArrayList<>();
    for (Variable column : columns) {
      if (column.isBasic()) wanted.add(column);
      column.position = Variable.NON_BASIC;
    }
    // Sparse columns first, so that the inverse stays sparse for longer.
    wanted.sort(Comparator.comparingInt(column -> column.ones.length));
    boolean[] tight = new boolean[logicals.size()];
    for (Variable logical : logicals) tight[logical.row] = !logical.isBasic();
    inverse.clear(logicals);
    fitVectors();
    for (Variable column : wanted) {
      inverse.solve(column, byPosition);
      int row = largestAmong(tight);
      if (row < 0) {
        column.reset();
        continue;
      }
      tight[row] = false;
      inverse.row(row, byRow);
      inverse.pivot(row, column, byPosition, byRow);
    }
    inverse.updates = 0;
    factored = true;
    edges.forget();
  }

  private int largestAmong(boolean[] allowed) {
    int best = -1;
    double most = LEAST_FACTOR_PIVOT;
    for (int row = 0; row < allowed.length; row++) {
      if (allowed[row] && Math.abs(byPosition[row]) > most) {
        best = row;
        most = Math.abs(byPosition[row]);
      }
    }
    return best;
  }

  boolean isPrimalFeasible() {
    for (int position = 0; position < inverse.size; position++) {
      // Written so that a value that is not a number fails.
      if (!(inverse.basic[position].violation() <= 10 * PRIMAL_TOLERANCE)) return false;
    }
    return true;
  }

  boolean isDualFeasible() {
    for (Variable variable : movable()) {
      if (!Double.isFinite(variable.reducedCost) || variable.attraction() > 5 * DUAL_TOLERANCE)
        return false;
    }
    return true;
  }

  double objective() {
    double objective = 0;
    for (Variable column : columns) objective += column.cost * column.value;
    return objective;
  }

  /** Returns what brings back the present basis, for as long as the matrix stays as it is. */
  Runnable remember() {
    reset();
    Inverse saved = new Inverse(ThreadTeam.SOLO);
    saved.copy(inverse);
    Variable[] held = all;
    boolean[] atUpper = new boolean[held.length];
    for (int at = 0; at < held.length; at++) atUpper[at] = held[at].atUpper;
    return () -> {
      for (int at = 0; at < held.length; at++) {
        held[at].position = Variable.NON_BASIC;
        held[at].atUpper = atUpper[at];
      }
      inverse.copy(saved);
      for (int position = 0; position < inverse.size; position++)
        inverse.basic[position].position = position;
      factored = true;
      edges.forget();
    };
  }
}
