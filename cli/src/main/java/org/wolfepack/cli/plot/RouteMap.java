package org.wolfepack.cli.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.Unserved;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.problem.Coordinates;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.Solution;

/** A picture of routes as SVG, for --plot and for the report. */
public final class RouteMap {
  static final String INK = "#1c2430";
  static final String MUTED = "#5f6b7a";

  private static final double PADDING = 20;
  private static final double HEADING = 58;
  private static final double LINE = 17;
  private static final String HIGHLIGHT =
      ".map:has(.tour:hover) .tour:not(:hover){opacity:.2}.tour:hover .leg{opacity:1}";

  private final Instance instance;
  private final @Nullable DayPlan plan;
  private final Canvas canvas;
  private final List<Tour> tours = new ArrayList<>();
  private final String drawing;
  private final @Nullable ScheduleChart schedules;
  private final List<String> remarks = new ArrayList<>();

  /**
   * Lays out the picture. With no routes it shows the customers alone.
   *
   * @param routes customers in driving order, from and to the depot
   * @param subtours cycles of customers that miss the depot, as a relaxation may have
   */
  public RouteMap(Instance instance, List<Route> routes, List<int[]> subtours) {
    this(instance, Itinerary.of(instance, new Solution(routes, 0)), subtours, null);
  }

  /** A plan, with its scale and the stops that it leaves out. */
  public RouteMap(DayPlan plan) {
    this(plan.instance(), plan.routes(), List.of(), plan);
  }

  private RouteMap(
      Instance instance, List<Itinerary> routes, List<int[]> subtours, @Nullable DayPlan plan) {
    this.instance = instance;
    this.plan = plan;
    RoutingModel model = instance.model();
    Coordinates given = model.notation().coordinates();
    canvas = new Canvas(given == null ? Embedding.of(allSites(instance, model)) : given);
    Palette palette = new Palette(canvas);
    for (Itinerary route : routes) tours.add(Tour.ofRoute(route, palette.next(route.stops())));
    for (int at = 0; at < subtours.size(); at++)
      tours.add(Tour.ofSubtour(at + 1, instance, subtours.get(at), palette.next(subtours.get(at))));
    schedules =
        model.namesVehicles() && model.isTimed() && !routes.isEmpty()
            ? new ScheduleChart(model, tours)
            : null;
    List<Unserved> unserved = plan == null ? List.of() : plan.unserved();
    MapLayers layers = new MapLayers(model, canvas, tours, unserved);
    Optional<ScaleBar> scale =
        plan == null ? Optional.empty() : ScaleBar.of(canvas, plan.details());
    Markup ground = new Markup();
    scale.ifPresent(bar -> bar.draw(ground, canvas));
    drawing = ground.finish() + layers.markup();
    remarks.add(
        (model.depots().length > 1 ? "The squares are the depots." : "The square is the depot.")
            + (subtours.isEmpty() ? "" : " Dashed subtours miss it, so this is not a solution."));
    if (given == null)
      remarks.add("No coordinates were given: the points are laid out from the distances.");
    if (!unserved.isEmpty()) remarks.add("Red rings are the stops left out.");
    scale.ifPresent(bar -> remarks.add("The grid's lines are " + bar.length() + " apart."));
    remarks.addAll(layers.remarks());
  }

  /** The distances between all sites, the depots among them, as those of an instance. */
  private static Instance allSites(Instance instance, RoutingModel model) {
    if (!model.namesVehicles()) return instance;
    List<String> ids = model.sites().stream().map(Site::id).toList();
    return Instance.cvrp(
        "",
        ids,
        model.distances(),
        new Demands(new long[ids.size()], 1, 0),
        instance.fleet(),
        null,
        null);
  }

  /** The routes against their windows, as SVG; empty where time does not matter. */
  public Optional<String> timeline() {
    if (schedules == null) return Optional.empty();
    Markup svg = start(ScheduleChart.WIDTH, schedules.height());
    schedules.draw(svg, ScheduleChart.WIDTH);
    return Optional.of(svg.finish());
  }

