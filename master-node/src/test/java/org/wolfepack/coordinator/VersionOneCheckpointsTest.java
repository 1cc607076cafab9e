package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.store.CheckpointFile;
import org.wolfepack.coordinator.store.SearchState;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.StrongCapacityCut;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.master.Constraint;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.node.BranchCutAndPriceFormat;
import org.wolfepack.node.Node;
import org.wolfepack.problem.Instance;

/**
 * Checkpoints that release 0.1.0 wrote, which must never be written afresh. The instance is from
 * {@code generate --customers 30 --stops-per-route 6 --seed 6}. No sample holds a solution and the
 * heuristic is off, so the optimum has to come from the stored nodes.
 */
@Timeout(120)
class VersionOneCheckpointsTest {
  private static final Path SAMPLES =
      Path.of("src/test/resources/org/wolfepack/coordinator/version-1");
  private static final double OPTIMUM = 7533;
  private static final double UPPER_BOUND = 7570;

  @TempDir Path folder;

  @Test
  void resumesNodesWithCutsAndFixedArcs() throws Exception {
    Sample sample = new Sample("plain.vrp", "cuts.checkpoint", UPPER_BOUND);
    List<Node> nodes = sample.openNodes();
    assertThat(nodes).hasSize(3).noneMatch(node -> node.pricing().arcs().ofType(0).isComplete());
    assertThat(constraints(nodes))
        .hasAtLeastOneElementOfType(CapacityCut.class)
        .hasAtLeastOneElementOfType(Rank1Cut.class)
        .hasAtLeastOneElementOfType(EdgeBound.class);
    assertResumesTo(OPTIMUM, sample);
  }

  @Test
  void resumesNodesWithAnEnumeratedPool() throws Exception {
    Sample sample = new Sample("plain.vrp", "pool.checkpoint", UPPER_BOUND);
    List<Node> nodes = sample.openNodes();
    assertThat(nodes).hasSize(2).allMatch(node -> node.pricing().pool().size() == 297);
    assertThat(constraints(nodes)).hasAtLeastOneElementOfType(StrongCapacityCut.class);
    assertResumesTo(OPTIMUM, sample);
  }

  @Test
  void resumesNodesUnderADurationLimitThatRaisesTheOptimum() throws Exception {
    Sample sample = new Sample("duration.vrp", "duration.checkpoint", Double.POSITIVE_INFINITY);
    assertThat(sample.openNodes()).hasSize(3).allMatch(node -> node.bound() > OPTIMUM);
    assertResumesTo(8556, sample);
  }

  /** The release stored this search as finished, at 0.0060426. */
  @Test
  void searchesAgainWhereHugeLegsMayHaveMisledIt() throws Exception {
    Path instance = Path.of("../cli/src/test/resources/org/wolfepack/cli/solve/bigleg-small.vrp");
    Files.copy(SAMPLES.resolve("huge-legs.checkpoint"), folder.resolve("search.checkpoint"));

    SolveResult result =
        Problems.request(InstanceReader.read(instance, ReadOptions.DEFAULTS).instance())
            .method(new BranchCutAndPrice(null))
            .checkpoint(folder)
            .solve();

    assertThat(result.resumed()).isTrue();
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.solution().cost()).isCloseTo(0.00603691, within(1e-10));
  }

  private static List<Constraint> constraints(List<Node> nodes) {
    return nodes.stream().flatMap(node -> node.master().constraints().stream()).toList();
  }

  private void assertResumesTo(double optimum, Sample sample)
      throws IOException, InterruptedException {
    Files.copy(SAMPLES.resolve(sample.checkpoint), folder.resolve("search.checkpoint"));
    SolveResult result =
        Problems.request(sample.instance())
            .method(new BranchCutAndPrice(null))
            .upperBound(sample.upperBound)
            .checkpoint(folder)
            .solve();
    assertThat(result.resumed()).isTrue();
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.solution().cost()).isEqualTo(optimum).isEqualTo(result.lowerBound());
  }

  private record Sample(String instanceFile, String checkpoint, double upperBound) {
    Instance instance() {
      return InstanceReader.read(SAMPLES.resolve(instanceFile), ReadOptions.DEFAULTS).instance();
    }

    List<Node> openNodes() {
      List<Node> nodes = new ArrayList<>();
      SearchState state =
          new CheckpointFile(
                  SAMPLES.resolve(checkpoint),
                  new Routing(instance()),
                  upperBound,
                  new BranchCutAndPriceFormat(instance()))
              .read((node, bound) -> nodes.add((Node) node));
      assertThat(state.best()).isNull();
      return nodes;
    }
  }
}
