package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.checker.CheckResult;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.RichCase;
import org.wolfepack.truth.RichOptimum;

/** Optima beside fixed costs of any scale, against brute force in whole numbers. */
class FixedCostTest {
  /** Raise with -Dwolfepack.rounds=N for a longer hunt. */
  private static final int ROUNDS = Integer.getInteger("wolfepack.rounds", 1);

  private static final int CASES = (Boolean.getBoolean("wolfepack.slow") ? 250 : 50) * ROUNDS;

  private static final Settings EXACT_ONLY =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));

  private static final int NODES = 5_000;
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;
  private static final BigDecimal LAST_DECIMAL = new BigDecimal("0.0001");

  private CertifiedSearch certified;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    certified = new CertifiedSearch(folder.resolve("proof.cert"));
  }

  @Test
  void optimaAreExactAndTheirCertificatesCheck() {
    int feasible = 0;
    for (int seed = 0; feasible < CASES; seed++) {
      RichCase given = new RichCase(seed, 2, 8).withFixedCostsOfAnyScale();
      Instance instance = given.instance();
      Solution optimum = RichOptimum.of(given, instance).orElse(null);
      if (optimum == null) continue;
      feasible++;
      assertProves(instance, Settings.DEFAULTS, NO_BOUND, optimum);
      assertProves(instance, EXACT_ONLY, NO_BOUND, optimum);
    }
  }

  @Test
  void anUpperBoundIsKeptToItsLastDecimal() {
    for (int seed = 0; seed < CASES / 2; seed++) {
      RichCase given = new RichCase(1_000_000 + seed, 2, 7).withFixedCostsOfAnyScale();
      Instance instance = given.instance();
      Solution optimum = RichOptimum.of(given, instance).orElse(null);
      if (optimum == null) continue;
      assertProves(instance, EXACT_ONLY, optimum.cost(), optimum);
      double below = BigDecimal.valueOf(optimum.cost()).subtract(LAST_DECIMAL).doubleValue();
      PlainSearch search = certified.run(instance, Settings.DEFAULTS, below, NODES);
      assertThat(search.best()).as(instance.name()).isNull();
      CheckResult verdict = certified.check(instance);
      assertThat(verdict.faults()).as(instance.name()).isEmpty();
      assertThat(verdict.status()).isEqualTo("above-bound");
    }
  }

  @Test
  void aPlanThatIsOneLastDecimalTooDearIsRefused() throws IOException {
    int forged = 0;
    for (int seed = 0; forged < CASES / 5; seed++) {
      RichCase given =
          new RichCase(2_000_000 + seed, 2, 7).withFixedCostsOfAnyScale().withDearerTwin();
      Instance instance = given.instance();
      Solution optimum = RichOptimum.of(given, instance).orElse(null);
      if (optimum == null) continue;
      assertProves(instance, EXACT_ONLY, NO_BOUND, optimum);
      // A route of the first type goes to its twin, in a solution that the proof did not have.
      String honest = certified.text();
      int solution = honest.indexOf("solution");
      int route = honest.indexOf("\n0 ", solution);
      if (route < 0 || route > honest.indexOf("order")) continue;
      String twin = "\n" + (instance.typeCount() - 1);
      CheckResult verdict =
          certified.check(
              instance, honest.substring(0, route) + twin + honest.substring(route + 2));
      assertThat(verdict.isValid()).as(instance.name()).isFalse();
      if (verdict.faults().get(0).startsWith("the step")) forged++;
    }
  }

  private void assertProves(
      Instance instance, Settings settings, double upperBound, Solution optimum) {
    PlainSearch search = certified.run(instance, settings, upperBound, NODES);
    assertThat(search.ended()).as(instance.name()).isTrue();
    assertThat(search.best()).as(instance.name()).isNotNull();
    assertThat(search.best().cost()).as(instance.name()).isEqualTo(optimum.cost());
    assertThat(search.lowerBound()).as(instance.name()).isEqualTo(optimum.cost());
    CheckResult verdict = certified.check(instance);
    assertThat(verdict.faults()).as(instance.name()).isEmpty();
    assertThat(verdict.status()).as(instance.name()).isEqualTo("optimal");
    assertThat(verdict.tolerance()).as(instance.name()).isZero();
  }
}
