package org.wolfepack.pricing.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Priced;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.Inspection;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RandomPricingCase;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.pricing.labelling.LabellingStage;
import org.wolfepack.pricing.labelling.PricingJob;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.settings.Settings;
import org.wolfepack.truth.ThreadParts;

class ReductionJobTest {
  @Test
  void keepsEveryRouteBelowTheThresholdThroughRepeatedFixing() {
    int removed = 0;
    for (int seed = 0; seed < 150; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      Instance instance = problem.instance();
      List<int[]> wanted = problem.elementaryRoutes();
      ArcSet arcs = ArcSet.COMPLETE;
      for (int round = 0; round < 2 && !wanted.isEmpty(); round++) {
        double threshold = threshold(problem, wanted, round == 0 ? 40 : 8);
        wanted = below(problem, wanted, threshold);
        arcs = reduce(problem, arcs, threshold, 0, seed).arcs();
        for (int[] stops : wanted)
          assertThat(arcs.admits(instance, stops)).as(instance.name()).isTrue();
        problem = problem.withOtherDuals(seed + round);
        Priced priced =
            new PricingJob(
                    0,
                    problem.duals(),
                    problem.ng(),
                    arcs,
                    LabellingStage.EXACT,
                    10,
                    0,
                    WorkLimit.UNLIMITED)
                .runOn(new LocalJobRunner(problem.compute(ThreadTeam.SOLO, 1 + seed % 9)));
        assertThat(priced.least())
            .as(instance.name())
            .isLessThanOrEqualTo(problem.least(wanted) + problem.tolerance());
      }
      for (int from = 0; from < instance.size(); from++) {
        for (int to = 0; to < instance.size(); to++)
          removed += from == to || arcs.has(instance, from, to) ? 0 : 1;
      }
    }
    assertThat(removed).isGreaterThan(1000);
  }

  /**
   * Whatever order of a set is below the threshold, a checker must find one in the pool that is no
   * dearer.
   */
  @Test
  void aCertifiedPoolHasEverySetWithAnyOrderBelowTheThreshold() {
    for (int seed = 0; seed < 150; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      Instance instance = problem.instance();
      List<int[]> all = problem.elementaryRoutes();
      if (all.isEmpty()) continue;
      double threshold = threshold(problem, all, 60);
      RoutingContext compute =
          new RoutingContext(instance, Settings.DEFAULTS.certified(), ThreadTeam.SOLO, Stop.NEVER);
      RoutePool pool =
          new ReductionJob(
                  0,
                  problem.duals(),
                  problem.ng(),
                  ArcSet.COMPLETE,
                  threshold,
                  WorkLimit.UNLIMITED,
                  WorkLimit.UNLIMITED,
                  10_000,
                  Long.MAX_VALUE,
                  List.of())
              .run(compute, Exchange.ALONE)
              .pool();
      Map<Long, Double> listed =
          pool.routes().stream()
              .collect(
                  Collectors.toMap(route -> set(instance, route.stops()), instance::routeCost));
      for (int[] stops : below(problem.withFullMemory(), all, threshold))
        assertThat(listed.get(set(instance, stops)))
            .as(instance.name())
            .isLessThanOrEqualTo(instance.routeCost(Route.of(stops)) + problem.tolerance());
    }
  }

