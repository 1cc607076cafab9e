package org.wolfepack.lp;

import java.util.BitSet;
import java.util.List;

/**
 * A minimising LP that keeps its basis between changes. One thread uses it at a time. Removing rows
 * or columns closes the gaps and keeps the order of the rest.
 */
public interface LinearProgram extends AutoCloseable {
  /** A column over the existing rows. */
  record Column(double cost, double lower, double upper, SparseVector entries) {}

  /** A row over the existing columns; either side may be infinite. */
  record Row(double lower, double upper, SparseVector entries) {}

  /** Primal suits new columns or costs, dual suits new rows or bounds. */
  enum Simplex {
    PRIMAL,
    DUAL
  }

  /** How a solve ended. */
  enum Termination {
    OPTIMAL,
    INFEASIBLE,
    LIMIT
  }

  int rows();

  int columns();

  void addRows(List<Row> rows);

  void addColumns(List<Column> columns);

  /** Removes rows; the basis survives if their slacks were basic. */
  void removeRows(BitSet rows);

  /** Removes columns; the basis survives if none was basic. */
  void removeColumns(BitSet columns);

  void setRowBounds(int row, double lower, double upper);

  void setColumnBounds(int column, double lower, double upper);

  /** Replaces the cost of every column. */
  void setCosts(double[] costs);

  /** Solves from the current basis; {@code LIMIT} only ever means the iteration limit. */
  Termination solve(Simplex simplex, int iterationLimit);

  /** The last solve's objective, also after {@code LIMIT}. */
  double objective();

  /** The simplex iterations of the last solve. */
  int iterations();

  double[] values();

  /** Row duals, such that a reduced cost is cost minus duals times entries. */
  double[] duals();

  double[] reducedCosts();

  Basis basis();

  /** Starts the next solve from {@code basis}, repairing it if it is incomplete or singular. */
  void setBasis(Basis basis);

  /** Returns what brings back the present basis, for as long as the matrix stays as it is. */
  default Runnable remember() {
    Basis basis = basis();
    return () -> setBasis(basis);
  }

  @Override
  void close();
}
