package org.wolfepack.cli.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Maps values from {@code low} to {@code high} onto pixels from {@code start} to {@code end}. */
public record Axis(double low, double high, double start, double end) {
  private static final int MOST_TICKS = 7;

  public Axis {
    if (!(high > low)) throw new IllegalArgumentException("an axis from " + low + " to " + high);
  }

  public double pixel(double value) {
    return start + (end - start) * (value - low) / (high - low);
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  public List<BigDecimal> ticks() {
    double least = (high - low) / MOST_TICKS;
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    double ratio = least / power.doubleValue();
    BigDecimal step = power.multiply(BigDecimal.valueOf(ratio > 5 ? 10 : ratio > 2 ? 5 : 2));
    List<BigDecimal> ticks = new ArrayList<>();
    BigDecimal tick = step.multiply(BigDecimal.valueOf((long) Math.ceil(low / step.doubleValue())));
    for (; tick.doubleValue() <= high; tick = tick.add(step)) ticks.add(tick.stripTrailingZeros());
    return ticks;
  }
}
