package org.wolfepack.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.StrongCapacityCut;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.settings.Settings;
import org.wolfepack.truth.ThreadParts;

/**
 * Against trying every partition. Where all rows are roundings and no demand is zero, a whole
 * solution's estimate is exactly its cost above the dual objective, whatever the prices.
 */
class PartitionSearchTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double NOISE = 1e-7;

  /** Random routes and prices, with no reduced cost below zero. */
  private static final class PricedPool {
    final Random random;
    final Instance instance;
    final List<int[]> routes = new ArrayList<>();
    final int maxRoutes;
    final Duals duals;
    final PartitionSearch search;

    /** Routes stay within a few neighbours, so that even many customers have few partitions. */
    PricedPool(long seed, int customers, int lightest) {
      random = new Random(seed);
      instance = instance(customers, lightest);
      for (int first = 1; first <= customers; first++) {
        for (int tries = customers < 20 ? 12 : 3; tries > 0; tries--) addRoute(first);
      }
      for (int first = 1; first <= customers; first++) routes.add(new int[] {first});
      maxRoutes =
          random.nextBoolean() ? customers : fewestFor(customers(1, customers)) + customers / 4;
      duals = duals();
      search =
          new PartitionSearch(
              new RoutingContext(instance, Settings.DEFAULTS, ThreadTeam.SOLO, Stop.NEVER),
              RoutePool.of(instance, routes),
              duals,
              fewestFor(customers(1, customers)),
              maxRoutes);
    }

    private Instance instance(int customers, int lightest) {
      int size = customers + 1;
      long[] demands = random.longs(size, lightest, 8).toArray();
      demands[0] = 0;
      double[] costs = random.ints((long) size * size, 20, 60).asDoubleStream().toArray();
      List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
      return Instance.cvrp(
          "random", ids, costs, new Demands(demands, 12, 0), Fleet.free("test"), null, null);
    }

    private void addRoute(int first) {
      int[] route =
          IntStream.rangeClosed(first, Math.min(instance.customers(), first + 5))
              .filter(customer -> customer == first || random.nextInt(5) < 2)
              .toArray();
      if (instance.fits(Route.of(route))) routes.add(route);
    }

    private static int[] customers(int first, int last) {
      return IntStream.rangeClosed(first, last).toArray();
    }

    private int fewestFor(int[] customers) {
      return (int) Math.ceil(IntStream.of(customers).mapToLong(instance::demand).sum() / 12.0);
    }

    private Duals duals() {
      int customers = instance.customers();
      List<Constraint> rows = new ArrayList<>();
      double[] prices = new double[customers];
      double[] vertices = random.doubles(instance.size(), 0, 5).toArray();
      double objective = Arrays.stream(vertices).skip(1).sum();
      objective += vertices[0] * fewestFor(customers(1, customers));
      for (int row = 0; row < prices.length; row++) {
        int first = random.nextInt(1, customers - 1);
        int[] set = customers(first, Math.min(customers, first + random.nextInt(2, 5)));
        if (random.nextInt(3) == 0) {
          rows.add(new StrongCapacityCut(set, fewestFor(set)));
          prices[row] = random.nextDouble(3);
          objective += prices[row] * rows.get(row).lower();
        } else {
          int denominator = random.nextInt(2, 6);
          int[] weights = random.ints(set.length, 1, denominator).toArray();
          rows.add(new Rank1Cut(set, weights, denominator, CutMemory.FULL));
          prices[row] = -random.nextDouble(30);
          objective += prices[row] * rows.get(row).upper();
        }
      }
      return new Duals(1, vertices, rows, prices, objective);
    }

    /** By remembering nothing but the customers ahead and the routes used. */
    double optimum() {
      int customers = instance.customers();
      double[][][] best = new double[customers + 2][64][customers + 2];
      for (double[][] bySet : best) for (double[] byCount : bySet) Arrays.fill(byCount, NONE);
      best[1][0][0] = 0;
      for (int next = 1; next <= customers; next++) {
        for (int ahead = 0; ahead < 64; ahead++) {
          for (int count = 0; count <= customers; count++) {
            if (best[next][ahead][count] < NONE) step(best, next, ahead, count);
          }
        }
      }
      return Arrays.stream(best[customers + 1][0]).limit(maxRoutes + 1L).min().orElseThrow();
    }

    private void step(double[][][] best, int next, int ahead, int count) {
      double cost = best[next][ahead][count];
      if (ahead % 2 == 1) {
        best[next + 1][ahead / 2][count] = Math.min(best[next + 1][ahead / 2][count], cost);
        return;
      }
      for (int[] route : routes) {
        if (route[0] != next) continue;
        int set = IntStream.of(route).map(customer -> 1 << (customer - next)).sum();
        if ((set & ahead) != 0) continue;
        double[] byCount = best[next + 1][(set | ahead) / 2];
        byCount[count + 1] =
            Math.min(byCount[count + 1], cost + instance.routeCost(Route.of(route)));
      }
    }

    int[] anyOrder() {
      if (instance.customers() > 20)
        return search.orderFrom(1 + random.nextInt(instance.customers()));
      List<Integer> order = new ArrayList<>(IntStream.range(1, instance.size()).boxed().toList());
      Collections.shuffle(order, random);
      return order.stream().mapToInt(Integer::intValue).toArray();
    }

    double cost(List<Route> solution) {
      assertThat(solution.stream().map(Route::stops).flatMapToInt(IntStream::of).sorted().toArray())
          .containsExactly(customers(1, instance.customers()));
      assertThat(solution).hasSizeLessThanOrEqualTo(maxRoutes);
      return solution.stream().mapToDouble(route -> Walks.prepare(instance, route).cost()).sum();
    }
  }

  @Test
  void findsTheBestPartitionAtTheGapAndNoneBelowIt() {
    int infeasible = 0;
    for (int seed = 0; seed < 400; seed++) {
      // Some fill the key's first word exactly, or pass it.
      PricedPool pool = new PricedPool(seed, seed % 20 == 0 ? 62 + seed / 20 % 5 : 5 + seed % 8, 1);
      assertThat(pool.search.reducedCosts[pool.search.ranked[0]]).isNotNegative();
      double gap = pool.optimum() - pool.duals.objective();
      if (gap == NONE) infeasible++;
      PartitionSearch.Partitioned below =
          pool.search.exhaust(pool.anyOrder(), gap - NOISE, Long.MAX_VALUE);
      assertThat(below.exhaustive()).as("seed %s", seed).isTrue();
      assertThat(below.solutions()).as("seed %s", seed).isEmpty();
      if (gap == NONE) continue;
      PartitionSearch.Partitioned at =
          pool.search.exhaust(pool.anyOrder(), gap + NOISE, Long.MAX_VALUE);
      assertThat(at.least()).as("seed %s", seed).isCloseTo(gap, within(NOISE));
      assertThat(at.solutions()).isNotEmpty().allMatch(found -> pool.cost(found) == pool.optimum());
    }
    assertThat(infeasible).isBetween(1, 100);
  }

  @Test
  void thePartsOfAJobFindWhatOneProcessDoes() {
    for (int seed = 0; seed < 40; seed++) {
      PricedPool pool = new PricedPool(3000 + seed, 12, 1);
      PartitionSearch search = pool.search;
      double whole = search.exhaust(pool.anyOrder(), 1e4, Long.MAX_VALUE).least();
      PartitionSearch.Partitioned divided =
          new PartitionJob(
                  search.pool,
                  pool.duals,
                  pool.fewestFor(PricedPool.customers(1, pool.instance.customers())),
                  search.maxRoutes,
                  1e4,
                  Long.MAX_VALUE)
              .runOn(new ThreadParts(search.compute, 2 + seed % 3))
              .found();
      assertThat(divided.exhaustive()).isTrue();
      assertThat(divided.least()).as("seed %s", seed).isCloseTo(whole, within(NOISE));
    }
  }

  @Test
  void zeroDemandsOnlyLowerTheEstimate() {
    for (int seed = 0; seed < 200; seed++) {
      PricedPool pool = new PricedPool(1000 + seed, 5 + seed % 8, 0);
      double gap = pool.optimum() - pool.duals.objective();
      assertThat(pool.search.exhaust(pool.anyOrder(), gap + NOISE, Long.MAX_VALUE).least())
          .as("seed %s", seed)
          .isLessThanOrEqualTo(gap + NOISE);
    }
  }

  @Test
  void aNarrowBeamOrLittleWorkClaimsNothing() {
    int solved = 0;
    for (int seed = 0; seed < 50; seed++) {
      PricedPool pool = new PricedPool(2000 + seed, 12, 1);
      assertThat(pool.search.exhaust(pool.anyOrder(), NONE, 100).exhaustive()).isFalse();
      PartitionSearch.Partitioned narrow = pool.search.beam(pool.anyOrder(), NONE, 2);
      assertThat(narrow.exhaustive()).isFalse();
      for (List<Route> found : narrow.solutions())
        assertThat(pool.cost(found)).isGreaterThanOrEqualTo(pool.optimum());
      if (!narrow.solutions().isEmpty()) solved++;
    }
    assertThat(solved).isGreaterThan(25);
  }

  @Test
  void aRaceHasAWinnerOnlyWithWorkEnough() {
    PricedPool pool = new PricedPool(1, 40, 1);
    assertThat(OrderRace.winner(pool.search, 1e4, 1000, Exchange.ALONE)).isEmpty();
    assertThat(OrderRace.winner(pool.search, 1e4, Long.MAX_VALUE, Exchange.ALONE).orElseThrow())
        .containsExactlyInAnyOrder(PricedPool.customers(1, 40));
  }
}
