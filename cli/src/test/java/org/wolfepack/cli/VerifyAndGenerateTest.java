package org.wolfepack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;

class VerifyAndGenerateTest {
  // Two customers at 3-4-5 triangles from the depot, and 6 apart.
  private static final String TRIANGLE =
      """
      NAME : triangle
      DIMENSION : 3
      EDGE_WEIGHT_TYPE : EUC_2D
      CAPACITY : 10
      NODE_COORD_SECTION
      1 0 0
      2 3 4
      3 -3 4
      DEMAND_SECTION
      1 0
      2 5
      3 5
      EOF
      """;

  @TempDir Path folder;

  @Test
  void aValidSolutionExitsZeroWithItsCost() throws IOException {
    Run run = verify("Route #1: 1 2\nCost 16\n", "--json");

    assertThat(run.exit()).isZero();
    assertThat(run.json().get("valid").asBoolean()).isTrue();
    assertThat(run.json().get("cost").asDouble()).isEqualTo(16);
  }

  @Test
  void anInvalidOneExitsThreeWithEveryReason() throws IOException {
    Run run = verify("Route #1: 1 2\nCost 15\n", "--capacity=9");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("invalid", "route 1", "states cost 15");
  }

  @Test
  void generateWritesTheSameReadableInstanceToAFileOrStandardOutput() {
    Path file = folder.resolve("made.vrp");

    assertThat(Run.of("generate", "--customers=12", "--layout=clustered", "--out", file).exit())
        .isZero();

    assertThat(InstanceReader.read(file, ReadOptions.DEFAULTS).instance().customers())
        .isEqualTo(12);
    assertThat(file).hasContent(Run.of("generate", "--customers=12", "--layout=clustered").out());
  }

  private Run verify(String solution, String option) throws IOException {
    return Run.of(
        "verify",
        Files.writeString(folder.resolve("triangle.vrp"), TRIANGLE),
        Files.writeString(folder.resolve("triangle.sol"), solution),
        option);
  }
}
