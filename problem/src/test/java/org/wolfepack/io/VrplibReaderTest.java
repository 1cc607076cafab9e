package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Schedule;

class VrplibReaderTest extends InFolder {
  private static String pair(String type, String first, String second) {
    return """
        DIMENSION 2
        CAPACITY 1
        EDGE_WEIGHT_TYPE %s
        NODE_COORD_SECTION
        1 %s
        2 %s
        DEMAND_SECTION 1 0 2 1
        DEPOT_SECTION 1
        """
        .formatted(type, first, second);
  }

  private static String explicit(String layout, String weights) {
    return Samples.VRP
        .replace(
            "EUC_2D",
            "EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout + "\nEDGE_WEIGHT_SECTION\n" + weights)
        .replace("NODE_COORD", "DISPLAY_DATA");
  }

  /** The GEO pair is the first two cities of TSPLIB's ulysses16, which are 509 apart. */
  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 1.5 2, 3, 2.5",
    "EUC_2D, 0 0, 1 1, 1, 1.4142",
    "CEIL_2D, 0 0, 1 1, 2, 1.4142",
    "CEIL_2D, 0 0, 3 4, 5, 5",
    "EUC_3D, 0 0 0, 2 3 -6, 7, 7",
    "MAN_2D, 0 0, 1.4 -2.4, 4, 3.8",
    "MAN_3D, 0 0 0, 1 -2 3, 6, 6",
    "MAX_2D, 0 0, 1.4 -2.6, 3, 2.6",
    "MAX_3D, 0 0 0, 1 2 -4, 4, 4",
    "ATT, 0 0, 10 0, 4, 3.1623",
    "ATT, 0 0, 30 10, 10, 10",
    "GEO, 38.24 20.42, 39.57 26.15, 509,",
    "GEO, 0 -0.30, 0 0.30, 112, 111.3238"
  })
  void distancesFollowTsplib(String type, String from, String to, double cost, Double unrounded) {
    assertThat(samples.vrp(pair(type, from, to)).cost(0, 1)).isEqualTo(cost);
    if (unrounded == null) return;
    ReadOptions none = ReadOptions.DEFAULTS.withRounding(Rounding.NONE);
    assertThat(samples.load(pair(type, from, to), none).instance().cost(1, 0))
        .isCloseTo(unrounded, within(1e-4));
  }

  /** The edge between nodes i and j costs "ij". */
  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 9999 12 13 14 12 -1 23 24 13 23 inf 34 14 24 34 1e30",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_COL, 12 13 23 14 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
  })
  void everyLayoutIsAStreamWhateverTheLineBreaks(String layout, String weights) {
    for (String broken :
        List.of(weights, weights.replace(' ', '\n'), weights.replace("3 ", "3\n"))) {
      Instance instance = samples.vrp(explicit(layout, broken));
      assertThat(instance.costs())
          .containsExactly(0, 12, 13, 14, 12, 0, 23, 24, 13, 23, 0, 34, 14, 24, 34, 0);
      assertThat(instance.model().notation().coordinates().y()).containsExactly(0, 0, 4, 4);
    }
  }

  @Test
  void aDepotInTheMiddleMovesToTheFrontWithAllItsData() {
    String text =
        explicit("FULL_MATRIX", "0 12 13 14 21 0 23 24 31 32 0 34 41 42 43 0")
            .replace("CVRP", "ACVRP")
            .replace("1 0\n2 2.5\n3 4", "3 0\n1 7\n2 8")
            .replace("1\n-1\nEOF", "3\nDISTANCE 99\nSERVICE_TIME_SECTION\n1 1\n2 2\n3 0\n4 4");
    Instance instance = samples.vrp(text);
    assertThat(instance.ids()).containsExactly("3", "1", "2", "4");
    assertThat(instance.costs())
        .containsExactly(0, 31, 32, 34, 13, 0, 12, 14, 23, 21, 0, 24, 43, 41, 42, 0);
    assertThat(instance.demands().amounts()).containsExactly(0, 7, 8, 6);
    assertThat(instance.durationLimit().serviceTimes()).containsExactly(0, 1, 2, 4);
    assertThat(instance.durationLimit().max()).isEqualTo(99);
    assertThat(instance.model().notation().coordinates().x()).containsExactly(3.5, 0.5, 3.5, 0.5);
  }

  @Test
  void headersAndSectionsComeInAnyOrderWithOrWithoutColons() {
    String text = Samples.VRP.replace("EOF\n", "");
    List<String> parts = Arrays.asList(text.split("(?m)^(?=[A-Z])", -1));
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      Collections.shuffle(parts, random);
      String shuffled = String.join("", parts).replace(" : ", round % 2 == 0 ? " " : ":");
      assertThat(samples.vrp(shuffled).costs()).containsExactly(Samples.RECTANGLE);
    }
  }

  @Test
  void oneServiceTimeAppliesToCustomersOnly() {
    Instance instance = samples.vrp("DISTANCE : 20.5\nSERVICE_TIME : 2\n" + Samples.VRP);
    assertThat(instance.durationLimit().serviceTimes()).containsExactly(0, 2, 2, 2);
    assertThat(Schedule.of(instance.model(), Route.of(1, 2)).duration()).isEqualTo(16);
  }

  @Test
  void theFirstFleetRuleThatAppliesWins() {
    String named = Samples.VRP.replace("Peñón", "Z-n4-k2");
    String comment = "COMMENT : (Min NO OF TRUCKS: 3, Optimal value: 1)\n" + named;
    String vehicles = "VEHICLES : 5\n" + comment;
    ReadOptions given = ReadOptions.DEFAULTS.withFleet(Fleet.exactly(1, "command line"));
    assertThat(samples.vrp(named).fleet().rule()).isEqualTo("free");
    assertThat(samples.vrp(comment).fleet().rule()).isEqualTo("exactly 3");
    assertThat(samples.load(vehicles, ReadOptions.DEFAULTS).notes())
        .containsExactly(
            "Fleet: at most 5 (VEHICLES, line 1)",
            "Distances: EUC_2D, rounded to the nearest whole number",
            "Depot: 1 (DEPOT_SECTION)");
    assertThat(samples.load(vehicles, given).notes()).contains("Fleet: exactly 1 (command line)");
  }

  @Test
  void aGivenCapacityOverridesTheFiles() {
    ReadOptions options = ReadOptions.DEFAULTS.withCapacity(new BigDecimal("7.25"));
    Instance instance = samples.load(Samples.VRP, options).instance();
    assertThat(instance.capacity()).isEqualTo(725);
    assertThat(instance.demands().amounts()).containsExactly(0, 250, 400, 600);
  }

  @Test
  void noCutOffFileIsReadAsAnotherInstance() {
    String text = Samples.VRP.replace("4 6\n", "4 6.5\n");
    int complete = text.indexOf("DEPOT_SECTION\n1") + "DEPOT_SECTION\n1".length();
    for (int length = 0; length < complete; length++) {
      String cut = text.substring(0, length);
      assertThatThrownBy(() -> samples.vrp(cut), cut).isInstanceOf(InputException.class);
    }
  }
}
