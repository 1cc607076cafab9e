package org.wolfepack.master;

import org.jspecify.annotations.Nullable;
import org.wolfepack.numeric.Bits;
import org.wolfepack.plugin.Column;

/** A column with what the master reads of it again and again. */
public final class MasterColumn {
  private static final double[] ONES = {};

  private final Column column;
  private final double cost;
  private final int[] rows;
  private final double[] entries;
  private final long[] rowBits;
  private final boolean elementary;

  /** A column whose items are rows of a master of this size, in which each counts once. */
  public MasterColumn(Column column, double cost, int size) {
    this(column, cost, column.items(), ONES, size);
  }

  /** A column with these entries in these rows; a row that is named twice adds them up. */
  public MasterColumn(Column column, double cost, int[] rows, double[] entries, int size) {
    this.column = column;
    this.cost = cost;
    this.rows = rows;
    this.entries = entries;
    rowBits = Bits.of(rows, size);
    elementary = Bits.common(rowBits, rowBits) == rows.length;
  }

  public Column column() {
    return column;
  }

  public int type() {
    return column.type();
  }

  public int[] items() {
    return column.items();
  }

  public double cost() {
    return cost;
  }

  public int[] rows() {
    return rows;
  }

  /** By position in {@link #rows}. */
  public double entry(int at) {
    return entries.length == 0 ? 1 : entries[at];
  }

  /** Its rows, as {@link Bits}. */
  public long[] rowBits() {
    return rowBits;
  }

  /** Whether it names no row twice. */
  public boolean isElementary() {
    return elementary;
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
