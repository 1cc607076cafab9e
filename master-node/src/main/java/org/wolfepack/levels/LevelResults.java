package org.wolfepack.levels;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveResult.Achieved;
import org.wolfepack.coordinator.request.SolveResult.Bounds;
import org.wolfepack.coordinator.request.SolveResult.Ending;
import org.wolfepack.coordinator.request.SolveResult.Status;
import org.wolfepack.formulation.Walks;
import org.wolfepack.model.Selection;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ServiceLevel;
import org.wolfepack.problem.Solution;

/**
 * What the levels of one solve have found so far.
 *
 * @param day on which every stop is optional
 */
record LevelResults(Instance day, Map<ServiceLevel, SolveResult> byLevel) {
  LevelResults with(ServiceLevel level, SolveResult result) {
    Map<ServiceLevel, SolveResult> more = new EnumMap<>(Map.of(level, result));
    byLevel.forEach(more::putIfAbsent);
    return new LevelResults(day, more);
  }

  /** The plan of the last level that has one, at its cost for the day. */
  @Nullable Selection plan() {
    Selection last = null;
    for (SolveResult result : byLevel.values())
      last = result.solution() == null ? last : result.solution();
    return last == null
        ? null
        : new Selection(last.columns(), Solution.of(day, Walks.routes(last.columns())).cost());
  }

  Coverage reached() {
    Selection plan = plan();
    return plan == null
        ? Coverage.NONE
        : Coverage.servedBy(day.model(), Walks.routes(plan.columns()));
  }

  SearchTime searchTime() {
    return byLevel.values().stream()
        .map(SolveResult::searchTime)
        .reduce(SearchTime.NONE, SearchTime::then);
  }

  long nodes() {
    return byLevel.values().stream().mapToLong(SolveResult::nodes).sum();
  }

  /**
   * The result of them all, of which there must be one. The figures on workers are the last
   * level's.
   */
  SolveResult merged(double seconds) {
    List<SolveResult> all = List.copyOf(byLevel.values());
    SolveResult last = all.get(all.size() - 1);
    SolveResult costs = byLevel.get(ServiceLevel.COST);
    Selection found = plan();
    List<Achieved> reached = found == null ? List.of() : achieved(found);
    boolean servesMost =
        reached.stream()
            .limit(ServiceLevel.COST.ordinal())
            .allMatch(level -> level.value() >= level.bound());
    // What the last level proves holds for the day only if no plan serves more.
    boolean proved = costs != null && servesMost;
    Status status = last.status();
    Selection plan = status == Status.ABOVE_BOUND ? null : found;
    List<Achieved> levels = plan == null ? List.of() : reached;
    if (plan != null && !(proved && status == Status.OPTIMAL)) status = Status.FEASIBLE;
    if (status == Status.ABOVE_BOUND && !proved) status = Status.UNKNOWN;
    double lowerBound = costs != null || status == Status.INFEASIBLE ? last.lowerBound() : 0;

    List<String> failures =
        all.stream().map(SolveResult::failure).filter(Objects::nonNull).distinct().toList();
    return new SolveResult(
        status,
        ending(status, all),
        failures.isEmpty() ? null : String.join(" ", failures),
        plan,
        lowerBound,
        costs == null ? 0 : costs.rootBound(),
        nodes(),
        seconds,
        searchTime(),
        all.stream().anyMatch(SolveResult::resumed),
        last.workers(),
        last.statistics(),
        history(),
        null,
        last.workerTime(),
        last.machineTime(),
        last.criticalPath(),
        levels);
  }

  /** That of the costs, which began when the other levels had ended. */
  private List<Bounds> history() {
    SolveResult costs = byLevel.get(ServiceLevel.COST);
    if (costs == null) return List.of();
    double before = searchTime().seconds() - costs.searchTime().seconds();
    return costs.history().stream()
        .map(then -> new Bounds(before + then.seconds(), then.lowerBound(), then.cost()))
        .toList();
  }

  private List<Achieved> achieved(Selection plan) {
    List<Achieved> levels = new ArrayList<>();
    for (ServiceLevel level : ServiceLevel.values()) {
      SolveResult result = byLevel.get(level);
      levels.add(
          new Achieved(
              level.key(),
              level.value(day, Walks.routes(plan.columns())),
              level.bound(day, result == null ? 0 : result.lowerBound())));
    }
    return levels;
  }

  /** What has kept the levels from a proof, if anything has. */
  private static Ending ending(Status status, List<SolveResult> all) {
    List<Ending> endings = all.stream().map(SolveResult::ending).toList();
    for (Ending grave : List.of(Ending.FAILURE, Ending.NOT_YET)) {
      if (endings.contains(grave)) return grave;
    }
    if (status == Status.OPTIMAL) return Ending.PROOF;
    if (endings.contains(Ending.CANCELLED)) return Ending.CANCELLED;
    return endings.stream()
        .filter(ending -> ending != Ending.PROOF)
        .findFirst()
        .orElse(Ending.PROOF);
  }
}
