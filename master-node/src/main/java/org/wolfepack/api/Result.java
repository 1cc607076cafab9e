package org.wolfepack.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.Walks;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Warnings;

/** The last state of a solve, with what it found and proved. Immutable. */
public final class Result extends Progress {
  private final Status status;
  private final List<Route> routes;
  private final List<Column> columns;
  private final boolean resumed;
  private final @Nullable String failure;
  private final List<String> warnings;

  private Result(
      SolveResult result, List<Route> routes, List<Column> columns, List<String> warnings) {
    super(
        result.seconds(),
        result.lowerBound(),
        costOf(result),
        result.gapPercent(),
        result.nodes(),
        (int) result.workers().stream().filter(SolveResult.WorkerSummary::remote).count());
    status = Status.valueOf(result.status().name());
    failure = result.failure();
    resumed = result.resumed();
    this.routes = routes;
    this.columns = columns;
    this.warnings = warnings;
  }

  static Result of(Problem problem, SolveResult result) {
    Instance instance = problem.instance;
    Solution solution = Walks.solution(result.solution());
    return new Result(
        result,
        solution == null
            ? List.of()
            : Itinerary.of(instance, solution).stream().map(Route::new).toList(),
        List.of(),
        Stream.concat(problem.warnings.stream(), Warnings.about(instance, solution).stream())
            .toList());
  }

  static Result ofPlugin(SolveResult result) {
    Selection solution = result.solution();
    return new Result(
        result, List.of(), solution == null ? List.of() : solution.columns(), List.of());
  }

  /** What was established. */
  public Status status() {
    return status;
  }

  /** The best solution's routes, checked against the problem; empty if there is none. */
  public List<Route> routes() {
    return routes;
  }

  /** The best solution of a plug-in's problem, which its verifier passed; otherwise empty. */
  public List<Column> columns() {
    return columns;
  }

  /** Whether the search went on from a checkpoint. */
  public boolean resumed() {
    return resumed;
  }

  /** What went wrong, if an internal failure ended the solve. The routes and bound still hold. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** Sentences on input that is legal but probably not what was meant. They change no result. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return status + ": " + super.toString() + (failure == null ? "" : ", failed: " + failure);
  }

  private static double costOf(SolveResult result) {
    Selection solution = result.solution();
    return solution == null ? Double.POSITIVE_INFINITY : solution.cost();
  }
}
