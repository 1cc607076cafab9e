package org.wolfepack.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.plot.Markup;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.cli.plot.Tour;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.model.Selection;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Schedule;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/**
 * A solve as one HTML page. It has no script and loads nothing, so it can be mailed or archived.
 */
public final class HtmlReport {
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  /** The most customers whose map is legible at the page's width. */
  private static final int SMALL_MAP = 300;

  /** A table of more routes goes last, or it would push the charts out of sight. */
  private static final int SHORT_TABLE = 20;

  private final Instance instance;
  private final SolveResult result;
  private final List<String> warnings;
  private final Markup page = new Markup();

  private HtmlReport(Instance instance, SolveResult result, List<String> warnings) {
    this.instance = instance;
    this.result = result;
    this.warnings = warnings;
  }

  /** The page; {@code map} shows the result's routes. */
  public static String html(
      Instance instance, SolveResult result, RouteMap map, List<String> warnings) {
    return new HtmlReport(instance, result, warnings).write(map);
  }

  private String write(RouteMap map) {
    writeHead();
    page.open("body").open("main");
    writeVerdict();
    page.element("h2", map.tours().isEmpty() ? "Customers" : "Routes");
    if (instance.customers() > SMALL_MAP) {
      page.open("label").as("note").empty("input").set("type", "checkbox").set("id", "enlarge");
      page.text(" Enlarge the map to read its labels").close();
    }
    page.open("figure").open("div").as("scroll").trusted(map.figure()).close();
    page.element("figcaption", String.join(" ", map.remarks())).as("note").close();
    boolean longTable = map.tours().size() > SHORT_TABLE;
    if (!longTable && !map.tours().isEmpty()) writeRoutes(map.tours());
    Optional<String> timeline = map.timeline();
    if (timeline.isPresent())
      page.element("h2", "Timeline").open("div").as("scroll").trusted(timeline.get()).close();
    page.element("h2", "Bounds over time");
    new BoundsChart(result).draw(page);
    page.element("h2", "Workers");
    new WorkerChart(result).draw(page);
    page.element("h2", "Time per phase");
    writePhases();
    if (longTable) {
      page.element("h2", "Stops by route");
      writeRoutes(map.tours());
    }
    return page.finish();
  }

