package org.wolfepack.bound;

/** The proximal centre and step of one row of the master. */
final class RowPrice {
  private static final double CENTRE_PULL = 0.5;
  private static final double AVERAGE_PULL = 0.15;
  private static final double GROWTH = 1.08;
  private static final double SHRINKAGE = 0.7;

  /** A move is steady if it goes on with at least this part of the last one. */
  private static final double STEADY = 0.7;

  private static final double NEGLIGIBLE = 0.003;
  private static final double MOST_GAIN = 1e12;

  /** How far off the price may be at first. */
  private final double spread;

  private double centre;
  private double average;
  private double lastMove;

  /** Lengthens the step while the price keeps moving one way, as in Riedmiller and Braun (1993). */
  private double gain = 1;

  RowPrice(double start, double spread) {
    this.spread = spread;
    centre = start;
    average = start;
  }

  double centre() {
    return centre;
  }

  /** Of the recent prices. */
  double average() {
    return average;
  }

  /** The change in price for a unit of shortfall. */
  double step(double stepSize) {
    return stepSize * spread * gain;
  }

  /** Whether the price of an inequality has died away. */
  boolean isNegligible() {
    return lastMove <= 0 && average < NEGLIGIBLE * spread;
  }

  /** Takes in the price that a solve ended with. */
  void moveTowards(double price, boolean atZero) {
    double move = price - centre;
    boolean steady = !atZero && lastMove != 0 && move / lastMove > STEADY;
    gain = steady ? Math.min(MOST_GAIN, gain * GROWTH) : Math.max(1, gain * SHRINKAGE);
    lastMove = move;
    centre += CENTRE_PULL * move;
    average += AVERAGE_PULL * (price - average);
    // Left to decay, these would end as denormal numbers, which are slow.
    if (Math.abs(centre) + Math.abs(average) < Math.ulp(spread)) centre = average = 0;
  }
}
