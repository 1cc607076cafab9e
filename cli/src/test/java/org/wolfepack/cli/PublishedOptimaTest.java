package org.wolfepack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line on public instances, one of each kind that is quick to prove. */
@EnabledIfSystemProperty(named = "wolfepack.benchmarks", matches = ".+")
class PublishedOptimaTest {
  @ParameterizedTest
  @CsvSource({
    "P/P-n22-k8, '', 603",
    "P/P-n22-k8, --vehicles=free, 590",
    "E/E-n30-k3, '', 534",
    "E/E-n13-k4, '', 247",
    "E/E-n31-k7, '', 379",
    "V/gr-n17-k3, '', 2685",
    "V/ulysses-n16-k3, '', 8077",
    "V/bays-n29-k5, '', 2963",
    "ACVRP/A034-08f, '', 2672",
    "TSPLIB/eil7, '', 114",
    "TSPLIB/eil13, '', 290",
    "CMT/CMT1, --rounding=none, 524.61"
  })
  void provesThePublishedValue(String instance, String option, double optimum) {
    assertProves(optimum, instance, option.isEmpty() ? List.of() : List.of(option));
  }

  @ParameterizedTest
  @CsvSource({
    "A/A-n32-k5, 784",
    "A/A-n37-k6, 949",
    "B/B-n31-k5, 672",
    "B/B-n41-k6, 829",
    "P/P-n23-k8, 529",
    "P/P-n40-k5, 458"
  })
  void provesItWithTheHeuristicAndUnderAuditWithout(String instance, double optimum) {
    assertProves(optimum, instance, List.of());
    assertProves(
        optimum, instance, List.of("--without=heuristic", "--audit=" + file(instance + ".sol")));
  }

  private static void assertProves(double optimum, String instance, List<String> options) {
    List<Object> arguments =
        new ArrayList<>(List.of("solve", file(instance + ".vrp"), "--json", "--time-limit=240"));
    arguments.addAll(options);

    Run run = Run.of(arguments.toArray());

    assertThat(run.exit()).as(run.toString()).isZero();
    JsonNode json = run.json();
    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(json.get("cost").asDouble()).isCloseTo(optimum, within(0.005));
  }

  private static Path file(String name) {
    return Path.of(System.getProperty("wolfepack.benchmarks"), name);
  }
}
