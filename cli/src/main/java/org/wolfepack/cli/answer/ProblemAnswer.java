package org.wolfepack.cli.answer;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import org.wolfepack.io.text.JsonObject;

/** The parts of a result's summary and JSON that depend on the kind of problem. */
public interface ProblemAnswer {
  /** The forms that it can take, beside the JSON and the summary. */
  default Set<PlanFile> files() {
    return Set.of();
  }

  /** One of its {@link #files}. */
  default byte[] render(PlanFile kind, Outcome outcome) {
    throw new IllegalArgumentException(kind.fileName);
  }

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
