package org.wolfepack.coordinator.request;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.model.Selection;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Keyed;

/**
 * What a solve found and proved.
 *
 * @param failure what went wrong, if the ending is {@code FAILURE}; the bounds still hold
 * @param lowerBound infinite if infeasible; the upper bound given if the status is above-bound
 * @param rootBound the root's last finite bound, not rounded up
 * @param nodes nodes solved, across resumes
 * @param workers every process that took part, this one first
 * @param history both bounds over time, thinned to about a thousand points at most
 * @param relaxed the optimum of the method's relaxation, if the status is {@code RELAXATION}
 * @param criticalPath seconds by phase along the longest chain of nodes from the root
 * @param levels the objectives in their order, if there are several; otherwise empty
 */
public record SolveResult(
    Status status,
    Ending ending,
    @Nullable String failure,
    @Nullable Selection solution,
    double lowerBound,
    double rootBound,
    long nodes,
    double seconds,
    SearchTime searchTime,
    boolean resumed,
    List<WorkerSummary> workers,
    Statistics statistics,
    List<Bounds> history,
    @Nullable Selection relaxed,
    WorkerTime workerTime,
    MachineTime machineTime,
    Map<String, Double> criticalPath,
    List<Achieved> levels) {

  /** What is known about the problem. */
  public enum Status implements Keyed {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    ABOVE_BOUND,
    UNKNOWN,
    RELAXATION
  }

  /** Why the search ended; {@code NOT_YET} in a view of one that goes on. */
  public enum Ending implements Keyed {
    NOT_YET,
    PROOF,
    TIME_LIMIT,
    GAP_LIMIT,
    NODE_LIMIT,
    CANCELLED,
    FAILURE
  }

  /**
   * How the solution does in one of several objectives, and the best that any can, among those that
   * do as well in the earlier ones.
   */
  public record Achieved(String name, double value, double bound) {
    Achieved plus(double fixed) {
      return new Achieved(name, sum(value, fixed), sum(bound, fixed));
    }
  }

  /** The bounds from a moment on; {@code cost} is infinite while there is no solution. */
  public record Bounds(double seconds, double lowerBound, double cost) {
    Bounds plus(double fixed) {
      return new Bounds(seconds, sum(lowerBound, fixed), sum(cost, fixed));
    }
  }

  /**
   * What one process did.
   *
   * @param busySeconds summed over its threads
   * @param tasks how many of each kind it finished
   */
  public record WorkerSummary(
      String name,
      boolean remote,
      int threads,
      double busySeconds,
      Map<String, Long> tasks,
      Timeline timeline) {}

  /**
   * How busy a process was, in at most 256 equal steps from the start of the search.
   *
   * @param busy for each step, the share of its threads' time spent computing, from 0 to 1
   */
  public record Timeline(double stepSeconds, double[] busy) {}

  /** The same findings, with a failure that came after the search. */
  public SolveResult failing(String error) {
    return with(Ending.FAILURE, failure == null ? error : failure + " " + error, searchTime);
  }

  /** The same, for a search that was simulated. */
  public SolveResult simulated(String hash) {
    return with(ending, failure, new SearchTime(searchTime.seconds(), hash));
  }

  private SolveResult with(Ending end, @Nullable String error, SearchTime time) {
    return new SolveResult(
        status,
        end,
        error,
        solution,
        lowerBound,
        rootBound,
        nodes,
        seconds,
        time,
        resumed,
        workers,
        statistics,
        history,
        relaxed,
        workerTime,
        machineTime,
        criticalPath,
        levels);
  }

  /** The same effort, for a problem that is known to have no solution. */
  public SolveResult infeasible() {
    return new SolveResult(
        Status.INFEASIBLE,
        failure == null ? Ending.PROOF : ending,
        failure,
        null,
        Double.POSITIVE_INFINITY,
        rootBound,
        nodes,
        seconds,
        searchTime,
        resumed,
        workers,
        statistics,
        List.of(),
        null,
        workerTime,
        machineTime,
        criticalPath,
        levels);
  }

  /**
   * The same findings for a larger problem, whose other part is fixed and has this cost, and these
   * values at the levels.
   */
  public SolveResult plus(double fixed, double[] byLevel) {

    return new SolveResult(
        status,
        ending,
        failure,
        solution == null ? null : new Selection(solution.columns(), sum(cost(), fixed)),
        sum(lowerBound, fixed),
        sum(rootBound, fixed),
        nodes,
        seconds,
        searchTime,
        resumed,
        workers,
        statistics,
        history.stream().map(then -> then.plus(fixed)).toList(),
        relaxed,
        workerTime,
        machineTime,
        criticalPath,
        IntStream.range(0, levels.size())
            .mapToObj(at -> levels.get(at).plus(byLevel[at]))
            .toList());
  }

  /** The gap as a percentage of the cost; 0 once proved, and infinite with no solution. */
  public double gapPercent() {
    if (status == Status.OPTIMAL) return 0;
    return SolveProgress.gapPercent(lowerBound, cost());
  }

  /** Infinite with no solution. */
  public double cost() {
    return solution == null ? Double.POSITIVE_INFINITY : solution.cost();
  }

  /** The history, and the bounds at the end. */
  public List<Bounds> wholeHistory() {
    Bounds last = new Bounds(searchTime.seconds(), lowerBound, cost());
    return Stream.concat(history.stream(), Stream.of(last)).toList();
  }

  /** How many other processes took part. */
  public int remoteWorkers() {
    return (int) workers.stream().filter(WorkerSummary::remote).count();
  }

  private static double sum(double figure, double fixed) {
    return Double.isFinite(figure)
        ? BigDecimal.valueOf(figure).add(BigDecimal.valueOf(fixed)).doubleValue()
        : figure;
  }
}
