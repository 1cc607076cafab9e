package org.wolfepack.cli.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.console.ThisProcess;

class ThesisCommandsTest {
  private static final Path NETWORK = Path.of("../instances/thesis-network.csv");

  @TempDir Path folder;

  @Test
  void pathReproducesTheThesisExample() {
    Run run = Run.of("path", NETWORK, "--from", 1, "--to", 6, "--max-time", 14, "--json");
    JsonNode result = run.json();
    assertThat(run.exit()).isZero();
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("cost").asDouble()).isEqualTo(13);
    assertThat(result.get("rootBound").asDouble()).isCloseTo(7, within(1e-9));
    assertThat(result.get("path")).map(JsonNode::asText).containsExactly("1", "3", "2", "4", "6");
    assertThat(run.err()).contains("Bound 7, by 0.8 of 1-2-5-6 and 0.2 of 1-3-2-5-6");
  }

  @Test
  void anImpossibleTimeIsInfeasible() {
    Run run = Run.of("path", NETWORK, "--from", 1, "--to", 6, "--max-time", 7, "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
  }

  @Test
  void badInputIsRefusedByName() throws IOException {
    Path arcs = Files.writeString(folder.resolve("arcs.csv"), "from,to,cost,time\na,b,1,-2\n");
    assertRefused(
        "arcs.csv:2: the time is negative", "path", arcs, "--from=a", "--to=b", "--max-time=1");
    assertRefused("ends at \"9\"", "path", NETWORK, "--from=1", "--to=9", "--max-time=1");
    assertRefused("--max-subset needs", "solve", Run.P16, "--max-subset=3");
    assertRefused("none of bcp", "solve", Run.P16, "--method=simplex");
    assertRefused("none of two-index", "sweep", Run.P16, "--methods=bcp");
    String limited = Files.readString(Run.P16).replace("CAPACITY", "DISTANCE : 200\nCAPACITY");
    assertRefused(
        "duration",
        "solve",
        Files.writeString(folder.resolve("limited.vrp"), limited),
        "--method=two-index");
  }

  private static void assertRefused(String reason, Object... arguments) {
    Run run = Run.of(arguments);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
  }

  @Test
  void aRelaxationNamesABrokenSetAndDrawsItsSubtours() {
    Path plot = folder.resolve("relaxed.svg");
    Run run =
        Run.of(
            "solve",
            Run.P19,
            "--rounding=none",
            "--method=two-index",
            "--max-subset=2",
            "--json",
            "--plot",
            plot);
    JsonNode result = run.json();
    assertThat(run.exit()).isEqualTo(4);
    assertThat(result.get("status").asText()).isEqualTo("relaxation");
    assertThat(result.get("cost").isNull()).isTrue();
    assertThat(result.get("routes")).isEmpty();
    assertThat(result.get("lowerBound").asDouble()).isCloseTo(184.7623, within(5e-5));
    assertThat(result.get("brokenSet").get("customers").size()).isGreaterThan(2);
    assertThat(plot).content().contains("Subtour 1");
  }

  @Test
  void theStochasticHybridEndsWithoutAProof() {
    JsonNode result =
        Run.of("solve", Run.P16, "--method=stochastic-dw", "--set=stochastic.rounds=2", "--json")
            .json();
    assertThat(result.get("status").asText()).isEqualTo("feasible");
    assertThat(result.get("lowerBound").asDouble()).isLessThan(450);
    assertThat(result.get("nodes").asInt()).isEqualTo(2);
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void twoWorkerProcessesShareEachMethodsWork() throws IOException, InterruptedException {
    String address;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + free.getLocalPort();
    }
    List<String> worker = new ArrayList<>(ThisProcess.command());
    worker.add(1, "-XX:TieredStopAtLevel=1");
    worker.addAll(List.of("worker", "--join", address, "--threads=1"));
    ProcessBuilder builder =
        new ProcessBuilder(worker)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    List<Process> workers = List.of(builder.start(), builder.start());
    try {
      for (String method : List.of("two-index", "plan-dw")) {
        List<String> solve =
            List.of(
                "solve",
                Run.P19.toString(),
                "--rounding=none",
                "--method=" + method,
                "--max-subset=7",
                "--json",
                "--time-limit=5m");
        JsonNode alone = run(solve, "--threads=1");
        JsonNode shared = onWorkers(solve, address, "--parallel=pricing");
        assertThat(shared.get("status").asText()).isEqualTo("relaxation");
        for (String field : List.of("lowerBound", "brokenSet"))
          assertThat(shared.get(field)).isEqualTo(alone.get(field));
        assertThat(shared.get("workers"))
            .filteredOn(each -> each.get("remote").asBoolean() && each.get("tasks").has("subsets"))
            .hasSize(2);
      }
      List<String> hybrid =
          List.of(
              "solve", Run.P19.toString(), "--method=stochastic-dw", "--node-limit=1", "--json");
      JsonNode priced = onWorkers(hybrid, address, "--parallel=pricing");
      assertThat(priced.get("status").asText()).isEqualTo("feasible");
      assertThat(priced.get("workers"))
          .filteredOn(each -> each.get("remote").asBoolean() && each.get("tasks").has("pricing"))
          .hasSize(2);
    } finally {
      workers.forEach(Process::destroyForcibly);
    }
  }

  /** A command leaves its port to the JVM's exit, so here the last solve may still hold it. */
  private static JsonNode onWorkers(List<String> command, String address, String option)
      throws InterruptedException {
    Stream<String> more = Stream.of("--threads=0", "--listen=" + address, "--wait-for=2", option);
    Object[] arguments = Stream.concat(command.stream(), more).toArray();
    Run run = Run.of(arguments);
    for (int tries = 0; tries < 150 && run.err().contains("Cannot listen"); tries++) {
      Thread.sleep(200);
      run = Run.of(arguments);
    }
    assertThat(run.out()).as(run.err()).isNotEmpty();
    return run.json();
  }

  private static JsonNode run(List<String> command, String... more) {
    return Run.of(Stream.concat(command.stream(), Stream.of(more)).toArray()).json();
  }

  @Test
  void sweepWritesATableAndAChart() throws IOException {
    Path csv = folder.resolve("sweep.csv");
    Path plot = folder.resolve("sweep.svg");
    Run run =
        Run.of(
            "sweep",
            Run.P19,
            "--rounding=none",
            "--subsets=11,2",
            "--methods=two-index",
            "--csv",
            csv,
            "--plot",
            plot);
    assertThat(run.exit()).as(run.err()).isZero();
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines).hasSize(3);
    assertThat(lines.get(1)).startsWith("2,two-index,relaxation,184.7623,,").contains(",171,");
    assertThat(lines.get(2)).startsWith("11,two-index,optimal,212.6569,212.6569,");
    assertThat(plot).content().contains("<polyline", "Lower bound");
  }
}
