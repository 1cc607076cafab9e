package org.wolfepack.master;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.lp.Basis;
import org.wolfepack.parallel.Shared;
import org.wolfepack.plugin.Column;
import org.wolfepack.search.Fields;

/**
 * A restricted master as a value.
 *
 * @param minColumns the sides of row 0, with {@code maxColumns}
 * @param basis over the artificial columns and then {@code columns}, and over the formulation's
 *     rows and then {@code constraints}; empty for a cold start
 * @param artificialCost what it costs to leave one unit of a row uncovered
 * @param pins the part of the basis that {@link DualStabilisation} makes up; may be empty, which
 *     costs pivots
 */
public record MasterState(
    int minColumns,
    int maxColumns,
    List<Constraint> constraints,
    List<Column> columns,
    Basis basis,
    double artificialCost,
    double[] pins)
    implements Shared {
  private static final double[] NO_PINS = {};
  private static final Basis COLD = new Basis(new byte[0], new byte[0]);

  /** A master with no columns. */
  public static MasterState empty(
      int minColumns, int maxColumns, List<Constraint> constraints, double artificialCost) {
    return new MasterState(
        minColumns, maxColumns, constraints, List.of(), COLD, artificialCost, NO_PINS);
  }

  public boolean isCold() {
    return basis.rows().length == 0;
  }

  public MasterState withCount(int min, int max) {
    return new MasterState(min, max, constraints, columns, basis, artificialCost, pins);
  }

  /** With one more row, whose slack is basic. */
  public MasterState with(Constraint constraint) {
    List<Constraint> more = new ArrayList<>(constraints);
    more.add(constraint);
    byte[] rows = Arrays.copyOf(basis.rows(), basis.rows().length + 1);
    rows[rows.length - 1] = Basis.BASIC;
    return new MasterState(
        minColumns,
        maxColumns,
        List.copyOf(more),
        columns,
        isCold() ? COLD : new Basis(basis.columns(), rows),
        artificialCost,
        pins);
  }

  /** For costs of another scale, to be solved from scratch. */
  public MasterState rescaled(double otherCost) {
    return new MasterState(minColumns, maxColumns, constraints, columns, COLD, otherCost, NO_PINS);
  }

  /** With other rows and columns, to be solved from scratch. */
  public MasterState restarted(List<Constraint> otherConstraints, List<Column> otherColumns) {
    return new MasterState(
        minColumns, maxColumns, otherConstraints, otherColumns, COLD, artificialCost, NO_PINS);
  }

  /** Whether a solution meets row 0 and the branching decisions. */
  public boolean branchesAdmit(Formulation formulation, List<Column> solution) {
    return minColumns <= solution.size()
        && solution.size() <= maxColumns
        && constraints.stream()
            .allMatch(row -> !row.isBranch() || row.admits(formulation, solution));
  }

  public long bytes() {
    return 200L * constraints.size()
        + 8L * pins.length
        + columns.stream().mapToLong(column -> 48 + 4L * column.items().length).sum();
  }

  /** Stores all but the constraints, which only their method knows, and the pins. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(minColumns);
    out.writeInt(maxColumns);
    Fields.writeColumns(columns, out);
    Fields.writeBytes(basis.columns(), out);
    Fields.writeBytes(basis.rows(), out);
    out.writeDouble(artificialCost);
  }

  public static MasterState read(List<Constraint> constraints, DataInputStream in)
      throws IOException {
    return new MasterState(
        in.readInt(),
        in.readInt(),
        constraints,
        Fields.readColumns(in),
        new Basis(Fields.readBytes(in), Fields.readBytes(in)),
        in.readDouble(),
        NO_PINS);
  }
}
