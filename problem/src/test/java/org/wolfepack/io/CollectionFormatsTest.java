package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

/** The benchmark formats with pickups and prizes. */
class CollectionFormatsTest extends InFolder {
  private static String vrplib(String type, String sections) {
    return "TYPE : %s\nDIMENSION : 3\nVEHICLES : 2\nCAPACITY : 9\nEDGE_WEIGHT_TYPE : EXACT_2D\n"
            .formatted(type)
        + "NODE_COORD_SECTION\n1 0 0\n2 3 0\n3 3 4\n"
        + sections.replace('/', '\n')
        + "\nDEPOT_SECTION\n1\n-1\nEOF\n";
  }

  @Test
  void thePickupComesBeforeTheDeliveryAndADistanceOfZeroIsNoLimit() {
    Instance instance =
        samples.vrp(
            vrplib(
                "VRPSPD",
                "DISTANCE : 0/PICKUP_AND_DELIVERY_SECTION/1 0 0 9 5 0 0/2 0 0 9 5 8 1/3 0 0 9 5 1 8"));
    assertThat(instance.fits(Route.of(2, 1))).isTrue();
    assertThat(instance.fits(Route.of(1, 2))).isFalse();
  }

  @Test
  void backhaulsFollowADeliveryInAnExactFleet() {
    Instance instance =
        samples.vrp(vrplib("VRPB", "DEMAND_SECTION/1 0/2 8/3 7/BACKHAUL_SECTION/3 -1"));
    assertThat(Stream.of(Route.of(1, 2), Route.of(2, 1), Route.of(2)).map(instance::fits))
        .containsExactly(true, false, false);
    assertThat(instance.fleet().rule()).isEqualTo("exactly 2");
  }

  @Test
  void aPrizeThatIsNotCollectedIsPaid() {
    Instance instance =
        samples.vrp(vrplib("PCVRP", "DEMAND_SECTION/1 0/2 8/3 7/PRIZE_SECTION/1 0/2 20/3 4"));
    assertThat(Solution.of(instance, List.of(Route.of(1))).cost()).isEqualTo(10);
  }

  @Test
  void anOrienteeringPathRunsFromTheFirstRowToTheLastForNothing() {
    Instance instance =
        samples.vrp("n 4\r\nm 1\r\ntmax 7.0\r\n0\t0\t0\r\n3\t0\t5\r\n9\t9\t8\r\n3\t4\t0\r\n");
    assertThat(instance.fits(Route.of(1))).isTrue();
    assertThat(instance.fits(Route.of(2))).isFalse();
    assertThat(Solution.of(instance, List.of(Route.of(1))).cost()).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      VRPB   > DEMAND_SECTION/1 0/2 8/3 0/BACKHAUL_SECTION/1 0/2 0/3 7                > end with -1
      VRPB   > DEMAND_SECTION/1 0/2 8/3 7                                             > no BACKHAUL_SECTION
      PCVRP  > DEMAND_SECTION/1 0/2 8/3 7                                             > no PRIZE_SECTION
      VRPSPD > PICKUP_AND_DELIVERY_SECTION/1 0 0 9 0 0 0/2 0 2 5 0 8 1/3 0 0 9 0 1 8  > node 2 has a window
      PDPTW  > PICKUP_AND_DELIVERY_SECTION/1 0 0 9 0 0 0/2 4 0 9 0 0 3/3 -4 0 9 0 2 0 > pairs of pickup and delivery
      """)
  void anotherDialectIsRefused(String type, String sections, String cause) {
    assertThatThrownBy(() -> samples.vrp(vrplib(type, sections))).hasMessageContaining(cause);
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.collections", matches = ".+")
  void everyPublishedSolutionVerifiesAtItsValue() throws IOException {
    Path root = Path.of(System.getProperty("wolfepack.collections"));
    int verified = 0;
    for (String line : Files.readAllLines(root.resolve("values.csv")).stream().skip(1).toList()) {
      String[] row = line.split(",", -1);
      String stem = root.resolve(row[0]).resolve(row[1]).toString();
      Path file =
          Stream.of(".vrpspd", ".vrpmpd", ".vrpb", ".txt", ".vrp", ".json")
              .map(ending -> Path.of(stem + ending))
              .filter(Files::exists)
              .findFirst()
              .orElseThrow();
      ReadOptions options =
          ReadOptions.DEFAULTS.withRounding(row[3].contains("dimacs") ? Rounding.DIMACS : null);
      assertThat(Obstacles.find(InstanceReader.read(file, options).instance()))
          .as(row[1])
          .isEmpty();
      Path solution = Path.of(stem + ".sol");
      if (!Files.exists(solution)) continue;
      Verification verdict = Verification.of(file, options, solution);
      assertThat(verdict.faults()).as(row[1]).isEmpty();
      // The best value of CMT3X is that of its mirror image, CMT3Y.
      double value = row[1].equals("CMT3X") ? 721.40 : Double.parseDouble(row[2]);
      assertThat(verdict.cost().orElseThrow()).as(row[1]).isCloseTo(value, within(0.0051));
      verified++;
    }
    assertThat(verified).isEqualTo(144);
  }
}
