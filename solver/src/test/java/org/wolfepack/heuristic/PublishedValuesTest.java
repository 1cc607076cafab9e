package org.wolfepack.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;

/** Quality on public instances, within a number of steps so that the machine does not matter. */
@EnabledIfSystemProperty(named = "wolfepack.benchmarks", matches = ".+")
class PublishedValuesTest {
  private static final int STEPS = 3_000;

  @ParameterizedTest
  @CsvSource({
    "A/A-n45-k6, 944, 0",
    "B/B-n57-k7, 1153, 0",
    "P/P-n55-k15, 989, 1",
    "M/M-n200-k16, 1274, 3",
    "CMT/CMT6, 555.43, 0",
    "ACVRP/A071-03f, 2054, 0",
    "ACVRP/A039-12f, 3705, 0",
    "X/X-n101-k25, 27591, 0.5",
    "X/X-n1001-k43, 72355, 4"
  })
  void comesWithinAGapOfThePublishedValue(String name, double published, double percent) {
    Path file = Path.of(System.getProperty("wolfepack.benchmarks"), name + ".vrp");
    ReadOptions options =
        ReadOptions.DEFAULTS.withRounding(name.startsWith("CMT") ? Rounding.NONE : null);
    Instance instance = InstanceReader.read(file, options).instance();
    RouteIncumbent incumbent =
        new RouteIncumbent(instance, Double.POSITIVE_INFINITY, solution -> {});
    PrimalSearch search = new PrimalSearch(instance, Settings.DEFAULTS, 1, incumbent);
    double wanted = published * (1 + percent / 100) + 0.005;
    double enough = instance.hasIntegralCosts() ? Math.floor(wanted) : wanted;
    for (int step = 0; step < STEPS && incumbent.cutoff() >= enough; step++) {
      search.step(Stop.NEVER);
    }
    assertThat(Objects.requireNonNull(incumbent.best()).cost())
        .isBetween(published - 0.005, wanted);
  }
}
