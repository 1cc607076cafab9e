package org.wolfepack.cli.console;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.wolfepack.problem.Figures;

/** Numbers as they are shown to people and written to tables, whatever the locale. */
public final class Numbers {
  private Numbers() {}

  /** A cost or bound, such as 450 or 451.3351; "-" if there is none. */
  public static String cost(double value) {
    return Double.isFinite(value) ? Figures.plain(value) : "-";
  }

  /** Exactly {@code decimals} places; "-" if the value is not finite. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) return "-";
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  public static String percent(double value) {
    return Double.isFinite(value) ? fixed(value, 2) + "%" : "-";
  }
}
