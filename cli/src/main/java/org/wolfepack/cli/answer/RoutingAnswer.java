package org.wolfepack.cli.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.JsonObject;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.cli.report.HtmlReport;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.Walks;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.plan.GeoJson;
import org.wolfepack.io.plan.PlanWorkbook;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Schedule;
import org.wolfepack.problem.Solution;
import org.wolfepack.thesis.sets.SubsetRelaxation;

/** What a result says in the terms of routing. */
record RoutingAnswer(LoadedInstance loaded, SolveResult result) implements ProblemAnswer {
  /** Customers whom fewer vehicles enter than the {@code vehicles} that their load needs. */
  record BrokenSet(List<String> customers, BigDecimal load, int vehicles) {
    JsonObject json() {
      return new JsonObject()
          .put("customers", customers)
          .put("load", load)
          .put("vehicles", vehicles);
    }
  }

  Instance instance() {
    return loaded.instance();
  }

  @Nullable Solution solution() {
    return Walks.solution(result.solution());
  }

  @Override
  public Set<PlanFile> files() {
    Set<PlanFile> files = EnumSet.of(PlanFile.PICTURE, PlanFile.REPORT, PlanFile.MAP);
    if (result.solution() == null) return files;
    files.addAll(List.of(PlanFile.WORKBOOK, PlanFile.TABLE, PlanFile.NUMBERED));
    if (loaded.positions() != null) files.add(PlanFile.GEOJSON);
    return files;
  }

  @Override
  public byte[] render(PlanFile kind, Outcome outcome) {
    if (kind == PlanFile.WORKBOOK)
      return PlanWorkbook.bytes(instance(), plan(), loaded.columns(), facts(outcome));
    String text =
        switch (kind) {
          case TABLE -> SolutionFile.table(instance(), plan(), loaded.columns());
          case NUMBERED -> SolutionFile.numbered(instance(), plan());
          case GEOJSON ->
              GeoJson.text(
                  instance(), Objects.requireNonNull(loaded.positions()), plan(), loaded.columns());
          case PICTURE -> map().document(result.status().key());
          case REPORT -> HtmlReport.html(instance(), result, map(), outcome.warnings());
          case MAP -> MapData.of(instance().model(), map()).text();
          default -> throw new IllegalArgumentException(kind.fileName);
        };
    return text.getBytes(UTF_8);
  }

  private Solution plan() {
    return Objects.requireNonNull(solution());
  }

  /** The result in a few named figures, for the top of a workbook. */
  List<List<Object>> facts(Outcome outcome) {
    List<List<Object>> facts =
        new ArrayList<>(
            List.of(
                List.of("Instance", instance().name()),
                List.of("Status", result.status().key()),
                List.of("Cost", result.cost()),
                List.of("Lower bound", result.lowerBound()),
                List.of("Gap (%)", result.gapPercent()),
                List.of("Routes", routes().size())));
    outcome.warnings().forEach(warning -> facts.add(List.of("Warning", warning)));
    return facts;
  }

  List<Itinerary> routes() {
    Solution solution = solution();
    return solution == null ? List.of() : Itinerary.of(instance(), solution);
  }

  /** A smallest set that was left out of the model and that its optimum breaks. */
  @Nullable BrokenSet brokenSet() {
    CapacityCut set = SubsetRelaxation.smallestBrokenSet(instance(), tours());
    if (set == null) return null;
    return new BrokenSet(
        Arrays.stream(set.customers()).mapToObj(instance().ids()::get).toList(),
        new BigDecimal(instance().demands().format(instance().load(set.customers()))),
        set.vehicles());
  }

  private List<int[]> tours() {
    Selection relaxed = result.relaxed();
    return relaxed == null ? List.of() : relaxed.columns().stream().map(Column::items).toList();
  }

  /** The solution's routes, or a relaxation's routes and subtours. */
  RouteMap map() {
    Solution solution = solution();
    if (solution != null) return new RouteMap(instance(), solution.routes(), List.of());
    Map<Boolean, List<int[]>> bySubtour =
        tours().stream().collect(Collectors.partitioningBy(SubsetRelaxation::isSubtour));
    return new RouteMap(
        instance(),
        Route.all(bySubtour.getOrDefault(false, List.of())),
        bySubtour.getOrDefault(true, List.of()).stream().map(SubsetRelaxation::customers).toList());
  }

  @Override
  public List<String> obstacles() {
    return result.solution() == null ? Obstacles.find(instance()) : List.of();
  }

  @Override
  public void addTo(JsonObject json) {
    Fleet fleet = instance().fleet();
    BrokenSet broken = brokenSet();
    json.put("fleet", new JsonObject().put("rule", fleet.rule()).put("source", fleet.source()))
        .put("depot", instance().ids().get(0))
        .put("forbiddenLegs", instance().model().forbiddenLegs())
        .put("columns", loaded.columns().roles())
        .put("routes", routes().stream().map(RoutingAnswer::json).toList())
        .put("brokenSet", broken == null ? null : broken.json());
  }

  private static JsonObject json(Itinerary route) {
    JsonObject json =
        new JsonObject()
            .put("stops", route.stopIds())
            .put("load", route.load())
            .cost("cost", route.cost())
            .put("vehicle", route.vehicle().name())
            .put("start", route.start())
            .put("end", route.end())
            .cost("distance", route.distance());
    if (route.model().limitsVolume()) json.put("volume", route.volume());
    Schedule schedule = route.schedule();
    if (schedule == null) return json;
    return json.cost("departure", schedule.departure())
        .cost("duration", schedule.duration())
        .put("times", Arrays.stream(schedule.starts()).boxed().toList())
        .put("arrivals", Arrays.stream(schedule.arrivals()).boxed().toList());
  }

  @Override
  public void printProblem(PrintWriter out) {
    out.println("Fleet        " + instance().fleet().inWords());
  }

  @Override
  public void printFindings(PrintWriter out) {
    BrokenSet broken = brokenSet();
    if (broken != null) {
      out.printf(
          "Broken set   %s (load %s needs %s from the depot)%n",
          String.join(", ", broken.customers()),
          broken.load().toPlainString(),
          Figures.count(broken.vehicles(), "vehicle"));
    }
  }

  @Override
  public void printSolution(PrintWriter out) {
    List<Itinerary> routes = routes();
    if (routes.isEmpty()) return;
    // Ids with spaces would run together.
    boolean spaced = instance().ids().stream().anyMatch(id -> id.contains(" "));
    out.println();
    for (int index = 0; index < routes.size(); index++) {
      Itinerary route = routes.get(index);
      boolean named = route.model().namesVehicles();
      out.printf(
          "Route %s (%sload %s, cost %s): %s%n",
          index + 1,
          named ? "vehicle " + route.vehicle().name() + ", " : "",
          route.load().toPlainString(),
          Numbers.cost(route.cost()),
          String.join(named || spaced ? " > " : " ", named ? route.inWords() : route.stopIds()));
    }
  }
}
