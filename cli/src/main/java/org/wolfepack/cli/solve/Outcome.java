package org.wolfepack.cli.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.Walks;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.thesis.sets.SubsetRelaxation;

/**
 * A solve's result in the user's terms.
 *
 * @param seconds since the process started
 * @param warnings the reader's, then those about the solution
 */
record Outcome(
    Instance instance,
    SolveResult result,
    double seconds,
    List<String> warnings,
    ColumnReport columns) {

  /** Customers whom fewer vehicles enter than the {@code vehicles} that their load needs. */
  record BrokenSet(List<String> customers, BigDecimal load, int vehicles) {}

  String status() {
    return result.status().key();
  }

  @Nullable Solution solution() {
    return Walks.solution(result.solution());
  }

  /** Infinite with no solution. */
  double cost() {
    Selection solution = result.solution();
    return solution == null ? Double.POSITIVE_INFINITY : solution.cost();
  }

  // Once arcs are fixed, the root's bound holds only for solutions that are still wanted.
  double rootBound() {
    return Math.min(result.rootBound(), result.lowerBound());
  }

  /** The result in a few named figures, for the top of a workbook. */
  List<List<Object>> facts() {
    List<List<Object>> facts =
        new ArrayList<>(
            List.of(
                List.of("Instance", instance.name()),
                List.of("Status", status()),
                List.of("Cost", cost()),
                List.of("Lower bound", result.lowerBound()),
                List.of("Gap (%)", result.gapPercent()),
                List.of("Routes", routes().size())));
    warnings.forEach(warning -> facts.add(List.of("Warning", warning)));
    return facts;
  }

  List<Itinerary> routes() {
    Solution solution = solution();
    return solution == null ? List.of() : Itinerary.of(instance, solution);
  }

  /** A smallest set that was left out of the model and that its optimum breaks. */
  @Nullable BrokenSet brokenSet() {
    CapacityCut set = SubsetRelaxation.smallestBrokenSet(instance, tours());
    if (set == null) return null;
    return new BrokenSet(
        Arrays.stream(set.customers()).mapToObj(instance.ids()::get).toList(),
        instance.demands().inInputUnits(instance.load(set.customers())).stripTrailingZeros(),
        set.vehicles());
  }

  private List<int[]> tours() {
    Selection relaxed = result.relaxed();
    return relaxed == null ? List.of() : relaxed.columns().stream().map(Column::items).toList();
  }

  /** The solution's routes, or a relaxation's routes and subtours. */
  RouteMap map() {
    Solution solution = solution();
    if (solution != null) return new RouteMap(instance, solution.routes(), List.of());
    List<int[]> tours = tours();
    return new RouteMap(
        instance,
        Route.all(tours.stream().filter(stops -> !SubsetRelaxation.isSubtour(stops)).toList()),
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
}
