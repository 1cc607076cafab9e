package org.wolfepack.lp.dense;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Row;

/**
 * A simplex for LPs of a few hundred dense rows that change a little between solves, as a master
 * with rank-1 cuts does. It keeps the basis inverse explicitly, so a change needs no factorisation
 * and steepest edges are cheap. Whatever it cannot solve to optimality it hands to a fallback.
 */
public final class DenseProgram extends LinearProgram {
  private static final Logger LOG = LoggerFactory.getLogger(DenseProgram.class);

  /** Removing one phase's perturbation may leave a little for the other phase to do. */
  private static final int MAX_PHASES = 12;

  private static final int REFRESH_INTERVAL = 100;

  /** After so many iterations, and so many more for each row, the fallback takes over. */
  private static final int LEAST_PATIENCE = 2000;

  private static final int PATIENCE_PER_ROW = 50;

  /** What a simulation counts, beside the work on the inverse. */
  private static final double NANOS_PER_ENTRY_ADDED = 10;

  private static final double NANOS_PER_ENTRY_REFRESHED = 1.5;
  private static final double NANOS_PER_ENTRY_PRICED = 0.15;
  private static final double NANOS_PER_VARIABLE = 12;

  /** A phase that resumes packs each column anew, and measures its edge from twenty samples. */
  private static final double NANOS_PER_COLUMN_REFRESHED = 550;

  private final Stop stop;
  private final Supplier<LinearProgram> fallback;
  private final BasicSolution vertex;
  private final List<Variable> logicals;
  private final List<Variable> columns;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The entries of a column, as of the last solve. */
  private double meanEntries;

  /** {@code fallback} makes an empty program of another kind. */
  public DenseProgram(Stop stop, ThreadTeam team, Supplier<LinearProgram> fallback) {
    this.stop = stop;
    this.fallback = fallback;
    vertex = new BasicSolution(team);
    logicals = vertex.logicals;
    columns = vertex.columns;
  }

  @Override
  public int rows() {
    return logicals.size();
  }

  @Override
  public int columns() {
    return columns.size();
  }

  @Override
  public void addRows(List<Row> rows) {
    if (rows.isEmpty()) return;
    int[] counts = new int[columns()];
    for (Row row : rows) {
      for (int column : row.entries().indices()) counts[column]++;
    }
    int[][] newRows = new int[counts.length][];
    double[][] newValues = new double[counts.length][];
    for (int column = 0; column < counts.length; column++) {
      newRows[column] = new int[counts[column]];
      newValues[column] = new double[counts[column]];
      counts[column] = 0;
    }
    for (Row row : rows) {
      int[] indices = row.entries().indices();
      for (int at = 0; at < indices.length; at++) {
        newRows[indices[at]][counts[indices[at]]] = rows();
        newValues[indices[at]][counts[indices[at]]++] = row.entries().values()[at];
      }
      addLogical(row);
      Clock.count(NANOS_PER_ENTRY_ADDED * (indices.length + columns()));
    }
    for (int column = 0; column < counts.length; column++)
      columns.get(column).append(newRows[column], newValues[column], counts[column]);
    vertex.edges.forget();
  }

  private void addLogical(Row row) {
    Variable logical = Variable.logical(rows(), row.lower(), row.upper());
    logical.position = rows();
    logicals.add(logical);
    if (!vertex.factored) return;
    int[] indices = row.entries().indices();
    int[] positions = new int[indices.length];
    double[] entries = new double[indices.length];
    int count = 0;
    for (int at = 0; at < indices.length; at++) {
      positions[count] = columns.get(indices[at]).position;
      entries[count] = row.entries().values()[at];
      if (positions[count] != Variable.NON_BASIC) count++;
    }
    vertex.inverse.addRow(logical, positions, entries, count);
  }

  @Override
  public void addColumns(List<Column> added) {
    for (Column column : added) {
      Variable variable = new Variable(column.cost(), column.lower(), column.upper());
      SparseVector entries = column.entries();
      variable.append(entries.indices(), entries.values(), entries.indices().length);
      columns.add(variable);
      Clock.count(NANOS_PER_ENTRY_ADDED * (entries.indices().length + rows()));
    }
  }

  @Override
  public void removeRows(BitSet removed) {
    if (removed.isEmpty()) return;
    int[] renumbered = new int[rows()];
    int kept = 0;
    for (int row = 0; row < renumbered.length; row++) {
      renumbered[row] = removed.get(row) ? -1 : kept++;
      if (removed.get(row) && !logicals.get(row).isBasic()) vertex.factored = false;
    }
    if (vertex.factored) vertex.inverse.removeRows(renumbered);
    for (Variable logical : logicals) logical.renumber(renumbered);
    logicals.removeIf(logical -> logical.row < 0);
    for (Variable column : columns) column.renumber(renumbered);
    vertex.edges.forget();
  }

  @Override
  public void removeColumns(BitSet removed) {
    int kept = 0;
    for (int at = 0; at < columns.size(); at++) {
      if (!removed.get(at)) {
        columns.set(kept++, columns.get(at));
      } else if (columns.get(at).isBasic()) {
        vertex.factored = false;
      }
    }
    columns.subList(kept, columns.size()).clear();
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    logicals.get(row).lower = lower;
    logicals.get(row).upper = upper;
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    columns.get(column).lower = lower;
    columns.get(column).upper = upper;
  }

