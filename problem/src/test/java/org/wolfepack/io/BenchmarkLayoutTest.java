package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/** Tiny files in each public format, with costs that are worked out by hand. */
class BenchmarkLayoutTest extends InFolder {
  static final String SOLOMON =
      """
      T1

      VEHICLE
      NUMBER     CAPACITY
        2         10

      CUSTOMER
      CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME
          0      0         0          0          0       100          0
          1      1         1          4          0       1.4          2
          2      2         2          4          0       4.8          2
      """;
  static final String CORDEAU =
      """
      2 1 2 2
      12 10
      0 10
       1 0 3 5 4 1 2 1 2
       2 10 4 0 4 1 2 1 2
       3 0 0 0 0 0 0
       4 10 0 0 0 0 0
      """;
  static final String GOLDEN =
      """
      2
      0 0 0 0
      1 3 4 5
      2 0 1 9
      2
      5 10 1.0 0 1
      9 20 1.5 0 2
      """;
  static final String VEHICLES =
      """
      NAME: two depots
      TYPE: MDVRPTW
      EDGE_WEIGHT_TYPE: EUC_2D
      DIMENSION: 4
      VEHICLES: 3
      CAPACITY: 9
      VEHICLES_MAX_DURATION: 10
      NODE_COORD_SECTION
      1 0 0
      2 10 0
      3 0 3
      4 10 4
      DEMAND_SECTION
      1 0
      2 0
      3 1
      4 1
      TIME_WINDOW_SECTION
      1 0 100
      2 0 100
      3 50 60
      4 0 100
      VEHICLES_DEPOT_SECTION
      1 1
      2 1
      3 2
      DEPOT_SECTION
      1
      2
      EOF
      """;

  private Verification verify(String instance, String solution) {
    return Verification.of(
        samples.save("instance", instance),
        ReadOptions.DEFAULTS,
        samples.save("solution", solution));
  }

  @Test
  void solomonsRoutesMayArriveExactlyAtTheEndOfAWindow() {
    assertThat(verify(SOLOMON, "Route #1: 1 2\nCost 5.6\n").faults()).isEmpty();
    assertThat(verify(SOLOMON.replace("4.8", "4.7"), "Route #1: 1 2\n").faults())
        .containsExactly("route 1 reaches customer 2 at 4.8, but it is due by 4.7");
  }

  @Test
  void cordeausDepotsComeLastAndServiceCountsTowardsDuration() {
    String solution = "14\n1 1 6 4 0 1 0\n2 1 8 4 2 2\n";
    assertThat(verify(CORDEAU, solution).faults()).isEmpty();
    assertThat(verify(CORDEAU.replace("12 10", "10 10"), solution).faults())
        .containsExactly("route 1 takes 11 with waiting and service, but the limit is 10");
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 2, allows only 1 of the 2 depots",
    "2 2 1 2, several visits",
    "1 2 1 2 0 9, Windows need type 6"
  })
  void whatElseCordeausRowAsksForIsNotDropped(String end, String message) {
    assertThatThrownBy(() -> samples.vrp(CORDEAU.replace("5 4 1 2 1 2", "5 4 " + end)))
        .hasMessageContaining(message);
  }

  @Test
  void solomonsHeadingsInAnotherOrderAreRefused() {
    String swapped =
        SOLOMON.replace("DEMAND", "?").replace("SERVICE", "DEMAND").replace("?", "SERVICE");
    assertThatThrownBy(() -> samples.vrp(swapped)).hasMessageContaining("Put them in that order");
  }

  @Test
  void goldensRoutesCostTheirVehiclesFixedCostAndRate() {
    assertThat(verify(GOLDEN, "Route #1: 1\nRoute #3: 2\nCost 43\n").faults()).isEmpty();
    assertThat(verify(GOLDEN, "Route #1: 2\nRoute #2: 1\n").faults())
        .containsExactly("route 1 carries 9, but the capacity is 5");
  }

  @Test
  void listedVehiclesKeepTheirNumbersAndMayLeaveLate() throws IOException {
    String solution = "Route #1: 2\nRoute #3: 3\nCost 14\n";
    assertThat(verify(VEHICLES, solution).faults()).isEmpty();

    Instance instance = samples.vrp(VEHICLES);
    Path written =
        samples.savePlan(
            "written.sol",
            instance,
            SolutionFile.readFeasible(samples.save("given.sol", solution), instance));
    assertThat(Files.readString(written)).isEqualTo(solution);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TSP", "ATSP"})
  void aTravellingSalesmanIsOneRoute(String type) {
    Instance instance =
        samples.vrp(
            "TYPE: "
                + type
                + "\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 1 2\n3 99 4\n5 6 99\n");
    assertThat(instance.fleet().rule()).isEqualTo("exactly 1");
    assertThat(instance.routeCost(Route.of(1, 2))).isEqualTo(10);
  }
}
