package org.wolfepack.master;

import org.jspecify.annotations.Nullable;
import org.wolfepack.numeric.Bits;
import org.wolfepack.plugin.Column;

/**
 * A column with what the master reads of it again and again.
 *
 * @param rowBits its rows, as {@link Bits}
 * @param isElementary whether it names no row twice
 */
public record MasterColumn(
    Column column,
    double cost,
    int[] rows,
    double[] entries,
    long[] rowBits,
    boolean isElementary) {
  private static final double[] ONES = {};

  /** A column whose items are rows of a master of this size, in which each counts once. */
  public MasterColumn(Column column, double cost, int size) {
    this(column, cost, column.items(), ONES, size);
  }

  /** A column with these entries in these rows; a row that is named twice adds them up. */
  public MasterColumn(Column column, double cost, int[] rows, double[] entries, int size) {
    this(column, cost, rows, entries, Bits.of(rows, size));
  }

  private MasterColumn(Column column, double cost, int[] rows, double[] entries, long[] bits) {
    this(column, cost, rows, entries, bits, Bits.common(bits, bits) == rows.length);
  }

  public int type() {
    return column.type();
  }

  public int[] items() {
    return column.items();
  }

  /** By position in {@link #rows}. */
  public double entry(int at) {
    return entries.length == 0 ? 1 : entries[at];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MasterColumn that && column.equals(that.column);
  }

  @Override
  public int hashCode() {
    return column.hashCode();
  }
}
