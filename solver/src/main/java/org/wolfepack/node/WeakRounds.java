package org.wolfepack.node;

/**
 * Counts the rounds of cuts that raise a node's objective by little. An <em>estimate</em> is an
 * objective whose exact pricing was left to others. The next round pays for the columns that it
 * missed, so that round is weak only if both together are.
 */
final class WeakRounds {
  private double last = Double.NEGATIVE_INFINITY;

  /** The objective before the last one, if the last one is an estimate. */
  private double beforeEstimate = Double.NaN;

  private int count;

  /** Takes the objective after a round, which is weak if it has gained at most {@code weakGain}. */
  void record(double objective, double weakGain, boolean isEstimate) {
    boolean madeUp = objective - beforeEstimate > 2 * weakGain;
    if (!madeUp && objective - last <= weakGain) count++;
    beforeEstimate = isEstimate && Double.isFinite(last) ? last : Double.NaN;
    last = objective;
  }

  /** Minus infinity before the first round. */
  double lastObjective() {
    return last;
  }

  int count() {
    return count;
  }
}