  /** Its sites, each across and then down, and its routes, for a page that draws them itself. */
  public JsonObject json() {
    RoutingModel model = instance.model();
    List<JsonObject> sites = new ArrayList<>();
    for (int site = 0; site < model.sites().size(); site++) {
      JsonObject json =
          new JsonObject().put("id", model.id(site)).put("depot", model.isDepot(site));
      sites.add(json.put("at", List.of(canvas.x(site), canvas.y(site))));
    }
    return new JsonObject()
        .put("sites", sites)
        .put("routes", tours.stream().map(Tour::json).toList());
  }

  /** Empty if it shows a relaxation, or the customers alone. */
  public Optional<DayPlan> plan() {
    return Optional.ofNullable(plan);
  }

  public Instance instance() {
    return instance;
  }

  /** In pixels. */
  public double width() {
    return canvas.width;
  }

  public List<Tour> tours() {
    return List.copyOf(tours);
  }

  /** Sentences on how to read the map. */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  /** A whole SVG file, with a heading and a legend; {@code status} is a word such as "optimal". */
  public String document(String status) {
    Legend legend = new Legend(tours, canvas);
    double width = canvas.width + legend.extraWidth();
    double footer = HEADING + canvas.height + legend.extraHeight();
    double below = footer + LINE * remarks.size() + PADDING;
    Markup svg = start(width, below + (schedules == null ? 0 : schedules.height()));
    String name = shorten(instance.name(), (int) (width / 13));
    svg.label(name, PADDING, 30).set("font-size", 18).set("font-weight", "bold");
    svg.label(summary(status), PADDING, 50).set("font-size", 13).fill(MUTED);
    openAt(svg, HEADING).as("map").trusted(drawing);
    legend.draw(svg, legend.beside ? canvas.width : 0, legend.beside ? 0 : canvas.height);
    svg.close().open("g").set("font-size", 12).fill(MUTED);
    for (int at = 0; at < remarks.size(); at++)
      svg.label(remarks.get(at), PADDING, footer + LINE * (at + 1));
    if (schedules != null) schedules.draw(openAt(svg.close(), below), width);
    return svg.finish();
  }

  /** The map alone, for a page that has its own heading and table. */
  public String figure() {
    Markup svg = start(canvas.width, canvas.height).open("g").as("map").trusted(drawing);
    CloseLabels.draw(svg, instance.model(), canvas);
    return svg.finish();
  }

  private Markup start(double width, double height) {
    Markup svg = Markup.picture(width, height).fill(INK).set("role", "img");
    return svg.set("aria-label", "Routes of " + instance.name()).element("style", HIGHLIGHT);
  }

  private static Markup openAt(Markup svg, double top) {
    return svg.open("g").set("transform", "translate(" + Markup.point(0, top) + ")");
  }

  private String summary(String status) {
    List<String> parts = new ArrayList<>(List.of(status));
    if (!tours.isEmpty()) {
      double cost = plan == null ? tours.stream().mapToDouble(Tour::cost).sum() : plan.cost();
      parts.add("cost " + Figures.plain(cost));
      parts.add(Figures.count(tours.stream().filter(tour -> !tour.subtour()).count(), "route"));
    }
    parts.add(Figures.count(instance.customers(), "customer"));
    parts.add(Figures.vehicles(instance));
    return String.join(" · ", parts);
  }

  static String shorten(String text, int length) {
    if (text.codePointCount(0, text.length()) <= length) return text;
    return text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** A rough width in units of the font's size, since we cannot measure the viewer's font. */
  static double ems(String text) {
    return text.codePoints()
        .mapToDouble(c -> c >= 0x2E80 ? 1 : Character.isUpperCase(c) ? 0.7 : 0.56)
        .sum();
  }
}
