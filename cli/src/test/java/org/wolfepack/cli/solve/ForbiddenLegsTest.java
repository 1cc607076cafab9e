package org.wolfepack.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.console.ThisProcess;

@Timeout(120)
class ForbiddenLegsTest {
  private static final Path CASES = Path.of("src/test/resources/org/wolfepack/cli/solve");
  private static final Path STOPS = CASES.resolve("forbid-stops.csv");
  private static final Path MATRIX = CASES.resolve("forbid-inf.csv");
  private static final double OPTIMUM = 137.2;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"inf", "null", "blank", "i64"})
  void provesTheOptimumHoweverLegsAreForbidden(String spelling) {
    JsonNode json = run("solve", STOPS, CASES.resolve("forbid-" + spelling + ".csv")).json();

    assertOptimal(json);
    assertThat(json.get("forbiddenLegs").asInt()).isEqualTo(5);
    assertThat(json.get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bcp", "two-index", "plan-dw"})
  void everyExactMethodProvesItWithoutTheHeuristic(String method) {
    assertOptimal(run("solve", STOPS, MATRIX, "--method", method, "--without", "heuristic").json());
  }

  @Test
  void thePlotAndTheReportShowOnlyNumbers() throws IOException {
    Path plot = folder.resolve("routes.svg");
    Path report = folder.resolve("report.html");

    assertThat(run("solve", STOPS, MATRIX, "--plot", plot, "--report", report).exit()).isZero();

    assertThat(Files.readString(plot)).contains("Hazel").doesNotContain("NaN", "Infinity");
    assertThat(Files.readString(report))
        .contains("5 forbidden legs")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void aStopWithNoWayInIsNamed() throws IOException {
    Run run = run("solve", threeStops(), save("m.csv", "0,1,inf,1/1,0,inf,1/1,1,0,1/1,1,inf,0"));

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
    assertThat(run.json().at("/obstacles/0").asText()).contains("\"Bo\" cannot be reached");
  }

  @Test
  void aProblemThatNeedsAForbiddenLegIsInfeasibleThoughEveryStopCanBeReached() throws IOException {
    // Bo and Cy can each be reached only from Ana.
    Run run = run("solve", threeStops(), save("m.csv", "0,1,-,-/1,0,1,1/1,1,0,-/1,1,-,0"));

    assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
    assertThat(run.json().get("obstacles")).isEmpty();
  }

  @Test
  void verifyNamesAForbiddenLeg() throws IOException {
    Path matrix = save("m.csv", "0,1,1,1/1,0,inf,1/1,1,0,1/1,1,1,0");
    Run run = run("verify", threeStops(), matrix, save("a.sol", "Route #1: 1 2 3/Cost 4"));

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("cost").isNull()).isTrue();
    assertThat(run.json().at("/faults/0").asText())
        .isEqualTo(
            "route 1 drives from customer 1 (id \"Ana\") to customer 2 (id \"Bo\"), which is forbidden");
  }

  @Test
  void aHugeLegThatIsDrivenIsAWarningInTheJsonAndTheReport() throws IOException {
    Path matrix = save("m.csv", "0,1,99999,1/1,0,99999,1/1,1,0,1/1,1,99999,0");
    Path report = folder.resolve("report.html");

    Run run = run("solve", threeStops(), matrix, "--report", report);

    assertThat(run.exit()).isZero();
    assertThat(run.json().get("cost").asDouble()).isEqualTo(100_002);
    assertThat(run.json().at("/warnings/0").asText()).contains("to \"Bo\" for 99999");
    assertThat(Files.readString(report)).contains("Warning: The best solution drives");
  }

  @Test
  void aRealProcessPrintsWarningsEvenWhenQuiet() throws IOException, InterruptedException {
    Path matrix = save("m.csv", "0,1,99999,1/1,0,99999,1/1,1,0,1/1,1,99999,0");
    List<String> command = new ArrayList<>(ThisProcess.command());
    command.addAll(
        List.of("solve", threeStops().toString(), "--matrix=" + matrix, "--capacity=3", "-q"));

    Process process = new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).start();
    try (BufferedReader err = process.errorReader(UTF_8)) {
      assertThat(err.lines()).anyMatch(line -> line.contains("warning: The best solution drives"));
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  private static void assertOptimal(JsonNode json) {
    assertThat(json.get("status").asText()).as(json.toString()).isEqualTo("optimal");
    assertThat(json.get("cost").asDouble()).isCloseTo(OPTIMUM, within(1e-9));
  }

  private static Run run(String command, Path stops, Path matrix, Object... more) {
    Stream<Object> usual = Stream.of(command, stops, "--matrix", matrix, "--capacity=18", "--json");
    return Run.of(Stream.concat(usual, Arrays.stream(more)).toArray());
  }

  private Path threeStops() throws IOException {
    return save("stops.csv", "name,demand/Depot,0/Ana,1/Bo,1/Cy,1");
  }

  private Path save(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
  }
}
