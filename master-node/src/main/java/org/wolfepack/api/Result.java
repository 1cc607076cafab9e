package org.wolfepack.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.Walks;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Solution;

/** The last state of a solve, with what it found and proved. Immutable. */
public final class Result extends Progress {
  private final SolveResult result;
  private final List<Route> routes;
  private final List<String> unserved;
  private final List<Column> columns;

  private final List<String> warnings;

  /** {@code problem} is null for a plug-in's. */
  Result(@Nullable Problem problem, SolveResult result) {
    super(lastState(result), result.gapPercent());
    this.result = result;
    Selection best = result.solution();
    columns = problem == null && best != null ? best.columns() : List.of();
    Solution solution = problem == null ? null : Walks.solution(best);
    warnings = problem == null ? List.of() : problem.warningsWith(solution);
    if (problem == null || solution == null) {
      routes = List.of();
      unserved = List.of();
      return;
    }
    Instance instance = problem.instance;
    routes = Itinerary.of(instance, solution).stream().map(Route::new).toList();
    unserved = IntStream.of(solution.unserved(instance)).mapToObj(instance.ids()::get).toList();
  }

  /** What was established. */
  public Status status() {
    return Status.valueOf(result.status().name());
  }

  /** The best solution's routes, checked against the problem; empty if there is none. */
  public List<Route> routes() {
    return routes;
  }

  /**
   * The ids of the customers that the best solution leaves out, in input order. Its cost includes
   * their penalties.
   */
  public List<String> unserved() {
    return unserved;
  }

  /**
   * For {@link Problem#servingMost}, the three objectives in order; otherwise, or with no solution,
   * empty.
   */
  public List<Level> levels() {
    return result.levels().stream()
        .map(level -> new Level(level.name(), level.value(), level.bound()))
        .toList();
  }

  /** The best solution of a plug-in's problem, which its verifier passed; otherwise empty. */
  public List<Column> columns() {
    return columns;
  }

  /** The time of the search itself, without start-up and the wait for workers. */
  public Duration searchTime() {
    return Duration.ofNanos(Math.round(result.searchTime().seconds() * 1e9));
  }

  /**
   * For a simulated search, a digest that two runs share if they did the same at the same times.
   */
  public Optional<String> searchHash() {
    return Optional.ofNullable(result.searchTime().hash());
  }

  /** Whether the search went on from a checkpoint. */
  public boolean resumed() {
    return result.resumed();
  }

  /** What went wrong, if an internal failure ended the solve. The routes and bound still hold. */
  public Optional<String> failure() {
    return Optional.ofNullable(result.failure());
  }

  /** Sentences on input that is legal but probably not what was meant. They change no result. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return status() + ": " + super.toString() + failure().map(why -> ", failed: " + why).orElse("");
  }

  private static SolveProgress lastState(SolveResult end) {
    return new SolveProgress(
        end.seconds(), end.lowerBound(), end.cost(), end.nodes(), 0, end.remoteWorkers(), false);
  }
}
