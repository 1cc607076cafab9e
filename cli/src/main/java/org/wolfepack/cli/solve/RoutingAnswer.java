package org.wolfepack.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.JsonOutput;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.Walks;
import org.wolfepack.io.LoadedInstance;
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
  record BrokenSet(List<String> customers, BigDecimal load, int vehicles) {}

  Instance instance() {
    return loaded.instance();
  }

  @Nullable Solution solution() {
    return Walks.solution(result.solution());
  }

  /** The result in a few named figures, for the top of a workbook. */
  List<List<Object>> facts(Outcome outcome) {
    List<List<Object>> facts =
        new ArrayList<>(
            List.of(
                List.of("Instance", instance().name()),
                List.of("Status", outcome.status()),
                List.of("Cost", outcome.cost()),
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
        instance().demands().inInputUnits(instance().load(set.customers())).stripTrailingZeros(),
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
    List<int[]> tours = tours();
    return new RouteMap(
        instance(),
        Route.all(tours.stream().filter(stops -> !SubsetRelaxation.isSubtour(stops)).toList()),
        tours.stream()
            .filter(SubsetRelaxation::isSubtour)
            .map(SubsetRelaxation::customers)
            .toList());
  }

  @Override
  public List<String> obstacles() {
    return result.solution() == null ? Obstacles.find(instance()) : List.of();
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("fleet");
    json.writeStringField("rule", instance().fleet().rule());
    json.writeStringField("source", instance().fleet().source());
    json.writeEndObject();
    json.writeStringField("depot", instance().ids().get(0));
    json.writeNumberField("forbiddenLegs", instance().model().forbiddenLegs());
    json.writeObjectFieldStart("columns");
    for (Map.Entry<String, String> column : loaded.columns().roles().entrySet())
      json.writeStringField(column.getKey(), column.getValue());
    json.writeEndObject();
    writeRoutes(json);
    writeBrokenSet(json);
  }

  private void writeRoutes(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("routes");
    for (Itinerary route : routes()) {
      json.writeStartObject();
      json.writeArrayFieldStart("stops");
      for (String stop : route.stopIds()) json.writeString(stop);
      json.writeEndArray();
      json.writeNumberField("load", route.load());
      JsonOutput.cost(json, "cost", route.cost());
      json.writeStringField("vehicle", route.vehicle().name());
      json.writeStringField("start", route.start());
      json.writeStringField("end", route.end());
      JsonOutput.cost(json, "distance", route.distance());
      if (route.model().limitsVolume()) json.writeNumberField("volume", route.volume());
      Schedule schedule = route.schedule();
      if (schedule != null) writeSchedule(json, schedule);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeSchedule(JsonGenerator json, Schedule schedule) throws IOException {
    JsonOutput.cost(json, "departure", schedule.departure());
    JsonOutput.cost(json, "duration", schedule.duration());
    json.writeFieldName("times");
    json.writeArray(schedule.starts(), 0, schedule.starts().length);
    json.writeFieldName("arrivals");
    json.writeArray(schedule.arrivals(), 0, schedule.arrivals().length);
  }

  private void writeBrokenSet(JsonGenerator json) throws IOException {
    BrokenSet set = brokenSet();
    json.writeFieldName("brokenSet");
    if (set == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeArrayFieldStart("customers");
    for (String customer : set.customers()) json.writeString(customer);
    json.writeEndArray();
    json.writeNumberField("load", set.load());
    json.writeNumberField("vehicles", set.vehicles());
    json.writeEndObject();
  }

  @Override
  public void printProblem(PrintWriter out) {
    Fleet fleet = instance().fleet();
    out.println("Fleet        " + fleet.rule() + " (" + fleet.source() + ")");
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
      if (route.model().namesVehicles()) {
        printItinerary(out, index + 1, route);
        continue;
      }
      out.println(
          "Route "
              + (index + 1)
              + " (load "
              + route.load().toPlainString()
              + ", cost "
              + Numbers.cost(route.cost())
              + "): "
              + String.join(spaced ? " > " : " ", route.stopIds()));
    }
  }

  /** With its vehicle and depots, and the start of each service. */
  private static void printItinerary(PrintWriter out, int number, Itinerary route) {

    out.printf(
        "Route %s (vehicle %s, load %s, cost %s): %s%n",
        number,
        route.vehicle().name(),
        route.load().toPlainString(),
        Numbers.cost(route.cost()),
        String.join(" > ", route.inWords()));
  }
}
