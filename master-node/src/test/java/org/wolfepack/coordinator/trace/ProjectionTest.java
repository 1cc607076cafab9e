package org.wolfepack.coordinator.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.protocol.TaskTimes;

class ProjectionTest {
  @TempDir Path folder;

  @Test
  void aChainGainsNothingFromWorkers() throws IOException {
    Projection chain = project(10, node -> node - 1, TaskTimes.Shareable.NONE);
    assertThat(chain.workSeconds()).isEqualTo(10);
    assertThat(chain.seconds(512)).isEqualTo(chain.seconds(1)).isCloseTo(10, within(0.1));
  }

  @Test
  void aFullBinaryTreeTakesItsDepthOnEnoughWorkers() throws IOException {
    Projection tree = project(15, node -> Math.floorDiv(node - 1, 2), TaskTimes.Shareable.NONE);
    assertThat(tree.seconds(1)).isCloseTo(15, within(0.1));
    assertThat(tree.seconds(2)).isCloseTo(8, within(0.1));
    assertThat(tree.seconds(64)).isCloseTo(4, within(0.1));
  }

  @Test
  void onlyTheSharedPartOfALoneNodeShrinks() throws IOException {
    Projection root = project(1, node -> -1, TaskTimes.Shareable.NONE.plusBatch(0.8, 8));
    assertThat(root.seconds(512)).isCloseTo(0.2 + 0.1, within(0.01));
  }

  @Test
  void readsVersionOne() throws IOException {
    Path sample =
        Files.writeString(
            folder.resolve("v1.json"),
            """
        {"traceEvents":[{"name":"node","ph":"X","pid":1,"tid":20000,"ts":0,"dur":2500000,
        "args":{"node":0,"parent":-1,"outcome":"done","computeSeconds":2.0,"orderBytes":90,
        "waitedForNetworkSeconds":0.5}}],"otherData":{"wolfepackTrace":1,"coordinatorSeconds":0.25}}
        """);
    assertThat(Projection.read(sample).seconds(8)).isEqualTo(2.75);
  }

  @Test
  void readsATraceThatTheFirstReleaseWrote() throws Exception {
    Projection stored = Projection.read(Path.of(getClass().getResource("version-1.json").toURI()));
    assertThat(stored.nodes()).isEqualTo(3);
    assertThat(stored.workSeconds()).isCloseTo(0.42, within(0.005));
    assertThat(stored.seconds(8)).isCloseTo(0.39, within(0.005));
  }

  @Test
  void refusesOtherFiles() throws IOException {
    Path cut = Files.writeString(folder.resolve("cut.json"), "{\"traceEvents\":[\n{");
    Path other = Files.writeString(folder.resolve("other.json"), "{}");
    assertThatThrownBy(() -> Projection.read(cut))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("cut.json:2");
    assertThatThrownBy(() -> Projection.read(other)).hasMessageContaining("not a version 1 trace");
  }

  /** Nodes of one second each. */
  private Projection project(
      int nodes, Function<Integer, Integer> parent, TaskTimes.Shareable shareable)
      throws IOException {
    Path file = folder.resolve("trace.json");
    Trace trace = new TraceFile(file);
    trace.worker(0, "local", 1);
    for (int node = 0; node < nodes; node++) {
      trace.task(
          new Trace.Span(
              "node",
              node,
              0,
              node,
              node + 1,
              "done",
              new TaskTimes(1, 0, 0, 0, shareable, new double[0]),
              0),
          Map.of("node", node, "parent", parent.apply(node)));
    }
    trace.finish(nodes);
    return Projection.read(file);
  }

  @Test
  void itPredictsOnlyWhileNodesKeepTheWorkersBusy() throws IOException {
    Projection tree = project(127, node -> Math.floorDiv(node - 1, 2), TaskTimes.Shareable.NONE);

    assertThat(tree.predicts(2)).isTrue();
    assertThat(tree.predicts(64)).isFalse();
    assertThat(project(10, node -> node - 1, TaskTimes.Shareable.NONE).predicts(2)).isFalse();
  }
}
