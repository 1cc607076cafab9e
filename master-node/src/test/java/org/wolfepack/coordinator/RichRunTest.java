package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.settings.Technique;

/**
 * A problem with windows, types and depots, across processes and across runs. The heuristic is off,
 * so the optimum has to come from the nodes. The stored checkpoints must never be written afresh.
 */
@Timeout(120)
class RichRunTest {
  private static final Path SAMPLES =
      Path.of("src/test/resources/org/wolfepack/coordinator/version-2");
  private static final double OPTIMUM = 11168;

  private final Instance instance =
      InstanceReader.read(SAMPLES.resolve("rich.vrp"), ReadOptions.DEFAULTS).instance();

  @TempDir Path folder;

  private Problems.Request request() {
    return Problems.request(instance)
        .method(new BranchCutAndPrice(null))
        .upperBound(11200)
        .without(Technique.RANK1_CUTS);
  }

  private static void assertOptimal(SolveResult result) {
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.solution().cost()).isEqualTo(OPTIMUM);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rich-arcs", "rich-pool"})
  void aStoredCheckpointResumes(String sample) throws Exception {
    Files.copy(SAMPLES.resolve(sample + ".checkpoint"), folder.resolve("search.checkpoint"));
    SolveResult result = request().checkpoint(folder).solve();
    assertThat(result.resumed()).isTrue();
    assertOptimal(result);
  }

  @Test
  void aSearchOfOneNodeAtATimeEndsAtTheOptimum() throws InterruptedException {
    SolveResult result;
    do {
      result =
          request()
              .limits(null, 0, 1)
              // Partitioning would close the root, and leave nothing to resume.
              .set(RoutingTunables.PARTITION_EFFORT, 0)
              .set(ClusterTunables.TREE_MEMORY, 0)
              .checkpoint(folder)
              .solve();
    } while (result.ending() == SolveResult.Ending.NODE_LIMIT);
    assertThat(result.resumed()).isTrue();
    assertOptimal(result);
  }

  @Test
  void aCheckpointOfOtherWindowsIsRefused() throws IOException {
    Files.copy(SAMPLES.resolve("rich-pool.checkpoint"), folder.resolve("search.checkpoint"));
    Path changed =
        Files.writeString(
            folder.resolve("other.vrp"),
            Files.readString(SAMPLES.resolve("rich.vrp"))
                .replace("SERVICE_TIME : 20", "SERVICE_TIME : 21"));
    Instance other = InstanceReader.read(changed, ReadOptions.DEFAULTS).instance();
    assertThatThrownBy(
            () ->
                Problems.request(other)
                    .method(new BranchCutAndPrice(null))
                    .checkpoint(folder)
                    .solve())
        .hasMessageContaining("of another instance");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "sends POSIX signals")
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void aWorkerPricesTheVehicleTypes() throws Exception {
    try (Processes processes = new Processes(folder)) {
      processes.worker();
      SolveResult result =
          request().threads(0).listen(processes.port, 1, Parallelism.PRICING, null).solve();
      assertOptimal(result);
      assertThat(result.workers().get(1).tasks()).containsKey("pricing");
    }
  }
}
