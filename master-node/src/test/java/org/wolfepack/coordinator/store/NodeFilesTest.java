package org.wolfepack.coordinator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.coordinator.Problems;
import org.wolfepack.coordinator.Toy;
import org.wolfepack.formulation.Routing;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.NodeFormat;

/** Checkpoints of trees that are too large to be written whole each time. */
class NodeFilesTest {
  private static final int NODE_BYTES = 1 << 20;

  private final Instance instance = Problems.random(3, 1);
  private final NodeFormat format = Toy.FORMAT;
  @TempDir Path folder;

  @Test
  void aSaveWritesOnlyTheNodesThatAreNew() throws IOException {
    CheckpointFile file = file();
    save(file, 1, 2, 3, 4, 5, 6);
    save(file, 2, 3, 4, 5, 6, 7);

    assertThat(Files.size(folder.resolve("nodes-2.data")))
        .isBetween(1L * NODE_BYTES, 2L * NODE_BYTES - 1);
    assertThat(Files.size(folder.resolve("search.checkpoint"))).isLessThan(1000);
    assertThat(read()).containsExactlyInAnyOrder(2, 3, 4, 5, 6, 7);
  }

  @Test
  void filesThatAreMostlyDeadGo() throws IOException {
    CheckpointFile file = file();
    save(file, 1, 2, 3, 4, 5, 6);
    save(file, 6, 7, 8, 9, 10, 11);

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("search.checkpoint", "nodes-2.data");
    assertThat(read()).containsExactlyInAnyOrder(6, 7, 8, 9, 10, 11);

    save(file, 11);

    assertThat(folder.toFile().list()).containsExactly("search.checkpoint");
    assertThat(read()).containsExactly(11);
  }

  @Test
  void aSaveThatFailsLeavesTheLastOneWhole() throws IOException {
    CheckpointFile file = file();
    save(file, 1, 2, 3, 4, 5, 6);
    Files.createDirectories(folder.resolve("search.checkpoint.tmp/in the way"));

    assertThatThrownBy(() -> save(file, 7, 8, 9, 10, 11, 12)).isInstanceOf(IOException.class);
    assertThat(folder.resolve("nodes-2.data")).doesNotExist();
    assertThat(read()).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
  }

  @Test
  void refusesAChangedCutOrMissingFile() throws IOException {
    save(file(), 1, 2, 3, 4, 5, 6);
    Path nodes = folder.resolve("nodes-1.data");
    byte[] bytes = Files.readAllBytes(nodes);

    Files.write(nodes, Arrays.copyOf(bytes, bytes.length - 1));
    assertThatThrownBy(this::read)
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("ends too early");
    bytes[bytes.length / 2] ^= 1;
    Files.write(nodes, bytes);
    assertThatThrownBy(this::read)
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("checksum");
    Files.delete(nodes);
    assertThatThrownBy(this::read)
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("nodes-1.data");
  }

  private CheckpointFile file() {
    return new CheckpointFile(
        folder.resolve("search.checkpoint"),
        new Routing(instance),
        Double.POSITIVE_INFINITY,
        format);
  }

  private void save(CheckpointFile file, int... ids) throws IOException {
    List<OpenNode> nodes =
        Arrays.stream(ids)
            .mapToObj(
                id ->
                    new OpenNode(
                        id, 0, id, new Toy.Prefix(new int[] {id}, id, new byte[NODE_BYTES])))
            .toList();
    try (OpenNodes open = new OpenNodes(format, NodeOrder.BEST_BOUND, Long.MAX_VALUE, folder);
        OpenNodes.Frozen frozen = open.freeze(nodes)) {
      file.write(new SearchState(0, 0, Double.POSITIVE_INFINITY, null, false), frozen);
    }
  }

  private List<Integer> read() {
    List<Integer> ids = new ArrayList<>();
    file().read((node, bound) -> ids.add(((Toy.Prefix) node).visits()[0]));
    return ids;
  }
}
