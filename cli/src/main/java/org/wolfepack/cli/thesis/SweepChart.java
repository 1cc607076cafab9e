package org.wolfepack.cli.thesis;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wolfepack.cli.options.MethodOptions;
import org.wolfepack.cli.plot.Axis;
import org.wolfepack.cli.plot.Markup;

/** A sweep's time and bound against the subset size, as two panels with a line per method. */
final class SweepChart {
  private static final double WIDTH = 760;
  private static final double HEIGHT = 670;
  private static final double PANEL = 220;
  private static final List<String> COLOURS = List.of("#1f6fc5", "#d95f02", "#188a4a");

  private final List<SweepRow> rows;
  private final Axis sizes;
  private final List<String> methods;
  private final Markup svg = Markup.picture(WIDTH, HEIGHT).set("font-size", 12);

  /** The rows are in order of size, and there is at least one. */
  SweepChart(List<SweepRow> rows) {
    this.rows = rows;
    methods = rows.stream().map(SweepRow::method).distinct().toList();
    int largest = rows.get(rows.size() - 1).maxSubset();
    sizes = new Axis(rows.get(0).maxSubset() - 0.5, largest + 0.5, 80, WIDTH - 30);
  }

  String document(String name) {
    svg.label(name, 20, 30).set("font-size", 18).set("font-weight", "bold");
    for (int k = 0; k < methods.size(); k++)
      svg.label("● " + methods.get(k), 20 + 110 * k, 52).fill(colour(methods.get(k)));
    svg.label("Filled: proved optimal. Hollow: any other status.", WIDTH - 30, 52).anchor("end");
    drawPanel("Seconds", 100, SweepRow::seconds, true);
    drawPanel("Lower bound", 390, SweepRow::bound, false);
    svg.label("Largest subset, S", (sizes.start() + sizes.end()) / 2, HEIGHT - 16).anchor("middle");
    return svg.finish();
  }

  private void drawPanel(
      String title, double top, ToDoubleFunction<SweepRow> value, boolean fromZero) {
    List<SweepRow> shown =
        rows.stream().filter(row -> Double.isFinite(value.applyAsDouble(row))).toList();
    double high = shown.stream().mapToDouble(value).max().orElse(0);
    double low = fromZero ? 0 : shown.stream().mapToDouble(value).min().orElse(0);
    double margin = high > 0 ? Math.max(0.08 * (high - low), 0.002 * high) : 1;
    Axis axis = new Axis(Math.max(0, low - margin), high + margin, top + PANEL, top);
    svg.label(title, 20, top - 12).set("font-weight", "bold");
    axis.drawRows(svg, sizes.start(), sizes.end());
    sizes.drawColumns(svg, top, top + PANEL, BigDecimal::toPlainString, 1);
    for (String method : methods) {
      List<SweepRow> series = shown.stream().filter(row -> row.method().equals(method)).toList();
      if (!series.isEmpty()) drawSeries(series, row -> axis.pixel(value.applyAsDouble(row)));
    }
  }

  private void drawSeries(List<SweepRow> series, ToDoubleFunction<SweepRow> y) {
    String method = series.get(0).method();
    String colour = colour(method);
    // The exact methods share every bound, so each is drawn thinner than the one beneath it.
    double radius = method.equals(methods.get(0)) ? 6 : 3.5;
    String points =
        series.stream()
            .map(row -> Markup.point(sizes.pixel(row.maxSubset()), y.applyAsDouble(row)))
            .collect(Collectors.joining(" "));
    svg.empty("polyline").set("points", points).fill("none").stroke(colour, radius / 2);
    for (SweepRow row : series) {
      svg.circle(sizes.pixel(row.maxSubset()), y.applyAsDouble(row), radius).stroke(colour, 1);
      svg.fill(row.status().equals("optimal") ? colour : "#fff");
    }
  }

  private static String colour(String method) {
    return COLOURS.get(MethodOptions.THESIS.indexOf(method));
  }
}
