package org.wolfepack.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.VehicleType;

/**
 * Demands or volumes with their limits, scaled by the one power of ten that makes all whole.
 *
 * @param limits by row of the fleet
 */
record Loads(long[] amounts, long[] limits, int decimals) {
  /** A demand or a capacity, as the exact decimal that was written. */
  record Amount(Token token, String what, BigDecimal value) {
    static Amount of(Token token, String what) {
      BigDecimal value = token.decimal(what);
      if (value.signum() < 0) throw token.refuse("%s is negative: %s.", what, token.text());
      return new Amount(token, what, withoutNoise(value));
    }

    /** This amount in units of the last decimal place of {@code finest}. */
    private long units(Amount finest) {
      BigDecimal most = BigDecimal.valueOf(Demands.MAX_UNITS);
      if (value.compareTo(most) > 0)
        throw token.refuse(
            "%s is %s, beyond the limit of 1e14. Use a larger unit.", what, token.text());
      BigDecimal units = value.movePointRight(finest.decimals());
      if (units.compareTo(most) > 0)
        throw finest.token.refuse(
            "%s is %s: too many decimals, since loads are exact to 14 digits. Round it.",
            finest.what, finest.token.text());
      return units.longValueExact();
    }

    private int decimals() {
      return Math.max(0, value.scale());
    }
  }

  /** A limit that is empty is none. Binary noise that was dropped is told in {@code remarks}. */
  static Loads of(List<Amount> amounts, List<Optional<Amount>> limits, List<String> remarks) {
    List<Amount> all = new ArrayList<>(amounts);
    limits.forEach(limit -> limit.ifPresent(all::add));
    for (Amount each : all) {
      if (each.value.compareTo(new BigDecimal(each.token.text())) == 0) continue;
      remarks.add(
          "Binary noise: read %s as %s, and others like it"
              .formatted(each.token.text(), each.value.toPlainString()));
      break;
    }
    Amount finest = Collections.max(all, Comparator.comparingInt(Amount::decimals));
    long[] units = amounts.stream().mapToLong(amount -> amount.units(finest)).toArray();
    // Without a limit, the total takes its place.
    if (limits.contains(Optional.<Amount>empty())
        && LongStream.of(units).sum() > 100 * Demands.MAX_UNITS)
      throw finest.token.refuse(
          "the loads add up to more than 16 digits. Round them, or use a larger unit.");
    long[] most = new long[limits.size()];
    Arrays.setAll(
        most, row -> limits.get(row).map(at -> at.units(finest)).orElse(VehicleType.NO_LIMIT));
    return new Loads(units, most, finest.decimals());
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
}
