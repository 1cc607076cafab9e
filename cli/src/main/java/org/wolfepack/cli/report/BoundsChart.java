package org.wolfepack.cli.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wolfepack.cli.plot.Axis;
import org.wolfepack.cli.plot.Markup;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveResult.Bounds;
import org.wolfepack.problem.Figures;

/** The best cost and the lower bound over time, as two staircases. */
final class BoundsChart {
  private static final double BOTTOM = 270;

  /** The first bounds can be far off. Showing more than this around the last would hide the gap. */
  private static final double ZOOM = 0.08;

  private final List<Bounds> history;
  private final Bounds last;
  private final TimeChart time;

  BoundsChart(SolveResult result) {
    history = result.wholeHistory();
    last = history.get(history.size() - 1);
    time = new TimeChart(result.searchTime().seconds());
  }

  void draw(Markup page) {
    double[] values = finite(history);
    if (values.length == 0) {
      page.note("The solve ended before it had a bound or a solution.");
      return;
    }
    Axis axis = axis(values);
    time.open(page, "Best cost and lower bound over time", BOTTOM);
    axis.drawRows(page, TimeChart.LEFT, TimeChart.RIGHT);
    drawSteps(page, axis, "upper", Bounds::cost);
    drawSteps(page, axis, "lower", Bounds::lowerBound);
    page.close().open("p").as("note");
    drawKey(page, "upper", "Best cost", last.cost());
    drawKey(page, "lower", "Lower bound", last.lowerBound());
    if (values[0] < axis.low() || values[values.length - 1] > axis.high()) {
      page.text("Earlier values lie off the scale.");
    }
    page.close();
  }

  private static double[] finite(List<Bounds> moments) {
    return moments.stream()
        .flatMapToDouble(moment -> DoubleStream.of(moment.lowerBound(), moment.cost()))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  private Axis axis(double[] values) {
    double[] ends = finite(List.of(last));
    if (ends.length == 0) ends = new double[] {values[values.length - 1]};
    double reach = ZOOM * Math.abs(ends[ends.length - 1]);
    double floor = ends[0] - reach;
    double ceiling = ends[ends.length - 1] + reach;
    double low = DoubleStream.of(values).filter(value -> value >= floor).min().orElse(floor);
    double high = DoubleStream.of(values).filter(value -> value <= ceiling).max().orElse(ceiling);
    double padding = Math.max(0.08 * (high - low), reach > 1e-12 ? reach / 100 : 1);
    return new Axis(low - padding, high + padding, BOTTOM, TimeChart.TOP);
  }

  private void drawSteps(Markup page, Axis axis, String kind, ToDoubleFunction<Bounds> bound) {
    StringBuilder path = new StringBuilder();
    boolean offScale = false;
    for (Bounds moment : history) {
      double value = bound.applyAsDouble(moment);
      String x = Markup.pixels(time.x(moment.seconds()));
      if (!path.isEmpty()) path.append('H').append(x);
      if (!Double.isFinite(value)) continue;
      if (value < axis.low() || value > axis.high()) {
        offScale = true;
        continue;
      }
      String y = Markup.pixels(axis.pixel(value));
      if (path.isEmpty()) {
        String edge = Markup.pixels(kind.equals("upper") ? TimeChart.TOP : BOTTOM);
        path.append('M').append(x).append(',').append(offScale ? edge : y);
      }
      path.append('V').append(y);
    }
    if (!path.isEmpty()) page.path(path).as(kind);
    double end = bound.applyAsDouble(last);
    double radius = kind.equals("upper") ? 5 : 3;
    if (Double.isFinite(end)) page.circle(time.x(last.seconds()), axis.pixel(end), radius).as(kind);
  }

  private static void drawKey(Markup page, String kind, String name, double value) {
    String ending = Double.isFinite(value) ? ", finally " + Figures.plain(value) : "";
    page.element("span", name + ending).as("key " + kind);
  }
}
