package org.wolfepack.lp;

import static org.wolfepack.lp.HighsModel.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wolfepack.parallel.Stop;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Row;

/**
 * A linear program held by HiGHS, tuned in {@link HighsOptions}. It must not be unbounded. Results
 * are those of the last solve, whatever has been changed since.
 */
public final class HighsProgram implements LinearProgram {
  private static final byte[] STRATEGY = HighsModel.name("simplex_strategy");
  private static final byte[] ITERATION_LIMIT = HighsModel.name("simplex_iteration_limit");
  private static final byte[] ITERATION_COUNT = HighsModel.name("simplex_iteration_count");
  private static final int DUAL_STRATEGY = 1;
  private static final int PRIMAL_STRATEGY = 4;

  /**
   * Iterations times non-zeros that may pass without a look at the stop: about 0.2 s. Only a solve
   * that outlasts them pays for a call into Java at each iteration.
   */
  private static final long UNWATCHED_WORK = 200_000_000;

  private final Stop stop;
  private final HighsModel model;
  private int rows;
  private int columns;
  // HiGHS copies out vectors whole, and stale ones may be as long as the model has ever been.
  private int mostRows;
  private int mostColumns;

  private double objective;
  private int iterations;
  private double[] values = {};
  private double[] duals = {};
  private double[] reducedCosts = {};

  public HighsProgram(Stop stop) {
    this.stop = stop;
    model = new HighsModel(stop, HighsOptions.SIMPLEX);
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
    iterations = 0;
    if (columns == 0) return solveEmpty();
    int status = attempt(simplex, iterationLimit);
    if (!conclusive(status)) status = recover(simplex, iterationLimit);
    readSolution();
    if (status == Highs.MODEL_OPTIMAL) return Termination.OPTIMAL;
    return status == Highs.MODEL_INFEASIBLE ? Termination.INFEASIBLE : Termination.LIMIT;
  }

  private Termination solveEmpty() {
    objective = 0;
    values = new double[0];
    reducedCosts = new double[0];
    duals = new double[rows];
    return new HighsSnapshot(model, rows, 0).rowsAllowZero()
        ? Termination.OPTIMAL
        : Termination.INFEASIBLE;
  }

  private int attempt(Simplex simplex, int limit) {
    long size = Highs.Highs_getNumNz(model.handle()) + 20L * (rows + columns) + 2_000;
    int unwatched = (int) Math.min(limit, UNWATCHED_WORK / size);
    model.set(STRATEGY, simplex == Simplex.PRIMAL ? PRIMAL_STRATEGY : DUAL_STRATEGY);
    model.set(ITERATION_LIMIT, unwatched);
    int status = model.run();
    iterations += Math.max(0, model.info(ITERATION_COUNT));
    if (status != Highs.MODEL_ITERATION_LIMIT || unwatched == limit) return status;
    model.set(ITERATION_LIMIT, limit - unwatched);
    status = model.runWatched(Highs.SIMPLEX_INTERRUPT);
    iterations += Math.max(0, model.info(ITERATION_COUNT));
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
    values = Arrays.copyOf(primal, columns);
    reducedCosts = Arrays.copyOf(columnDuals, columns);
    duals = Arrays.copyOf(rowDuals, rows);
    objective = Highs.Highs_getObjectiveValue(model.handle());
  }

  /** Solves a copy with every column integer, looking only for values of at most {@code cutoff}. */
  public IntegerResult solveInteger(double cutoff, int nodeLimit) {
    return new HighsSnapshot(model, rows, columns).solveInteger(cutoff, nodeLimit, stop);
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public int iterations() {
    return iterations;
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public double[] duals() {
    return duals.clone();
  }

  @Override
  public double[] reducedCosts() {
    return reducedCosts.clone();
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
