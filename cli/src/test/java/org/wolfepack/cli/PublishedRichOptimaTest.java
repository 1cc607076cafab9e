package org.wolfepack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public instances with windows, vehicle types and depots that are quick to prove. */
@EnabledIfSystemProperty(named = "wolfepack.rich", matches = ".+")
class PublishedRichOptimaTest {
  @ParameterizedTest
  @CsvSource({
    "Solomon/C101.txt, 827.3",
    "Solomon/R101.txt, 1637.7",
    "Solomon/RC101.txt, 1619.8",
    "HFVRP/c50_13fsmd.txt, 1491.86",
    "HFVRP/c50_13hvrp.txt, 3185.09",
    "MDVRP/p01, 576.87",
    "MDVRP/pr01, 861.32"
  })
  void provesThePublishedValueWithACertificateThatChecks(
      String name, double optimum, @TempDir Path folder) {
    Path file = Path.of(System.getProperty("wolfepack.rich"), name);
    Path certificate = folder.resolve("proof");

    assertOptimal(
        Run.of("solve", file, "--json", "--time-limit=240", "--certificate", certificate), optimum);
    assertOptimal(Run.of("check", file, certificate, "--json"), optimum);
  }

  private static void assertOptimal(Run run, double optimum) {
    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(run.json().get("status").asText()).isEqualTo("optimal");
    assertThat(run.json().get("cost").asDouble()).isCloseTo(optimum, within(0.005));
  }
}
