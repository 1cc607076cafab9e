package org.wolfepack.cli.solve;

import java.io.PrintWriter;
import java.util.List;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Itinerary;

/** A solve's result for people. */
record Summary(Outcome outcome) {
  private static final int MAX_OBSTACLES = 20;

  void print(PrintWriter out) {
    SolveResult result = outcome.result();
    Fleet fleet = outcome.instance().fleet();
    out.println("Instance     " + outcome.instance().name());
    out.println("Fleet        " + fleet.rule() + " (" + fleet.source() + ")");
    out.println("Status       " + outcome.status() + explanation());
    printObstacles(out);
    Outcome.BrokenSet broken = outcome.brokenSet();
    if (broken != null) {
      out.printf(
          "Broken set   %s (load %s needs %s from the depot)%n",
          String.join(", ", broken.customers()),
          broken.load().toPlainString(),
          Figures.count(broken.vehicles(), "vehicle"));
    }
    if (result.solution() != null) out.println("Cost         " + Numbers.cost(outcome.cost()));
    if (Double.isFinite(result.lowerBound())) {
      double gap = result.gapPercent();
      out.println(
          "Lower bound  "
              + Numbers.cost(result.lowerBound())
              + (Double.isFinite(gap) ? " (gap " + Numbers.percent(gap) + ")" : ""));
    }
    out.println("Search       " + search());
    printRoutes(out);
  }

  private String explanation() {
    return switch (outcome.result().ending()) {
      case PROOF ->
          switch (outcome.result().status()) {
            case INFEASIBLE -> " (proved that no solution exists)";
            case RELAXATION -> " (a lower bound only: it breaks a set beyond --max-subset)";
            case ABOVE_BOUND -> " (proved that no solution is within --upper-bound)";
            default -> "";
          };
      case TIME_LIMIT -> " (stopped at the time limit)";
      case GAP_LIMIT -> " (stopped within the gap)";
      case NODE_LIMIT -> " (stopped at the node limit)";
      case CANCELLED -> " (interrupted)";
      case FAILURE -> " (stopped by a failure)";
    };
  }

  private String search() {
    SolveResult result = outcome.result();
    long workers = result.workers().stream().filter(SolveResult.WorkerSummary::remote).count();
    return Figures.count(result.nodes(), "node")
        + (result.resumed() ? " with earlier runs, " : ", ")
        + Numbers.fixed(outcome.seconds(), 2)
        + " s"
        + (workers > 0 ? ", " + Figures.count(workers, "worker") : "");
  }

  private void printObstacles(PrintWriter out) {
    List<String> obstacles = outcome.obstacles();
    obstacles.stream().limit(MAX_OBSTACLES).forEach(why -> out.println("Because      " + why));
    int more = obstacles.size() - MAX_OBSTACLES;
    if (more > 0) out.println("             and " + more + " more, which --json lists");
  }

  private void printRoutes(PrintWriter out) {
    List<Itinerary> routes = outcome.routes();
    if (routes.isEmpty()) return;
    // Ids with spaces would run together.
    boolean spaced = outcome.instance().ids().stream().anyMatch(id -> id.contains(" "));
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
