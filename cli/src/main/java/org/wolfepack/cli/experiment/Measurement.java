package org.wolfepack.cli.experiment;

import java.util.List;

/**
 * One run of an experiment.
 *
 * @param problem the options that say what the instance means, which a variant may change
 * @param seconds of its search; NaN if it failed or its claim was wrong
 */
public record Measurement(
    Draw draw,
    List<String> problem,
    Setup setup,
    Attained attained,
    double seconds,
    double nodes,
    Integrals integrals) {
  /** An instance under a seed, on which setups are compared. */
  public record Draw(String instance, long seed) {}

  /** What a run claimed, and what bench made of it. A missing number is NaN. */
  public record Attained(
      String verdict, boolean proved, double cost, double lowerBound, String note) {}

  boolean proved() {
    return attained.proved;
  }

  boolean isSound() {
    return !Double.isNaN(seconds);
  }

  Measurement with(double otherSeconds, Integrals otherIntegrals) {
    return new Measurement(draw, problem, setup, attained, otherSeconds, nodes, otherIntegrals);
  }
}
