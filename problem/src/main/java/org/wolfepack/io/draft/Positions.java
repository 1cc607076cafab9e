package org.wolfepack.io.draft;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wolfepack.problem.Coordinates;

/**
 * Where sites are, as their file says.
 *
 * @param geographic whether x is the longitude and y the latitude, in degrees
 */
public record Positions(double[] x, double[] y, boolean geographic) {
  /** An area of so many degrees is the largest that is taken for a day's deliveries. */
  private static final double MOST_DEGREES = 10;

  public static Positions of(double[][] points, Metric metric) {
    double[] first = Arrays.stream(points).mapToDouble(point -> point[0]).toArray();
    double[] second = Arrays.stream(points).mapToDouble(point -> point[1]).toArray();
    if (!metric.isGeographic()) return new Positions(first, second, false);
    if (metric == Metric.GEO) {
      Arrays.setAll(first, site -> Math.toDegrees(metric.radians(first[site])));
      Arrays.setAll(second, site -> Math.toDegrees(metric.radians(second[site])));
    }
    return new Positions(second, first, true);
  }

  public Positions inOrder(int[] order) {
    return new Positions(
        IntStream.of(order).mapToDouble(site -> x[site]).toArray(),
        IntStream.of(order).mapToDouble(site -> y[site]).toArray(),
        geographic);
  }

  /** For drawing: geographic points are projected so that north is up. */
  public Coordinates projected() {
    if (!geographic) return new Coordinates(x, y);
    double[] north = Arrays.stream(y).map(Math::toRadians).toArray();
    double shrink = Math.cos(Arrays.stream(north).average().orElse(0));
    DoubleUnaryOperator east = lon -> shrink * Math.toRadians(Math.IEEEremainder(lon - x[0], 360));
    return new Coordinates(Arrays.stream(x).map(east).toArray(), north);
  }

  /** From a site to a point; in kilometres if geographic. */
  public double distance(int site, double toX, double toY) {
    return (geographic ? Metric.GREAT_CIRCLE : Metric.EUC_2D)
        .between(new double[] {y[site], x[site]}, new double[] {toY, toX});
  }

  /** Of the leg at this place in a row-major matrix. */
  double length(int leg) {
    return distance(leg / x.length, x[leg % x.length], y[leg % x.length]);
  }

  /** The sites that are not at the origin. */
  public int[] placed() {
    return IntStream.range(0, x.length).filter(site -> !isAtOrigin(site)).toArray();
  }

  public boolean isAtOrigin(int site) {
    return x[site] == 0 && y[site] == 0;
  }

  /** Many decimals, within the range of angles, and in a small area away from the origin. */
  public boolean lookLikeDegrees() {
    int[] placed = placed();
    if (placed.length < 2) return false;
    DoubleSummaryStatistics across = Arrays.stream(inOrder(placed).x).summaryStatistics();
    DoubleSummaryStatistics up = Arrays.stream(inOrder(placed).y).summaryStatistics();
    double farX = Math.max(across.getMax(), -across.getMin());
    double farY = Math.max(up.getMax(), -up.getMin());
    double span = Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
    long fine =
        IntStream.of(placed)
            .filter(site -> hasThreeDecimals(x[site]) || hasThreeDecimals(y[site]))
            .count();
    return Math.max(farX, farY) <= 180
        && Math.min(farX, farY) <= 90
        && span <= MOST_DEGREES
        && Math.max(farX, farY) > 3 * span
        && 2 * fine > placed.length;
  }

  private static boolean hasThreeDecimals(double value) {
    return Math.rint(100 * value) / 100 != value;
  }

  public boolean coincide(int one, int other) {
    return x[one] == x[other] && y[one] == y[other];
  }
}
