package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.NearColumns;
import org.wolfepack.master.Priced;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RandomPricingCase;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;

class ReserveTest {
  private static final int MOST = 10;

  /**
   * The reserve was filled before the ng-sets grew, and by two pricings that found the same routes.
   */
  @Test
  void recallsTheCheapestRoutesThatTheNodeStillAllows() {
    int forbidden = 0;
    for (int seed = 0; seed < 60; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      List<int[]> walks = problem.elementaryRoutes();
      List<int[]> stale = walks.stream().map(ReserveTest::backToFirst).toList();
      // The reserve holds some thousands, and here must drop none.
      if (walks.size() > 2000) continue;
      Reserve reserve = new Reserve(problem.compute(ThreadTeam.SOLO, 1));
      reserve.keep(List.of(near(walks), near(stale)));
      reserve.keep(List.of(near(walks)));

      Priced recalled = reserve.price(problem.duals(), elementary(problem.instance()), MOST);

      assertThat(recalled.hasBound()).isFalse();
      assertThat(recalled.columns()).doesNotHaveDuplicates();
      double[] cheapest =
          walks.stream()
              .mapToDouble(problem::reducedCost)
              .filter(cost -> cost < 0)
              .sorted()
              .limit(MOST)
              .toArray();
      assertThat(recalled.reducedCosts())
          .as("seed %d", seed)
          .containsExactly(cheapest, within(problem.tolerance()));
      assertThat(
              Walks.routes(recalled.columns()).stream()
                  .mapToDouble(route -> problem.reducedCost(route.stops()))
                  .toArray())
          .containsExactly(cheapest, within(problem.tolerance()));
      if (problem.least(stale) < problem.least(walks)) forbidden++;
    }
    assertThat(forbidden).as("cases whose cheapest route was forbidden").isPositive();
  }

  @Test
  void doesNotGrowWithThePricingsThatFillIt() {
    RandomPricingCase problem = RandomPricingCase.of(1);
    Reserve reserve = new Reserve(problem.compute(ThreadTeam.SOLO, 1));
    SplittableRandom random = new SplittableRandom(1);
    long[] work = new long[10];
    for (int round = 0; round < work.length; round++) {
      List<int[]> walks =
          Stream.generate(() -> random.ints(8, 1, problem.instance().size()).toArray())
              .limit(5000)
              .toList();
      reserve.keep(List.of(near(walks)));
      work[round] = reserve.price(problem.duals(), elementary(problem.instance()), MOST).work();
    }
    assertThat(work[work.length - 1]).isLessThan(3 * work[0]);
  }

  private static int[] backToFirst(int[] walk) {
    int[] longer = Arrays.copyOf(walk, walk.length + 1);
    longer[walk.length] = walk[0];
    return longer;
  }

  private static NearColumns near(List<int[]> walks) {
    RoutePool pool = RoutePool.packed(walks);
    return new NearColumns(0, pool.stops(), pool.starts());
  }

  private static PricingSubproblem elementary(Instance instance) {
    return new PricingSubproblem(
        NgSets.nearest(instance, instance.size()), FleetArcs.of(instance, ArcSet.COMPLETE), null);
  }
}
