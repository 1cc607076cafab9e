package org.wolfepack.lp;

/** A simplex basis, as one status per column and per row. */
public record Basis(byte[] columns, byte[] rows) {
  public static final byte AT_LOWER = 0;
  public static final byte BASIC = 1;
  public static final byte AT_UPPER = 2;
}
