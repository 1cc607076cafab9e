package org.wolfepack.cli.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.plot.Markup;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/** A solve as one HTML page. */
public record HtmlReport(Markup page, Instance instance, SolveResult result) {

  /** The plan comes first and the proof below it; {@code map} shows the result's routes. */
  public static String html(
      SolveResult result, RouteMap map, List<String> warnings, Provenance provenance) {
    Markup page = begin(map.instance(), result.status().key());
    HtmlReport report = new HtmlReport(page, map.instance(), result);
    report.writeVerdict(map);
    warn(page, "Warning: ", warnings);
    new PlanSection(page, map).write();
    report.writeProof();
    page.note("Made by " + provenance.inWords() + ".");
    return page.finish();
  }

  /** The page of a plan that was checked rather than solved. */
  public static String ofVerdict(RouteMap map, List<String> faults, List<String> warnings) {
    Markup page = begin(map.instance(), faults.isEmpty() ? "valid" : "invalid");
    page.element(
        "p",
        faults.isEmpty()
            ? "This plan keeps every rule."
            : "This plan cannot be driven as it stands.");
    warn(page, "Fault: ", faults);
    warn(page, "Warning: ", warnings);
    new PlanSection(page, map).write();
    return page.finish();
  }

  private static void warn(Markup page, String kind, List<String> sentences) {
    sentences.forEach(sentence -> page.element("p", kind + sentence).as("warning"));
  }

  private static Markup begin(Instance instance, String status) {
    Markup page = HtmlPage.begin(instance.name()).open("h1").text(instance.name() + " ");
    return page.element("span", status).as("status " + status).close();
  }

  private void writeVerdict(RouteMap map) {
    page.element("p", meaning(map) + ending());
    if (result.solution() == null)
      Obstacles.find(instance).forEach(why -> page.element("p", "Because " + why));
    if (result.status() == SolveResult.Status.INFEASIBLE)
      page.element("p", "With --serve-most, Wolfepack plans all that fits and lists the rest.");
  }

  private void writeProof() {
    page.element("h2", "Proof").open("dl");
    PlanSection.figure(page, "Cost", Numbers.cost(result.cost()));
    PlanSection.figure(page, "Lower bound", Numbers.cost(result.lowerBound()));
    PlanSection.figure(page, "Gap", Numbers.percent(result.gapPercent()));
    PlanSection.figure(
        page, result.resumed() ? "Nodes, all runs" : "Nodes", String.valueOf(result.nodes()));
    PlanSection.figure(
        page,
        result.searchTime().isSimulated() ? "Simulated time" : "Search time",
        Numbers.fixed(result.searchTime().seconds(), 2) + " s");
    page.close();
    ServiceReach.inWords(result)
        .forEach((name, reach) -> page.element("p", name + ": " + reach + "."));
    if (!result.levels().isEmpty())
      page.element("p", "The lower bound holds among the plans that serve as much.");
    page.note(problem());
    page.element("h2", "Bounds over time");
    if (result.searchTime().isSimulated())
      page.note("The machines are simulated, and so is every time from here on.");
    new BoundsChart(result).draw(page);
    page.element("h2", "Workers");
    new WorkerChart(result).draw(page);
    page.element("h2", "Time per phase");
    writePhases();
  }

  private String meaning(RouteMap map) {
    boolean servesMost = map.plan().filter(plan -> plan.details().servesMost()).isPresent();
    boolean keeps =
        map.plan().map(DayPlan::changes).filter(changes -> !changes.kept().isEmpty()).isPresent();
    String among = keeps ? " with the routes that were kept" : "";
    return switch (result.status()) {
      case OPTIMAL ->
          (servesMost
                  ? "No better choice of stops and routes exists"
                  : "No cheaper solution exists")
              + among
              + ".";
      case FEASIBLE ->
          "These routes are valid, but not proved to be the "
              + (servesMost ? "best." : "cheapest.");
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
