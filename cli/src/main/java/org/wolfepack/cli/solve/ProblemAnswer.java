package org.wolfepack.cli.solve;

import java.io.PrintWriter;
import java.util.List;
import org.wolfepack.cli.console.JsonObject;

/** The parts of a result's summary and JSON that depend on the kind of problem. */
interface ProblemAnswer {
  /** Why there is no solution, where that is plain without a search. */
  default List<String> obstacles() {
    return List.of();
  }

  void addTo(JsonObject json);

  void printProblem(PrintWriter out);

  /** The lines that explain the status. */
  default void printFindings(PrintWriter out) {}

  void printSolution(PrintWriter out);
}
