package org.wolfepack.lp;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a minimising LP in free MPS: first its rows, and then its columns, which are all at least
 * 0.
 */
public final class MpsWriter {
  private static final String OBJECTIVE = "cost";

  private record NamedRow(String name, double lower, double upper) {
    String kind() {
      if (lower == upper) return "E";
      if (Double.isFinite(lower)) return "G";
      return Double.isFinite(upper) ? "L" : "N";
    }
  }

  private final Writer out;
  private final List<NamedRow> rows = new ArrayList<>();

  public MpsWriter(Writer out) {
    this.out = out;
  }

  /** The text is one line. */
  public void comment(String text) throws IOException {
    out.write("* " + text + "\n");
  }

  /** A name has no spaces. Either side may be infinite. */
  public void row(String name, double lower, double upper) throws IOException {
    if (rows.isEmpty()) out.write("NAME master\nROWS\n N " + OBJECTIVE + "\n");
    NamedRow row = new NamedRow(name, lower, upper);
    rows.add(row);
    out.write(" " + row.kind() + " " + name + "\n");
  }

  /** Ends the rows. */
  public void beginColumns() throws IOException {
    out.write("COLUMNS\n");
  }

  public void column(String name, double cost, SparseVector entries) throws IOException {
    entry(name, OBJECTIVE, cost);
    for (int at = 0; at < entries.indices().length; at++)
      entry(name, rows.get(entries.indices()[at]).name, entries.values()[at]);
  }

  public void finish(double constant) throws IOException {
    out.write("RHS\n");
    if (constant != 0) entry("side", OBJECTIVE, -constant);
    for (NamedRow row : rows) {
      double side = Double.isFinite(row.lower) ? row.lower : row.upper;
      if (Double.isFinite(side)) entry("side", row.name, side);
    }
    out.write("RANGES\n");
    for (NamedRow row : rows) {
      if (row.lower < row.upper && Double.isFinite(row.upper - row.lower))
        entry("range", row.name, row.upper - row.lower);
    }
    out.write("ENDATA\n");
  }

  private void entry(String column, String row, double value) throws IOException {
    out.write("    " + column + " " + row + " " + value + "\n");
  }
}
