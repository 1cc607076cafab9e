package org.wolfepack.plugin;

import java.io.Serializable;

/** The sides of a row of the master. One of them may be infinite. */
public record Row(double lower, double upper) implements Serializable {
  public Row {
    if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY)
      throw new IllegalArgumentException("a row cannot be from " + lower + " to " + upper);
  }

  public static Row exactly(double value) {
    return new Row(value, value);
  }

  public static Row atLeast(double value) {
    return new Row(value, Double.POSITIVE_INFINITY);
  }

  public static Row atMost(double value) {
    return new Row(Double.NEGATIVE_INFINITY, value);
  }
}
