package org.wolfepack.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;
import org.wolfepack.settings.Settings;
import org.wolfepack.truth.OddInstances;
import org.wolfepack.truth.RichCase;
import org.wolfepack.truth.SubsetOptimum;

class PrimalSearchTest {
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;

  @Test
  void findsTheOptimumOfEveryOddKindAndNothingWhereThereIsNone() {
    int infeasible = 0;
    for (long seed = 0; seed < 400; seed++) {
      Instance instance = OddInstances.of(seed, 1, 8);
      Optional<Solution> optimum = SubsetOptimum.of(instance);
      if (optimum.isPresent()) {
        assertReaches(instance, optimum.get().cost());
      } else {
        infeasible++;
        PrimalSearch search = run(instance, incumbent(instance, NO_BOUND), 5);
        assertThat(search.eliteRoutes(10)).as(instance.name()).isEmpty();
      }
    }
    assertThat(infeasible).isBetween(10, 200);
  }

  @Test
  void itsOwnBestIsAlwaysASolutionAtTheStatedCost() {
    int checked = 0;
    for (long seed = 0; seed < 60; seed++) {
      Instance instance = OddInstances.of(seed, 20, 90);
      // Many routes reach what few do not: forced openings, and clashes in the set of routes.
      if (seed % 4 == 0) instance = instance.withFleet(Fleet.exactly(instance.size() - 8, "test"));
      checked += checkElite(instance, seed);
    }
    assertThat(checked).isGreaterThan(100);
  }

  @Test
  void soAreItsBestWithTypesDepotsAndTime() {
    int checked = 0;
    for (long seed = 0; seed < 120; seed++) {
      Instance instance = new RichCase(seed, 6, 25).instance();
      if (instance.minRoutes() <= instance.maxRoutes()) checked += checkElite(instance, seed);
    }
    assertThat(checked).isGreaterThan(100);
  }

  /** Returns how many solutions there were. */
  private static int checkElite(Instance instance, long seed) {
    Evolution evolution =
        evolve(instance, seed, seed % 3 == 0 ? anyWalks(instance, seed) : null, 1_500_000);
    for (Individual solution : evolution.elite()) {
      List<Route> routes = solution.trips.stream().map(evolution.model::toRoute).toList();
      assertThat(Verifier.faults(instance, routes)).as(instance.name()).isEmpty();
      double cost = Individual.feasible(evolution.model, solution.trips).cost;
      assertThat(solution.cost).isCloseTo(cost, within(1e-9 * cost));
    }
    return evolution.elite().size();
  }

  private static Evolution evolve(
      Instance instance, long seed, PrimalSearch.@Nullable Hint hint, long work) {
    Neighbours neighbours = new Neighbours(new SearchModel(instance));
    while (!neighbours.isComplete()) neighbours.rankNext();
    Evolution evolution = new Evolution(neighbours, Settings.DEFAULTS, seed);
    while (evolution.work() < work) evolution.advance(hint);
    return evolution;
  }

  /** A relaxation's routes may repeat customers, break limits and outnumber the fleet. */
  private static PrimalSearch.Hint anyWalks(Instance instance, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Route> walks =
        Stream.generate(() -> random.ints(random.nextInt(1, 9), 1, instance.size()).toArray())
            .map(stops -> new Route(random.nextInt(instance.typeCount()), stops))
            .limit(seed * 2)
            .toList();
    return new PrimalSearch.Hint(walks, random.doubles(walks.size()).toArray());
  }

  @Test
  void startsFromARelaxationsRoutes() {
    Instance instance =
        InstanceReader.read(Path.of("../instances/uniform-c100-r5-s5.vrp"), ReadOptions.DEFAULTS)
            .instance();
    RouteIncumbent longRun = incumbent(instance, NO_BOUND);
    run(instance, longRun, 300);
    List<Route> routes = longRun.best().routes();
    PrimalSearch.Hint hint =
        new PrimalSearch.Hint(routes, routes.stream().mapToDouble(route -> 1).toArray());
    assertThat(evolve(instance, 1, hint, 3_000_000).best().cost)
        .isLessThanOrEqualTo(longRun.best().cost())
        .isLessThan(evolve(instance, 1, null, 3_000_000).best().cost);
  }

