package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.bound.SharedFixedCosts;
import org.wolfepack.cuts.RouteShares;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.PlannersDay;
import org.wolfepack.truth.RichCase;

/**
 * Guides, early bounds, repaired duals, early splits and cuts on shares, all forced on and with no
 * heuristic, against brute force and the checker.
 */
class GuidedSearchTest {
  /**
   * Raise with -Dwolfepack.rounds=N for a longer hunt, and start it elsewhere with
   * -Dwolfepack.seed.
   */
  private static final int CASES = 60 * Integer.getInteger("wolfepack.rounds", 1);

  private static final int FIRST = Integer.getInteger("wolfepack.seed", 0);
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Settings FORCED =
      Settings.DEFAULTS
          .switchingOff(Set.of(Technique.HEURISTIC))
          .with(RoutingTunables.GUIDES_FROM, 0)
          .with(RoutingTunables.DEAR_WORK, 0)
          .with(RoutingTunables.REPAIR_FROM, 0)
          .with(RoutingTunables.RESERVE_FROM, 0);

  private CertifiedSearch certified;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    certified = new CertifiedSearch(folder.resolve("proof"));
  }

  private static WholeDayTest.Day day(int seed) {
    RichCase given = new RichCase(seed, 4, 8);
    if (seed % 7 == 0) given.withFixedCostsOfAnyScale();
    return WholeDayTest.Day.of(seed, seed % 3 == 0 ? given.withWholeDay() : given);
  }

  private static Settings settings(int seed) {
    // At 0 every labelling climbs to the finest guides.
    Settings forced = FORCED.with(RoutingTunables.GUIDES_FROM, seed % 5 < 2 ? 0 : 0.01);
    return seed % 4 < 2 ? forced : RichExactnessTest.weakened(forced, new SplittableRandom(seed));
  }

  @Test
  void provesTheOptimumWithACertificate() throws IOException {
    int guided = 0;
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      WholeDayTest.Day day = day(seed);
      day.assertSolvedBy(
          certified.run(
              day.instance(), settings(seed), day.upperBound(), CertifiedSearch.NO_LIMIT));
      assertThat(certified.check(day.instance()).faults()).as("seed %d", seed).isEmpty();
      if (certified.text().contains("guided")) guided++;
    }
    assertThat(guided).isGreaterThan(CASES / 3);
  }

  @Test
  void passesTheAuditInParts() {
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      WholeDayTest.Day day = day(~seed & Integer.MAX_VALUE);
      day.assertSolvedBy(
          PlainSearch.run(
              day.instance(),
              settings(seed),
              day.upperBound(),
              day.optimum(),
              1 + seed % 2,
              CertifiedSearch.NO_LIMIT,
              new Statistics()));
    }
  }

  /** Whatever its guides say, a certificate cannot rule out the optimum. */
  @Test
  void theCheckersGuidesHideNoRoute() throws IOException {
    int forged = 0;
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      WholeDayTest.Day day = day(seed);
      if (day.optimum() == null || day.optimum().cost() < 10 || seed % 7 == 0) continue;
      long below = (long) day.optimum().cost() - 1;
      certified.run(day.instance(), FORCED, (double) below, CertifiedSearch.NO_LIMIT);
      String text = certified.text();
      if (!text.contains("guided")) continue;
      String claim = "claim above-bound %d 0".formatted(below + 2);
      assertThat(
              certified
                  .check(day.instance(), text.replaceFirst("claim above-bound .*", claim))
                  .faults())
          .as("seed %d", seed)
          .isNotEmpty();
      forged++;
    }
    assertThat(forged).isGreaterThan(CASES / 6);
  }

  /** Brute force stops at nine customers, where routes are too short for a guide to drop much. */
  @Test
  void agreesWithUnguidedLabellingOnLongerRoutes() {
    Settings unguided =
        Settings.DEFAULTS
            .with(RoutingTunables.GUIDES_FROM, 1e12)
            .with(RoutingTunables.DEAR_WORK, 1e12);
    for (int seed = FIRST; seed < FIRST + CASES / 6; seed++) {
      Instance instance = new PlannersDay(seed, 10, 13).instance();
      Solution optimum =
          PlainSearch.run(
                  instance, unguided, NONE, null, 1, CertifiedSearch.NO_LIMIT, new Statistics())
              .best();
      double upperBound = optimum == null ? NONE : 1.01 * optimum.cost();
      certified
          .run(instance, FORCED, upperBound, CertifiedSearch.NO_LIMIT)
          .assertFound(optimum, instance);
      assertThat(certified.check(instance).faults()).as("seed %d", seed).isEmpty();
    }
  }

  @Test
  void noSolutionHasFewerRoutesThanSharesAskFor() {
    int beyondLoad = 0;
    for (int seed = FIRST; seed < FIRST + 3 * CASES; seed++) {
      WholeDayTest.Day day = day(seed);
      if (day.optimum() == null) continue;
      RouteShares shares = new RouteShares(day.instance());
      for (int set = 1; set < 1 << day.instance().customers(); set++) {
        BitSet members = BitSet.valueOf(new long[] {2L * set});
        int[] customers = members.stream().toArray();
        long visiting =
            day.optimum().routes().stream()
                .filter(route -> IntStream.of(route.stops()).anyMatch(members::get))
                .count();
        assertThat(visiting)
            .as("seed %d", seed)
            .isGreaterThanOrEqualTo(shares.routesFor(customers));
        if (shares.routesFor(customers) > day.instance().vehiclesFor(customers)) beyondLoad++;
      }
    }
    assertThat(beyondLoad).isPositive();
  }

  @Test
  void sharedFixedCostsBoundEverySolution() {
    int paying = 0;
    for (int seed = FIRST; seed < FIRST + 5 * CASES; seed++) {
      WholeDayTest.Day day = day(seed);
      Instance instance = day.instance();
      if (day.optimum() == null || instance.hasOptionalStops()) continue;
      SharedFixedCosts shared =
          SharedFixedCosts.of(instance, new RouteShares(instance), Stop.NEVER);
      if (shared.paid().value() == 0) continue;
      paying++;
      double rest =
          day.optimum().routes().stream()
              .mapToDouble(route -> shared.rest().routeCost(Route.of(route.stops())))
              .sum();
      assertThat(shared.paid().value() + rest)
          .as("seed %d", seed)
          .isLessThanOrEqualTo(day.optimum().cost() + day.slack());
    }
    assertThat(paying).isPositive();
  }

  /** A cut on shares that asks for one more route than they do is refused. */
  @Test
  void aRaisedCutOnSharesIsRefused() throws IOException {
    int forged = 0;
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      WholeDayTest.Day day = day(seed);
      Instance instance = day.instance();
      int[] all = IntStream.range(1, instance.size()).toArray();
      int routes = new RouteShares(instance).routesFor(all);
      if (routes <= instance.minRoutes() || day.optimum() == null) continue;
      certified.run(instance, FORCED, NONE, CertifiedSearch.NO_LIMIT);
      String text = certified.text();
      String step =
          "close 0 0 "
              + "0 ".repeat(all.length)
              + "0 1 1 %d entries "
              + Long.toHexString((2L << all.length) - 2)
              + " arcs\nend\n";
      String head = text.substring(0, text.indexOf('\n', text.indexOf("addresses")) + 1);
      assertThat(certified.check(instance, head + step.formatted(routes)).faults())
          .singleElement()
          .asString()
          .contains("too low");
      assertThat(certified.check(instance, head + step.formatted(routes + 1)).faults())
          .singleElement()
          .asString()
          .contains("stronger");
      forged++;
    }
    assertThat(forged).isPositive();
  }
}
