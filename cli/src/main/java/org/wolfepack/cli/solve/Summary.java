package org.wolfepack.cli.solve;

import java.io.PrintWriter;
import java.util.List;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.problem.Figures;

/** A solve's result for people. */
record Summary(Outcome outcome, ProblemAnswer answer) {
  private static final int MAX_OBSTACLES = 20;

  void print(PrintWriter out) {
    SolveResult result = outcome.result();

    out.println("Instance     " + outcome.name());
    answer.printProblem(out);
    out.println("Status       " + outcome.status() + explanation());
    printObstacles(out);
    answer.printFindings(out);
    if (result.solution() != null) out.println("Cost         " + Numbers.cost(outcome.cost()));
    if (Double.isFinite(result.lowerBound())) {
      double gap = result.gapPercent();
      out.println(
          "Lower bound  "
              + Numbers.cost(result.lowerBound())
              + (Double.isFinite(gap) ? " (gap " + Numbers.percent(gap) + ")" : ""));
    }
    out.println("Search       " + search());
    answer.printSolution(out);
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
    List<String> obstacles = answer.obstacles();
    obstacles.stream().limit(MAX_OBSTACLES).forEach(why -> out.println("Because      " + why));
    int more = obstacles.size() - MAX_OBSTACLES;
    if (more > 0) out.println("             and " + more + " more, which --json lists");
  }
}
