package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wolfepack.coordinator.Problems.assertOptimal;
import static org.wolfepack.coordinator.Problems.request;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.store.CheckpointFile;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.node.BranchCutAndPriceFormat;
import org.wolfepack.node.Node;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.settings.Technique;

@Timeout(120)
class CheckpointTest {
  private final Instance instance = Problems.random(6, 1);
  @TempDir Path folder;

  @Test
  void aSearchInManyRunsEndsAtTheOptimum() throws InterruptedException {
    int runs = 0;
    SolveResult result;
    do {
      result =
          request(instance)
              .threads(1 + runs % 2)
              .set(ClusterTunables.TREE_MEMORY, runs % 3 == 0 ? 0 : 0.3)
              .limits(null, 0, 40)
              .checkpoint(folder)
              .solve();
      assertThat(result.resumed()).isEqualTo(runs++ > 0);
      assertThat(result.lowerBound()).isLessThanOrEqualTo(Problems.optimum(instance));
    } while (result.ending() == SolveResult.Ending.NODE_LIMIT);
    assertOptimal(result, instance);
    assertThat(runs).isGreaterThan(3);
    assertThat(result.nodes()).isGreaterThanOrEqualTo(40L * (runs - 1));

    SolveResult again = request(instance).checkpoint(folder).solve();
    assertOptimal(again, instance);
    assertThat(again.nodes()).isEqualTo(result.nodes());
    assertThat(again.rootBound()).isEqualTo(result.rootBound());
  }

  @Test
  void resumesAStoredSampleOfVersionOne() throws Exception {
    Files.copy(Path.of(getClass().getResource("P-n19-k2-v1.checkpoint").toURI()), file());
    SolveResult result =
        Problems.thesis().set(ClusterTunables.TREE_MEMORY, 0).checkpoint(folder).solve();
    assertThat(result.resumed()).isTrue();
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.solution().cost()).isEqualTo(Problems.THESIS_OPTIMUM);
  }

  @Test
  void aRunningRootIsSavedWithItsCutsAndResumesAtItsBound() throws Exception {
    Path input = Path.of("../instances/clustered-c100-r15-s6.vrp");
    Instance hard = InstanceReader.read(input, ReadOptions.DEFAULTS).instance();
    Problems.Request request =
        request(hard)
            .method(new BranchCutAndPrice(null))
            .without(Technique.EDGE_FORMULATION)
            .set(RoutingTunables.TAILING_ROUNDS, 1000)
            .checkpoint(folder);
    try (SolveRun run = request.start()) {
      Processes.until(
          () -> savedNodes(hard).stream().anyMatch(node -> !node.master().constraints().isEmpty()));
      run.cancel();
      assertThat(run.await().nodes()).isZero();
    }

    List<Node> saved = savedNodes(hard);
    assertThat(saved).singleElement().matches(node -> node.depth() == 0);
    assertThat(saved.get(0).master().columns()).isNotEmpty();
    SolveResult resumed = request.limits(Duration.ofMillis(1), 0, Long.MAX_VALUE).solve();
    assertThat(resumed.lowerBound()).isGreaterThanOrEqualTo(saved.get(0).bound());
  }

  private List<Node> savedNodes(Instance of) {
    List<Node> nodes = new ArrayList<>();
    new CheckpointFile(
            file(), new Routing(of), Double.POSITIVE_INFINITY, new BranchCutAndPriceFormat(of))
        .read((node, bound) -> nodes.add((Node) node));
    return nodes;
  }

  @Test
  void aFailedNodeIsKept() throws InterruptedException {
    assertThat(
            request(instance)
                .method(new Toy(0, Toy.Fault.NODE_THROWS))
                .checkpoint(folder)
                .solve()
                .failure())
        .isNotNull();
    assertOptimal(request(instance).checkpoint(folder).solve(), instance);
  }

  @Test
  void refusesAnotherProblem() throws Exception {
    request(instance).limits(null, 0, 5).checkpoint(folder).solve();
    assertRefused(request(Problems.random(6, 2)), "another instance");
    assertRefused(
        request(instance.withFleet(Fleet.exactly(3, "test"))),
        "another fleet: free, not exactly 3");
    assertRefused(request(instance).upperBound(500), "another upper bound: none, not 500");
  }

  @Test
  void refusesEveryChangedByteAndEveryTruncation() throws Exception {
    request(instance).limits(null, 0, 1).checkpoint(folder).solve();
    byte[] sound = Files.readAllBytes(file());
    for (int at = 0; at < sound.length; at++) {
      byte[] changed = sound.clone();
      changed[at] ^= 0x40;
      Files.write(file(), changed);
      assertRefused(request(instance), "damaged");
      Files.write(file(), Arrays.copyOf(sound, at));
      assertRefused(request(instance), "damaged");
    }
  }

  @Test
  void twoSolvesCannotShareAFolder() throws InterruptedException {
    try (SolveRun first = request(Problems.random(30, 1)).checkpoint(folder).start()) {
      assertThatThrownBy(request(instance).checkpoint(folder)::start)
          .hasMessageContaining("another solve");
      first.cancel();
      assertThat(first.await().failure()).isNull();
    }
  }

  private Path file() {
    return folder.resolve("search.checkpoint");
  }

  private void assertRefused(Problems.Request request, String cause) throws IOException {
    byte[] before = Files.readAllBytes(file());
    assertThatThrownBy(request.checkpoint(folder)::start)
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(cause);
    assertThat(file()).hasBinaryContent(before);
  }
}
