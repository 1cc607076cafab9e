package org.wolfepack.io.draft;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wolfepack.problem.Coordinates;

/**
 * Where sites are, as their file says.
 *
 * @param geographic whether x is the longitude and y the latitude, in degrees
 */
public record Positions(double[] x, double[] y, boolean geographic) {
  public static Positions of(double[][] points, Metric metric) {
    double[] first = Arrays.stream(points).mapToDouble(point -> point[0]).toArray();
    double[] second = Arrays.stream(points).mapToDouble(point -> point[1]).toArray();
    if (!metric.isGeographic()) return new Positions(first, second, false);
    DoubleUnaryOperator degrees =
        value -> metric == Metric.GEO ? Math.toDegrees(metric.radians(value)) : value;
    return new Positions(
        Arrays.stream(second).map(degrees).toArray(),
        Arrays.stream(first).map(degrees).toArray(),
        true);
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
    return new Coordinates(
        Arrays.stream(x)
            .map(lon -> shrink * Math.toRadians(Math.IEEEremainder(lon - x[0], 360)))
            .toArray(),
        north);
  }

  /** From a site to a point; in kilometres if geographic. */
  public double distance(int site, double toX, double toY) {
    return (geographic ? Metric.GREAT_CIRCLE : Metric.EUC_2D)
        .between(new double[] {y[site], x[site]}, new double[] {toY, toX});
  }

  public boolean coincide(int one, int other) {
    return x[one] == x[other] && y[one] == y[other];
  }
}
