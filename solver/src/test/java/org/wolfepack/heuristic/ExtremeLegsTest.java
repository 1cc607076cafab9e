package org.wolfepack.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wolfepack.problem.Instance.FORBIDDEN;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;
import org.wolfepack.truth.OddInstances;

class ExtremeLegsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int SIZE = 61;

  @ParameterizedTest
  @ValueSource(doubles = {FORBIDDEN, 1e9, 1e12})
  void findsTheOptimumOfEveryOddKindAndOnlyRoutesThatFit(double cost) {
    int solved = 0;
    for (long seed = 0; seed < 150; seed++) {
      Instance instance = ExtremeLegs.replacing(OddInstances.of(seed, 2, 8), 0.3, cost, seed);
      double wanted = ExtremeLegs.optimum(instance) * (1 + 1e-14);
      RouteIncumbent incumbent = new RouteIncumbent(instance, NONE, found -> {});
      PrimalSearch search = new PrimalSearch(instance, Settings.DEFAULTS, 1, incumbent);
      search.step(Stop.NEVER);
      for (int step = 1; step < 500 && cost(incumbent) > wanted; step++) search.step(Stop.NEVER);
      assertThat(cost(incumbent)).as(instance.name()).isLessThanOrEqualTo(wanted);
      assertThat(search.eliteRoutes(500)).allMatch(instance::fits);
      if (wanted < NONE) solved++;
    }
    assertThat(solved).isGreaterThan(50);
  }

  @Test
  void findsASolutionThoughMostLegsAreForbidden() {
    for (long seed = 0; seed < 5; seed++) {
      Instance sparse = ExtremeLegs.replacing(town(seed), 0.7, FORBIDDEN, seed);
      assertThat(search(sparse, 60)).as("seed %d", seed).isLessThan(NONE);
    }
  }

  @Test
  void theUnitOfCostDoesNotChangeTheSearch() {
    Instance town = town(1);
    assertThat(search(ExtremeLegs.scaled(town, 0x1p-27), 30)).isEqualTo(0x1p-27 * search(town, 30));
  }

  @ParameterizedTest
  @ValueSource(doubles = {99_999, 1e9, 1e12})
  void hugeLegsThatCanBeAvoidedAreAsGoodAsForbidden(double cost) {
    double forbidding = search(ExtremeLegs.replacing(town(2), 0.1, FORBIDDEN, 2), 200);
    assertThat(search(ExtremeLegs.replacing(town(2), 0.1, cost, 2), 200))
        .isCloseTo(forbidding, within(0.005 * forbidding));
  }

  @Test
  void aHugeLegThatMustBeDrivenDoesNotHideTheOthers() {
    Instance town = town(3);
    double[] costs = town.costs().clone();
    for (int from = 0; from < SIZE; from++) costs[from * SIZE + 5] += 1e12;
    double plain = search(town, 200);
    assertThat(search(ExtremeLegs.withCosts(town, costs), 200) - 1e12)
        .isCloseTo(plain, within(0.005 * plain));
  }

  private static double search(Instance instance, int steps) {
    RouteIncumbent incumbent = new RouteIncumbent(instance, NONE, found -> {});
    PrimalSearch search = new PrimalSearch(instance, Settings.DEFAULTS, 1, incumbent);
    for (int step = 0; step < steps; step++) search.step(Stop.NEVER);
    return cost(incumbent);
  }

  private static double cost(RouteIncumbent incumbent) {
    return incumbent.best() == null ? NONE : incumbent.best().cost();
  }

  /** Points in a square of side 100, with about eight to a route. */
  static Instance town(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = random.doubles(SIZE, 0, 100).toArray();
    double[] y = random.doubles(SIZE, 0, 100).toArray();
    double[] costs =
        IntStream.range(0, SIZE * SIZE)
            .mapToDouble(at -> Math.hypot(x[at / SIZE] - x[at % SIZE], y[at / SIZE] - y[at % SIZE]))
            .toArray();
    long[] demands = random.longs(SIZE, 1, 20).toArray();
    demands[0] = 0;
    List<String> ids = IntStream.range(0, SIZE).mapToObj(Integer::toString).toList();
    return Instance.cvrp(
        "town", ids, costs, new Demands(demands, 80, 0), Fleet.free(""), null, null);
  }
}
