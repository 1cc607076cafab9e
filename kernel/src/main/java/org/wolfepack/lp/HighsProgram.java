package org.wolfepack.lp;

import static org.wolfepack.lp.HighsModel.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Stop;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Row;

/** A linear program held by HiGHS, tuned in {@link HighsOptions}. It must not be unbounded. */
public final class HighsProgram extends LinearProgram {

  private static final int DUAL_STRATEGY = 1;
  private static final int PRIMAL_STRATEGY = 4;

  /**
   * Iterations times non-zeros that may pass without a look at the stop: about 0.2 s. Only a solve
   * that outlasts them pays for a call into Java at each iteration.
   */
  private static final long UNWATCHED_WORK = 200_000_000;

  /**
   * What a simulation counts: a call costs as much as so many iterations, each by the model's size.
   */
  private static final int ITERATIONS_PER_RUN = 20;

  private static final double NANOS_PER_ENTRY = 0.6;

  private final HighsModel model;
  private int rows;
  private int columns;
  // HiGHS copies out vectors whole, and stale ones may be as long as the model has ever been.
  private int mostRows;
  private int mostColumns;

  public HighsProgram(Stop stop) {
    model = new HighsModel(stop);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public void addRows(List<Row> added) {
    if (added.isEmpty()) return;
    Compressed compressed = Compressed.of(added.stream().map(Row::entries).toList());
    check(
        Highs.Highs_addRows(
            model.handle(),
            added.size(),
            added.stream().mapToDouble(Row::lower).toArray(),
            added.stream().mapToDouble(Row::upper).toArray(),
            compressed.indices.length,
            compressed.starts,
            compressed.indices,
            compressed.values),
        "add rows");
    rows += added.size();
    mostRows = Math.max(mostRows, rows);
  }

  @Override
  public void addColumns(List<Column> added) {
    if (added.isEmpty()) return;
    Compressed compressed = Compressed.of(added.stream().map(Column::entries).toList());
    check(
        Highs.Highs_addCols(
            model.handle(),
            added.size(),
            added.stream().mapToDouble(Column::cost).toArray(),
            added.stream().mapToDouble(Column::lower).toArray(),
            added.stream().mapToDouble(Column::upper).toArray(),
            compressed.indices.length,
            compressed.starts,
            compressed.indices,
            compressed.values),
        "add columns");
    columns += added.size();
    mostColumns = Math.max(mostColumns, columns);
  }

  @Override
  public void removeRows(BitSet removed) {
    if (removed.isEmpty()) return;
    int[] set = removed.stream().toArray();
    check(Highs.Highs_deleteRowsBySet(model.handle(), set.length, set), "remove rows");
    rows -= set.length;
  }

  @Override
  public void removeColumns(BitSet removed) {
    if (removed.isEmpty()) return;
    int[] set = removed.stream().toArray();
    check(Highs.Highs_deleteColsBySet(model.handle(), set.length, set), "remove columns");
    columns -= set.length;
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    check(Highs.Highs_changeRowBounds(model.handle(), row, lower, upper), "bound a row");
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    check(Highs.Highs_changeColBounds(model.handle(), column, lower, upper), "bound a column");
  }

  @Override
  public void setCosts(double[] costs) {
    if (costs.length != columns) {
      throw new IllegalArgumentException(costs.length + " costs for " + columns + " columns");
    }
    if (columns == 0) return;
    check(Highs.Highs_changeColsCostByRange(model.handle(), 0, columns - 1, costs), "set costs");
  }

  @Override
  public Termination solve(Simplex simplex, int iterationLimit) {
    if (columns == 0) return solveEmpty();
    iterations = 0;
    int status = attempt(simplex, iterationLimit);
    if (!conclusive(status)) status = recover(simplex, iterationLimit);
    readSolution();
    if (status == Highs.MODEL_OPTIMAL) return Termination.OPTIMAL;
    return status == Highs.MODEL_INFEASIBLE ? Termination.INFEASIBLE : Termination.LIMIT;
  }

  /** HiGHS does not judge the rows of a model without columns, so it is lent one. */
  private Termination solveEmpty() {
    addColumns(List.of(new Column(0, 0, 0, SparseVector.NONE)));
    Termination end = solve(Simplex.DUAL, Integer.MAX_VALUE);
    removeColumns(BitSet.valueOf(new long[] {1}));
    report(0, new double[0], new double[rows], new double[0]);
    return end;
  }

  private int attempt(Simplex simplex, int limit) {
    long size = Highs.Highs_getNumNz(model.handle()) + 20L * (rows + columns) + 2_000;
    int unwatched = (int) Math.min(limit, UNWATCHED_WORK / size);
    int strategy = simplex == Simplex.PRIMAL ? PRIMAL_STRATEGY : DUAL_STRATEGY;
    model.set(Map.of("simplex_strategy", strategy));
    int before = iterations;
    int status = run(unwatched, false);
    if (status == Highs.MODEL_ITERATION_LIMIT && unwatched < limit)
      status = run(limit - unwatched, true);
    Clock.count(NANOS_PER_ENTRY * (double) size * (ITERATIONS_PER_RUN + iterations - before));
    return status;
  }

  private int run(int limit, boolean watched) {
    model.set(Map.of("simplex_iteration_limit", limit));
    int status = watched ? model.runWatched(Highs.SIMPLEX_INTERRUPT) : model.run();
    iterations += Math.max(0, model.info("simplex_iteration_count"));
    return status;
  }

  /** After numerical trouble: the other simplex, then from scratch, then with scaling too. */
  private int recover(Simplex failed, int limit) {
    int status = attempt(failed == Simplex.DUAL ? Simplex.PRIMAL : Simplex.DUAL, limit);
    if (!conclusive(status)) status = attemptFromScratch(Simplex.DUAL, limit);
    if (conclusive(status)) return status;
    model.set(HighsOptions.CAREFUL);
    try {
      status = attemptFromScratch(Simplex.DUAL, limit);
      if (!conclusive(status)) status = attemptFromScratch(Simplex.PRIMAL, limit);
    } finally {
      model.set(HighsOptions.SIMPLEX);
    }
    if (conclusive(status)) return status;
    throw new IllegalStateException(
        "HiGHS failed with model status %d on %d rows and %d columns"
            .formatted(status, rows, columns));
  }

  private int attemptFromScratch(Simplex simplex, int limit) {
    Highs.Highs_clearSolver(model.handle());
    return attempt(simplex, limit);
  }

  private static boolean conclusive(int status) {
    return status == Highs.MODEL_OPTIMAL
        || status == Highs.MODEL_INFEASIBLE
        || status == Highs.MODEL_ITERATION_LIMIT;
  }

  private void readSolution() {
    double[] primal = new double[mostColumns];
    double[] columnDuals = new double[mostColumns];
    double[] rowDuals = new double[mostRows];
    Highs.Highs_getSolution(model.handle(), primal, columnDuals, null, rowDuals);
    report(
        Highs.Highs_getObjectiveValue(model.handle()),
        Arrays.copyOf(primal, columns),
        Arrays.copyOf(rowDuals, rows),
        Arrays.copyOf(columnDuals, columns));
  }

  /**
   * Makes every column integer for good, and returns the best solution of at most {@code cutoff}
   * that it finds within the node limit; null if there is none.
   */
  public double @Nullable [] solveInteger(double cutoff, int nodeLimit) {
    if (columns == 0) return null;
    // Wider than HiGHS's own tolerances, so that a solution at the cutoff itself survives.
    double room = 10 * Roundoff.INTEGRALITY + Roundoff.OBJECTIVE * Math.abs(cutoff);
    model.set(HighsOptions.INTEGER);
    model.set(Map.of("mip_max_nodes", nodeLimit, "objective_bound", cutoff + room));
    int[] kinds = new int[columns];
    Arrays.fill(kinds, Highs.INTEGER);
    check(
        Highs.Highs_changeColsIntegralityByRange(model.handle(), 0, columns - 1, kinds),
        "make columns integer");
    Highs.Highs_clearSolver(model.handle());
    if (model.runWatched(Highs.MIP_INTERRUPT) == Highs.ERROR
        || model.info("primal_solution_status") != Highs.SOLUTION_FEASIBLE) return null;
    readSolution();
    return objective() <= cutoff + room ? Arrays.stream(values()).map(Math::rint).toArray() : null;
  }

  @Override
  public Basis basis() {
    int[] columnStatus = widen(new byte[0], mostColumns, Basis.AT_LOWER);
    int[] rowStatus = widen(new byte[0], mostRows, Basis.BASIC);
    Highs.Highs_getBasis(model.handle(), columnStatus, rowStatus);
    return new Basis(narrow(columnStatus, columns), narrow(rowStatus, rows));
  }

  /** Columns and rows beyond the end of {@code basis} are taken as non-basic and as slack. */
  @Override
  public void setBasis(Basis basis) {
    if (rows == 0 || columns == 0) return;
    int[] columnStatus = widen(basis.columns(), columns, Basis.AT_LOWER);
    int[] rowStatus = widen(basis.rows(), rows, Basis.BASIC);
    if (Highs.Highs_setBasis(model.handle(), columnStatus, rowStatus) == Highs.ERROR) {
      Highs.Highs_clearSolver(model.handle());
    }
  }

  /** The statuses of {@link Basis} have HiGHS's own numbers. */
  private static int[] widen(byte[] statuses, int length, byte missing) {
    int[] wide = new int[length];
    for (int k = 0; k < length; k++) wide[k] = k < statuses.length ? statuses[k] : missing;
    return wide;
  }

  private static byte[] narrow(int[] statuses, int length) {
    byte[] narrow = new byte[length];
    for (int k = 0; k < length; k++) {
      narrow[k] = statuses[k] > Basis.AT_UPPER ? Basis.AT_LOWER : (byte) statuses[k];
    }
    return narrow;
  }

  @Override
  public void close() {
    model.close();
  }

  /** Sparse vectors laid end to end. */
  private record Compressed(int[] starts, int[] indices, double[] values) {
    static Compressed of(List<SparseVector> vectors) {
      int[] starts = new int[vectors.size() + 1];
      for (int k = 0; k < vectors.size(); k++) {
        starts[k + 1] = starts[k] + vectors.get(k).indices().length;
      }
      int[] indices = new int[starts[vectors.size()]];
      double[] values = new double[indices.length];
      for (int k = 0; k < vectors.size(); k++) {
        SparseVector vector = vectors.get(k);
        System.arraycopy(vector.indices(), 0, indices, starts[k], vector.indices().length);
        System.arraycopy(vector.values(), 0, values, starts[k], vector.indices().length);
      }
      return new Compressed(starts, indices, values);
    }
  }
}
