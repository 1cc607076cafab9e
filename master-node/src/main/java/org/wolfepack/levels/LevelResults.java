package org.wolfepack.levels;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.coordinator.request.SolveResult;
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
    List<SolveResult.Achieved> reached = found == null ? List.of() : achieved(found);
    boolean servesMost =
        reached.stream()
            .limit(ServiceLevel.COST.ordinal())
            .allMatch(level -> level.value() >= level.bound());
    // What the last level proves holds for the day only if no plan serves more.
    boolean proved = costs != null && servesMost;
    SolveResult.Status status = last.status();
    Selection plan = status == SolveResult.Status.ABOVE_BOUND ? null : found;
    List<SolveResult.Achieved> levels = plan == null ? List.of() : reached;
    if (plan != null && !(proved && status == SolveResult.Status.OPTIMAL))
      status = SolveResult.Status.FEASIBLE;
    if (status == SolveResult.Status.ABOVE_BOUND && !proved) status = SolveResult.Status.UNKNOWN;
    double lowerBound =
        costs != null || status == SolveResult.Status.INFEASIBLE ? last.lowerBound() : 0;
    double before = searchTime().seconds() - last.searchTime().seconds();
    List<SolveResult.Bounds> history =
        costs == null
            ? List.of()
            : costs.history().stream()
                .map(
                    then ->
                        new SolveResult.Bounds(
                            before + then.seconds(), then.lowerBound(), then.cost()))
                .toList();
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
        history,
        null,
        last.workerTime(),
        last.machineTime(),
        last.criticalPath(),
        levels);
  }

  private List<SolveResult.Achieved> achieved(Selection plan) {
    List<SolveResult.Achieved> levels = new ArrayList<>();
    for (ServiceLevel level : ServiceLevel.values()) {
      SolveResult result = byLevel.get(level);
      levels.add(
          new SolveResult.Achieved(
              level.key(),
              level.value(day, Walks.routes(plan.columns())),
              level.bound(day, result == null ? 0 : result.lowerBound())));
    }
    return levels;
  }

  /** What has kept the levels from a proof, if anything has. */
  private static SolveResult.Ending ending(SolveResult.Status status, List<SolveResult> all) {
    List<SolveResult.Ending> endings = all.stream().map(SolveResult::ending).toList();
    for (SolveResult.Ending grave :
        List.of(SolveResult.Ending.FAILURE, SolveResult.Ending.NOT_YET)) {
      if (endings.contains(grave)) return grave;
    }
    if (status == SolveResult.Status.OPTIMAL) return SolveResult.Ending.PROOF;
    if (endings.contains(SolveResult.Ending.CANCELLED)) return SolveResult.Ending.CANCELLED;
    return endings.stream()
        .filter(ending -> ending != SolveResult.Ending.PROOF)
        .findFirst()
        .orElse(SolveResult.Ending.PROOF);
  }
}
