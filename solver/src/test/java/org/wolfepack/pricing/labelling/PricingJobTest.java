package org.wolfepack.pricing.labelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Duals;
import org.wolfepack.master.NearColumns;
import org.wolfepack.master.Priced;
import org.wolfepack.parallel.ComputePool;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RandomPricingCase;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.truth.PlannersDay;
import org.wolfepack.truth.ThreadParts;

class PricingJobTest {
  @Test
  void findsTheLeastReducedCostOfAllNgRoutes() {
    int cyclic = 0;
    for (int seed = 0; seed < 400; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      Instance instance = problem.instance();
      long lightest =
          IntStream.range(1, instance.size()).mapToLong(instance::demand).min().orElseThrow();
      if (lightest * 7 < instance.capacity() || instance.capacity() > instance.totalDemand())
        continue;
      Priced priced =
          price(problem, problem.ng(), LabellingStage.EXACT, ThreadTeam.SOLO, 1 + seed % 20, 1);
      assertThat(priced.least())
          .as(instance.name())
          .isCloseTo(problem.least(problem.walks(problem.ng())), within(problem.tolerance()));
      cyclic +=
          Walks.routes(priced.columns()).stream()
                  .anyMatch(stops -> !Walks.prepare(instance, stops).isElementary())
              ? 1
              : 0;
    }
    assertThat(cyclic).isGreaterThan(5);
  }

  @Test
  void fullSetsGiveTheBestElementaryRouteAndSmallerOnesNoMore() {
    for (int seed = 0; seed < 120; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      double least = problem.least(problem.elementaryRoutes());
      NgSets full = NgSets.nearest(problem.instance(), problem.instance().size());
      assertThat(
              price(problem, full, LabellingStage.EXACT, ThreadTeam.SOLO, 1 + seed % 20, 1).least())
          .as("seed %d", seed)
          .isCloseTo(least, within(problem.tolerance()));
      assertThat(price(problem, problem.ng(), LabellingStage.EXACT, ThreadTeam.SOLO, 5, 1).least())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(least + problem.tolerance());
    }
  }

  @Test
  void everyStageReturnsFeasibleRoutesAtTheirTrueReducedCost() {
    for (int seed = 0; seed < 100; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      for (LabellingStage stage :
          List.of(
              new LabellingStage(3, 1, true),
              new LabellingStage(4, 2, false),
              LabellingStage.EXACT)) {
        Priced priced = price(problem, problem.ng(), stage, ThreadTeam.SOLO, 7, 1);
        assertThat(priced.hasBound()).isEqualTo(stage.isExact());
        for (int at = 0; at < Walks.routes(priced.columns()).size(); at++) {
          int[] stops = Walks.routes(priced.columns()).get(at).stops();
          assertThat(problem.instance().fits(Route.of(stops)) && problem.ng().allows(stops))
              .isTrue();
          assertThat(priced.reducedCosts()[at])
              .isCloseTo(problem.reducedCost(stops), within(problem.tolerance()));
        }
      }
    }
  }

  @Test
  void threadsMakeTheSameLabelsAsOneThread() {
    try (ComputePool pool = new ComputePool(3)) {
      for (int seed = 0; seed < 40; seed++) {
        RandomPricingCase problem = RandomPricingCase.of(seed);
        Priced alone = price(problem, problem.ng(), LabellingStage.EXACT, ThreadTeam.SOLO, 3, 1);
        Priced shared = price(problem, problem.ng(), LabellingStage.EXACT, pool, 3, 1);
        assertThat(shared.bound()).isEqualTo(alone.bound());
        assertThat(shared.states()).isEqualTo(alone.states());
      }
    }
  }

  /** Customers much lighter than the rest make stragglers, which leave a few labels too many. */
  @Test
  void partsProveTheSameBoundAsOneProcess() {
    int withStragglers = 0;
    for (int seed = 0; seed < 600; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      int levels = 1 + seed % 20;
      Priced alone = price(problem, problem.ng(), LabellingStage.EXACT, ThreadTeam.SOLO, levels, 1);
      Priced shared =
          price(problem, problem.ng(), LabellingStage.EXACT, ThreadTeam.SOLO, levels, 2 + seed % 7);
      assertThat(shared.bound())
          .as("seed %d", seed)
          .isCloseTo(alone.bound(), within(problem.tolerance()));
      if (shared.states() != alone.states()) withStragglers++;
    }
    assertThat(withStragglers).isPositive();
  }

