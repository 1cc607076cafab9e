package org.wolfepack.lp;

import java.util.BitSet;
import java.util.List;

/**
 * A minimising LP that keeps its basis between changes. One thread uses it at a time. Removing rows
 * or columns closes the gaps and keeps the order of the rest.
 */
public abstract class LinearProgram implements AutoCloseable {
  /** A column over the existing rows. */
  public record Column(double cost, double lower, double upper, SparseVector entries) {}

  /** A row over the existing columns; either side may be infinite. */
  public record Row(double lower, double upper, SparseVector entries) {}

  /** Primal suits new columns or costs, dual suits new rows or bounds. */
  public enum Simplex {
    PRIMAL,
    DUAL
  }

  /** How a solve ended. */
  public enum Termination {
    OPTIMAL,
    INFEASIBLE,
    LIMIT
  }

  /** Those of the last solve so far. */
  protected int iterations;

  private double objective;
  private double[] values = {};
  private double[] duals = {};
  private double[] reducedCosts = {};

  public abstract int rows();

  public abstract int columns();

  public abstract void addRows(List<Row> rows);

  public abstract void addColumns(List<Column> columns);

  /** Removes rows; the basis survives if their slacks were basic. */
  public abstract void removeRows(BitSet rows);

  /** Removes columns; the basis survives if none was basic. */
  public abstract void removeColumns(BitSet columns);

  public abstract void setRowBounds(int row, double lower, double upper);

  public abstract void setColumnBounds(int column, double lower, double upper);

  /** Replaces the cost of every column. */
  public abstract void setCosts(double[] costs);

  /** Solves from the current basis; {@code LIMIT} only ever means the iteration limit. */
  public abstract Termination solve(Simplex simplex, int iterationLimit);

  /** Takes the results of a solve. They stay as they are, whatever is changed afterwards. */
  protected final void report(
      double objective, double[] values, double[] duals, double[] reducedCosts) {
    this.objective = objective;
    this.values = values;
    this.duals = duals;
    this.reducedCosts = reducedCosts;
  }

  /** The last solve's objective, also after {@code LIMIT}. */
  public final double objective() {
    return objective;
  }

  /** The simplex iterations of the last solve. */
  public final int iterations() {
    return iterations;
  }

  public final double[] values() {
    return values.clone();
  }

  /** Row duals, such that a reduced cost is cost minus duals times entries. */
  public final double[] duals() {
    return duals.clone();
  }

  public final double[] reducedCosts() {
    return reducedCosts.clone();
  }

  public abstract Basis basis();

  /** Starts the next solve from {@code basis}, repairing it if it is incomplete or singular. */
  public abstract void setBasis(Basis basis);

  /** Returns what brings back the present basis, for as long as the matrix stays as it is. */
  public Runnable remember() {
    Basis basis = basis();
    return () -> setBasis(basis);
  }

  @Override
  public abstract void close();
}
