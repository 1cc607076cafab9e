package org.wolfepack.cli.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.api.Options;
import org.wolfepack.api.Result;
import org.wolfepack.api.Solve;
import org.wolfepack.api.Status;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.console.ThisProcess;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.ProblemPlugin;

/** The tutorial's plug-in on workers that are processes of their own. */
@EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
@Timeout(300)
class PluginClusterTest {
  private static final int BINS = 30;

  private final List<Process> workers = new ArrayList<>();
  private final Path folder;
  private final Tutorial tutorial;
  private final String address;

  PluginClusterTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    tutorial = Tutorial.build(folder, page -> page);
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + free.getLocalPort();
    }
  }

  @AfterEach
  void endWorkers() throws InterruptedException {
    for (Process worker : workers) worker.destroyForcibly().waitFor();
  }

  @ParameterizedTest
  @CsvSource({"pricing,pricing", "nodes,node"})
  void bothWorkersShareTheWork(String parallel, String task) throws IOException {
    startWorker("--plugin=" + tutorial.jar());
    startWorker("--plugin=" + tutorial.jar());

    JsonNode result =
        Run.of(
                "solve",
                tutorial.triplets(BINS),
                "--plugin",
                tutorial.jar(),
                "--listen",
                address,
                "--wait-for=2",
                "--threads=0",
                "--parallel",
                parallel,
                "--without=heuristic,strong-branching",
                "--json")
            .json();

    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("cost").asInt()).isEqualTo(BINS);
    assertThat(result.get("workers"))
        .filteredOn(worker -> worker.get("remote").asBoolean())
        .hasSize(2)
        .allMatch(worker -> worker.get("tasks").path(task).asInt() > 0);
  }

  @Test
  void aSolveOutlivesAKilledWorker() throws IOException, InterruptedException {
    Path key = folder.resolve("cluster.key");
    assertThat(Run.of("keygen", key).exit()).isZero();
    Process victim = startWorker("--plugin=" + tutorial.jar(), "--key=" + key);
    startWorker("--plugin=" + tutorial.jar(), "--key=" + key);
    ProblemPlugin plugin = Plugins.load(List.of(tutorial.jar())).problem().orElseThrow();
    Model model = plugin.read(tutorial.triplets(BINS));
    Options options =
        Options.defaults()
            .withListen(address, 2)
            .withKey(key)
            .withThreads(0)
            .withParallel("pricing")
            .without("heuristic");

    try (Solve solve =
        Solve.start(
            plugin,
            model,
            options,
            now -> {
              if (now.lowerBound() > 0 && now.cost().isEmpty()) victim.destroyForcibly();
            })) {
      Result result = solve.await();

      assertThat(victim.waitFor()).isNotZero();
      assertThat(result.workers()).isEqualTo(2);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(model.verify(result.columns())).hasValue(BINS);
    }
  }

  @Test
  void aWorkerWithoutThePluginOrWithOtherCodeIsRefusedByName()
      throws IOException, InterruptedException {
    Tutorial other =
        Tutorial.build(folder.resolve("other"), page -> page.replace("profit > 0", "profit >= 0"));
    ProblemPlugin plugin = Plugins.load(List.of(tutorial.jar())).problem().orElseThrow();
    Options options = Options.defaults().withListen(address, 1);

    try (Solve solve = Solve.start(plugin, plugin.read(tutorial.items()), options, now -> {})) {
      assertThat(solve.address()).hasValue(address);
      for (Process worker : List.of(startWorker(), startWorker("--plugin=" + other.jar()))) {
        assertThat(new String(worker.getErrorStream().readAllBytes(), UTF_8))
            .containsPattern("refused this worker: .*packing");
        assertThat(worker.waitFor()).isEqualTo(2);
      }
    }
  }

  private Process startWorker(String... options) throws IOException {
    List<String> command = new ArrayList<>(ThisProcess.command());
    command.addAll(List.of("worker", "--join=" + address, "--threads=1", "--once", "--quiet"));
    command.addAll(List.of(options));
    Process worker = new ProcessBuilder(command).start();
    workers.add(worker);
    return worker;
  }
}
