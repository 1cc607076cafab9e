package org.wolfepack.cli.experiment;

import java.math.BigDecimal;
import java.util.List;
import org.wolfepack.cli.plot.Axis;
import org.wolfepack.cli.plot.Markup;
import org.wolfepack.cli.plot.Palette;
import org.wolfepack.problem.Figures;

/** A chart of several lines, with a level axis that doubles, and a legend beside it. */
final class LineChart {
  private static final double WIDTH = 960;
  private static final double LEFT = 64;
  private static final double RIGHT = 700;
  private static final double TOP = 30;
  private static final double BOTTOM = 340;
  private static final double LEGEND_ROW = 18;
  private static final int[] WHOLE_STEPS = {1, 2, 3, 4, 5};
  private static final List<String> DASHES = List.of("none", "7 4", "2 3");

  private final Markup page;
  private final Axis across;
  private final Axis up;
  private int lines;

  /** {@code least} and {@code most} are the ends of the level axis. */
  LineChart(
      Markup page, String id, double least, double most, double low, double high, int series) {
    this.page = page;
    across = new Axis(log2(least), Math.max(log2(least) + 1, log2(most)), LEFT, RIGHT);
    up = new Axis(low, high, BOTTOM, TOP);
    page.open("svg")
        .as("chart")
        .set("id", id)
        .viewBox(WIDTH, Math.max(BOTTOM + 48, TOP + LEGEND_ROW * (series + 1)))
        .set("role", "img");
  }

  static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  /** Straight after the constructor. With {@code doubling}, upright values are logarithms. */
  void drawAxes(String level, String upright, boolean doubling) {
    page.set("aria-label", upright + " against " + level);
    if (doubling) up.drawRows(page, LEFT, RIGHT, LineChart::powerOfTwo, WHOLE_STEPS);
    else up.drawRows(page, LEFT, RIGHT);
    across.drawColumns(page, TOP, BOTTOM, LineChart::powerOfTwo, WHOLE_STEPS);
    page.label(upright, LEFT, TOP - 14);
    page.label(level, (LEFT + RIGHT) / 2, BOTTOM + 42).anchor("middle");
  }

  private static String powerOfTwo(BigDecimal exponent) {
    return Figures.plain(Math.pow(2, exponent.doubleValue()));
  }

  double x(double value) {
    return across.pixel(log2(value));
  }

  double y(double value) {
    return up.pixel(value);
  }

  /** Draws a line and its entry in the legend, and returns its colour. */
  String drawLine(String name, CharSequence path) {
    String colour = Palette.COLOURS.get(lines % Palette.COLOURS.size());
    String dashes = DASHES.get(lines / Palette.COLOURS.size() % DASHES.size());
    double y = TOP + LEGEND_ROW * lines++;
    String sample = "M" + Markup.point(RIGHT + 24, y) + "h24";
    page.path(path + sample)
        .as("series")
        .fill("none")
        .stroke(colour, 2)
        .set("stroke-dasharray", dashes)
        .tooltip(name);
    page.label(name, RIGHT + 56, y + 4);
    return colour;
  }
}