  @Override
  public void setCosts(double[] costs) {
    if (costs.length != columns()) {
      throw new IllegalArgumentException(costs.length + " costs for " + columns() + " columns");
    }
    for (int at = 0; at < costs.length; at++) columns.get(at).cost = costs[at];
  }

  /** The kind of simplex follows from the basis, whichever is asked for. */
  @Override
  public Termination solve(Simplex simplex, int iterationLimit) {
    meanEntries =
        columns.stream()
            .mapToInt(column -> column.ones.length + column.others.length)
            .average()
            .orElse(0);
    iterations = 0;
    int limit = Math.min(iterationLimit, LEAST_PATIENCE + PATIENCE_PER_ROW * rows());
    for (int phases = 0; phases < MAX_PHASES; phases++) {
      stop.check();
      vertex.reset();
      countRefresh();
      boolean feasible = vertex.isPrimalFeasible();
      if (feasible && vertex.isDualFeasible()) return read(Termination.OPTIMAL);
      double scale = Math.scalb(1.0, -phases / 2 * 2);
      SimplexPhase.Step end =
          run(
              feasible
                  ? new PrimalPhase(vertex, random, scale)
                  : new DualPhase(vertex, random, scale),
              limit);
      if (iterations == iterationLimit) {
        vertex.working.store();
        return read(Termination.LIMIT);
      }
      if (end == SimplexPhase.Step.MOVED) break;
      if (end == SimplexPhase.Step.STUCK) {
        if (vertex.inverse.updates == 0) break;
        vertex.factored = false;
      }
    }
    return handOver(simplex, iterationLimit);
  }

  private SimplexPhase.Step run(SimplexPhase phase, int limit) {
    phase.resume(true);
    while (iterations < limit) {
      SimplexPhase.Step step = phase.iterate();
      Clock.count(
          NANOS_PER_VARIABLE * rows()
              + (NANOS_PER_VARIABLE / 2 + NANOS_PER_ENTRY_PRICED * meanEntries)
                  * vertex.working.count);
      if (step != SimplexPhase.Step.MOVED) return step;
      if (++iterations % REFRESH_INTERVAL == 0 && iterations < limit) {
        stop.check();
        vertex.refresh();
        countRefresh();
        // A fresh inverse may have dropped a column, which spoils what the phase relies on.
        phase.resume(vertex.inverse.updates == 0);
      }
    }
    return SimplexPhase.Step.MOVED;
  }

  private void countRefresh() {
    Clock.count((NANOS_PER_COLUMN_REFRESHED + NANOS_PER_ENTRY_REFRESHED * meanEntries) * columns());
  }

  private Termination read(Termination status) {
    double[] values = new double[columns()];
    double[] reducedCosts = new double[columns()];
    for (int at = 0; at < values.length; at++) {
      values[at] = columns.get(at).value;
      reducedCosts[at] = columns.get(at).reducedCost;
    }
    report(vertex.objective(), values, Arrays.copyOf(vertex.duals, rows()), reducedCosts);
    return status;
  }

  private Termination handOver(Simplex simplex, int iterationLimit) {
    LOG.debug("An LP of {} rows is handed over after {} iterations", rows(), iterations);
    try (LinearProgram copy = copy()) {
      copy.setBasis(basis());
      Termination status = copy.solve(simplex, iterationLimit);
      iterations += copy.iterations();
      report(copy.objective(), copy.values(), copy.duals(), copy.reducedCosts());
      setBasis(copy.basis());
      return status;
    }
  }

  private LinearProgram copy() {

    LinearProgram copy = fallback.get();
    copy.addRows(
        logicals.stream().map(row -> new Row(row.lower, row.upper, SparseVector.NONE)).toList());
    copy.addColumns(
        columns.stream()
            .map(column -> new Column(column.cost, column.lower, column.upper, column.entries()))
            .toList());
    return copy;
  }

  @Override
  public Basis basis() {
    return new Basis(statuses(columns), statuses(logicals));
  }

  private static byte[] statuses(List<Variable> variables) {
    byte[] statuses = new byte[variables.size()];
    for (int at = 0; at < statuses.length; at++) {
      Variable variable = variables.get(at);
      statuses[at] =
          variable.isBasic() ? Basis.BASIC : variable.atUpper ? Basis.AT_UPPER : Basis.AT_LOWER;
    }
    return statuses;
  }

  @Override
  public void setBasis(Basis basis) {
    mark(columns, basis.columns(), Basis.AT_LOWER);
    mark(logicals, basis.rows(), Basis.BASIC);
    vertex.factored = false;
  }

  private static void mark(List<Variable> variables, byte[] statuses, byte missing) {
    for (int at = 0; at < variables.size(); at++) {
      byte status = at < statuses.length ? statuses[at] : missing;
      variables.get(at).position = status == Basis.BASIC ? at : Variable.NON_BASIC;
      variables.get(at).atUpper = status == Basis.AT_UPPER;
    }
  }

  @Override
  public Runnable remember() {
    return vertex.remember();
  }

  @Override
  public void close() {}
}
