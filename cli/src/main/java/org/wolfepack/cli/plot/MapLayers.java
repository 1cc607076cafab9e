package org.wolfepack.cli.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.plot.FreeSpace.Box;
import org.wolfepack.io.plan.Unserved;
import org.wolfepack.problem.RoutingModel;

/** Draws the map itself, from the bottom up: lines, arrows and stops, depot, route tags, labels. */
final class MapLayers {
  /** With more routes than this, their legs to the depot would hide the rest, so they fade. */
  private static final int FEW_ROUTES = 12;

  static final int LONGEST_LABEL = 24;

  /** Where a label may go, as directions from its stop, best first. */
  private static final int[][] SIDES = {
    {1, -1}, {1, 0}, {0, -1}, {-1, -1}, {-1, 0}, {1, 1}, {0, 1}, {-1, 1}
  };

  private static final String LEFT_OUT = "#c92a2a";

  private final RoutingModel model;
  private final Canvas canvas;
  private final FreeSpace space;
  private final Markup svg = new Markup();
  private final boolean faded;
  private final double depotSide;
  private int unlabelled;

  MapLayers(RoutingModel model, Canvas canvas, List<Tour> tours, List<Unserved> unserved) {
    this.model = model;
    this.canvas = canvas;
    space = new FreeSpace(canvas);
    faded = tours.size() > FEW_ROUTES && model.customers() > 60;
    depotSide = Math.max(14, 3.2 * canvas.dot);
    for (int vertex = 0; vertex < model.sites().size(); vertex++) {
      double side = model.isDepot(vertex) ? depotSide : 2 * canvas.dot;
      space.take(new Box(canvas.x(vertex), canvas.y(vertex), side, side));
    }
    boolean[] visited = new boolean[model.sites().size()];
    for (Tour tour : tours) {
      drawTour(tour);
      for (int stop : tour.stops()) visited[stop] = true;
    }
    for (Unserved stop : unserved) {
      visited[stop.site()] = true;
      svg.open("g").as("unserved").fill("#fff").stroke(LEFT_OUT, 2);
      drawStop(stop.site(), "\nLeft out: " + stop.reason());
      svg.close();
    }
    svg.open("g").fill(RouteMap.MUTED);
    IntStream.rangeClosed(1, model.customers())
        .filter(v -> !visited[v])
        .forEach(v -> drawStop(v, ""));
    svg.close();
    for (int depot : model.depots()) drawDepot(depot);
    tours.forEach(this::drawTag);
    drawLabels();
  }

  String markup() {
    return svg.finish();
  }

  /** What the reader should know that the picture leaves out. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (faded) remarks.add("Legs from and to the depot are faint.");
    if (unlabelled > 0)
      remarks.add("Labels with no room: " + unlabelled + "; point at a stop for its name.");
    return remarks;
  }

  private void drawTour(Tour tour) {
    int[] walk = tour.walk();
    svg.open("g").as("tour").fill(tour.colour()).element("title", tour.describe());
    if (faded && !tour.subtour()) {
      int last = tour.stops().length + 1;
      String legs = line(walk, 0, 1) + (last < walk.length ? line(walk, last - 1, last) : "");
      svg.path(legs).as("leg").stroke(tour.colour(), 0.8).set("opacity", "0.28");
      drawLine(tour, line(walk, 1, last - 1));
    } else {
      drawLine(tour, line(walk, 0, walk.length - 1));
    }
    drawArrows(walk);
    for (int at = 0; at < tour.stops().length; at++) {
      drawStop(tour.stops()[at], "\n" + tour.name() + ", stop " + (at + 1));
    }
    svg.close();
  }

  private void drawLine(Tour tour, String path) {
    svg.path(path).fill("none").stroke(tour.colour(), canvas.stroke);
    svg.set("stroke-linejoin", "round").set("stroke-dasharray", tour.subtour() ? "6 4" : "none");
  }

  private String line(int[] walk, int first, int last) {
    StringBuilder path = new StringBuilder("M" + canvas.at(walk[first]));
    for (int at = first + 1; at <= last; at++) path.append('L').append(canvas.at(walk[at]));
    return path.toString();
  }

  private boolean isFaint(int from, int to) {
    return faded && (model.isDepot(from) || model.isDepot(to));
  }

  /** An arrow on the longest leg and on any with room; out and back has no direction to show. */
  private void drawArrows(int[] walk) {
    double size = 3.5 + 0.6 * canvas.dot;
    double longest =
        IntStream.range(1, walk.length)
            .filter(at -> !isFaint(walk[at - 1], walk[at]))
            .mapToDouble(at -> canvas.length(walk[at - 1], walk[at]))
            .max()
            .orElse(0);

    for (int at = 1; at < walk.length; at++) {
      int from = walk[at - 1];
      int to = walk[at];
      if (isFaint(from, to)) continue;
      space.cross(canvas.x(from), canvas.y(from), canvas.x(to), canvas.y(to));
      double length = canvas.length(from, to);
      if ((walk.length <= 3 && walk[0] == walk[walk.length - 1])
          || length == 0
          || length < Math.min(longest, 7 * size)) continue;
      double x = (canvas.x(from) + canvas.x(to)) / 2;
      double y = (canvas.y(from) + canvas.y(to)) / 2;
      double dx = size * (canvas.x(to) - canvas.x(from)) / length;
      double dy = size * (canvas.y(to) - canvas.y(from)) / length;
      StringBuilder head = new StringBuilder();
      head.append('M').append(Markup.point(x + dx, y + dy));
      head.append('L').append(Markup.point(x - dx - 0.7 * dy, y - dy + 0.7 * dx));
      head.append('L').append(Markup.point(x - 0.5 * dx, y - 0.5 * dy));
      head.append('L').append(Markup.point(x - dx + 0.7 * dy, y - dy - 0.7 * dx)).append('Z');
      svg.path(head).as("arrow");
      space.take(new Box(x, y, size, size));
    }
  }

