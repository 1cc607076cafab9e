package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.checker.CheckResult;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.ErraticRunner;
import org.wolfepack.truth.ExactOptimum;
import org.wolfepack.truth.MixedScaleInstances;
import org.wolfepack.truth.OddInstances;
import org.wolfepack.truth.RichCase;
import org.wolfepack.truth.RichOptimum;
import org.wolfepack.truth.SubsetOptimum;

/** The checker accepts what the engine proves, and what it accepts is what brute force finds. */
class CertifiedExactnessTest {
  /** Raise with -Dwolfepack.rounds=N for a longer hunt. */
  private static final int CASES =
      50 * Integer.getInteger("wolfepack.rounds", Boolean.getBoolean("wolfepack.slow") ? 4 : 1);

  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Settings UNAIDED =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));

  /** The words of all certificates, which show that each rule was reached. */
  private final Set<String> words = new HashSet<>();

  private final List<String> refused = new ArrayList<>();
  private CertifiedSearch certified;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    certified = new CertifiedSearch(folder.resolve("proof"));
  }

  @AfterEach
  void noneWasRefused() {
    assertThat(refused).isEmpty();
  }

  /** Petersen's graph has no tour, but its walks cover it. The bound towers over all prices. */
  @Test
  void aPoolWithNoPartitionUnderAHugeUpperBound() throws IOException {
    double[] costs = new double[100];
    Arrays.setAll(costs, arc -> arc / 10 == arc % 10 ? 0 : NONE);
    for (int at = 0; at < 5; at++) {
      for (int[] edge : new int[][] {{at, (at + 1) % 5}, {at, at + 5}, {at + 5, (at + 2) % 5 + 5}})
        costs[edge[0] * 10 + edge[1]] = costs[edge[1] * 10 + edge[0]] = 3 + at;
    }
    Instance instance =
        Instance.cvrp(
            "petersen",
            IntStream.range(0, 10).mapToObj(Integer::toString).toList(),
            costs,
            new Demands(new long[] {0, 1, 1, 1, 1, 1, 1, 1, 1, 1}, 9, 0),
            Fleet.exactly(1, "test"),
            null,
            null);
    Settings settings =
        UNAIDED.switchingOff(Set.of(Technique.EDGE_FORMULATION)).with(RoutingTunables.NG_SIZE, 1);
    check(instance, null, certified.run(instance, settings, 1e12, CertifiedSearch.NO_LIMIT));
    assertThat(words).contains("partition");
  }

  @Test
  void withAnyTechniquesAndTinyLimits() throws IOException {
    for (int seed = 0; seed < 2 * CASES; seed++) {
      Instance instance = OddInstances.of(20_000_000 + seed, seed % 4 == 0 ? 1 : 8, 12);
      Solution optimum = SubsetOptimum.of(instance).orElse(null);
      check(
          instance,
          optimum,
          certified.run(
              instance,
              ExactnessTest.strained(new SplittableRandom(seed)),
              upperBound(optimum, seed),
              CertifiedSearch.NO_LIMIT));
    }
    assertThat(words)
        .contains(
            "optimal",
            "infeasible",
            "above-bound",
            "branch",
            "fix",
            "enumerate",
            "pool",
            "walks",
            "rank1");
  }

  @Test
  void whenStoppedEarly() throws IOException {
    Settings weak =
        UNAIDED
            .switchingOff(
                Set.of(Technique.CAPACITY_CUTS, Technique.RANK1_CUTS, Technique.DYNAMIC_NG))
            .with(RoutingTunables.NG_SIZE, 2);
    for (int seed = 0; seed < CASES; seed++) {
      Instance instance = OddInstances.of(27_000_000 + seed, 9, 12);
      check(
          instance,
          SubsetOptimum.of(instance).orElse(null),
          certified.run(instance, weak, NONE, seed % 4));
    }
    assertThat(words).contains("bound", "branch");
  }

  @Test
  void withALagrangianBoundFirst() throws IOException {
    Settings settings = UNAIDED.with(RoutingTunables.ASCENT_VERTICES, 0);
    for (int seed = 0; seed < CASES; seed++) {
      Instance plain = OddInstances.of(28_000_000 + seed, 3, 9);
      Solution optimum = SubsetOptimum.of(plain).orElse(null);
      int nodes = seed % 3 == 0 ? 1 : CertifiedSearch.NO_LIMIT;
      check(plain, optimum, certified.run(plain, settings, upperBound(optimum, seed), nodes));

      RichCase given = new RichCase(seed, 3, 8);
      Instance rich = (seed % 2 == 0 ? given.withWholeDay() : given).instance();
      optimum = RichOptimum.of(given, rich).orElse(null);
      check(rich, optimum, certified.run(rich, settings, upperBound(optimum, seed), nodes));
    }
    assertThat(words).contains("forests", "q-routes");
  }

  @Test
  void withVehicleTypesAndWindows() throws IOException {
    for (int seed = 0; seed < 2 * CASES; seed++) {
      RichCase given = new RichCase(seed, 3, 8);
      Instance instance = given.instance();
      Solution optimum = RichOptimum.of(given, instance).orElse(null);
      Settings settings =
          RichExactnessTest.weakened(
              seed % 3 == 0 ? Settings.DEFAULTS : UNAIDED, new SplittableRandom(seed));
      check(
          instance,
          optimum,
          certified.run(instance, settings, upperBound(optimum, seed), CertifiedSearch.NO_LIMIT));
    }
    assertThat(words).contains("optimal", "infeasible", "arrivals", "enumerate");
  }

  @Test
  void onEdges() throws IOException {
    Settings settings = UNAIDED.with(RoutingTunables.EDGE_EFFORT, 1e6);
    for (int seed = 0; seed < CASES; seed++) {
      Instance instance = OddInstances.of(21_000_000 + seed, 5, 10);
      Solution optimum = SubsetOptimum.of(instance).orElse(null);
      check(
          instance,
          optimum,
          certified.run(instance, settings, upperBound(optimum, seed), CertifiedSearch.NO_LIMIT));
    }
    assertThat(words).contains("arcs", "entries", "time", "forest");
  }

  @Test
  void withCostsOfEveryScale() throws IOException {
    for (int seed = 0; seed < CASES; seed++) {
      Instance instance = MixedScaleInstances.of(22_000_000 + seed, 3, 9);
      Solution optimum =
          ExactOptimum.of(instance)
              .map(routes -> Solution.of(instance, Route.all(routes)))
              .orElse(null);
      check(
          instance,
          optimum,
          certified.run(
              instance,
              seed % 2 == 0 ? UNAIDED : Settings.DEFAULTS,
              NONE,
              CertifiedSearch.NO_LIMIT));
    }
    assertThat(words).contains("dear");
  }

  @Test
  void withDividedJobsLateAnswersAndNodesThatGoOnFromSnapshots() throws IOException {
    for (int seed = 0; seed < 2 * CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RichCase rich = new RichCase(seed, 5, 8);
      Instance instance =
          seed % 2 == 0 ? OddInstances.of(23_000_000 + seed, 8, 12) : rich.instance();
      Solution optimum =
          (seed % 2 == 0 ? SubsetOptimum.of(instance) : RichOptimum.of(rich, instance))
              .orElse(null);
      PlainSearch search =
          certified.run(
              instance,
              SpeculationTest.forced(random),
              upperBound(optimum, seed),
              CertifiedSearch.NO_LIMIT,
              compute -> {
                JobRunner runner = new ErraticRunner(compute, random);
                return (engine, node) -> new SpeculationTest().solve(engine, node, runner, random);
              });
      check(instance, optimum, search);
    }
    assertThat(words).contains("fix", "branch");
  }

  @Test
  void whenNoPricingEverFinishes() throws IOException {
    Settings settings =
        UNAIDED
            .switchingOff(Set.of(Technique.EDGE_FORMULATION))
            .with(RoutingTunables.MAX_LABELS, 1);
    for (int seed = 0; seed < CASES / 10; seed++) {
      Instance instance = OddInstances.of(24_000_000 + seed, 2, 3);
      check(
          instance,
          SubsetOptimum.of(instance).orElse(null),
          certified.run(instance, settings, NONE, CertifiedSearch.NO_LIMIT));
    }
    assertThat(words).contains("exhaust");
  }

  private static double upperBound(@Nullable Solution optimum, int seed) {
    return optimum == null
        ? NONE
        : (optimum.cost() + 1e-6) * new double[] {NONE, 1, 1.03, 1.3, 0.99}[seed % 5];
  }

  private void check(Instance instance, @Nullable Solution optimum, PlainSearch search)
      throws IOException {
    CheckResult result = certified.check(instance);
    Stream.of(certified.text().split("\\s"))
        .filter(word -> !word.matches("[-0-9a-f]*"))
        .forEach(words::add);
    if (!result.isValid()) {
      refused.add(result.sentence(instance));
      return;
    }
    double truth = optimum == null ? NONE : optimum.cost();
    assertThat(result.lowerBound()).as(instance.name()).isLessThanOrEqualTo(truth * (1 + 1e-14));
    assertThat(result.status().equals("optimal"))
        .as(instance.name())
        .isEqualTo(search.ended() && search.best() != null);
    if (result.status().equals("optimal"))
      assertThat(result.solution().cost())
          .as(instance.name())
          .isCloseTo(truth, within(result.tolerance() + 1e-14 * truth));
    if (search.lowerBound() < NONE)
      assertThat(result.lowerBound())
          .as(instance.name())
          .isCloseTo(search.lowerBound(), within(1e-7 * search.lowerBound() + 1e-12));
  }
}
