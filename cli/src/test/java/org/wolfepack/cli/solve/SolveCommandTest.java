package org.wolfepack.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wolfepack.cli.Run.P16;
import static org.wolfepack.cli.Run.P19;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.cli.Run;

@Timeout(120)
class SolveCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "P-n16-k8, nearest, 450",
    "P-n19-k2, nearest, 212",
    "P-n16-k8, none, 451.3351",
    "P-n19-k2, none, 212.6569"
  })
  void provesThePublishedOptimumAndWritesASolutionThatVerifies(
      String name, String rounding, double optimum) {
    Path file = P16.resolveSibling(name + ".vrp");
    Path solution = folder.resolve("best.sol");

    Run run = Run.of("solve", file, "--rounding", rounding, "--json", "--out", solution);

    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(run.json().get("status").asText()).isEqualTo("optimal");
    assertThat(run.json().get("cost").asDouble()).isCloseTo(optimum, within(5e-5));
    assertThat(run.json().get("lowerBound").asDouble()).isCloseTo(optimum, within(1e-4));
    assertThat(Run.of("verify", file, solution, "--rounding", rounding).exit()).isZero();
  }

  @Test
  void jsonKeepsItsFields() {
    JsonNode json = Run.of("solve", P16, "--json", "--without", "heuristic").json();

    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "instance",
            "status",
            "cost",
            "lowerBound",
            "gapPercent",
            "rootBound",
            "nodes",
            "seconds",
            "resumed",
            "ending",
            "failure",
            "obstacles",
            "warnings",
            "forbiddenLegs",
            "fleet",
            "depot",
            "routes",
            "workers",
            "phases",
            "events",
            "peakMemoryMiB");
    assertThat(json.get("cost").toString()).isEqualTo("450");
    assertThat(json.get("rootBound").asDouble()).isBetween(441.0, 450.0);
    assertThat(json.at("/fleet/rule").asText()).isEqualTo("exactly 8");
    assertThat(json.at("/fleet/source").asText()).contains("COMMENT");
    assertThat(json.findValues("stops").stream().flatMap(JsonNode::valueStream))
        .map(JsonNode::textValue)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(2, 16).mapToObj(Integer::toString).toList());
    assertThat(json.get("routes").valueStream().mapToInt(r -> r.get("cost").asInt()).sum())
        .isEqualTo(450);
    assertThat(json.at("/workers/0").fieldNames())
        .toIterable()
        .contains("name", "remote", "threads", "busySeconds", "tasks");
    assertThat(json.at("/workerTime").fieldNames())
        .toIterable()
        .containsExactly("useful", "speculative", "waiting", "idle");
    assertThat(json.at("/workerTime/useful").asDouble()).isPositive();
    assertThat(json.at("/machineTime").fieldNames())
        .toIterable()
        .containsExactly("needed", "extra", "discarded", "messages", "waiting", "idle");
    assertThat(json.at("/machineTime/needed").asDouble()).isPositive();
    assertThat(json.at("/criticalPath/pricing").asDouble())
        .isBetween(1e-9, json.get("seconds").asDouble());
    assertThat(json.at("/phases/pricing/calls").asLong()).isPositive();
    assertThat(json.at("/phases/heuristic/calls").asLong()).isZero();
  }

  @Test
  void theSummaryNamesTheFleetRuleAndListsTheRoutes() {
    Run run = Run.of("solve", P19, "--max-vehicles", 3);

    assertThat(run.out())
        .containsSubsequence("P-n19-k2", "at most 3 (command line)", "optimal", "212", "Route 2 (");
  }

  @Test
  void tooFewVehiclesAreInfeasibleWithTheReason() {
    Path solution = folder.resolve("none.sol");

    Run run = Run.of("solve", P16, "--vehicles", 7, "--json", "--out", solution);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
    assertThat(run.json().get("cost").isNull()).isTrue();
    assertThat(run.json().at("/obstacles/0").asText()).contains("at least 8 vehicles");
    assertThat(solution).doesNotExist();
  }

  @Test
  void aCustomerThatNoVehicleCanServeIsNamed() throws IOException {
    Run run = Run.of("solve", stops(), "--capacity", "0.15");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("infeasible", "\"Panadería Sur\" needs 0.2");
  }

  @Test
  void plainInfeasibilityNeedsNoSearchAndStillGetsItsReport() {
    Path report = folder.resolve("report.html");

    Run run = Run.of("solve", large(), "--capacity=50", "--time-limit=0", "--report", report);

    assertThat(run.exit()).as(run.toString()).isEqualTo(3);
    assertThat(run.out()).contains("infeasible (proved", "more, which --json lists");
    assertThat(report).content(UTF_8).contains("a vehicle carries 50");
  }

  @Test
  void aSpreadsheetsNamesAndDecimalsComeBackAsTheyWent() throws IOException {
    Path table = folder.resolve("routes.csv");

    JsonNode json = Run.of("solve", stops(), "--capacity", "0.3", "--json", "--out", table).json();

    assertThat(json.get("cost").asDouble()).isEqualTo(16);
    assertThat(json.at("/routes/0/load").toString()).isEqualTo("0.3");
    assertThat(json.at("/routes/0/stops"))
        .map(JsonNode::textValue)
        .containsExactlyInAnyOrder("Café", "Panadería Sur");
    assertThat(Files.readString(table)).contains("route,order,stop,load,distance", "Café");
  }

  @ParameterizedTest
  @CsvSource({"450, optimal, 0", "449, above-bound, 3"})
  void theUpperBoundIsInclusive(int bound, String status, int exit) {
    Run run = Run.of("solve", P16, "--upper-bound", bound, "--json");

    assertThat(run.json().get("status").asText()).isEqualTo(status);
    assertThat(run.json().get("rootBound").asDouble()).isLessThanOrEqualTo(450);
    assertThat(run.exit()).isEqualTo(exit);
  }

  @Test
  void stoppingWithNoSolutionIsUnknown() {
    Run run = Run.of("solve", large(), "--without", "heuristic", "--time-limit", "0.3s", "--json");

    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.json().get("status").asText()).isEqualTo("unknown");
    assertThat(run.json().get("ending").asText()).isEqualTo("time-limit");
  }

  @Test
  void anInterruptBeforeTheSearchStillWritesTheInitialSolution() throws IOException {
    StringBuilder singles = new StringBuilder();
    for (int customer = 1; customer <= 300; customer++) {
      singles.append("Route #").append(customer).append(": ").append(customer).append('\n');
    }
    Path initial = Files.writeString(folder.resolve("initial.sol"), singles);
    Path out = folder.resolve("out.sol");

    Run run =
        Run.interruptible(
            Runnable::run, "solve", large(), "--initial", initial, "--out", out, "--json");

    assertThat(run.exit()).isZero();
    assertThat(run.json().get("status").asText()).isEqualTo("feasible");
    assertThat(run.json().get("ending").asText()).isEqualTo("cancelled");
    assertThat(Run.of("verify", large(), out).exit()).isZero();
  }

  @Test
  void theNodeLimitStopsAfterTheRoot() {
    Run run =
        Run.of(
            "solve",
            P16,
            "--node-limit=1",
            "--json",
            "--without=heuristic,capacity-cuts,rank1-cuts,enumeration,arc-fixing");

    assertThat(run.json().get("nodes").asInt()).isEqualTo(1);
    assertThat(run.json().get("ending").asText()).isEqualTo("node-limit");
    assertThat(run.json().get("lowerBound").asDouble()).isBetween(441.0, 449.0);
  }

  @Test
  void theGapStopsShortOfAProof() {
    Path file = folder.resolve("medium.vrp");
    Run.of("generate", "--customers=80", "--out", file);

    JsonNode json = Run.of("solve", file, "--gap", 60, "--json").json();

    assertThat(json.get("ending").asText()).isEqualTo("gap-limit");
    assertThat(json.get("gapPercent").asDouble()).isStrictlyBetween(0.0, 60.0001);
  }

  @Test
  void anAuditIsSilentOnTheOptimumAndRefusesANonSolution() throws IOException {
    Path optimum = folder.resolve("optimum.sol");
    Run.of("solve", P19, "--out", optimum);
    Path broken = Files.writeString(folder.resolve("broken.sol"), "Route #1: 1 2\n");

    assertThat(Run.of("solve", P19, "--without=heuristic", "--audit", optimum).exit()).isZero();
    Run refused = Run.of("solve", P19, "--audit", broken);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("broken.sol", "not a solution of P-n19-k2");
  }

  private Path stops() throws IOException {
    return Files.writeString(
        folder.resolve("stops.csv"),
        "name,x,y,demand\nDepot,0,0,0\nCafé,3,4,0.1\nPanadería Sur,-3,4,0.2\n");
  }

  private Path large() {
    Path file = folder.resolve("large.vrp");
    Run.of("generate", "--customers=300", "--stops-per-route=15", "--out", file);
    return file;
  }
}
