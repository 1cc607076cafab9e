package org.wolfepack.cli.plot;

import java.util.List;
import java.util.Objects;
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
  private static final double TOP = 10;
  private static final double BAR = 10;
  private static final String KEY =
      "A line is driving, a pale bar waiting and a solid bar service. The grey lines below are the windows.";

  /** Windows overlap, so those of a route take turns among so many lines. */
  private static final int WINDOW_LINES = 4;

  private static final double LANE = BAR + 3 * WINDOW_LINES + 14;
  private static final int[] CLOCK_STEPS = {5, 10, 15, 30, 60, 120, 240, 360, 720};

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
    Axis axis = new Axis(first, last, LEFT, width - MARGIN);
    Notation notation = model.notation();
    double bottom = TOP + LANE * tours.size();
    svg.open("g").as("timeline").set("font-size", 12).fill(RouteMap.MUTED);
    int[] steps = notation.clock() ? CLOCK_STEPS : new int[0];
    axis.drawColumns(svg, TOP, bottom, time -> notation.time(time.doubleValue()), steps);
    for (int lane = 0; lane < tours.size(); lane++)
      drawLane(svg, tours.get(lane), TOP + LANE * lane + 4, axis);
    svg.label(KEY, 20, bottom + 42).close();
  }

  private void drawLane(Markup svg, Tour tour, double top, Axis axis) {
    Schedule times = schedule(tour);
    Notation notation = model.notation();
    Legend.drawTag(svg, tour, 34, top + BAR / 2);
    String vehicle = Objects.requireNonNull(tour.itinerary()).vehicle().name();
    svg.label(RouteMap.shorten(vehicle, 13), 54, top + BAR - 1).fill(RouteMap.INK);
    bar(svg, axis, times.departure(), times.end(), top + BAR / 2 - 1, 2).fill(tour.colour());
    for (int at = 0; at < tour.stops().length; at++) {
      Site site = model.sites().get(tour.stops()[at]);
      double start = times.starts()[at];
      boolean windowed = site.ready() > 0 || Double.isFinite(site.due());
      String title =
          "%s\nArrives %s, waits %s, starts %s"
              .formatted(
                  site.id(),
                  notation.minute(times.arrivals()[at]),
                  notation.hours(times.waitAt(at)),
                  notation.minute(start));
      if (windowed) title += "\nWindow from " + notation.time(site.ready());
      if (Double.isFinite(site.due())) title += " to " + notation.time(site.due());
      svg.open("g").fill(tour.colour()).element("title", title);
      if (times.waitAt(at) > 0)
        bar(svg, axis, times.arrivals()[at], start, top, BAR).set("opacity", "0.25");
      bar(svg, axis, start, start + site.service(), top, BAR);
      double line = top + BAR + 2 + 3 * (at % WINDOW_LINES);
      if (windowed)
        bar(svg, axis, site.ready(), site.due(), line, 2)
            .fill(RouteMap.MUTED)
            .set("opacity", "0.6");
      svg.close();
    }
  }

  private static Markup bar(
      Markup svg, Axis axis, double from, double to, double top, double height) {
    return svg.rect(
        axis.pixel(from), top, Math.max(1.5, axis.pixel(to) - axis.pixel(from)), height);
  }
}
