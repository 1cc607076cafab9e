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
  private final double[] x;
  private final double[] y;

  /** Both axes share one scale, and y points up. */
  Canvas(Coordinates points) {
    int size = points.x().length;
    double side = Math.max(560, 50 * Math.sqrt(size));
    double roominess = Math.max(0, Math.min(1, Math.log(300.0 / size) / Math.log(15)));
    dot = 2.6 + 2.4 * roominess;
    stroke = 1.5 + 0.7 * roominess;
    font = 8 + 4 * roominess;
    DoubleSummaryStatistics across = Arrays.stream(points.x()).summaryStatistics();
    DoubleSummaryStatistics up = Arrays.stream(points.y()).summaryStatistics();
    double spanX = across.getMax() - across.getMin();
    double spanY = up.getMax() - up.getMin();
    double span = Math.max(Double.MIN_NORMAL, Math.max(spanX, spanY));
    width = Math.ceil(Math.max(side * 0.8, side * (spanX / span)) + 2 * MARGIN);
    height = Math.ceil(Math.max(side * 0.3, side * (spanY / span)) + 2 * MARGIN);
    x = new double[size];
    y = new double[size];
    Arrays.setAll(
        x, v -> width / 2 + side * ((points.x()[v] - across.getMin() - spanX / 2) / span));
    Arrays.setAll(y, v -> height / 2 - side * ((points.y()[v] - up.getMin() - spanY / 2) / span));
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
    return Markup.pixels(x[vertex]) + "," + Markup.pixels(y[vertex]);
  }
}
