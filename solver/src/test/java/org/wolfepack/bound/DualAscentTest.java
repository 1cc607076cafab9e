package org.wolfepack.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.heuristic.PrimalSearch;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;

class DualAscentTest {
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;
  private static final int CASES = Integer.getInteger("bound.cases", 100);

  @Test
  void neverExceedsTheOptimumAndMostlyComesNearIt() {
    int feasible = 0;
    int near = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Instance instance = BoundInstances.awkward(seed);
      DualAscent ascent = finish(instance);
      double optimum = BoundInstances.optimum(instance);
      assertThat(ascent.bound()).as(instance.name()).isFinite().isBetween(0.0, optimum);
      assertThat(ascent.routes()).allMatch(instance::fits);
      assertThat(Arrays.stream(ascent.prices()).allMatch(Double::isFinite)).isTrue();
      if (optimum < NO_BOUND) feasible++;
      if (ascent.bound() >= 0.95 * optimum) near++;
    }
    assertThat(near).isGreaterThan(feasible * 4 / 5);
  }

  @Test
  void comesNearTheHeuristicOnShortRoutesWithAHugeCapacity() {
    Instance instance = BoundInstances.uniform(60, 5, 1_000_000_000);
    double cost = heuristicCost(instance);
    DualAscent ascent = finish(instance);
    assertThat(ascent.bound()).isBetween(0.97 * cost, cost);
    assertThat(
            Arrays.stream(ascent.prices()).skip(1).sum()
                + ascent.prices()[0] * instance.minRoutes())
        .isBetween(0.95 * cost, cost);
    assertThat(ascent.routes())
        .isNotEmpty()
        .allMatch(
            route ->
                instance.fits(route)
                    && Arrays.stream(route.stops()).distinct().count() == route.stops().length);
  }

  @Test
  void comesNearTheHeuristicWithOneVehicle() {
    Instance instance = BoundInstances.uniform(200, 200, 100);
    double cost = heuristicCost(instance);
    assertThat(finish(instance).bound()).isBetween(0.96 * cost, cost);
  }

  @Test
  void losesLittleToWeightlessCustomersWithoutDepotLegs() {
    Instance open = BoundInstances.uniform(60, 6, 20);
    double[] costs = open.costs().clone();
    long[] amounts = open.demands().amounts().clone();
    for (int customer = 1; customer <= 4; customer++) {
      amounts[customer] = 0;
      if (customer <= 2) costs[customer] = costs[customer * open.size()] = Instance.FORBIDDEN;
    }
    Demands demands = new Demands(amounts, open.capacity(), 0);
    Instance closed = Instance.cvrp("closed", open.ids(), costs, demands, open.fleet(), null, null);
    Instance relaxed =
        Instance.cvrp("open", open.ids(), open.costs(), demands, open.fleet(), null, null);
    assertThat(finish(closed).bound()).isGreaterThan(0.98 * finish(relaxed).bound());
  }

  @Test
  void repeatsItself() {
    Instance instance = BoundInstances.uniform(40, 8, 10);
    DualAscent first = finish(instance);
    DualAscent second = finish(instance);
    assertThat(second.bound()).isEqualTo(first.bound());
    assertThat(second.work()).isEqualTo(first.work());
  }

  @Test
  void goesOnAfterBeingStopped() {
    Instance instance = BoundInstances.uniform(40, 8, 10);
    AtomicInteger polls = new AtomicInteger();
    DualAscent ascent = new DualAscent(instance, () -> polls.incrementAndGet() % 1_009 == 0);
    int stops = 0;
    while (!ascent.isFinished()) {
      try {
        ascent.step(NO_BOUND);
      } catch (Stopped stopped) {
        stops++;
      }
    }
    assertThat(stops).isGreaterThan(10);
    assertThat(ascent.bound()).isBetween(0.995 * finish(instance).bound(), heuristicCost(instance));
  }

  @Test
  void endsAtTheUpperBound() {
    DualAscent ascent = new DualAscent(BoundInstances.uniform(40, 8, 10), Stop.NEVER);
    assertThat(ascent.step(1)).isFalse();
    assertThat(ascent.bound()).isGreaterThan(1);
  }

  @Test
  void isZeroWithoutCustomers() {
    Demands none = new Demands(new long[1], 1, 0);
    Instance empty =
        Instance.cvrp("empty", List.of("0"), new double[1], none, Fleet.free("test"), null, null);
    assertThat(finish(empty).bound()).isZero();
  }

  private static DualAscent finish(Instance instance) {
    DualAscent ascent = new DualAscent(instance, Stop.NEVER);
    while (!ascent.isFinished()) ascent.step(NO_BOUND);
    return ascent;
  }

  private static double heuristicCost(Instance instance) {
    RouteIncumbent incumbent = new RouteIncumbent(instance, NO_BOUND, solution -> {});
    PrimalSearch search = new PrimalSearch(instance, Settings.DEFAULTS, 1, incumbent);
    for (int slice = 0; slice < 300; slice++) search.step(Stop.NEVER);
    return incumbent.best().cost();
  }
}
