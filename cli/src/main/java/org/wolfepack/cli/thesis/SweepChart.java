package org.wolfepack.cli.thesis;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wolfepack.cli.options.MethodOptions;
import org.wolfepack.cli.plot.Markup;
import org.wolfepack.cli.report.Axis;

/** A sweep's time and bound against the subset size, as two panels with a line per method. */
final class SweepChart {
  private static final double WIDTH = 760;
  private static final double HEIGHT = 670;
  private static final double PANEL = 220;
  private static final List<String> COLOURS = List.of("#1f6fc5", "#d95f02", "#188a4a");

  private final List<SweepRow> rows;
  private final Axis sizes;
  private final Markup svg = new Markup();

  /** The rows are in order of size, and there is at least one. */
  SweepChart(List<SweepRow> rows) {
    this.rows = rows;
    sizes =
        new Axis(
            rows.get(0).maxSubset() - 0.5,
            rows.get(rows.size() - 1).maxSubset() + 0.5,
            80,
            WIDTH - 30);
  }

  String document(String name) {
    svg.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "viewBox",
        "0 0 " + Markup.pixels(WIDTH) + " " + Markup.pixels(HEIGHT),
        "width",
        WIDTH,
        "height",
        HEIGHT,
        "font-family",
        "Helvetica, Arial, sans-serif",
        "font-size",
        12);
    svg.empty("rect", "width", "100%", "height", "100%", "fill", "#fff");
    svg.element("text", name, "x", 20, "y", 30, "font-size", 18, "font-weight", "bold");
    List<String> methods = rows.stream().map(SweepRow::method).distinct().toList();
    for (int k = 0; k < methods.size(); k++) {
      svg.element(
          "text",
          "● " + methods.get(k),
          "x",
          20 + 110 * k,
          "y",
          52,
          "fill",
          colour(methods.get(k)));
    }
    svg.element(
        "text",
        "Filled: proved optimal. Hollow: any other status.",
        "x",
        WIDTH - 30,
        "y",
        52,
        "text-anchor",
        "end");
    drawPanel("Seconds", 100, SweepRow::seconds, true, methods);
    drawPanel("Lower bound", 390, SweepRow::bound, false, methods);
    svg.element(
        "text",
        "Largest subset, S",
        "x",
        (sizes.start() + sizes.end()) / 2,
        "y",
        HEIGHT - 16,
        "text-anchor",
        "middle");
    return svg.finish();
  }

  private void drawPanel(
      String title,
      double top,
      ToDoubleFunction<SweepRow> value,
      boolean fromZero,
      List<String> methods) {
    List<SweepRow> shown =
        rows.stream().filter(row -> Double.isFinite(value.applyAsDouble(row))).toList();
    double high = shown.stream().mapToDouble(value).max().orElse(0);
    double low = fromZero ? 0 : shown.stream().mapToDouble(value).min().orElse(0);
    double margin = high > 0 ? Math.max(0.08 * (high - low), 0.002 * high) : 1;
    Axis axis = new Axis(Math.max(0, low - margin), high + margin, top + PANEL, top);
    svg.element("text", title, "x", 20, "y", top - 12, "font-weight", "bold");
    for (BigDecimal tick : axis.ticks()) {
      double y = axis.pixel(tick.doubleValue());
      svg.empty(
          "line", "x1", sizes.start(), "x2", sizes.end(), "y1", y, "y2", y, "stroke", "#dde2e8");
      svg.element(
          "text", tick.toPlainString(), "x", sizes.start() - 8, "y", y + 4, "text-anchor", "end");
    }
    for (BigDecimal tick : sizes.ticks()) {
      if (tick.scale() > 0) continue;
      svg.element(
          "text",
          tick.toPlainString(),
          "x",
          sizes.pixel(tick.doubleValue()),
          "y",
          top + PANEL + 18,
          "text-anchor",
          "middle");
    }
    for (int k = 0; k < methods.size(); k++) {
      String method = methods.get(k);
      // The exact methods share every bound, so each is drawn thinner than the one beneath it.
      drawSeries(
          shown.stream().filter(row -> row.method().equals(method)).toList(),
          axis,
          value,
          k == 0 ? 6 : 3.5);
    }
  }

  private void drawSeries(
      List<SweepRow> series, Axis axis, ToDoubleFunction<SweepRow> value, double radius) {
    if (series.isEmpty()) return;
    String colour = colour(series.get(0).method());
    String points =
        series.stream()
            .map(
                row ->
                    Markup.pixels(sizes.pixel(row.maxSubset()))
                        + ","
                        + Markup.pixels(axis.pixel(value.applyAsDouble(row))))
            .collect(Collectors.joining(" "));
    svg.empty(
        "polyline", "points", points, "fill", "none", "stroke", colour, "stroke-width", radius / 2);
    for (SweepRow row : series) {
      svg.empty(
          "circle",
          "cx",
          sizes.pixel(row.maxSubset()),
          "cy",
          axis.pixel(value.applyAsDouble(row)),
          "r",
          radius,
          "stroke",
          colour,
          "fill",
          row.status().equals("optimal") ? colour : "#fff");
    }
  }

  private static String colour(String method) {
    return COLOURS.get(MethodOptions.THESIS.indexOf(method));
  }
}
