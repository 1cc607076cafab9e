package org.wolfepack.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and ids as the user reads them, the same in every locale. */
public final class Figures {
  private static final int DECIMALS = 4;
  private static final int SIGNIFICANT_DIGITS = 6;

  private Figures() {}

  /** Four decimals, more for small values, with no exponent and no trailing zeros. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) return String.valueOf(value);
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    int scale = wholeDigits > 0 ? DECIMALS : SIGNIFICANT_DIGITS - wholeDigits;
    return exact.setScale(scale, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
  }

  /** Two decimals, or two digits of a value below 1. */
  public static String rough(double value) {
    return plain(
        Math.abs(value) < 1
            ? new BigDecimal(value, new MathContext(2)).doubleValue()
            : Math.rint(100 * value) / 100);
  }

  /** "1 route", "2 routes". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first so many, between commas, and then "and 3 more". */
  public static String firstOf(List<?> items, int most) {
    String more = items.size() > most ? " and " + (items.size() - most) + " more" : "";
    return items.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "))
        + more;
  }

  /** An id within a sentence: a number as it is, a name in quotes. */
  public static String id(String id) {
    return id.matches("\\d+") ? id : '"' + id + '"';
  }

  /** "capacity 40", or "3 vehicle types". */
  public static String vehicles(Instance instance) {

    if (instance.typeCount() > 1) return count(instance.typeCount(), "vehicle type");
    boolean unlimited =
        instance.totalDemand() == 0
            || instance.model().types().get(0).capacity() == VehicleType.NO_LIMIT;
    return unlimited
        ? "no limit on load"
        : "capacity " + instance.demands().format(instance.capacity());
  }
}