  /**
   * A guess at the work decides which customers' joins are shared, and must not change the result.
   */
  @Test
  void partsShareJoinsAndListNearRoutesWithoutChangingTheBound() {
    int near = 0;
    for (int seed = 0; seed < 400; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      int[] guess =
          new SplittableRandom(seed)
              .ints(2L * problem.instance().size(), 0, 8)
              .map(bits -> 1 << bits)
              .toArray();
      double slack = Math.abs(problem.duals().base()[1]);
      Priced shared =
          new PricingJob(
                  0,
                  problem.duals(),
                  problem.ng(),
                  ArcSet.COMPLETE,
                  LabellingStage.EXACT,
                  10,
                  slack,
                  new WorkLimit(Long.MAX_VALUE, Long.MAX_VALUE, 0, guess))
              .runOn(
                  new ThreadParts(problem.compute(ThreadTeam.SOLO, 1 + seed % 20), 1 + seed % 5));

      assertThat(shared.least()).as("seed %d", seed).isEqualTo(shared.bound()).isNotPositive();
      assertThat(shared.bound())
          .as("seed %d", seed)
          .isCloseTo(
              price(problem, problem.ng(), LabellingStage.EXACT, ThreadTeam.SOLO, 1 + seed % 20, 1)
                  .bound(),
              within(problem.tolerance()));
      for (NearColumns columns : shared.near()) {
        for (Route route : RoutePool.of(columns).routes()) {
          assertThat(problem.ng().allows(route.stops())).isTrue();
          assertThat(problem.reducedCost(route.stops())).isLessThan(slack + problem.tolerance());
          near += problem.reducedCost(route.stops()) > 0 ? 1 : 0;
        }
      }
    }
    assertThat(near).isGreaterThan(100);
  }

  /** Windows make one direction dearer, which then sits out strides while the other goes on. */
  @Test
  void partsStayInStepWhileOneDirectionWaits() {
    for (int seed = 0; seed < 300; seed++) {
      Instance day = new PlannersDay(seed, 8, 11).instance();
      double unit =
          IntStream.range(1, day.size())
              .mapToDouble(stop -> day.cost(0, stop))
              .filter(Double::isFinite)
              .average()
              .orElse(1);
      double[] prices = new SplittableRandom(seed).doubles(day.size(), 0, unit).toArray();
      prices[0] = day.ofType(0).routeCost(Route.of(1));
      RandomPricingCase problem =
          new RandomPricingCase(
              day,
              NgSets.nearest(day, day.size()),
              new Duals(1, prices, List.of(), new double[0], 0));
      int levels = 10 + seed % 40;
      Priced alone = price(problem, problem.ng(), LabellingStage.EXACT, ThreadTeam.SOLO, levels, 1);
      Priced shared =
          price(problem, problem.ng(), LabellingStage.EXACT, ThreadTeam.SOLO, levels, 2 + seed % 3);

      assertThat(shared.bound())
          .as("seed %d", seed)
          .isCloseTo(alone.bound(), within(problem.tolerance()));
    }
  }

  @Test
  void anOverflowInAnyPartProvesNothing() {
    RandomPricingCase problem = RandomPricingCase.of(1);
    JobRunner runner = new ThreadParts(problem.compute(ThreadTeam.SOLO, 3), 3);
    for (WorkLimit effort :
        List.of(new WorkLimit(2, Long.MAX_VALUE, 0), new WorkLimit(Long.MAX_VALUE, 30, 0))) {
      assertThat(
              new PricingJob(
                      0,
                      problem.duals(),
                      problem.ng(),
                      ArcSet.COMPLETE,
                      LabellingStage.EXACT,
                      10,
                      0,
                      effort)
                  .runOn(runner)
                  .hasBound())
          .isFalse();
    }
  }

  private static Priced price(
      RandomPricingCase problem,
      NgSets ng,
      LabellingStage stage,
      ThreadTeam team,
      int levels,
      int parts) {
    return new PricingJob(
            0, problem.duals(), ng, ArcSet.COMPLETE, stage, 10, 0, WorkLimit.UNLIMITED)
        .runOn(new ThreadParts(problem.compute(team, levels), parts));
  }
}
