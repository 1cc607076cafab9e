package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Constraint;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Event;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.KernelTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.ErraticRunner;
import org.wolfepack.truth.OddInstances;
import org.wolfepack.truth.SubsetOptimum;

/**
 * The engine against dynamic programming while every kind of speculation is forced on, answers are
 * late or lost, and nodes are cut short and continued from their snapshots. The heuristic is off.
 */
class SpeculationTest {
  static final EnumSet<Event> EVENTS =
      EnumSet.of(Event.LATE_BOUND, Event.LATE_COLUMN, Event.EARLY_BRANCH);

  /** Raise with -Dwolfepack.rounds=N for a longer hunt. */
  private static final int ROUNDS = Integer.getInteger("wolfepack.rounds", 1);

  private static final int NODE_LIMIT = 50_000;

  private final Statistics statistics = new Statistics();
  private int continued;

  @Test
  void lateLostAndReorderedAnswersChangeNoOptimum() {
    for (int seed = 0; seed < 200 * ROUNDS; seed++)
      check(OddInstances.of(9_000_000 + seed, 8, 12), seed);

    for (Event event : EVENTS) assertThat(statistics.count(event)).as(event.key()).isPositive();
    assertThat(statistics.count(Event.ENUMERATED)).isPositive();
    assertThat(continued).as("nodes continued from a snapshot").isPositive();
  }

  @Test
  void aResultHoldsOnlyForTheNodeThatAskedAndBelowIt() {
    Constraint taken = new EdgeBound(1, 2, 1, 2);
    Constraint refused = new EdgeBound(1, 2, 0, 0);
    Scope asked = Scope.of(List.of(taken), 2, 4, 100);

    assertThat(asked.covers(asked)).isTrue();
    assertThat(asked.covers(Scope.of(List.of(taken, new EdgeBound(2, 3, 0, 0)), 3, 3, 90)))
        .isTrue();
    assertThat(asked.covers(Scope.of(List.of(), 2, 4, 100))).as("its parent").isFalse();
    assertThat(asked.covers(Scope.of(List.of(refused), 2, 4, 100))).as("its sibling").isFalse();
    assertThat(asked.covers(Scope.of(List.of(taken), 1, 4, 100))).as("fewer routes").isFalse();
    assertThat(asked.covers(Scope.of(List.of(taken), 2, 5, 100))).as("more routes").isFalse();
    assertThat(asked.covers(Scope.of(List.of(taken), 2, 4, 101))).as("a higher cutoff").isFalse();
  }

  private void check(Instance instance, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Solution optimum = SubsetOptimum.of(instance).orElse(null);
    double slack = new double[] {Double.POSITIVE_INFINITY, 0, 0.02, 0.1, 0.5}[random.nextInt(5)];
    double upperBound =
        optimum == null || optimum.cost() == 0
            ? Double.POSITIVE_INFINITY
            : optimum.cost() * (1 + slack);
    RoutingContext compute =
        new RoutingContext(instance, forced(random), ThreadTeam.SOLO, Stop.NEVER);
    JobRunner runner = new ErraticRunner(compute, random);
    PlainSearch search;
    try {
      search =
          PlainSearch.run(
              compute,
              upperBound,
              optimum,
              NODE_LIMIT,
              statistics,
              (engine, node) -> solve(engine, node, runner, random));
    } catch (RuntimeException e) {
      throw new AssertionError(instance.name(), e);
    }

    assertThat(search.nodes()).as(instance.name()).isLessThan(NODE_LIMIT);
    search.assertFound(optimum, instance);
  }

  /** Small ng-sets and few cuts a round keep a node open for long enough to be overtaken. */
  static Settings forced(SplittableRandom random) {
    Settings settings =
        Settings.DEFAULTS
            .switchingOff(Set.of(Technique.HEURISTIC))
            .with(RoutingTunables.EDGE_EFFORT, random.nextInt(4) == 0 ? 100 : 0)
            .with(RoutingTunables.SPECULATION_WORK, 0)
            .with(RoutingTunables.EXCHANGE_WORK, 0)
            .with(RoutingTunables.RESERVE_FROM, 0)
            .with(RoutingTunables.LONG_ENUMERATION, random.nextBoolean() ? 0 : 100)
            .with(RoutingTunables.SPARE_TAILING_SHARE, random.nextDouble())
            .with(RoutingTunables.NG_SIZE, random.nextInt(1, 5))
            .with(RoutingTunables.RANK1_CUTS, random.nextInt(1, 4));
    if (random.nextBoolean()) settings = settings.switchingOff(Set.of(Technique.CAPACITY_CUTS));
    if (random.nextInt(3) == 0) settings = settings.with(RoutingTunables.ROLLBACK_WORK, 0.002);
    if (random.nextBoolean()) settings = settings.with(RoutingTunables.ENUMERATION_LABELS, 40);
    if (random.nextInt(4) == 0) settings = settings.with(KernelTunables.DENSE_VERTICES, 0);
    // A pool that is not finished at once is cut and split.
    if (random.nextBoolean()) settings = settings.with(RoutingTunables.PARTITION_EFFORT, 0);
    return settings;
  }

  /** Solves a node, which half of the time is lost on the way and goes on from a snapshot. */
  NodeOutcome solve(Engine engine, Subproblem node, JobRunner runner, SplittableRandom random) {
    AtomicInteger chancesLeft = new AtomicInteger(random.nextBoolean() ? random.nextInt(1, 30) : 0);
    AtomicReference<Subproblem> saved = new AtomicReference<>();
    NodeContext context =
        new NodeContext(
            runner,
            () -> saved.get() != null,
            bound -> {},
            snapshot -> {
              if (chancesLeft.decrementAndGet() == 0) saved.set(snapshot.get());
            });
    try {
      return engine.solve(node, context);
    } catch (Stopped stopped) {
      continued++;
      return solve(engine, saved.get(), runner, random);
    }
  }
}
