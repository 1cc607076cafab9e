package org.wolfepack.heuristic;

/**
 * The price per unit of breaking one limit. A usual rate is learnt from how often descents end
 * within the limit; repairs and annealing depart from it for a while.
 */
public final class Penalty {
  private static final double DESCENTS_WITHIN = 0.3;
  private static final double LEARNING_STEP = 1.15;
  private static final double MOVES_WITHIN = 0.15;
  private static final int WINDOW = 100;
  private static final double STEERING_STEP = 1.2;

  private double floor;
  private double ceiling;
  private double usual;
  private double rate;
  private int observed;
  private int respected;

  /** Sets the range: at first a {@code typicalExcess} costs a few legs of {@code legCost}. */
  public void calibrate(double legCost, double typicalExcess, double leastRate) {
    double typical = legCost / (typicalExcess > 0 ? typicalExcess : 1);
    floor = Math.max(leastRate, typical / 100);
    usual = 3 * Math.max(floor, typical);
    ceiling = 1e6 * Math.max(usual, legCost);
    rate = usual;
  }

  /** Lets the rate rise at least as far as {@code highest}. */
  public void allowUpTo(double highest) {
    ceiling = Math.max(ceiling, highest);
  }

  public double of(double excess) {
    return excess > 0 ? rate * excess : 0;
  }

  /** The same for whole units, without a branch. */
  public double ofUnits(long excess) {
    return rate * (double) (excess & ~(excess >> 63));
  }

  /** Charges {@code factor} times the usual rate from now on. */
  public void charge(double factor) {
    rate = clamp(usual * factor);
  }

  /** Notes whether a descent at the usual rate ended within the limit. */
  public void learn(boolean within) {
    usual = clamp(usual * Math.pow(LEARNING_STEP, DESCENTS_WITHIN - (within ? 1 : 0)));
  }

  /** Notes where an annealing move ended, and keeps the annealing crossing the limit. */
  public void steer(boolean within) {
    steer(within, MOVES_WITHIN);
  }

  /** The same, aiming for this share of moves to end within the limit. */
  public void steer(boolean within, double share) {
    if (within) respected++;
    if (++observed < WINDOW) return;
    rate = clamp(respected < share * WINDOW ? rate * STEERING_STEP : rate / STEERING_STEP);
    observed = 0;
    respected = 0;
  }

  private double clamp(double value) {
    return Math.max(floor, Math.min(ceiling, value));
  }
}