  private void drawStop(int vertex, String more) {
    String demand = model.notation().load(model.sites().get(vertex).demand());
    svg.circle(canvas.x(vertex), canvas.y(vertex), canvas.dot);
    svg.tooltip(model.id(vertex) + "\nDemand " + demand + more);
  }

  private void drawDepot(int depot) {
    svg.rect(
        canvas.x(depot) - depotSide / 2, canvas.y(depot) - depotSide / 2, depotSide, depotSide);
    svg.as("depot").fill(RouteMap.INK).stroke("#fff", 2).tooltip("Depot: " + model.id(depot));
  }

  /** The tour's number, on the first leg with room, counting from the far end where routes part. */
  private void drawTag(Tour tour) {
    int[] walk = tour.walk();
    double width = Legend.tagWidth(tour);
    List<Box> places = new ArrayList<>();
    for (int at = 1; at < walk.length; at++) {
      int from = walk[at - 1];
      int to = walk[at];
      if (isFaint(from, to)) continue;
      for (double share : new double[] {0.25, 0.5, 0.75}) {
        double x = canvas.x(from) + share * (canvas.x(to) - canvas.x(from));
        double y = canvas.y(from) + share * (canvas.y(to) - canvas.y(from));
        places.add(new Box(x, y, width + 6, Legend.TAG_HEIGHT + 6));
      }
    }
    places.sort(
        Comparator.comparingDouble(
            box -> -Math.hypot(box.x() - canvas.x(walk[0]), box.y() - canvas.y(walk[0]))));
    Box place =
        // Its own line crosses the box once; more than that is another route's.
        Stream.concat(
                places.stream().filter(box -> space.clutter(box) < 1.3 * box.width()),
                places.stream().filter(box -> Double.isFinite(space.clutter(box))))
            .findFirst()
            .orElse(null);
    for (int at = 0; place == null && at < tour.stops().length; at++) {
      place = beside(tour.stops()[at], canvas.dot + 1, width, Legend.TAG_HEIGHT);
    }
    if (place == null) return;
    space.take(new Box(place.x(), place.y(), width, Legend.TAG_HEIGHT));
    Legend.drawTag(svg, tour, place.x(), place.y());
  }

  private void drawLabels() {
    svg.open("g").as("labels").set("font-size", canvas.font).anchor("middle");
    svg.stroke("#fff", canvas.font / 4)
        .set("stroke-linejoin", "round")
        .set("paint-order", "stroke");
    svg.set("pointer-events", "none");
    for (int vertex = 0; vertex < model.sites().size(); vertex++) {
      String label = RouteMap.shorten(model.id(vertex), LONGEST_LABEL);
      double radius = model.isDepot(vertex) ? depotSide / 2 + 2 : canvas.dot;
      Box place = beside(vertex, radius, canvas.font * RouteMap.ems(label), 0.9 * canvas.font);
      if (place == null) {
        unlabelled++;
        continue;
      }
      // Wider than the text, or 33 next to 52 reads as 3352.
      space.take(new Box(place.x(), place.y(), place.width() + canvas.font / 2, place.height()));
      svg.label(label, place.x(), place.y() + 0.36 * canvas.font);
    }
    svg.close();
  }

  /** The clearest place next to a vertex; null if all are taken. */
  private @Nullable Box beside(int vertex, double radius, double width, double height) {
    Box best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int side = 0; side < SIDES.length && least > 0; side++) {
      double x = canvas.x(vertex) + SIDES[side][0] * (radius + 2 + width / 2);
      double y =
          canvas.y(vertex) + SIDES[side][1] * (radius + (SIDES[side][0] == 0 ? 2 : 0) + height / 2);
      Box box = new Box(x, y, width, height);
      double clutter = space.clutter(box);
      if (clutter < least) {
        least = clutter;
        best = box;
      }
    }
    return best;
  }
}
