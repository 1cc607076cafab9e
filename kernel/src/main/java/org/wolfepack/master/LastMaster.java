package org.wolfepack.master;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wolfepack.lp.MpsWriter;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.plugin.Column;
import org.wolfepack.search.NodeProgram;

/**
 * A restricted master without its basis, and without its artificial and stabilising columns.
 *
 * @param objective its optimum; NaN if it was not solved as it stands
 * @param bound what its duals proved; minus infinity unless pricing was complete
 */
public record LastMaster(
    int minColumns,
    int maxColumns,
    List<Constraint> constraints,
    List<Column> columns,
    double objective,
    double bound)
    implements NodeProgram {
  @Override
  public void writeMps(SearchProblem problem, double constant, Writer out) throws IOException {
    Formulation formulation = (Formulation) problem;
    MasterRows rows =
        new MasterRows(formulation, MasterState.empty(minColumns, maxColumns, constraints, 0));
    MpsWriter mps = new MpsWriter(out);
    mps.comment(
        Double.isNaN(objective)
            ? "The root ended before this LP was solved."
            : "Optimum: " + (objective + constant));
    mps.comment(
        bound > Priced.NO_BOUND
            ? "Bound proved by its duals: " + (bound + constant)
            : "Its duals were not priced exactly, so its optimum need not be a bound.");
    mps.row("count", minColumns, maxColumns);
    for (int row = 1; row < formulation.size(); row++)
      mps.row("row" + row, formulation.row(row).lower(), formulation.row(row).upper());
    for (Constraint constraint : constraints) {
      rows.add(constraint);
      mps.row(
          (constraint.isBranch() ? "limit" : "cut") + (rows.count() - 1),
          constraint.lower(),
          constraint.upper());
    }
    mps.beginColumns();
    ToDoubleFunction<MasterColumn> costs = formulation.costsUnder(constraints);
    SparseBuilder entries = new SparseBuilder(rows.count());
    for (int at = 0; at < columns.size(); at++) {
      MasterColumn column = formulation.prepare(columns.get(at));
      mps.comment("Type " + column.type() + ", items " + Arrays.toString(column.items()));
      mps.column("x" + (at + 1), costs.applyAsDouble(column), rows.columnOf(column, entries));
    }
    for (int row = 1; row < formulation.size(); row++) {
      if (rows.mayFallShort(row))
        mps.column(
            "short" + row,
            rows.shortfallCosts[row],
            new SparseVector(new int[] {row}, new double[] {1}));
    }
    mps.finish(constant);
  }
}
