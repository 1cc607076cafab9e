package org.wolfepack.cli.report;

import org.wolfepack.cli.plot.Axis;
import org.wolfepack.cli.plot.Markup;

/** The frame of a chart over a solve's time. All share one scale, so that they line up. */
final class TimeChart {
  static final double LEFT = 170;
  static final double RIGHT = 930;
  static final double TOP = 10;

  private static final double WIDTH = 960;

  private final Axis axis;
  private final double unit;
  private final String unitName;

  TimeChart(double seconds) {
    unit = seconds > 3 * 3600 ? 3600 : seconds > 600 ? 60 : 1;
    unitName = unit == 1 ? " s" : unit == 60 ? " min" : " h";
    axis = new Axis(0, Math.max(1e-3, seconds) / unit, LEFT, RIGHT);
  }

  double x(double seconds) {
    return axis.pixel(seconds / unit);
  }

  /** Opens an svg element with the time axis at {@code bottom}; the caller closes it. */
  void open(Markup page, String label, double bottom) {
    page.open("svg")
        .as("chart")
        .viewBox(WIDTH, bottom + 26)
        .set("role", "img")
        .set("aria-label", label);
    axis.drawColumns(page, TOP, bottom, tick -> tick.toPlainString() + unitName);
  }
}
