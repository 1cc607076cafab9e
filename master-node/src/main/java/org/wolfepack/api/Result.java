package org.wolfepack.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.SolveResult;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;

/** The last state of a solve, with what it found and proved. Immutable. */
public final class Result extends Progress {
  private final Status status;
  private final List<Route> routes;
  private final @Nullable String failure;

  Result(Instance instance, SolveResult result) {
    super(
        result.seconds(), result.lowerBound(), costOf(result), result.gapPercent(), result.nodes());
    status = Status.valueOf(result.status().name());
    Solution solution = result.solution();
    routes =
        solution == null
            ? List.of()
            : solution.routes().stream().map(stops -> new Route(instance, stops)).toList();
    failure = result.failure();
  }

  /** What was established. */
  public Status status() {
    return status;
  }

  /** The best solution's routes, checked against the problem; empty if there is none. */
  public List<Route> routes() {
    return routes;
  }

  /** What went wrong, if an internal failure ended the solve. The routes and bound still hold. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public String toString() {
    return status + ": " + super.toString() + (failure == null ? "" : ", failed: " + failure);
  }

  private static double costOf(SolveResult result) {
    Solution solution = result.solution();
    return solution == null ? Double.POSITIVE_INFINITY : solution.cost();
  }
}
