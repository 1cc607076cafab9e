package org.wolfepack.cli.plot;

import java.util.List;
import org.wolfepack.problem.Figures;

/** Each tour's load and cost: in one column beside the map if that fits, else in several below. */
final class Legend {
  static final double TAG_HEIGHT = 14;

  private static final double ROW = 20;
  private static final double FONT = 12;
  private static final double GAP = 18;
  private static final double TAG_COLUMN = 36;

  private final List<Tour> tours;
  private final List<String> loads;
  private final List<String> costs;
  private final double loadWidth;
  private final double columnWidth;
  private final int rows;
  final boolean beside;

  Legend(List<Tour> tours, Canvas canvas) {
    this.tours = tours;
    loads = tours.stream().map(Tour::load).toList();
    costs = tours.stream().map(tour -> Figures.plain(tour.cost())).toList();
    loadWidth = widest(loads);
    columnWidth = TAG_COLUMN + loadWidth + widest(costs) + 2 * GAP;
    beside = (tours.size() + 2) * ROW <= canvas.height;
    int columns = beside ? 1 : Math.max(1, (int) ((canvas.width - GAP) / columnWidth));
    rows = (tours.size() + columns - 1) / columns;
  }

  private static double widest(List<String> cells) {
    return GAP + FONT * Math.max(2.4, cells.stream().mapToDouble(RouteMap::ems).max().orElse(0));
  }

  /** What it adds to the map's width. */
  double extraWidth() {
    return beside && rows > 0 ? columnWidth + GAP : 0;
  }

  double extraHeight() {
    return beside ? 0 : (rows + 2) * ROW;
  }

  void draw(Markup svg, double left, double top) {
    svg.open("g").as("legend").set("font-size", FONT).anchor("end");
    for (int at = 0; at < tours.size(); at++) {
      double x = left + GAP + Math.floorDiv(at, rows) * columnWidth;
      if (at % rows == 0) {
        svg.open("g").fill(RouteMap.MUTED).label("Route", x + TAG_COLUMN, top + ROW);
        drawCells(svg, "Load", "Cost", x, top + ROW);
        svg.close();
      }
      double baseline = top + ROW * (2 + at % rows);
      drawTag(svg, tours.get(at), x + TAG_COLUMN / 2 + 2, baseline - 4);
      drawCells(svg, loads.get(at), costs.get(at), x, baseline);
    }
    svg.close();
  }

  private void drawCells(Markup svg, String load, String cost, double x, double baseline) {
    svg.label(load, x + TAG_COLUMN + loadWidth, baseline);
    svg.label(cost, x + columnWidth - 2 * GAP, baseline);
  }

  static double tagWidth(Tour tour) {
    return 10 + 6.0 * tour.tag().length();
  }

  /** The tour's number in its colour, centred on the point. */
  static void drawTag(Markup svg, Tour tour, double x, double y) {
    double width = tagWidth(tour);
    svg.open("g").as("badge");
    svg.rect(x - width / 2, y - TAG_HEIGHT / 2, width, TAG_HEIGHT).set("rx", 3).fill(tour.colour());
    svg.set("pointer-events", "none");
    svg.label(tour.tag(), x, y + 3.6).anchor("middle").set("pointer-events", "none");
    svg.fill("#fff").set("font-size", 10).set("font-weight", "bold").close();
  }
}
