package org.wolfepack.cli.experiment;

import java.util.stream.DoubleStream;

/** The means by which solvers are compared. */
public final class Means {
  private Means() {}

  /**
   * The geometric mean of the values plus the shift, less the shift. The shift keeps differences
   * among tiny values from counting as much as those among large ones. NaN if there is no value.
   */
  public static double shifted(DoubleStream values, double shift) {
    return Math.exp(values.map(value -> Math.log(value + shift)).average().orElse(Double.NaN))
        - shift;
  }
}
