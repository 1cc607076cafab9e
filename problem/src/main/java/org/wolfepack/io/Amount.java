package org.wolfepack.io;

import java.math.BigDecimal;
import java.math.MathContext;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Demands;

/** A demand or a capacity, as the exact decimal that was written. */
record Amount(Token token, String what, BigDecimal value) {
  static Amount of(Token token, String what) {
    BigDecimal value = token.decimal(what);
    if (value.signum() < 0) throw token.refuse(what + " is negative: " + token.text() + ".");
    return new Amount(token, what, withoutNoise(value));
  }

  /**
   * A number that fills all the digits of a double, and is a short decimal but for the last, is
   * that decimal.
   */
  private static BigDecimal withoutNoise(BigDecimal value) {
    if (value.precision() < 15 || value.scale() <= 0) return value;
    BigDecimal near = value.round(new MathContext(14)).stripTrailingZeros();
    if (near.precision() <= 10) return near;
    BigDecimal single = value.round(new MathContext(6)).stripTrailingZeros();
    return (double) single.floatValue() == value.doubleValue() ? single : value;
  }

  boolean hadNoise() {
    return value.compareTo(new BigDecimal(token.text())) != 0;
  }

  /** This amount in units of the last decimal place of {@code finest}. */
  long units(Amount finest) {
    BigDecimal most = BigDecimal.valueOf(Demands.MAX_UNITS);
    if (value.compareTo(most) > 0)
      throw token.refuse(
          what + " is " + token.text() + ", beyond the limit of 1e14. Use a larger unit.");
    BigDecimal units = value.movePointRight(finest.decimals());
    if (units.compareTo(most) > 0) {
      throw finest.token.refuse(
          "%s is %s: too many decimals, since loads are exact to 14 digits. Round it."
              .formatted(finest.what, finest.token.text()));
    }
    return units.longValueExact();
  }

  int decimals() {
    return Math.max(0, value.scale());
  }
}