  private void writeHead() {
    page.trusted("<!DOCTYPE html>\n").open("html").set("lang", "en").open("head");
    page.empty("meta").set("charset", "utf-8");
    page.empty("meta").set("http-equiv", "Content-Security-Policy").set("content", POLICY);
    page.empty("meta")
        .set("name", "viewport")
        .set("content", "width=device-width, initial-scale=1");
    page.element("title", instance.name() + " · Wolfepack");
    try (InputStream style =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      page.open("style").trusted(new String(style.readAllBytes(), UTF_8)).close().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeVerdict() {
    String status = result.status().key();
    page.open("h1").text(instance.name() + " ");
    page.element("span", status).as("status " + status).close();
    page.element("p", meaning() + ending());
    Selection solution = result.solution();
    if (solution == null)
      Obstacles.find(instance).forEach(why -> page.element("p", "Because " + why));
    warnings.forEach(warning -> page.element("p", "Warning: " + warning).as("warning"));
    page.open("dl");
    writeFigure("Cost", solution == null ? "-" : Figures.plain(solution.cost()));
    writeFigure("Lower bound", Numbers.cost(result.lowerBound()));
    writeFigure("Gap", Numbers.percent(result.gapPercent()));
    writeFigure("Routes", solution == null ? "-" : String.valueOf(solution.columns().size()));
    writeFigure(result.resumed() ? "Nodes, all runs" : "Nodes", String.valueOf(result.nodes()));
    writeFigure("Search time", Numbers.fixed(result.seconds(), 2) + " s");
    page.close().note(problem());
  }

  private void writeFigure(String name, String value) {
    page.open("div").element("dt", name).element("dd", value).close();
  }

  private String meaning() {
    return switch (result.status()) {
      case OPTIMAL -> "No cheaper solution exists.";
      case FEASIBLE -> "These routes are valid, but not proved to be the cheapest.";
      case INFEASIBLE -> "No solution exists.";
      case RELAXATION -> "The map shows a relaxation's optimum: a lower bound, not a solution.";
      case ABOVE_BOUND -> "No solution costs at most the given upper bound.";
      default -> "No solution was found, and none was ruled out.";
    };
  }

  private String ending() {
    return switch (result.ending()) {
      case PROOF -> "";
      case NOT_YET -> " The search is still running.";
      case TIME_LIMIT -> " The search stopped at the time limit.";
      case GAP_LIMIT -> " The search stopped within the requested gap.";
      case NODE_LIMIT -> " The search stopped at the node limit.";
      case CANCELLED -> " The search was interrupted.";
      case FAILURE -> " The search failed: " + result.failure();
    };
  }

  private String problem() {
    var limit = instance.durationLimit();
    int forbidden = instance.model().forbiddenLegs();
    return "%s, total demand %s, %s%s%s. Fleet: %s (%s). Depot: %s."
        .formatted(
            Figures.count(instance.customers(), "customer"),
            instance.demands().format(instance.totalDemand()),
            Figures.vehicles(instance).replaceFirst("^capacity", "vehicle capacity"),
            limit == null ? "" : ", route duration at most " + Figures.plain(limit.max()),
            forbidden == 0 ? "" : ", " + Figures.count(forbidden, "forbidden leg"),
            instance.fleet().rule(),
            instance.fleet().source(),
            depots());
  }

  private String depots() {
    RoutingModel model = instance.model();
    return Arrays.stream(model.depots()).mapToObj(model::id).collect(Collectors.joining(", "));
  }

  private void writeRoutes(List<Tour> tours) {
    boolean rich = instance.model().namesVehicles();
    boolean timed = instance.model().isTimed();
    List<String> headings = new ArrayList<>(List.of("Route", "#Load", "#Cost"));
    if (timed) headings.add("#Duration");
    if (rich) headings.add("Vehicle");
    headings.add("Stops in order");
    Table table = new Table(page, "routes", headings.toArray(String[]::new));
    for (Tour tour : tours) {
      Itinerary route = tour.itinerary();
      Schedule times = route == null ? null : route.schedule();
      String style = "background:" + tour.colour();
      table.cell(() -> page.element("span", tour.tag()).as("tag").set("style", style));
      table.cells(tour.load(), Figures.plain(tour.cost()));
      if (timed) table.cells(times == null ? "" : Figures.plain(times.duration()));
      if (rich) table.cells(route == null ? "" : route.vehicle().name());
      List<String> stops =
          rich && route != null
              ? route.inWords()
              : Arrays.stream(tour.stops()).mapToObj(instance.ids()::get).toList();
      // Isolated, or a right-to-left name would reverse its neighbours' order.
      table.cell(() -> stops.forEach(stop -> page.element("bdi", stop)));
    }
    table.close();
  }

  private void writePhases() {
    Statistics statistics = result.statistics();
    List<Phase> phases =
        Arrays.stream(Phase.values())
            .filter(phase -> statistics.calls(phase) > 0)
            .sorted(Comparator.comparingDouble(phase -> -statistics.seconds(phase)))
            .toList();
    if (phases.isEmpty()) {
      page.note("No phase was timed.");
      return;
    }
    double longest = Math.max(1e-9, statistics.seconds(phases.get(0)));
    Table table =
        new Table(page, "phases", "Phase", "#Calls", "#Seconds", "#On the critical path", "");
    for (Phase phase : phases) {
      String width = "width:" + Markup.pixels(100 * statistics.seconds(phase) / longest) + "%";
      table.cells(
          phase.key(),
          String.valueOf(statistics.calls(phase)),
          Numbers.fixed(statistics.seconds(phase), 2),
          Numbers.fixed(result.criticalPath().getOrDefault(phase.key(), 0.0), 2));
      table.cell(() -> page.element("div", "").as("bar").set("style", width));
    }
    table.close();
    page.note(
        "Seconds add up over the threads that ran each phase. The critical path is the longest chain"
            + " of nodes from the root.");
  }
}