  @Test
  void copesWithNoCostsAndNoDemands() {
    assertReaches(line(0, new long[7], 0, Fleet.exactly(4, "test")), 0);
  }

  @Test
  void oneUnitOverAHugeCapacityIsTooMuch() {
    long half = Demands.MAX_UNITS / 2;
    long[] demands = {0, half, half, half + 1, half - 1, half + 1, half - 1};
    Instance instance = line(10, demands, Demands.MAX_UNITS, Fleet.free("test"));
    assertReaches(instance, SubsetOptimum.of(instance).orElseThrow().cost());
  }

  @Test
  void noCustomersNeedNoRoutes() {
    assertReaches(line(1, new long[1], 1, Fleet.free("test")), 0);
  }

  @Test
  void aSeedGivesOneSearch() {
    Instance instance = sixtyCustomers();
    List<Route> first = run(instance, incumbent(instance, NO_BOUND), 40).eliteRoutes(500);
    List<Route> second = run(instance, incumbent(instance, NO_BOUND), 40).eliteRoutes(500);
    assertThat(first).isNotEmpty().containsExactlyElementsOf(second);
  }

  @Test
  void eliteRoutesAreDistinctFeasibleAndKeptThoughTheIncumbentRefusesThem() {
    Instance instance = sixtyCustomers();
    RouteIncumbent incumbent = incumbent(instance, 1);
    PrimalSearch search = run(instance, incumbent, 40);
    assertThat(incumbent.best()).isNull();
    assertThat(search.eliteRoutes(3)).hasSize(3);
    assertThat(search.eliteRoutes(500)).allMatch(instance::fits);
    assertThat(search.eliteRoutes(500)).doesNotHaveDuplicates();
  }

  @Test
  void takesInASolutionFoundElsewhereAndDoesNoMoreOnceStopped() {
    Instance instance = sixtyCustomers();
    List<int[]> singles = new ArrayList<>();
    for (int c = 1; c < instance.size(); c++) singles.add(new int[] {c});
    RouteIncumbent incumbent = incumbent(instance, NO_BOUND);
    incumbent.offer(Route.all(singles));
    PrimalSearch search = new PrimalSearch(instance, Settings.DEFAULTS, 1, incumbent);
    search.step(() -> true);
    assertThat(search.eliteRoutes(500)).containsExactlyElementsOf(Route.all(singles));
  }

  private static void assertReaches(Instance instance, double optimum) {
    RouteIncumbent incumbent = incumbent(instance, NO_BOUND);
    PrimalSearch search = new PrimalSearch(instance, Settings.DEFAULTS, 1, incumbent);
    for (int step = 0; step < 500 && incumbent.cutoff() >= optimum; step++) {
      search.step(Stop.NEVER);
    }
    assertThat(incumbent.best()).as(instance.name()).isNotNull();
    assertThat(Objects.requireNonNull(incumbent.best()).cost())
        .as(instance.name())
        .isCloseTo(optimum, within(1e-6 * optimum));
  }

  private static PrimalSearch run(Instance instance, RouteIncumbent incumbent, int steps) {
    PrimalSearch search = new PrimalSearch(instance, Settings.DEFAULTS, 1, incumbent);
    for (int step = 0; step < steps; step++) search.step(Stop.NEVER);
    return search;
  }

  private static RouteIncumbent incumbent(Instance instance, double upperBound) {
    return new RouteIncumbent(instance, upperBound, solution -> {});
  }

  private static Instance sixtyCustomers() {
    long[] demands = IntStream.rangeClosed(0, 60).mapToLong(c -> c * 7L % 11).toArray();
    return line(3, demands, 40, Fleet.free("test"));
  }

  /** Vertices in a row, {@code gap} apart. */
  private static Instance line(double gap, long[] demands, long capacity, Fleet fleet) {
    int size = demands.length;
    double[] costs = new double[size * size];
    Arrays.setAll(costs, arc -> gap * Math.abs(Math.floorDiv(arc, size) - arc % size));
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    return Instance.cvrp("line", ids, costs, new Demands(demands, capacity, 0), fleet, null, null);
  }
}
