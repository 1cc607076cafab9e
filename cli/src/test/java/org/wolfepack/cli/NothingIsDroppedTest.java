package org.wolfepack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command line asks for is done, or the run says in plain words why not. */
class NothingIsDroppedTest {
  @TempDir Path folder;

  @Test
  void everyOutputIsWritten() {
    List<Path> plans =
        List.of(folder.resolve("a.sol"), folder.resolve("a.csv"), folder.resolve("a.xlsx"));
    Path plot = folder.resolve("a.svg");
    Path copy = folder.resolve("b.svg");

    Run.of(
        "solve",
        Run.P16,
        "--out",
        plans.get(0),
        "--out",
        plans.get(1),
        "--out",
        plans.get(2),
        "--plot",
        plot,
        "--plot",
        copy);

    assertThat(plans).allMatch(plan -> Run.of("verify", Run.P16, plan).exit() == 0);
    assertThat(copy).hasSameBinaryContentAs(plot);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bench a.vrp --seed 1 --seed 2               | --seed takes one value, but is given 1 and 2. Run the command once for each
      bench a.vrp --threads 1 --threads 2         | --threads takes one value
      solve a.csv --fleet b.csv --fleet c.csv     | --fleet takes one value, but is given b.csv and c.csv. Keep one.
      solve a.vrp --certificate b --certificate c | --certificate takes one value
      solve a.vrp --set ng.size=4 --set ng.size=5 | ng.size is given 4 and 5
      worker --join 127.0.0.1:1 --join 127.0.0.1:2 | --join takes one value
      worker --join 127.0.0.1:1,127.0.0.1:2       | is not one address
      worker --join 127.0.0.1:1:2                 | is not a host's name or address
      worker --join tcp://127.0.0.1:1             | is not a host's name or address
      """)
  void aSecondValueIsRefused(String command, String message) {
    Run run = Run.of((Object[]) command.split(" "));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aScriptsLimitCanBeOverridden() {
    Run run = Run.of("solve", Run.P16, "--time-limit", "1ms", "--time-limit", "1h", "--json");

    assertThat(run.json().get("status").asText()).isEqualTo("optimal");
    assertThat(run.err()).contains("is given 1ms and 1h. The last counts.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--out", "--plot", "--report", "--certificate"})
  void aFullDiskIsToldInPlainWords(String output) {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));

    Run run = Run.of("solve", Run.P16, output, full);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("written").doesNotContain("Exception");
  }

  @Test
  void aRouteIsCutWhereItCrossesTheAntimeridian() throws IOException {
    Path stops =
        Files.writeString(
            folder.resolve("fiji.csv"),
            "name,lat,lon,demand\nDepot,-16,179.5,0\nAna,-17,-179.5,1\n");
    Path map = folder.resolve("fiji.geojson");

    Run.of("solve", stops, "--capacity", 1, "--out", map);

    assertThat(map)
        .content()
        .contains(
            "\"MultiLineString\",\"coordinates\":[[[179.5,-16.0],[180.0,-16.5]],[[-180.0,-16.5],[-179.5,-17.0],[-180.0,-16.5]],[[180.0,-16.5],[179.5,-16.0]]]");
  }
}
