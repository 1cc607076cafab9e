package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.KernelTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.OddInstances;
import org.wolfepack.truth.SubsetOptimum;

/** The engine against dynamic programming, with the heuristic off so that it can hide nothing. */
class ExactnessTest {
  /** Raise with -Dwolfepack.rounds=N for a longer hunt. */
  private static final int ROUNDS = Integer.getInteger("wolfepack.rounds", 1);

  private static final int NODE_LIMIT = 50_000;
  private static final Settings EXACT_ONLY =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC, Technique.EDGE_FORMULATION));
  private static final Settings WITH_EDGES =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));

  private final Statistics statistics = new Statistics();
  private int infeasible;

  @Test
  void findsTheOptimumOrProvesThereIsNone() {
    for (int seed = 0; seed < 300 * ROUNDS; seed++)
      check(OddInstances.of(seed, 1, 11), EXACT_ONLY, Double.NaN, 1);
    assertThat(infeasible).isPositive();
    assertHappened(Event.CAPACITY_CUT, Event.RANK1_CUT, Event.PHASE_ONE);
  }

  @Test
  void needsNoCuts() {
    Settings settings =
        EXACT_ONLY.switchingOff(Set.of(Technique.CAPACITY_CUTS, Technique.RANK1_CUTS));
    for (int seed = 0; seed < 200 * ROUNDS; seed++)
      check(OddInstances.of(1_000_000 + seed, 4, 11), settings, Double.NaN, 1);
    assertThat(statistics.count(Event.CAPACITY_CUT) + statistics.count(Event.RANK1_CUT)).isZero();
  }

  @Test
  void anyTechniquesAndTinyLimitsGiveTheSameAnswer() {
    for (int seed = 0; seed < 400 * ROUNDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double slack = new double[] {Double.NaN, 0, 0.02, 0.1, 0.5}[random.nextInt(5)];
      check(
          OddInstances.of(2_000_000 + seed, 8, 12),
          strained(random),
          slack,
          random.nextInt(20) == 0 ? 3 : 1);
    }
    assertHappened(EnumSet.complementOf(SpeculationTest.EVENTS).toArray(Event[]::new));
  }

  @Test
  void nothingIsFoundBelowTheOptimum() {
    for (int seed = 0; seed < 100 * ROUNDS; seed++) {
      Instance instance = OddInstances.of(3_000_000 + seed, 6, 11);
      Optional<Solution> optimum =
          SubsetOptimum.of(instance).filter(solution -> solution.cost() > 0);
      if (optimum.isEmpty()) continue;
      double cost = optimum.get().cost();
      double below = instance.hasIntegralCosts() ? cost - 1 : cost * 0.9999;
      PlainSearch search =
          PlainSearch.run(
              instance,
              strained(new SplittableRandom(seed)),
              below,
              null,
              1,
              NODE_LIMIT,
              statistics);
      assertThat(search.best()).as(instance.name()).isNull();
      assertThat(search.nodes()).as(instance.name()).isLessThan(NODE_LIMIT);
      assertThat(search.rootBound()).as(instance.name()).isLessThanOrEqualTo(cost * (1 + 1e-9));
    }
  }

  @Test
  void staysExactWhenNoPricingEverFinishes() {
    Settings settings = EXACT_ONLY.with(RoutingTunables.MAX_LABELS, 1);
    for (int seed = 0; seed < 11 * ROUNDS; seed++)
      check(OddInstances.of(4_000_000 + seed, 2, 3), settings, Double.NaN, 1);
    assertHappened(Event.ROLLBACK);
  }

  @Test
  void theEdgesTakeTheNodesThatPricingCannot() {
    Settings settings =
        WITH_EDGES.with(RoutingTunables.EDGE_EFFORT, 0).with(RoutingTunables.MAX_WORK, 0);
    for (int seed = 0; seed < 60 * ROUNDS; seed++)
      check(OddInstances.of(8_000_000 + seed, 2, 8), settings, seed % 2 == 0 ? Double.NaN : 0.1, 1);
    assertHappened(Event.ROLLBACK, Event.EDGE_NODE);
  }

  /** Huge costs on some depot edges must not push the others below the LP's tolerances. */
  @Test
  void forbiddenEdgesDoNotBlurTheRest() {
    for (int seed = 0; seed < 40 * ROUNDS; seed++) {
      Instance plain = OddInstances.of(6_000_000 + seed, 10, 12);
      double[] costs = plain.costs().clone();
      for (int customer = 1; customer <= 3; customer++) {
        costs[customer] = seed % 2 == 0 ? 1e10 : 1e12;
        costs[customer * plain.size()] = costs[customer];
      }
      Instance instance =
          Instance.cvrp(
              plain.name(), plain.ids(), costs, plain.demands(), Fleet.free("test"), null, null);
      if (SubsetOptimum.of(instance).orElseThrow().cost() < 1e9)
        check(instance, EXACT_ONLY, seed % 3 == 0 ? Double.NaN : 1, 1);
    }
    assertHappened(Event.ENUMERATED);
  }

  @Test
  void theHeuristicChangesNoAnswer() {
    for (int seed = 0; seed < 60 * ROUNDS; seed++)
      check(OddInstances.of(5_000_000 + seed, 1, 11), Settings.DEFAULTS, Double.NaN, 1);
    assertThat(statistics.calls(Phase.HEURISTIC)).isPositive();
  }

  @Test
  void divingFindsSolutionsBeforeTheRootBranchesWhateverTheFleet() {
    Settings onlyDiving =
        Settings.DEFAULTS
            .switchingOff(Set.of(Technique.RANK1_CUTS, Technique.DYNAMIC_NG))
            .with(RoutingTunables.HEURISTIC_EFFORT, 0)
            .with(RoutingTunables.TAILING_ROUNDS, 1);
    int found = 0;
    for (int seed = 0; seed < 100 * ROUNDS; seed++) {
      Instance free = OddInstances.of(7_000_000 + seed, 14, 18);
      Instance instance = free.withFleet(Fleet.exactly(free.minRoutes(), "test"));
      PlainSearch root =
          PlainSearch.run(instance, onlyDiving, Double.POSITIVE_INFINITY, null, 1, 1, statistics);
      if (root.best() != null && root.best().cost() > root.rootBound() * 1.001) found++;
    }
    assertThat(found).isGreaterThan(5);
  }

  static Settings strained(SplittableRandom random) {
    Settings settings =
        WITH_EDGES
            .with(RoutingTunables.EDGE_EFFORT, random.nextInt(4) == 0 ? 30 : 1)
            .switchingOff(
                Arrays.stream(Technique.values())
                    .filter(technique -> random.nextInt(3) == 0)
                    .toList())
            .with(RoutingTunables.NG_SIZE, random.nextInt(1, 6))
            .with(RoutingTunables.LEVELS, random.nextInt(1, 30))
            .with(KernelTunables.MAX_COLUMNS, 10)
            .with(RoutingTunables.RANK1_CUTS, random.nextInt(1, 10))
            .with(RoutingTunables.TAILING_SHARE, random.nextDouble())
            .with(RoutingTunables.POOL_TAILING_SHARE, 1)
            .with(RoutingTunables.TAILING_ROUNDS, random.nextInt(1, 4))
            .with(RoutingTunables.ARC_MEMORY_WORK, random.nextInt(2));
    if (random.nextInt(3) == 0) settings = settings.with(RoutingTunables.ROLLBACK_WORK, 0.002);
    if (random.nextInt(3) == 0) settings = settings.with(RoutingTunables.ENUMERATION_LABELS, 40);
    if (random.nextInt(4) == 0) settings = settings.with(KernelTunables.DENSE_VERTICES, 0);
    // Few pools this small would otherwise be branched on.
    return random.nextBoolean() ? settings : settings.with(RoutingTunables.PARTITION_EFFORT, 0);
  }

  /** {@code slack} puts an upper bound that share above the optimum; NaN gives none. */
  private void check(Instance instance, Settings settings, double slack, int parts) {
    Solution optimum = SubsetOptimum.of(instance).orElse(null);
    double upperBound =
        optimum == null || Double.isNaN(slack)
            ? Double.POSITIVE_INFINITY
            : optimum.cost() * (1 + slack);
    PlainSearch search;
    try {
      search =
          PlainSearch.run(instance, settings, upperBound, optimum, parts, NODE_LIMIT, statistics);
    } catch (RuntimeException e) {
      throw new AssertionError(instance.name(), e);
    }
    assertThat(search.nodes()).as(instance.name()).isLessThan(NODE_LIMIT);
    if (optimum == null) infeasible++;
    search.assertFound(optimum, instance);
  }

  private void assertHappened(Event... events) {
    for (Event event : events) assertThat(statistics.count(event)).as(event.key()).isPositive();
  }
}
