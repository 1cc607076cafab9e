package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.heuristic.PrimalSearch;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;
import org.wolfepack.search.Event;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.ErraticRunner;
import org.wolfepack.truth.RichCase;
import org.wolfepack.truth.RichOptimum;
import org.wolfepack.truth.ThreadParts;

/** The engine against brute force, on problems that mix all features. Every search is audited. */
class RichExactnessTest {
  /** Raise with -Dwolfepack.rounds=N for a longer hunt. */
  private static final int ROUNDS = Integer.getInteger("wolfepack.rounds", 1);

  private static final int CASES = 200 * ROUNDS;
  private static final int NODE_LIMIT = 50_000;
  private static final Settings UNAIDED =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));

  private final Statistics statistics = new Statistics();
  private int infeasible;
  private int branched;

  @Test
  void withTheHeuristic() {
    for (int seed = 0; seed < CASES; seed++)
      check(seed, Settings.DEFAULTS.with(RoutingTunables.EDGE_EFFORT, 0.1), LocalJobRunner::new);
    assertThat(infeasible).isBetween(CASES / 20, CASES * 2 / 3);
  }

  @Test
  void withNoHeuristicAndWeakRelaxations() {
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(~seed);
      Settings settings = weakened(UNAIDED, random);
      check(seed, settings, compute -> new ThreadParts(compute, random.nextInt(8) == 0 ? 2 : 1));
    }
    assertThat(statistics.count(Event.ENUMERATED)).isPositive();
    assertThat(statistics.count(Event.PARTITIONED)).isPositive();
    assertThat(statistics.count(Event.RANK1_CUT)).isPositive();
    assertThat(branched).isGreaterThan(CASES / 20);
  }

  @Test
  void withWorkersWhoseAnswersAreLateOrLost() {
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(-seed);
      check(
          seed,
          weakened(UNAIDED, random).with(RoutingTunables.SPECULATION_WORK, 0),
          compute -> new ErraticRunner(compute, random));
    }
    assertThat(statistics.count(Event.LATE_BOUND)).isPositive();
  }

  @Test
  void theHeuristicAloneFindsNearlyEveryOptimum() {
    int feasible = 0;
    int found = 0;
    for (int seed = 0; seed < 100; seed++) {
      RichCase given = new RichCase(seed, 5, 8);
      Instance instance = given.instance();
      Solution optimum = RichOptimum.of(given, instance).orElse(null);
      if (optimum == null) continue;
      RouteIncumbent incumbent =
          new RouteIncumbent(instance, Double.POSITIVE_INFINITY, better -> {});
      PrimalSearch search = new PrimalSearch(instance, Settings.DEFAULTS, seed, incumbent);
      for (int step = 0; step < 20; step++) search.step(Stop.NEVER);
      feasible++;
      if (incumbent.best() != null && incumbent.best().cost() < optimum.cost() + 1e-6) found++;
    }
    assertThat(found).isGreaterThanOrEqualTo(feasible * 9 / 10).isGreaterThan(30);
  }

  static Settings weakened(Settings settings, SplittableRandom random) {
    List<Technique> off =
        Stream.of(Technique.values())
            .filter(technique -> technique != Technique.SPECULATION && random.nextInt(4) == 0)
            .toList();
    return settings
        .switchingOff(off)
        .with(RoutingTunables.NG_SIZE, random.nextInt(1, 6))
        .with(RoutingTunables.LEVELS, random.nextInt(1, 20))
        .with(RoutingTunables.PARTITION_EFFORT, random.nextInt(2))
        .with(RoutingTunables.RESERVE_FROM, 5 * random.nextInt(2));
  }

  private void check(int seed, Settings settings, Function<RoutingContext, JobRunner> runners) {
    // Without a first solution, a type that drives for nothing can take thousands of nodes at nine.
    RichCase given = new RichCase(seed, 3, settings.uses(Technique.HEURISTIC) ? 9 : 8);
    Instance instance = given.instance();
    Solution optimum = RichOptimum.of(given, instance).orElse(null);
    if (optimum != null) {
      assertThat(Verifier.faults(instance, optimum.routes())).as(instance.name()).isEmpty();
      assertThat(Obstacles.find(instance)).as(instance.name()).isEmpty();
    }
    // A loose bound makes fixing and enumeration do their work before any solution is known.
    double upperBound =
        optimum != null && seed % 2 == 0
            ? optimum.cost() * (1 + seed % 5 / 10.0) + 1e-6
            : Double.POSITIVE_INFINITY;
    RoutingContext compute = new RoutingContext(instance, settings, ThreadTeam.SOLO, Stop.NEVER);
    NodeContext context = new NodeContext(runners.apply(compute), Stop.NEVER, bound -> {});
    PlainSearch search;
    try {
      search =
          PlainSearch.run(
              compute,
              upperBound,
              optimum == null ? null : Solution.of(instance, optimum.routes()),
              NODE_LIMIT,
              statistics,
              (engine, node) -> engine.solve(node, context));
    } catch (RuntimeException e) {
      throw new AssertionError(instance.name(), e);
    }
    assertThat(search.nodes()).as(instance.name()).isLessThan(NODE_LIMIT);
    if (search.nodes() > 1) branched++;
    if (optimum == null) {
      infeasible++;
      assertThat(search.best()).as(instance.name()).isNull();
      return;
    }
    assertThat(search.best()).as(instance.name()).isNotNull();
    assertThat(search.best().cost())
        .as(instance.name())
        .isCloseTo(optimum.cost(), within(1e-7 * optimum.cost() + 1e-9));
    assertThat(search.lowerBound()).as(instance.name()).isLessThanOrEqualTo(optimum.cost() + 1e-6);
  }
}