  @Test
  void listsTheCheapestRouteOfEverySetBelowTheThreshold() {
    for (int seed = 0; seed < 150; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      Instance instance = problem.instance();
      List<int[]> all = problem.elementaryRoutes();
      if (all.isEmpty()) continue;
      double threshold = threshold(problem, all, 60);
      RoutePool pool = reduce(problem, ArcSet.COMPLETE, threshold, 10_000, seed).pool();
      Map<Long, Double> listed =
          pool.routes().stream()
              .collect(
                  Collectors.toMap(route -> set(instance, route.stops()), instance::routeCost));
      all.stream()
          .collect(Collectors.groupingBy(stops -> set(instance, stops)))
          .forEach(
              (set, orders) -> {
                double cheapest =
                    orders.stream()
                        .map(Route::of)
                        .mapToDouble(instance::routeCost)
                        .min()
                        .orElseThrow();
                List<int[]> best =
                    orders.stream()
                        .filter(
                            stops -> instance.routeCost(Route.of(stops)) <= cheapest * (1 + 1e-12))
                        .toList();
                if (below(problem.withFullMemory(), best, threshold).size() == best.size()) {
                  assertThat(listed.get(set))
                      .as(instance.name())
                      .isCloseTo(cheapest, within(problem.tolerance()));
                }
              });
      double[] inspected =
          new Inspection(instance, problem.duals())
              .reducedCosts(pool, problem.compute(ThreadTeam.SOLO, 1));
      for (int at = 0; at < pool.size(); at++) {
        assertThat(
                instance.fits(pool.route(at))
                    && Walks.prepare(instance, pool.route(at)).isElementary())
            .isTrue();
        assertThat(inspected[at])
            .isLessThan(threshold)
            .isCloseTo(problem.reducedCost(pool.route(at).stops()), within(problem.tolerance()));
      }
    }
  }

