package org.wolfepack.cli.answer;

import java.io.PrintWriter;
import java.util.List;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.problem.Figures;

/** A solve's result for people. */
public record Summary(Outcome outcome) {
  private static final int MAX_OBSTACLES = 20;

  void print(PrintWriter out) {
    SolveResult result = outcome.result();

    ProblemAnswer answer = outcome.answer();
    out.println("Instance     " + outcome.name());
    answer.printProblem(out);
    out.println("Status       " + result.status().key() + explanation());
    printObstacles(out);
    answer.printFindings(out);
    if (result.solution() != null) out.println("Cost         " + Numbers.cost(result.cost()));
    if (Double.isFinite(result.lowerBound())) {
      double gap = result.gapPercent();
      String share = Double.isFinite(gap) ? " (gap " + Numbers.percent(gap) + ")" : "";
      out.println("Lower bound  " + Numbers.cost(result.lowerBound()) + share);
    }
    out.println("Search       " + search());
    answer.printSolution(out);
  }

  /** A solve that is still running, on one line. */
  public static String of(SolveProgress now) {
    return "bound %s  best %s  gap %s  nodes %s (%s open)  workers %s%s"
        .formatted(
            Numbers.cost(now.lowerBound()),
            Numbers.cost(now.cost()),
            Numbers.percent(now.gapPercent()),
            now.nodes(),
            now.openNodes(),
            now.workers(),
            now.waiting() ? " (waiting for more)" : "");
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
      case NOT_YET -> " (so far)";
      case TIME_LIMIT -> " (stopped at the time limit)";
      case GAP_LIMIT -> " (stopped within the gap)";
      case NODE_LIMIT -> " (stopped at the node limit)";
      case CANCELLED -> " (interrupted)";
      case FAILURE -> " (stopped by a failure)";
    };
  }

  private String search() {
    SolveResult result = outcome.result();
    int workers = result.remoteWorkers();
    return Figures.count(result.nodes(), "node")
        + (result.resumed() ? " with earlier runs, " : ", ")
        + Numbers.fixed(outcome.seconds(), 2)
        + " s"
        + (result.searchTime().isSimulated()
            ? ", " + Numbers.fixed(result.searchTime().seconds(), 2) + " s simulated"
            : "")
        + (workers > 0 ? ", " + Figures.count(workers, "worker") : "");
  }

  private void printObstacles(PrintWriter out) {
    List<String> obstacles = outcome.answer().obstacles();
    obstacles.stream().limit(MAX_OBSTACLES).forEach(why -> out.println("Because      " + why));
    int more = obstacles.size() - MAX_OBSTACLES;
    if (more > 0) out.println("             and " + more + " more, which --json lists");
  }
}
