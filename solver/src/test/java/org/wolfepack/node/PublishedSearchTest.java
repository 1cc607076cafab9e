package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Event;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Searches too large for brute force, with the heuristic off. */
@EnabledIfSystemProperty(named = "wolfepack.benchmarks", matches = ".+")
class PublishedSearchTest {
  private static final Settings EXACT_ONLY =
      Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));

  private final Path folder = Path.of(System.getProperty("wolfepack.benchmarks"));
  private final Statistics statistics = new Statistics();

  @Test
  void enumerationKeepsTheOptimumWhenSetsSpanSeveralWords() {
    Instance instance = read("X/X-n101-k25.vrp");
    Solution published = SolutionFile.readFeasible(folder.resolve("X/X-n101-k25.sol"), instance);
    PlainSearch search =
        PlainSearch.run(
            instance, EXACT_ONLY, published.cost() + 20, published, 2, 1000, statistics);
    assertThat(search.best().cost()).isEqualTo(27591);
    assertThat(statistics.count(Event.ENUMERATED)).isPositive();
  }

  @Test
  void enumerationKeepsRoutesOfOneCustomer() {
    PlainSearch search =
        PlainSearch.run(read("P/P-n50-k8.vrp"), EXACT_ONLY, 631, null, 1, 1000, statistics);
    assertThat(search.best().cost()).isEqualTo(629);
    assertThat(search.best().routes()).anyMatch(route -> route.stops().length == 1);
    assertThat(statistics.count(Event.ENUMERATED)).isPositive();
  }

  private Instance read(String file) {
    return InstanceReader.read(
            folder.resolve(file), ReadOptions.DEFAULTS.withFleet(Fleet.free("test")))
        .instance();
  }
}
