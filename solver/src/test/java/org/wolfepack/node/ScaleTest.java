package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.problem.CostRange;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.ExactOptimum;
import org.wolfepack.truth.MixedScaleInstances;

/** The engine against exact arithmetic, on costs of every scale. */
class ScaleTest {
  /** Raise with -Dwolfepack.rounds=N for a longer hunt. */
  private static final int ROUNDS = Integer.getInteger("wolfepack.rounds", 1);

  private static final int NODE_LIMIT = 20_000;
  private static final int CASES = 125 * ROUNDS;
  private static final Settings EXACT_ONLY =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));

  private final Statistics statistics = new Statistics();

  @Test
  void withTheHeuristic() {
    for (int seed = 0; seed < CASES; seed++) check(seed, 10, Settings.DEFAULTS);
    assertThat(statistics.calls(Phase.HEURISTIC)).isPositive();
  }

  @Test
  void withoutTheHeuristic() {
    for (int seed = 0; seed < CASES; seed++) check(1_000_000 + seed, 10, EXACT_ONLY);
  }

  @Test
  void byColumnsAlone() {
    Settings settings = EXACT_ONLY.switchingOff(Set.of(Technique.EDGE_FORMULATION));
    for (int seed = 0; seed < CASES; seed++) check(2_000_000 + seed, 10, settings);
    assertThat(statistics.count(Event.EDGE_NODE)).isZero();
  }

  @Test
  void byEdgesAlone() {
    Settings settings = EXACT_ONLY.with(RoutingTunables.EDGE_EFFORT, 1e6);
    for (int seed = 0; seed < CASES; seed++) check(3_000_000 + seed, 8, settings);
    assertThat(statistics.count(Event.EDGE_NODE)).isGreaterThan(CASES);
  }

  private void check(int seed, int mostCustomers, Settings settings) {
    Instance instance = MixedScaleInstances.of(seed, 3, mostCustomers);
    Solution optimum =
        ExactOptimum.of(instance)
            .map(routes -> Solution.of(instance, Route.all(routes)))
            .orElse(null);
    double upperBound =
        optimum == null || seed % 3 > 0
            ? Double.POSITIVE_INFINITY
            : optimum.cost() * (1 + seed % 2);
    PlainSearch search;
    try {
      search = PlainSearch.run(instance, settings, upperBound, optimum, 1, NODE_LIMIT, statistics);
    } catch (RuntimeException e) {
      throw new AssertionError(instance.name(), e);
    }
    assertThat(search.nodes()).as(instance.name()).isLessThan(NODE_LIMIT);
    assertThat(search.best() == null).as(instance.name()).isEqualTo(optimum == null);
    if (optimum == null) return;
    BigDecimal truth = ExactOptimum.cost(instance, optimum.routes());
    double excess =
        ExactOptimum.cost(instance, search.best().routes()).subtract(truth).doubleValue();
    CostRange range = instance.costRange();
    // Two sums of doubles for one decimal may differ, but by far less than the next decimal does.
    double tolerance =
        range.isDecimal()
            ? Math.max(range.step().doubleValue() / 4, Math.ulp(optimum.cost()))
            : range.tolerance(optimum.cost());
    assertThat(excess).as(instance.name()).isBetween(0.0, tolerance);
    assertThat(search.lowerBound()).as(instance.name()).isLessThanOrEqualTo(optimum.cost());
  }
}
