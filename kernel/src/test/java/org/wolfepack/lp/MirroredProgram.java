package org.wolfepack.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wolfepack.lp.LinearProgram.Column;
import org.wolfepack.lp.LinearProgram.Row;
import org.wolfepack.lp.LinearProgram.Simplex;
import org.wolfepack.lp.LinearProgram.Termination;

/** Makes random changes to a program and to a dense copy, which GLOP solves from scratch. */
final class MirroredProgram {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static {
    Loader.loadNativeLibraries();
  }

  private final LinearProgram program;
  private final Random random;
  private final List<double[]> rowBounds = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private Basis saved = new Basis(new byte[0], new byte[0]);

  private static final class Variable {
    double cost;
    double upper = INFINITY;
    final List<Double> entries = new ArrayList<>();
  }

  MirroredProgram(LinearProgram program, long seed) {
    this.program = program;
    random = new Random(seed);
  }

  void change() {
    switch (random.nextInt(11)) {
      case 0, 1 -> addRow();
      case 2, 3, 4 -> IntStream.range(0, 4).forEach(k -> addColumn());
      case 5 -> program.removeRows(removeSomeRows());
      case 6 -> program.removeColumns(removeSome(variables));
      case 7 -> changeBounds();
      case 8 -> {
        variables.forEach(variable -> variable.cost = random.nextInt(20));
        program.setCosts(variables.stream().mapToDouble(variable -> variable.cost).toArray());
      }
      case 9 -> saved = program.basis();
      default -> program.setBasis(saved);
    }
  }

  /** Solves both ways, compares, and returns the status. */
  Termination solveAndCompare() {
    Termination status = program.solve(Simplex.values()[random.nextInt(2)], Integer.MAX_VALUE);
    double expected = glop();
    assertThat(status)
        .isEqualTo(expected == INFINITY ? Termination.INFEASIBLE : Termination.OPTIMAL);
    if (status == Termination.INFEASIBLE) return status;
    assertThat(program.objective()).isCloseTo(expected, within(1e-6));
    double[] duals = program.duals();
    double dualValue = 0;
    double primalValue = 0;
    for (int row = 0; row < duals.length; row++) {
      if (Math.abs(duals[row]) < 1e-9) continue;
      dualValue += duals[row] * rowBounds.get(row)[duals[row] > 0 ? 0 : 1];
    }
    for (int column = 0; column < variables.size(); column++) {
      Variable variable = variables.get(column);
      double reduced = variable.cost;
      for (int row = 0; row < duals.length; row++)
        reduced -= duals[row] * variable.entries.get(row);
      assertThat(program.reducedCosts()[column]).isCloseTo(reduced, within(1e-6));
      if (reduced < -1e-7) dualValue += reduced * variable.upper;
      primalValue += variable.cost * program.values()[column];
    }
    assertThat(dualValue).isCloseTo(expected, within(1e-5));
    assertThat(primalValue).isCloseTo(expected, within(1e-5));
    return status;
  }

  private void addRow() {
    double[] bounds = randomBounds();
    double[] entries = randomEntries(variables.size());
    rowBounds.add(bounds);
    for (int k = 0; k < entries.length; k++) variables.get(k).entries.add(entries[k]);
    program.addRows(List.of(new Row(bounds[0], bounds[1], sparse(entries))));
  }

  private void addColumn() {
    Variable variable = new Variable();
    variable.cost = 20 * random.nextDouble();
    double[] entries = randomEntries(rowBounds.size());
    for (double entry : entries) variable.entries.add(entry);
    variables.add(variable);
    program.addColumns(List.of(new Column(variable.cost, 0, INFINITY, sparse(entries))));
  }

  private void changeBounds() {
    if (rowBounds.isEmpty() || variables.isEmpty()) return;
    int row = random.nextInt(rowBounds.size());
    rowBounds.set(row, randomBounds());
    program.setRowBounds(row, rowBounds.get(row)[0], rowBounds.get(row)[1]);
    int column = random.nextInt(variables.size());
    variables.get(column).upper = random.nextInt(2);
    program.setColumnBounds(column, 0, variables.get(column).upper);
  }

  private BitSet removeSomeRows() {
    BitSet removed = removeSome(rowBounds);
    variables.forEach(variable -> remove(variable.entries, removed));
    return removed;
  }

  private BitSet removeSome(List<?> list) {
    BitSet removed = new BitSet();
    for (int k = 0; k < list.size(); k++) removed.set(k, random.nextInt(5) == 0);
    remove(list, removed);
    return removed;
  }

  private static void remove(List<?> list, BitSet removed) {
    for (int k = list.size() - 1; k >= 0; k--) {
      if (removed.get(k)) list.remove(k);
    }
  }

  private double[] randomBounds() {
    double side = 1 + random.nextInt(3);
    return switch (random.nextInt(3)) {
      case 0 -> new double[] {side, side};
      case 1 -> new double[] {side, INFINITY};
      default -> new double[] {-INFINITY, side};
    };
  }

  private double[] randomEntries(int length) {
    return random.ints(length, -3, 3).mapToDouble(value -> Math.max(0, value)).toArray();
  }

  static SparseVector sparse(double[] dense) {
    int[] indices = IntStream.range(0, dense.length).filter(k -> dense[k] != 0).toArray();
    return new SparseVector(indices, IntStream.of(indices).mapToDouble(k -> dense[k]).toArray());
  }

  private double glop() {
    MPSolver solver = MPSolver.createSolver("GLOP");
    try {
      List<MPConstraint> rows =
          rowBounds.stream().map(bounds -> solver.makeConstraint(bounds[0], bounds[1])).toList();
      for (Variable variable : variables) {
        MPVariable x = solver.makeNumVar(0, variable.upper, "");
        solver.objective().setCoefficient(x, variable.cost);
        for (int k = 0; k < rows.size(); k++)
          rows.get(k).setCoefficient(x, variable.entries.get(k));
      }
      return solver.solve() == MPSolver.ResultStatus.OPTIMAL
          ? solver.objective().value()
          : INFINITY;
    } finally {
      solver.delete();
    }
  }
}
