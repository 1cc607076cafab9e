package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Root bounds against an exact LP value, and against those published for VRPSolverEasy. */
class RootBoundTest {
  private static final Settings PLAIN =
      Settings.DEFAULTS.switchingOff(EnumSet.complementOf(EnumSet.of(Technique.STABILISATION)));

  @Test
  void elementaryRoutesGiveTheSetPartitioningBound() {
    assertThat(
            rootBound(
                Path.of("../instances/P-n16-k8.vrp"), PLAIN.with(RoutingTunables.NG_SIZE, 15)))
        .isCloseTo(443.6667, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"A/A-n80-k10, 1730.7769", "E/E-n76-k10, 811.7674", "M/M-n151-k12, 995.7493"})
  @EnabledIfSystemProperty(named = "wolfepack.benchmarks", matches = ".+")
  void ngRoutesAlone(String name, double published) {
    assertThat(rootBound(benchmark(name), PLAIN)).isCloseTo(published, within(0.001 * published));
  }

  @ParameterizedTest
  @CsvSource({
    "B/B-n68-k9, 1263.75",
    "B/B-n78-k10, 1216.7034",
    "A/A-n80-k10, 1755.8219",
    "E/E-n101-k8, 802.1802"
  })
  @EnabledIfSystemProperty(named = "wolfepack.benchmarks", matches = ".+")
  void withCapacityCuts(String name, double published) {
    Set<Technique> off =
        EnumSet.complementOf(EnumSet.of(Technique.STABILISATION, Technique.CAPACITY_CUTS));
    assertThat(rootBound(benchmark(name), Settings.DEFAULTS.switchingOff(off)))
        .isCloseTo(published, within(0.0015 * published));
  }

  private static Path benchmark(String name) {
    return Path.of(System.getProperty("wolfepack.benchmarks"), name + ".vrp");
  }

  private static double rootBound(Path file, Settings settings) {
    Instance instance =
        InstanceReader.read(file, ReadOptions.DEFAULTS.withFleet(Fleet.free("test"))).instance();
    return PlainSearch.run(
            instance, settings, Double.POSITIVE_INFINITY, null, 1, 1, new Statistics())
        .rootBound();
  }
}
