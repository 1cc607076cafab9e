package org.wolfepack.cli.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.wolfepack.problem.Coordinates;

/** Where each vertex falls on the page, and how large marks can be at this density. */
final class Canvas {
  private static final double MARGIN = 36;

  final double width;
  final double height;
  final double dot;
  final double stroke;
  final double font;

  /** Pixels for one unit of the coordinates. */
  final double scale;

  private final double[] x;
  private final double[] y;

  /** Both axes share one scale, and y points up. */
  Canvas(Coordinates points) {
    int size = points.x().length;

    double roominess = Math.max(0, Math.min(1, Math.log(300.0 / size) / Math.log(15)));
    dot = 2.6 + 2.4 * roominess;
    stroke = 1.5 + 0.7 * roominess;
    font = 8 + 4 * roominess;
    DoubleSummaryStatistics across = Arrays.stream(points.x()).summaryStatistics();
    DoubleSummaryStatistics up = Arrays.stream(points.y()).summaryStatistics();
    double spanX = across.getMax() - across.getMin();
    double spanY = up.getMax() - up.getMin();
    double span = Math.max(Double.MIN_NORMAL, Math.max(spanX, spanY));
    double least = Math.max(560, 50 * Math.sqrt(size));
    // Clusters need more room than their count suggests.
    double side = Math.max(least, Math.min(1000, 2.4 * font * span / typicalGap(points)));
    width = Math.ceil(Math.max(side * 0.8, side * (spanX / span)) + 2 * MARGIN);
    height = Math.ceil(Math.max(side * 0.3, side * (spanY / span)) + 2 * MARGIN);
    scale = side / span;
    x = new double[size];
    y = new double[size];
    Arrays.setAll(
        x, v -> width / 2 + side * ((points.x()[v] - across.getMin() - spanX / 2) / span));
    Arrays.setAll(y, v -> height / 2 - side * ((points.y()[v] - up.getMin() - spanY / 2) / span));
  }

  /** The median distance from a point to its nearest neighbour, over a sample. */
  private static double typicalGap(Coordinates points) {
    double[] x = points.x();
    double[] y = points.y();
    double[] gaps = new double[Math.min(x.length, 100)];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    for (int one = 0; one < gaps.length; one++) {
      for (int other = 0; other < x.length; other++) {
        double gap = Math.hypot(x[one] - x[other], y[one] - y[other]);
        if (gap > 0) gaps[one] = Math.min(gaps[one], gap);
      }
    }
    Arrays.sort(gaps);
    return gaps[gaps.length / 2];
  }

  double x(int vertex) {
    return x[vertex];
  }

  double y(int vertex) {
    return y[vertex];
  }

  double length(int from, int to) {
    return Math.hypot(x[to] - x[from], y[to] - y[from]);
  }

  /** The vertex as an SVG point. */
  String at(int vertex) {
    return Markup.point(x[vertex], y[vertex]);
  }
}
