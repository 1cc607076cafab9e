package org.wolfepack.cli.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Solution;
import org.wolfepack.thesis.sets.SubsetRelaxation;

/**
 * A solve's result in the user's terms.
 *
 * @param seconds since the process started
 * @param warnings the reader's, then those about the solution
 */
record Outcome(Instance instance, SolveResult result, double seconds, List<String> warnings) {
  /** A route with the input's own ids and units. */
  record RouteRow(List<String> stops, BigDecimal load, double cost) {}

  /** Customers whom fewer vehicles enter than the {@code vehicles} that their load needs. */
  record BrokenSet(List<String> customers, BigDecimal load, int vehicles) {}

  String status() {
    return result.status().key();
  }

  /** Infinite with no solution. */
  double cost() {
    Solution solution = result.solution();
    return solution == null ? Double.POSITIVE_INFINITY : solution.cost();
  }

  // Once arcs are fixed, the root's bound holds only for solutions that are still wanted.
  double rootBound() {
    return Math.min(result.rootBound(), result.lowerBound());
  }

  List<RouteRow> routes() {
    Solution solution = result.solution();
    return solution == null ? List.of() : solution.routes().stream().map(this::route).toList();
  }

  /** A smallest set that was left out of the model and that its optimum breaks. */
  @Nullable BrokenSet brokenSet() {
    Solution relaxed = result.relaxed();
    CapacityCut set =
        relaxed == null ? null : SubsetRelaxation.smallestBrokenSet(instance, relaxed.routes());
    if (set == null) return null;
    RouteRow members = route(set.customers());
    return new BrokenSet(members.stops(), members.load(), set.vehicles());
  }

  /** The solution's routes, or a relaxation's routes and subtours. */
  RouteMap map() {
    Solution drawn = result.solution() == null ? result.relaxed() : result.solution();
    List<int[]> tours = drawn == null ? List.of() : drawn.routes();
    return new RouteMap(
        instance,
        tours.stream().filter(stops -> !SubsetRelaxation.isSubtour(stops)).toList(),
        tours.stream()
            .filter(SubsetRelaxation::isSubtour)
            .map(SubsetRelaxation::customers)
            .toList());
  }

  /** Why there is no solution, where that is plain without a search. */
  List<String> obstacles() {
    return result.solution() == null ? Obstacles.find(instance) : List.of();
  }

  int exitCode() {
    if (result.ending() == SolveResult.Ending.FAILURE) return ExitCode.FAILURE;
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> ExitCode.OK;
      case INFEASIBLE, ABOVE_BOUND -> ExitCode.REFUTED;
      default -> ExitCode.UNDECIDED;
    };
  }

  private RouteRow route(int[] stops) {
    return new RouteRow(
        Arrays.stream(stops).mapToObj(instance.ids()::get).toList(),
        instance.demands().inInputUnits(instance.routeLoad(stops)).stripTrailingZeros(),
        instance.routeCost(stops));
  }
}
