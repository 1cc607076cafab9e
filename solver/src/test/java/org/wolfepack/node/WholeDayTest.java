package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.bound.FirstBound;
import org.wolfepack.checker.CheckResult;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.heuristic.PrimalSearch;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.ServiceLevel;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.ErraticRunner;
import org.wolfepack.truth.RichCase;
import org.wolfepack.truth.RichOptimum;

/**
 * The engine and the checker against brute force, on days with penalties, pickups, paid time and
 * quotas.
 */
class WholeDayTest {
  /**
   * Raise with -Dwolfepack.rounds=N for a longer hunt, and start it elsewhere with
   * -Dwolfepack.seed.
   */
  private static final int CASES = 60 * Integer.getInteger("wolfepack.rounds", 1);

  private static final int FIRST = Integer.getInteger("wolfepack.seed", 0);
  private static final int LARGER_NODES = 30;
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Settings UNAIDED =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));

  private final Set<String> words = new HashSet<>();
  private final List<String> failures = new ArrayList<>();
  private CertifiedSearch certified;

  record Day(int seed, Instance instance, @Nullable Solution optimum) {
    static Day of(int seed) {
      RichCase given = new RichCase(seed, 2, 8);
      if (seed % 7 == 0) given.withFixedCostsOfAnyScale();
      return of(seed, given.withWholeDay());
    }

    static Day of(int seed, RichCase given) {
      Instance instance = given.instance();
      Solution optimum = RichOptimum.of(given, instance).orElse(null);
      if (optimum == null) return new Day(seed, instance, null);
      assertThat(Verifier.faults(instance, optimum.routes())).isEmpty();
      assertThat(Obstacles.find(instance)).isEmpty();
      Solution priced = Solution.of(instance, optimum.routes());
      assertThat(priced.cost()).isCloseTo(optimum.cost(), within(1e-8 + 1e-14 * optimum.cost()));
      return new Day(seed, instance, priced);
    }

    /** A loose bound makes fixing and enumeration do their work before any solution is known. */
    double upperBound() {
      return optimum == null || seed % 2 == 1
          ? NONE
          : optimum.cost() * (1 + 1e-14 + seed % 5 / 10.0) + 1e-6;
    }

    void assertSolvedBy(PlainSearch search) {
      assertThat(search.ended()).isTrue();
      assertThat(FirstBound.of(instance).value())
          .isLessThanOrEqualTo(optimum == null ? NONE : optimum.cost() + slack());
      if (optimum == null) {
        assertThat(search.best()).isNull();
        return;
      }
      assertThat(search.best()).isNotNull();
      assertThat(search.best().cost()).isCloseTo(optimum.cost(), within(slack()));
      assertThat(search.lowerBound()).isLessThanOrEqualTo(optimum.cost() + slack());
    }

    /** Below one tick of cost, but for totals that a double cannot tell apart. */
    double slack() {
      return 2e-5 + 1e-15 * optimum.cost();
    }
  }

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    certified = new CertifiedSearch(folder.resolve("proof"));
  }

  @Test
  void withTheHeuristicAndCertificates() {
    forEachDay(day -> certify(day, Settings.DEFAULTS));
    assertThat(words).contains("optimal", "infeasible", "visits");
  }

  @Test
  void withWeakRelaxationsAndCertificates() {
    forEachDay(
        day -> certify(day, RichExactnessTest.weakened(UNAIDED, new SplittableRandom(day.seed))));
    assertThat(words).contains("branch", "fix", "enumerate", "arrivals");
  }

  @Test
  void withPenaltiesThatDwarfTheRoutes() {
    for (int seed = FIRST; seed < FIRST + CASES / 2; seed++) {
      Day day = Day.of(seed, new RichCase(seed, 3, 7).withWholeDay().withHugePenalties());
      certify(day, seed % 3 == 0 ? Settings.DEFAULTS : UNAIDED);
    }
    assertThat(words).contains("spared");
  }

  @Test
  void auditedWithWorkersWhoseAnswersAreLateOrLost() {
    forEachDay(
        day -> {
          SplittableRandom random = new SplittableRandom(~day.seed);
          Settings settings =
              RichExactnessTest.weakened(UNAIDED, random).with(RoutingTunables.SPECULATION_WORK, 0);
          RoutingContext compute =
              new RoutingContext(day.instance, settings, ThreadTeam.SOLO, Stop.NEVER);
          JobRunner runner =
              random.nextInt(4) == 0
                  ? new ErraticRunner(compute, random)
                  : new LocalJobRunner(compute);
          day.assertSolvedBy(
              PlainSearch.run(
                  compute,
                  day.upperBound(),
                  day.optimum,
                  CertifiedSearch.NO_LIMIT,
                  new Statistics(),
                  CertifiedSearch.with(runner)));
        });
  }

  @Test
  void levelByLevelServesTheMost() {
    for (int seed = FIRST; seed < FIRST + CASES / 2; seed++) {
      RichCase given = new RichCase(seed, 2, 7).withWholeDay().withPriorities();
      Instance day = ServiceLevel.day(given.instance());
      Solution optimum = RichOptimum.servingMost(given, day).orElse(null);
      Settings settings = seed % 2 == 0 ? Settings.DEFAULTS : UNAIDED;
      Solution best = null;
      for (ServiceLevel level : ServiceLevel.searchedFor(day)) {
        Instance problem =
            level.of(
                day, best == null ? Coverage.NONE : Coverage.servedBy(day.model(), best.routes()));
        best = certified.run(problem, settings, NONE, CertifiedSearch.NO_LIMIT).best();
        assertThat(certified.check(problem).status())
            .as(day.name())
            .isEqualTo(optimum == null ? "infeasible" : "optimal");
        assertThat(certified.check(problem).faults()).as(day.name()).isEmpty();
        if (optimum == null) break;
        double truth = level.value(day, optimum.routes());
        assertThat(level.value(day, best.routes()))
            .as(day.name())
            .isCloseTo(truth, within(2e-5 + 1e-15 * truth));
        assertThat(level.bound(day, best.cost()))
            .as(day.name())
            .isCloseTo(truth, within(2e-5 + 1e-15 * truth));
      }
    }
  }

  @Test
  void theHeuristicAloneFindsNearlyEveryOptimum() {
    int feasible = 0;
    int found = 0;
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      Day day = Day.of(seed);
      if (day.optimum == null || !day.instance.model().quota().equals(Coverage.NONE)) continue;
      RouteIncumbent incumbent = new RouteIncumbent(day.instance, NONE, better -> {});
      PrimalSearch search = new PrimalSearch(day.instance, Settings.DEFAULTS, seed, incumbent);
      for (int step = 0; step < 10; step++) search.step(Stop.NEVER);
      feasible++;
      if (incumbent.best() != null && incumbent.best().cost() <= day.optimum.cost() + day.slack())
        found++;
    }
    assertThat(found).isGreaterThanOrEqualTo(feasible * 9 / 10).isGreaterThan(CASES / 4);
  }

  /**
   * Beyond brute force, two searches must agree and the checker must accept both. Here pools and
   * cuts do real work.
   */
  @Test
  void largerDaysAgreeWithTheirCertificates() {
    int compared = 0;
    for (int seed = FIRST; seed < FIRST + CASES / 10; seed++) {
      Instance instance = new RichCase(seed, 11, 15).withWholeDay().instance();
      PlainSearch first = certified.run(instance, Settings.DEFAULTS, NONE, LARGER_NODES);
      assertThat(certified.check(instance).faults()).as(instance.name()).isEmpty();
      if (!first.ended() || first.best() == null) continue;
      Day day = new Day(seed, instance, first.best());
      PlainSearch second =
          certified.run(
              instance,
              UNAIDED.with(RoutingTunables.NG_SIZE, 3),
              1.05 * first.best().cost() + 1e-6,
              LARGER_NODES);
      assertThat(certified.check(instance).faults()).as(instance.name()).isEmpty();
      if (!second.ended()) continue;
      assertThat(second.best().cost())
          .as(instance.name())
          .isCloseTo(first.best().cost(), within(day.slack()));
      compared++;
      noteWords();
    }
    assertThat(compared).isPositive();
    assertThat(words).contains("enumerate");
  }

  private void forEachDay(Consumer<Day> check) {
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      try {
        check.accept(Day.of(seed));
      } catch (AssertionError | RuntimeException e) {
        failures.add(
            "seed " + seed + ": " + e + (e.getCause() == null ? "" : ", as " + e.getCause()));
      }
    }
    assertThat(failures).isEmpty();
  }

  private void certify(Day day, Settings settings) {
    day.assertSolvedBy(
        certified.run(day.instance, settings, day.upperBound(), CertifiedSearch.NO_LIMIT));
    CheckResult result = certified.check(day.instance);
    assertThat(result.faults()).as(day.instance.name()).isEmpty();
    assertThat(result.status()).isEqualTo(day.optimum == null ? "infeasible" : "optimal");
    noteWords();
  }

  private void noteWords() {
    try {
      Stream.of(certified.text().split("\\s"))
          .filter(word -> !word.matches("[-0-9a-f]*"))
          .forEach(words::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
