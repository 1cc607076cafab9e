package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.cli.Run;

/** Four nodes on a line, at 0, 10, 11 and 12. */
class PyVrpFilesTest {
  private static final String LINE =
      """
      DIMENSION: 4
      EDGE_WEIGHT_TYPE: EUC_2D
      CAPACITY: 9
      NODE_COORD_SECTION
      1 0 0
      2 10 0
      3 11 0
      4 12 0
      DEMAND_SECTION
      1 0
      2 0
      3 1
      4 1
      TIME_WINDOW_SECTION
      1 0 99
      2 0 99
      3 0 99
      4 0 99
      DEPOT_SECTION
      1
      """;

  @TempDir Path folder;

  private Run solve(String more, Object... options) throws IOException {
    Path file =
        Files.writeString(folder.resolve("line.vrp"), LINE + more.replace('/', '\n') + "\nEOF\n");
    return Run.of(Stream.concat(Stream.of("solve", file, "--json"), Stream.of(options)).toArray());
  }

  private static double cost(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json().get("cost").asDouble();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2",
        "2/VEHICLES: 2",
        "2/VEHICLES_MAX_DISTANCE: 50",
        "2/VEHICLES_FIXED_COST_SECTION/1 0/2 0"
      })
  void vehiclesWithNoStatedDepotStartAtTheFirst(String more) throws IOException {
    assertThat(cost(solve(more))).isEqualTo(24);
  }

  @Test
  void depotsThatTheUserNamesEachHaveVehicles() throws IOException {
    assertThat(cost(solve("2", "--depot", 1, "--depot", 2))).isEqualTo(4);
  }

  @Test
  void aVehicleServesOnlyTheClientsThatItIsAllowed() throws IOException {
    assertThat(cost(solve("TYPE: SDVRPTW/VEHICLES_ALLOWED_CLIENTS_SECTION/1 2 3/2 2 4/3")))
        .isEqualTo(22 + 24);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TYPE: SDVRPTW                                        | is site-dependent
      TYPE: SDVRP                                          | split deliveries
      VEHICLES_ALLOWED_CLIENTS_SECTION/1 1 2 3             | node 1 is not a customer
      VEHICLES: 2/VEHICLES_ALLOWED_CLIENTS_SECTION/1 2 3 4 | needs a line for each of the 2 vehicles
      """)
  void faultyListsAreRefused(String more, String message) throws IOException {
    Run run = solve(more);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
