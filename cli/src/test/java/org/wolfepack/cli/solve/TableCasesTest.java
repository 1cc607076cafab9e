package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.wolfepack.cli.Run;

/** Small files, one for each way in which a table was once misread. Optima are by brute force. */
class TableCasesTest {
  private static final Path FOLDER = Path.of("src/test/resources/tables");

  /** A case with a {@code refusal} has an optimum only if an {@code answer} to it leads there. */
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/tables/cases.csv", numLinesToSkip = 1)
  void aTableIsReadAsItWasMeantOrRefused(
      String name, String arguments, String refusal, String answer, String optimum) {
    Run run = solve(arguments);
    if (refusal != null) {
      assertThat(run.exit()).as(run.toString()).isEqualTo(2);
      assertThat(run.err()).contains(refusal);
      if (answer == null) return;
      run = solve(arguments + " " + answer);
    }
    boolean feasible = !optimum.equals("infeasible");
    assertThat(run.out()).as(run.err()).isNotEmpty();
    assertThat(run.json().get("status").asText()).isEqualTo(feasible ? "optimal" : "infeasible");
    if (feasible)
      assertThat(run.json().get("cost").asDouble())
          .isCloseTo(Double.parseDouble(optimum), within(0.01));
  }

  @Test
  void aVehicleThatNeedNotWaitLeavesAtExactlyItsEarliestTime() {
    Run run = solve("lower-upper-a.csv --capacity 220 --speed 30 --ignore lower --ignore upper");
    assertThat(run.json().findValues("departure")).isNotEmpty().allMatch(at -> at.asDouble() == 0);
  }

  private static Run solve(String arguments) {
    return Run.of(
        Stream.of(("solve " + arguments + " --json --threads 1").split(" "))
            .map(word -> word.matches(".*\\.(csv|json)") ? FOLDER.resolve(word) : word)
            .toArray());
  }
}
