package org.wolfepack.plugin;

import java.util.Arrays;

/** The non-zeros of a column: {@code values[k]} is added to the row {@code rows[k]}. */
public record Entries(int[] rows, double[] values) {
  public Entries {
    if (rows.length != values.length)
      throw new IllegalArgumentException(rows.length + " rows have " + values.length + " values");
  }

  public static Entries ones(int... rows) {
    double[] values = new double[rows.length];
    Arrays.fill(values, 1);
    return new Entries(rows, values);
  }
}
