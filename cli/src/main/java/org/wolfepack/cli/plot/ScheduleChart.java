package org.wolfepack.cli.plot;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Schedule;
import org.wolfepack.problem.Site;

/**
 * A lane for each route over time: its driving, waiting and service, with each stop's window below.
 */
final class ScheduleChart {
  static final double WIDTH = 960;

  private static final double LEFT = 150;
  private static final double MARGIN = 30;
  private static final double BAR = 10;

  /** Windows overlap, so those of a route take turns among so many lines. */
  private static final int WINDOW_LINES = 4;

  private static final double LANE = BAR + 3 * WINDOW_LINES + 14;
  private static final double[] CLOCK_STEPS = {5, 10, 15, 30, 60, 120, 240, 360, 720};

  private final RoutingModel model;
  private final List<Tour> tours;
  private final double first;
  private final double last;

  ScheduleChart(RoutingModel model, List<Tour> tours) {
    this.model = model;
    this.tours = tours;
    first = tours.stream().mapToDouble(tour -> schedule(tour).departure()).min().orElse(0);
    double end = tours.stream().mapToDouble(tour -> schedule(tour).end()).max().orElse(0);
    last = end > first ? end : first + 1;
  }

  private static Schedule schedule(Tour tour) {
    return Objects.requireNonNull(Objects.requireNonNull(tour.itinerary()).schedule());
  }

  double height() {
    return LANE * tours.size() + 2 * MARGIN + 10;
  }

  void draw(Markup svg, double width) {
    DoubleUnaryOperator x =
        time ->
            LEFT
                + (width - LEFT - MARGIN)
                    * (Math.max(first, Math.min(last, time)) - first)
                    / (last - first);
    double bottom = MARGIN + LANE * tours.size();
    svg.open("g", "class", "timeline", "font-size", 12);
    double step = step();
    for (int tick = 0; tick < 20 && (Math.ceil(first / step) + tick) * step <= last; tick++) {
      double time = (Math.ceil(first / step) + tick) * step;
      double at = x.applyAsDouble(time);
      svg.empty("line", "x1", at, "x2", at, "y1", MARGIN - 6, "y2", bottom, "stroke", "#dfe3e8");
      svg.element(
          "text",
          model.notation().time(time),
          "x",
          at,
          "y",
          MARGIN - 12,
          "text-anchor",
          "middle",
          "fill",
          RouteMap.MUTED);
    }
    for (int lane = 0; lane < tours.size(); lane++)
      drawLane(svg, tours.get(lane), MARGIN + LANE * lane + 4, x);
    svg.element(
        "text",
        "A line is driving, a pale bar waiting and a solid bar service. The grey lines below are the windows.",
        "x",
        20,
        "y",
        bottom + 22,
        "fill",
        RouteMap.MUTED);
    svg.close();
  }

  private double step() {
    double least = (last - first) / 8;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    DoubleStream round = DoubleStream.of(power, 2 * power, 5 * power, 10 * power);
    return (model.notation().clock()
            ? DoubleStream.concat(DoubleStream.of(CLOCK_STEPS), round)
            : round)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(least);
  }

  private void drawLane(Markup svg, Tour tour, double top, DoubleUnaryOperator x) {
    Schedule times = schedule(tour);
    Notation notation = model.notation();
    Legend.drawTag(svg, tour, 34, top + BAR / 2);
    svg.element(
        "text",
        RouteMap.shorten(Objects.requireNonNull(tour.itinerary()).vehicle().name(), 13),
        "x",
        54,
        "y",
        top + BAR - 1);
    bar(svg, x, times.departure(), times.end(), top + BAR / 2 - 1, 2, tour.colour(), "1");
    for (int at = 0; at < tour.stops().length; at++) {
      Site site = model.sites().get(tour.stops()[at]);
      double start = times.starts()[at];
      boolean windowed = site.ready() > 0 || Double.isFinite(site.due());
      String window =
          !windowed
              ? ""
              : "\nWindow from "
                  + notation.time(site.ready())
                  + (Double.isFinite(site.due()) ? " to " + notation.time(site.due()) : "");
      svg.open("g")
          .element(
              "title",
              "%s\nArrives %s, waits %s, starts %s%s"
                  .formatted(
                      site.id(),
                      notation.time(times.arrivals()[at]),
                      Figures.plain(times.waitAt(at)),
                      notation.time(start),
                      window));
      if (times.waitAt(at) > 0)
        bar(svg, x, times.arrivals()[at], start, top, BAR, tour.colour(), "0.25");
      bar(svg, x, start, start + site.service(), top, BAR, tour.colour(), "1");
      if (windowed)
        bar(
            svg,
            x,
            site.ready(),
            site.due(),
            top + BAR + 2 + 3 * (at % WINDOW_LINES),
            2,
            RouteMap.MUTED,
            "0.6");
      svg.close();
    }
  }

  private static void bar(
      Markup svg,
      DoubleUnaryOperator x,
      double from,
      double to,
      double top,
      double height,
      String colour,
      String opacity) {
    double left = x.applyAsDouble(from);
    svg.empty(
        "rect",
        "x",
        left,
        "y",
        top,
        "width",
        Math.max(1.5, x.applyAsDouble(to) - left),
        "height",
        height,
        "fill",
        colour,
        "opacity",
        opacity);
  }
}
