package org.wolfepack.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The greatest decimal of which some figures are all multiples, if they are decimals at all. */
public final class CommonStep {
  /** A figure with more decimals than this, and more digits too, is taken as unrounded. */
  private static final int MOST_DIGITS = 9;

  /** A double stands for just one decimal of up to so many digits. */
  private static final int DOUBLE_DIGITS = 15;

  private static final double DOUBLE_UNITS = 1e15;

  private BigDecimal step = BigDecimal.ZERO;
  private boolean unrounded;

  /** The step as {@code units / perUnit}, which spares most figures any decimal arithmetic. */
  private double units;

  private double perUnit = 1;
  private double last;

  /** Takes a finite figure that is not negative. */
  public void add(double figure) {
    if (unrounded || figure == last) return;
    last = figure;
    double scaled = Math.rint(figure * perUnit);
    boolean onGrid = scaled < DOUBLE_UNITS && scaled / perUnit == figure;
    if (!onGrid || (units != 1 && scaled % units != 0)) add(decimal(figure));
  }

  /** Takes a decimal, or null for a figure that is unrounded. */
  void add(@Nullable BigDecimal figure) {
    unrounded |= figure == null;
    if (figure == null) return;
    int scale = Math.max(0, Math.max(step.scale(), figure.scale()));
    BigInteger common =
        step.setScale(scale).unscaledValue().gcd(figure.setScale(scale).unscaledValue());
    step = new BigDecimal(common, scale);
    units = common.doubleValue();
    perUnit = Math.pow(10, scale);
  }

  /** Null if some figure is unrounded, and 0 if all are 0. */
  public @Nullable BigDecimal value() {
    return unrounded ? null : step;
  }

  /** The decimal that was written for a figure; null if it is unrounded. */
  static @Nullable BigDecimal decimal(double figure) {
    if (figure == Math.rint(figure) && figure < 0x1p53) return BigDecimal.valueOf((long) figure);
    BigDecimal written =
        new BigDecimal(figure).round(new MathContext(DOUBLE_DIGITS)).stripTrailingZeros();
    boolean isShort = written.scale() <= MOST_DIGITS || written.precision() <= MOST_DIGITS;
    return isShort && written.doubleValue() == figure ? written : null;
  }
}
