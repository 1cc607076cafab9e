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
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.cli.report.HtmlReport;
import org.wolfepack.cli.report.ServiceReach;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.Walks;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.PlanChanges;
import org.wolfepack.io.replan.Replan;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.io.vroom.VroomResult;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.thesis.sets.SubsetRelaxation;

/** What a result says in the terms of routing. */
final class RoutingAnswer implements ProblemAnswer {
  private static final int MOST_LISTED = 20;

  private final LoadedInstance loaded;
  private final Replan day;
  private final SolveResult result;

  /** Null if there is no solution. */
  private final @Nullable DayPlan plan;

  /** The result's costs are the whole day's, and its routes those of the rest. */
  RoutingAnswer(LoadedInstance loaded, Replan day, SolveResult result) {
    this.loaded = loaded;
    this.day = day;
    this.result = result;
    Solution solution = Walks.solution(result.solution());
    plan = solution == null ? null : day.plan(solution, result.cost());
  }

  /** Customers whom fewer vehicles enter than the {@code vehicles} that their load needs. */
  record BrokenSet(List<String> customers, BigDecimal load, int vehicles) {
    JsonObject json() {
      return new JsonObject()
          .put("customers", customers)
          .put("load", load)
          .put("vehicles", vehicles);
    }
  }

  /** The problem that was searched. */
  private Instance instance() {
    return day.rest();
  }

  @Override
  public Set<PlanFile> files() {
    Set<PlanFile> files = EnumSet.of(PlanFile.PICTURE, PlanFile.REPORT, PlanFile.MAP);
    if (result.solution() == null) return files;
    files.addAll(List.of(PlanFile.WORKBOOK, PlanFile.TABLE, PlanFile.NUMBERED));
    if (loaded.vroom() != null) files.add(PlanFile.VROOM);
    if (loaded.positions() != null) files.add(PlanFile.GEOJSON);
    return files;
  }

  @Override
  public byte[] render(PlanFile kind, Outcome outcome) {
    return switch (kind) {
      case PICTURE -> map().document(result.status().key()).getBytes(UTF_8);
      case REPORT ->
          HtmlReport.html(result, map(), outcome.warnings(), outcome.provenance()).getBytes(UTF_8);
      case MAP -> map().json().text().getBytes(UTF_8);
      case VROOM ->
          VroomResult.text(Objects.requireNonNull(loaded.vroom()), Objects.requireNonNull(plan))
              .getBytes(UTF_8);
      default -> kind.of(Objects.requireNonNull(plan), facts(outcome));
    };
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
    ServiceReach.inWords(result).forEach((name, reach) -> facts.add(List.of(name, reach)));
    outcome.warnings().forEach(warning -> facts.add(List.of("Warning", warning)));
    return facts;
  }

  private List<Itinerary> routes() {
    return plan == null ? List.of() : plan.routes();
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
    if (plan != null) return new RouteMap(plan);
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
    Fleet fleet = day.whole().fleet();
    BrokenSet broken = brokenSet();
    json.put("fleet", new JsonObject().put("rule", fleet.rule()).put("source", fleet.source()))
        .put("depot", instance().ids().get(0))
        .put("forbiddenLegs", day.whole().model().forbiddenLegs())
        .put("columns", loaded.columns().roles())
        .put("brokenSet", broken == null ? null : broken.json());
    List<JsonObject> levels = new ArrayList<>();
    for (SolveResult.Achieved level : result.levels()) {
      JsonObject named = new JsonObject().put("name", level.name());
      levels.add(named.cost("value", level.value()).cost("bound", level.bound()));
    }
    json.put("levels", levels);
    PlanJson.addTo(json, plan);
  }

  @Override
  public void printProblem(PrintWriter out) {
    out.println("Fleet        " + day.whole().fleet().inWords());
  }

  @Override
  public void printFindings(PrintWriter out) {
    if (result.status() == SolveResult.Status.INFEASIBLE && !loaded.details().servesMost())
      out.println("Way out      --serve-most plans all that fits, and lists the rest");
    ServiceReach.inWords(result).forEach((name, reach) -> out.printf("%-13s%s%n", name, reach));
    PlanChanges changes = plan == null ? null : plan.changes();
    if (changes != null)
      changes.inWords().forEach((kind, stops) -> out.printf("%-13s%s%n", kind, stops));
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
    if (plan == null || plan.instance().customers() == 0) return;
    // Ids with spaces would run together.
    boolean spaced = plan.instance().ids().stream().anyMatch(id -> id.contains(" "));
    out.println();
    for (Itinerary route : plan.routes()) {
      boolean named = route.model().namesVehicles();
      out.printf(
          "Route %s (%sload %s, %scost %s): %s%n",
          route.number(),
          named ? "vehicle " + route.vehicle().name() + ", " : "",
          route.load().toPlainString(),
          route.pickup().signum() > 0 ? "pickup " + route.pickup().toPlainString() + ", " : "",
          Numbers.cost(route.cost()),
          String.join(named || spaced ? " > " : " ", named ? route.inWords() : route.stopIds()));
    }
    plan.unserved().stream()
        .limit(MOST_LISTED)
        .forEach(stop -> out.println("Left out " + stop.id() + ": " + stop.reason()));
    int more = plan.unserved().size() - MOST_LISTED;
    if (more > 0) out.println("Left out " + more + " more, which --json and --out FILE.xlsx list");
  }
}
