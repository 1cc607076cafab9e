package org.wolfepack.io;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.problem.Demands;

/** A demand or a capacity, as the exact decimal that was written. */
record Amount(Token token, String what, BigDecimal value) {
  static Amount of(Token token, String what) {
    BigDecimal value = token.decimal(what);
    if (value.signum() < 0) throw token.refuse(what + " is negative: " + token.text() + ".");
    return new Amount(token, what, value);
  }

  /** This amount in units of the last decimal place of {@code finest}. */
  private long units(Amount finest) {
    BigDecimal most = BigDecimal.valueOf(Demands.MAX_UNITS);
    if (value.compareTo(most) > 0) {
      throw token.refuse(
          what + " is " + token.text() + ", beyond the limit of 1e14. Use a larger unit.");
    }
    BigDecimal units = value.movePointRight(finest.decimals());
    if (units.compareTo(most) > 0) {
      throw finest.token.refuse(
          "%s is %s: too many decimals, since loads are exact to 14 digits. Round it."
              .formatted(finest.what, finest.token.text()));
    }
    return units.longValueExact();
  }

  private int decimals() {
    return Math.max(0, value.scale());
  }

  /** Scales all by the one power of ten that makes them whole. */
  static Demands inWholeUnits(List<Amount> demands, Amount capacity) {
    Amount finest =
        Stream.concat(demands.stream(), Stream.of(capacity))
            .max(Comparator.comparingInt(Amount::decimals))
            .orElseThrow();
    long[] units = demands.stream().mapToLong(demand -> demand.units(finest)).toArray();
    return new Demands(units, capacity.units(finest), finest.decimals());
  }
}
