package org.wolfepack.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.cuts.Route;
import org.wolfepack.parallel.ComputePool;
import org.wolfepack.parallel.Crew;
import org.wolfepack.parallel.Team;
import org.wolfepack.problem.Instance;
import org.wolfepack.truth.ThreadParts;

class PricingJobTest {
  @Test
  void findsTheLeastReducedCostOfAllNgRoutes() {
    int cyclic = 0;
    for (int seed = 0; seed < 400; seed++) {
      RandomPricing problem = RandomPricing.of(seed);
      Instance instance = problem.instance();
      long lightest =
          IntStream.range(1, instance.size()).mapToLong(instance::demand).min().orElseThrow();
      if (lightest * 7 < instance.capacity() || instance.capacity() > instance.totalDemand())
        continue;
      Priced priced = price(problem, problem.ng(), Stage.EXACT, Team.SOLO, 1 + seed % 20, 1);
      assertThat(priced.least())
          .as(instance.name())
          .isCloseTo(problem.least(problem.walks(problem.ng())), within(problem.tolerance()));
      cyclic +=
          priced.routes().stream().anyMatch(stops -> !new Route(instance, stops).isElementary())
              ? 1
              : 0;
    }
    assertThat(cyclic).isGreaterThan(5);
  }

  @Test
  void fullSetsGiveTheBestElementaryRouteAndSmallerOnesNoMore() {
    for (int seed = 0; seed < 120; seed++) {
      RandomPricing problem = RandomPricing.of(seed);
      double least = problem.least(problem.elementaryRoutes());
      NgSets full = NgSets.nearest(problem.instance(), problem.instance().size());
      assertThat(price(problem, full, Stage.EXACT, Team.SOLO, 1 + seed % 20, 1).least())
          .as("seed %d", seed)
          .isCloseTo(least, within(problem.tolerance()));
      assertThat(price(problem, problem.ng(), Stage.EXACT, Team.SOLO, 5, 1).least())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(least + problem.tolerance());
    }
  }

  @Test
  void everyStageReturnsFeasibleRoutesAtTheirTrueReducedCost() {
    for (int seed = 0; seed < 100; seed++) {
      RandomPricing problem = RandomPricing.of(seed);
      for (Stage stage : List.of(new Stage(3, 1, true), new Stage(4, 2, false), Stage.EXACT)) {
        Priced priced = price(problem, problem.ng(), stage, Team.SOLO, 7, 1);
        assertThat(priced.complete()).isEqualTo(stage.isExact());
        for (int at = 0; at < priced.routes().size(); at++) {
          int[] stops = priced.routes().get(at);
          assertThat(problem.instance().fits(stops) && problem.ng().allows(stops)).isTrue();
          assertThat(priced.reducedCosts()[at])
              .isCloseTo(problem.reducedCost(stops), within(problem.tolerance()));
        }
      }
    }
  }

  @Test
  void threadsAndPartsMakeTheSameLabelsAsOneThread() {
    try (ComputePool pool = new ComputePool(3)) {
      for (int seed = 0; seed < 40; seed++) {
        RandomPricing problem = RandomPricing.of(seed);
        Priced alone = price(problem, problem.ng(), Stage.EXACT, Team.SOLO, 3, 1);
        for (Priced shared :
            List.of(
                price(problem, problem.ng(), Stage.EXACT, pool, 3, 1),
                price(problem, problem.ng(), Stage.EXACT, Team.SOLO, 3, 2 + seed % 3))) {
          assertThat(shared.least()).isEqualTo(alone.least());
          assertThat(shared.labels()).isEqualTo(alone.labels());
          assertThat(shared.complete()).isTrue();
        }
      }
    }
  }

  @Test
  void anOverflowInAnyPartProvesNothing() {
    RandomPricing problem = RandomPricing.of(1);
    Crew crew = new ThreadParts(problem.workplace(Team.SOLO, 3), 3);
    for (Effort effort :
        List.of(new Effort(2, Long.MAX_VALUE, 0), new Effort(Long.MAX_VALUE, 30, 0))) {
      assertThat(
              new PricingJob(
                      problem.duals(), problem.ng(), ArcSet.COMPLETE, Stage.EXACT, 10, effort)
                  .runOn(crew)
                  .complete())
          .isFalse();
    }
  }

  private static Priced price(
      RandomPricing problem, NgSets ng, Stage stage, Team team, int levels, int parts) {
    return new PricingJob(problem.duals(), ng, ArcSet.COMPLETE, stage, 10, Effort.UNLIMITED)
        .runOn(new ThreadParts(problem.workplace(team, levels), parts));
  }
}
