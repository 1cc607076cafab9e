package org.wolfepack.cli.answer;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.wolfepack.coordinator.request.MachineTime;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.WorkerTime;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.search.Statistics;

/** The answer of a solve whose time limit passed while its files were still being read. */
public final class UnreadAnswer implements ProblemAnswer {
  private static final String WARNING =
      "The time limit passed while the files were still being read. Raise --time-limit.";

  /** Nothing is known, not even a bound, since the problem may be a plug-in's. */
  public static Outcome outcome(String name, double seconds, Provenance provenance) {
    double none = Double.NEGATIVE_INFINITY;
    SolveResult result =
        new SolveResult(
            SolveResult.Status.UNKNOWN,
            SolveResult.Ending.TIME_LIMIT,
            null,
            null,
            none,
            none,
            0,
            0,
            SearchTime.NONE,
            false,
            List.of(),
            new Statistics(),
            List.of(),
            null,
            WorkerTime.NONE,
            MachineTime.NONE,
            Map.of(),
            List.of());
    return new Outcome(name, result, new UnreadAnswer(), seconds, List.of(WARNING), provenance);
  }

  @Override
  public void addTo(JsonObject json) {
    PlanJson.addTo(json, null);
  }

  @Override
  public void printProblem(PrintWriter out) {}

  @Override
  public void printSolution(PrintWriter out) {}
}
