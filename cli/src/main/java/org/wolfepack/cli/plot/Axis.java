package org.wolfepack.cli.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Maps values from {@code low} to {@code high} onto pixels from {@code start} to {@code end}. */
public record Axis(double low, double high, double start, double end) {
  private static final int MOST_TICKS = 7;
  private static final String GRID = "#dfe3e8";

  public Axis {
    if (!(high > low)) throw new IllegalArgumentException("an axis from " + low + " to " + high);
  }

  /** A value beyond the axis is at its end. */
  public double pixel(double value) {
    return start + (end - start) * (Math.max(low, Math.min(high, value)) - low) / (high - low);
  }

  /**
   * Multiples of the first of these steps that leaves room, or else of 2, 5 or 10 times a power of
   * ten.
   */
  public List<BigDecimal> ticks(int... preferredSteps) {
    double least = (high - low) / MOST_TICKS;
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    double ratio = least / power.doubleValue();
    BigDecimal step =
        IntStream.of(preferredSteps)
            .filter(each -> each >= least)
            .mapToObj(BigDecimal::valueOf)
            .findFirst()
            .orElse(power.multiply(BigDecimal.valueOf(ratio > 5 ? 10 : ratio > 2 ? 5 : 2)));
    List<BigDecimal> ticks = new ArrayList<>();
    BigDecimal tick = step.multiply(BigDecimal.valueOf((long) Math.ceil(low / step.doubleValue())));
    for (; tick.doubleValue() <= high; tick = tick.add(step)) ticks.add(tick.stripTrailingZeros());
    return ticks;
  }

  /** For an upright axis: a line across the chart at each tick, with its value to the left. */
  public void drawRows(Markup svg, double left, double right) {
    drawRows(svg, left, right, BigDecimal::toPlainString);
  }

  /** The same, with other names for the ticks. */
  public void drawRows(
      Markup svg,
      double left,
      double right,
      Function<BigDecimal, String> name,
      int... preferredSteps) {
    for (BigDecimal tick : ticks(preferredSteps)) {
      double y = pixel(tick.doubleValue());
      svg.path("M" + Markup.point(left, y) + "H" + Markup.pixels(right)).stroke(GRID, 1);
      svg.label(name.apply(tick), left - 8, y + 4).anchor("end");
    }
  }

  /** For a level axis: a line down the chart at each tick, with its name below. */
  public void drawColumns(
      Markup svg,
      double top,
      double bottom,
      Function<BigDecimal, String> name,
      int... preferredSteps) {
    for (BigDecimal tick : ticks(preferredSteps)) {
      double x = pixel(tick.doubleValue());
      svg.path("M" + Markup.point(x, top) + "V" + Markup.pixels(bottom + 4)).stroke(GRID, 1);
      svg.label(name.apply(tick), x, bottom + 19).anchor("middle");
    }
  }
}
