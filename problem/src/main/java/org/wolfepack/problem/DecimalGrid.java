package org.wolfepack.problem;

/**
 * Turns times or distances into whole units, thirteen digits below some largest figure. Decimals
 * within those digits are exact, and finer ones are rounded in a route's favour.
 */
public record DecimalGrid(double scale, long most) {
  private static final int DIGITS = 13;

  /** Whatever is far beyond {@code largest} becomes one value that is still beyond it. */
  public static DecimalGrid upTo(double largest) {
    int magnitude = largest > 0 ? (int) Math.max(-200, Math.ceil(Math.log10(largest))) : 0;
    return new DecimalGrid(StrictMath.pow(10, DIGITS - magnitude), 40_000_000_000_000L);
  }

  /** For what a route uses. */
  public long down(double value) {
    double units = Math.min((double) most, value * scale);
    return (long) Math.floor(units + 4 * Math.ulp(units));
  }

  /** For what a route may use. */
  public long up(double value) {
    double units = Math.min((double) most, value * scale);
    return units == 0 ? 0 : (long) Math.ceil(units - 4 * Math.ulp(units));
  }
}
