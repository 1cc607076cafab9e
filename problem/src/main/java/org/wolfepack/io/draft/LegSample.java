package org.wolfepack.io.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.time.TimeScale;

/**
 * Some legs of a matrix, to judge in which unit it could be.
 *
 * @param typical the median of their values; NaN if none is above 0
 * @param kilometresPerUnit their total length over their total value; NaN if lengths are unknown
 */
public record LegSample(double typical, double kilometresPerUnit) {
  private static final int MOST_LEGS = 5_000;

  /** In km/h. They are less than a factor of 100 apart, so that seldom two units fit. */
  private static final double SLOWEST = 1.8;

  private static final double FASTEST = 170;

  /** In minutes, for a typical leg whose length is unknown. */
  private static final double SHORTEST_DRIVE = 1;

  private static final double LONGEST_DRIVE = 180;

  /**
   * Measures the legs as the crow flies if the sites are geographic, which is the surer way, since
   * a matrix may be mislabelled. Otherwise {@code given} has the kilometres of a leg, or NaN.
   */
  public static LegSample of(
      double[] values, @Nullable Positions sites, IntToDoubleFunction given) {
    IntToDoubleFunction kilometres = sites != null && sites.geographic() ? sites::length : given;
    int step = 1 + values.length / MOST_LEGS;
    int[] legs =
        IntStream.iterate(0, leg -> leg < values.length, leg -> leg + step)
            .filter(leg -> values[leg] > 0 && Double.isFinite(values[leg]))
            .toArray();
    if (legs.length == 0) return new LegSample(Double.NaN, Double.NaN);
    double typical =
        IntStream.of(legs).mapToDouble(leg -> values[leg]).sorted().toArray()[legs.length / 2];
    double length = 0;
    double total = 0;
    for (int leg : legs) {
      // A number such as 99999 stands for a closed road, and says nothing of the unit.
      if (values[leg] >= 20 * typical || !Double.isFinite(kilometres.applyAsDouble(leg))) continue;
      length += kilometres.applyAsDouble(leg);
      total += values[leg];
    }
    return new LegSample(typical, length > 0 ? length / total : Double.NaN);
  }

  public boolean hasSpeed() {
    return !Double.isNaN(kilometresPerUnit);
  }

  /** Whether the values are believable as travel times in this unit. */
  public boolean fit(TimeScale unit) {
    if (hasSpeed()) return speed(unit) >= SLOWEST && speed(unit) <= FASTEST;
    double minutes = unit.to(TimeScale.MINUTES, typical);
    return Double.isNaN(minutes) || (minutes >= SHORTEST_DRIVE && minutes <= LONGEST_DRIVE);
  }

  private double speed(TimeScale unit) {
    return kilometresPerUnit / unit.to(TimeScale.HOURS, 1);
  }

  /** A typical leg, such as "14 minutes at 25 km/h". */
  public String describe(TimeScale unit) {
    if (Double.isNaN(typical)) return "no time";
    return rough(unit.to(TimeScale.MINUTES, typical))
        + " minutes"
        + (hasSpeed() ? " at " + rough(speed(unit)) + " km/h" : "");
  }

  private static String rough(double value) {
    if (Double.isInfinite(value)) return "countless";
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