  @Test
  void leavesOutTheRoutesThatOnlyALimitedMemoryPutsBelowTheThreshold() {
    int spared = 0;
    for (int seed = 0; seed < 150; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed);
      RandomPricingCase full = problem.withFullMemory();
      List<int[]> all = problem.elementaryRoutes();
      if (all.isEmpty()) continue;
      double threshold = threshold(problem, all, 60);
      for (int[] stops :
          reduce(problem, ArcSet.COMPLETE, threshold, 10_000, seed).pool().routes().stream()
              .map(Route::stops)
              .toList())
        assertThat(full.reducedCost(stops)).isLessThan(threshold + problem.tolerance());
      spared += below(problem, all, threshold).size() - below(full, all, threshold).size();
    }
    assertThat(spared).isGreaterThan(100);
  }

  /** Otherwise two branches could each discard the other's optimum. */
  @Test
  void tiesBetweenOrdersFallTheSameWayWhateverTheDuals() {
    for (int seed = 0; seed < 40; seed++) {
      RandomPricingCase one = RandomPricingCase.of(seed);
      RoutePool first = reduce(one, ArcSet.COMPLETE, 1e12, 10_000, seed).pool();
      RoutePool second =
          reduce(one.withOtherDuals(seed), ArcSet.COMPLETE, 1e12, 10_000, seed + 1).pool();
      assertThat(second.stops()).isEqualTo(first.stops());
    }
  }

  /** Parts are a round apart when one gives up, and each later stage needs them in step again. */
  @Test
  void partsThatOverflowAtAnyMomentAgreeOnWhatIsLeft() {
    Set<String> endings = new TreeSet<>();
    for (int seed = 0; seed < 600; seed++) {
      RandomPricingCase problem = RandomPricingCase.of(seed / 4);
      List<int[]> all = problem.elementaryRoutes();
      if (all.isEmpty()) continue;
      double threshold = threshold(problem, all, 40);
      SplittableRandom random = new SplittableRandom(seed);
      WorkLimit[] limits =
          random
              .doubles(2, 5, 13)
              .mapToObj(power -> new WorkLimit(Long.MAX_VALUE, (long) Math.exp(power), 0))
              .toArray(WorkLimit[]::new);
      RoutingContext usual = problem.compute(ThreadTeam.SOLO, 1 + seed % 11);
      RoutingContext compute =
          new RoutingContext(
              usual.instance(),
              usual.settings().with(RoutingTunables.LONG_ENUMERATION, seed % 2),
              usual.team(),
              usual.stop());
      List<ReductionJob.Reduced> parts =
          new ThreadParts(compute, 2 + seed % 5)
              .divide(
                  new ReductionJob(
                      0,
                      problem.duals(),
                      problem.ng(),
                      ArcSet.COMPLETE,
                      threshold,
                      limits[0],
                      limits[1],
                      10_000,
                      Long.MAX_VALUE,
                      List.of()));

      assertThat(parts.stream().map(ReductionJobTest::ending).distinct())
          .as("seed %d", seed)
          .hasSize(1);
      ReductionJob.Reduced reduced = parts.get(0);
      endings.add(ending(reduced));
      if (reduced.arcs() != null)
        assertThat(below(problem, all, threshold))
            .allMatch(stops -> reduced.arcs().admits(problem.instance(), stops));
      if (reduced.pool() != null)
        assertThat(reduced.pool().routes())
            .as("seed %d", seed)
            .isEqualTo(
                new ReductionJob(
                        0,
                        problem.duals(),
                        problem.ng(),
                        ArcSet.COMPLETE,
                        threshold,
                        WorkLimit.UNLIMITED,
                        WorkLimit.UNLIMITED,
                        10_000,
                        Long.MAX_VALUE,
                        List.of())
                    .run(usual, Exchange.ALONE)
                    .pool()
                    .routes());
    }
    assertThat(endings).containsExactly("arcs", "nothing", "pool");
  }

  private static String ending(ReductionJob.Reduced reduced) {
    return reduced.arcs() == null ? "nothing" : reduced.pool() == null ? "arcs" : "pool";
  }

  /**
   * With so many paths, each customer's are joined in several chunks, from which the rest is
   * foretold.
   */
  @Test
  void aLargeEnumerationListsEverySetOnceInAnyNumberOfParts() {
    int size = 15;
    double[] costs =
        new SplittableRandom(1).ints((long) size * size, 1, 100).asDoubleStream().toArray();
    long[] demands = IntStream.range(0, size).mapToLong(at -> Math.min(1, at)).toArray();
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    Instance instance =
        Instance.cvrp(
            "", ids, costs, new Demands(demands, size - 1, 0), Fleet.free(""), null, null);
    RandomPricingCase problem =
        new RandomPricingCase(
            instance,
            NgSets.nearest(instance, 3),
            new Duals(1, new double[size], List.of(), new double[0], 0));
    int sets = (1 << (size - 1)) - 1;

    RoutePool alone = reduce(problem, ArcSet.COMPLETE, 1e4, 100 * sets, 1).pool();
    RoutePool shared = reduce(problem, ArcSet.COMPLETE, 1e4, 100 * sets, 3).pool();

    assertThat(alone.routes().stream().map(route -> set(instance, route.stops())).distinct())
        .hasSize(sets);
    assertThat(shared.routes()).hasSize(sets).isEqualTo(alone.routes());
    assertThat(reduce(problem, ArcSet.COMPLETE, 1e4, sets - 1, 3).pool()).isNull();
  }

  private static ReductionJob.Reduced reduce(
      RandomPricingCase problem, ArcSet arcs, double threshold, int maxRoutes, int seed) {
    ReductionJob job =
        new ReductionJob(
            0,
            problem.duals(),
            problem.ng(),
            arcs,
            threshold,
            WorkLimit.UNLIMITED,
            WorkLimit.UNLIMITED,
            maxRoutes,
            Long.MAX_VALUE,
            List.of());
    return new ThreadParts(
            problem.compute(ThreadTeam.SOLO, 1 + seed % 11), seed % 3 == 0 ? 2 + seed % 4 : 1)
        .divide(job)
        .get(0);
  }

  private static double threshold(RandomPricingCase problem, List<int[]> routes, int count) {
    return routes.stream()
            .mapToDouble(problem::reducedCost)
            .sorted()
            .limit(count)
            .max()
            .orElseThrow()
        + 3 * problem.tolerance();
  }

  private static List<int[]> below(
      RandomPricingCase problem, List<int[]> routes, double threshold) {
    return routes.stream()
        .filter(stops -> problem.reducedCost(stops) < threshold - problem.tolerance())
        .toList();
  }

  private static long set(Instance instance, int[] stops) {
    return Walks.prepare(instance, Route.of(stops)).rowBits()[0];
  }
}
