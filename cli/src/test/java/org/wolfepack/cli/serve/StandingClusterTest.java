package org.wolfepack.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wolfepack.cli.serve.TestServer.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;

/** A server and workers in real processes. */
@Timeout(900)
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
class StandingClusterTest {
  @TempDir Path folder;
  private TestServer server;

  @BeforeEach
  void choosePorts() {
    server = new TestServer(folder);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private Process serve() throws Exception {
    return server.startProcess(
        "1g",
        "--threads=0",
        "--listen=127.0.0.1:" + server.workersPort,
        "--set=cluster.patience=4");
  }

  private List<String> workers() throws Exception {
    return server
        .get("/api/workers")
        .valueStream()
        .skip(1)
        .map(worker -> worker.get("name").asText())
        .toList();
  }

  private List<JsonNode> ended() throws Exception {
    return server
        .get("/api/solves")
        .valueStream()
        .filter(solve -> solve.get("state").asText().equals("ended"))
        .toList();
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.benchmarks", matches = ".+")
  void twentySolvesGiveTheirPublishedOptimaWhileWorkersAndTheServerAreKilled() throws Exception {
    Path benchmarks = Path.of(System.getProperty("wolfepack.benchmarks"));
    Process serve = serve();
    Map<String, Integer> optima = new LinkedHashMap<>();
    List<Path> files;
    try (Stream<Path> all = Files.list(benchmarks.resolve("A"))) {
      files = all.filter(file -> file.toString().endsWith(".vrp")).sorted().limit(20).toList();
    }
    queue(files.subList(0, 7), optima);
    Process doomed = server.startWorker();
    server.startWorker();
    server.startWorker();
    until(() -> workers().size() == 3 && !ended().isEmpty());
    doomed.destroyForcibly();
    server.startWorker();
    List<String> names = workers();

    // Solves are queued just before each kill, so that it meets some however fast they are.
    List<JsonNode> first = endedOnceRejoined(names, 0);
    queue(files.subList(7, 13), optima);
    serve = restart(serve, first);

    List<JsonNode> before = endedOnceRejoined(names, first.size());
    queue(files.subList(13, 19), optima);
    String url = server.url();
    CompletableFuture<Run> attached =
        CompletableFuture.supplyAsync(() -> Run.of("solve", files.get(19), "--json", "--on", url));
    until(() -> server.get("/api/solves").size() == 20);
    restart(serve, before);

    for (Map.Entry<String, Integer> solve : optima.entrySet())
      assertOptimal(server.ended(solve.getKey()), solve.getValue());
    assertOptimal(attached.join().json(), published(files.get(19)));
    assertThat(ended()).hasSize(20).containsAll(before);
  }

  private void queue(List<Path> files, Map<String, Integer> optima) throws IOException {
    for (Path file : files)
      optima.put(server.queue(file, "--checkpoint-every=200ms"), published(file));
  }

  /** Waits for one of the named workers, and for three solves more than had {@code ended}. */
  private List<JsonNode> endedOnceRejoined(List<String> names, int ended) throws Exception {
    until(() -> ended().size() > ended + 2 && workers().stream().anyMatch(names::contains));
    return ended();
  }

  private Process restart(Process serve, List<JsonNode> before) throws Exception {
    serve.destroyForcibly().waitFor();
    Process next = serve();
    assertThat(ended()).as("those that had ended, with their times").containsAll(before);
    return next;
  }

  private static int published(Path instance) throws IOException {
    String solution = Files.readString(Path.of(instance.toString().replace(".vrp", ".sol")));
    return Integer.parseInt(solution.replaceFirst("(?si).*cost\\D*(\\d+).*", "$1"));
  }

  private static void assertOptimal(JsonNode result, int optimum) {
    assertThat(result.get("status").asText()).as("%s", result).isEqualTo("optimal");
    assertThat(result.get("cost").asInt()).isEqualTo(optimum);
  }

  @Test
  void twoSolvesDivideTheirPricingOverTheSameWorkersAndALoneOneGetsThemAll() throws Exception {
    serve();
    for (int worker = 0; worker < 4; worker++) server.startWorker();
    until(() -> workers().size() == 4);
    String first = server.queue(TestServer.hard(folder), "--parallel=pricing");
    Callable<Boolean> hasAll =
        () ->
            server.get("/api/workers").findValuesAsText("id").stream().filter(first::equals).count()
                >= 4;
    until(hasAll);

    JsonNode second =
        server
            .run(
                "solve",
                Run.P19,
                "--json",
                "--parallel=pricing",
                "--without=heuristic,edge-formulation")
            .json();
    assertOptimal(second, 212);
    assertThat(second.get("workers"))
        .filteredOn(worker -> worker.get("tasks").has("pricing"))
        .hasSize(2);
    until(hasAll);
    assertThat(server.run("cancel", first, "--json").json().get("failure").isNull()).isTrue();
  }
}
