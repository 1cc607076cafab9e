package org.wolfepack.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.cli.plot.Markup;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.cli.plot.Tour;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.PlanChanges;
import org.wolfepack.io.plan.Unserved;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Schedule;

/** What a planner asks of a plan: its totals, what changed, what was left out, and its routes. */
record PlanSection(Markup page, RouteMap map) {
  private static final int[] ZOOMS = {1, 2, 4, 8};

  /** A list with more rows is folded away, or it would push the rest out of sight. */
  private static final int SHORT_TABLE = 20;

  void write() {
    map.plan().ifPresent(this::writeOverview);
    writeMap();
    if (!map.tours().isEmpty()) folded(map.tours().size(), "route", this::writeRoutes);
    map.timeline()
        .ifPresent(
            svg -> page.element("h2", "Timeline").open("div").as("scroll").trusted(svg).close());
  }

  private void writeOverview(DayPlan plan) {
    page.open("dl").set("id", "totals");
    plan.totals().forEach(total -> figure(page, total.name(), total.value()));
    page.close();
    PlanChanges changes = plan.changes();
    if (changes != null) {
      page.element("h2", "What changed");
      changes
          .inWords()
          .forEach(
              (kind, stops) ->
                  page.open("p").element("strong", kind + ":").text(stops + ".").close());
    }
    if (plan.unserved().isEmpty()) return;
    page.element("h2", "Left out");
    folded(plan.unserved().size(), "stop", () -> writeUnserved(plan));
  }

  static void figure(Markup page, String name, String value) {
    page.open("div").element("dt", name).element("dd", value).close();
  }

  private void folded(int rows, String noun, Runnable table) {
    if (rows > SHORT_TABLE)
      page.open("details").element("summary", "List the " + Figures.count(rows, noun));
    table.run();
    if (rows > SHORT_TABLE) page.close();
  }

  private void writeUnserved(DayPlan plan) {
    Table table = new Table(page, "unserved", "Stop", "#Demand", "Why");
    for (Unserved stop : plan.unserved())
      table.cells(
          stop.id(),
          plan.model().notation().load(plan.instance().demand(stop.site())),
          stop.reason());
    table.close();
  }

  /** The style sheet does the zooming, since the page has no script. */
  private void writeMap() {
    page.element("h2", map.tours().isEmpty() ? "Customers" : "Routes");
    page.open("figure").open("div").as("zoom note").text("Zoom ");
    for (int zoom : ZOOMS) {
      page.open("label")
          .empty("input")
          .set("type", "radio")
          .set("name", "zoom")
          .set("id", "zoom" + zoom);
      if (zoom == 1) page.set("checked", "");
      page.text(zoom + "×").close();
    }
    page.close()
        .open("div")
        .as("window")
        .set("style", "max-width:" + Markup.pixels(map.width()) + "px");
    page.open("div").as("sheet").trusted(map.figure()).close().close();
    page.element("figcaption", String.join(" ", map.remarks())).as("note").close();
  }

  private void writeRoutes() {
    RoutingModel model = map.instance().model();
    InputDetails details = map.plan().map(DayPlan::details).orElse(InputDetails.NONE);
    Notation notation = model.notation();
    boolean rich = model.namesVehicles();
    boolean timed = model.isTimed();
    List<String> headings = new ArrayList<>(List.of("Route", "#Load", "#Cost"));
    if (rich) headings.addAll(List.of("Vehicle", "#Distance"));
    if (timed) headings.add("#Duration");
    headings.add("Stops in order");
    Table table = new Table(page, "routes", headings.toArray(String[]::new));
    for (Tour tour : map.tours()) {
      Itinerary route = tour.itinerary();
      Schedule times = route == null ? null : route.schedule();
      String style = "background:" + tour.colour();
      table.cell(() -> page.element("span", tour.tag()).as("tag").set("style", style));
      table.cells(tour.load(), Figures.rough(tour.cost()));
      if (rich)
        table.cells(
            route == null ? "" : route.vehicle().name(),
            route == null ? "" : details.distance(route.distance()));
      if (timed) table.cells(times == null ? "" : notation.hours(times.duration()));
      List<String> stops =
          rich && route != null
              ? route.inWords()
              : Arrays.stream(tour.stops()).mapToObj(model::id).toList();
      // Isolated, or a right-to-left name would reverse its neighbours' order.
      table.cell(() -> stops.forEach(stop -> page.element("bdi", stop)));
    }
    table.close();
  }
}
