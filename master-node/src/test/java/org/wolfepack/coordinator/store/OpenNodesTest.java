package org.wolfepack.coordinator.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.coordinator.Toy;
import org.wolfepack.plugin.NodeOrder;

class OpenNodesTest {
  @TempDir Path scratch;

  @Test
  void givesNodesInTheSameOrderWhateverIsOnDisk() {
    Random random = new Random(1);
    Queue<OpenNode> expected =
        new PriorityQueue<>(
            Comparator.comparingDouble(OpenNode::bound)
                .thenComparing(node -> -node.subproblem().depth())
                .thenComparing(OpenNode::id));
    try (OpenNodes open = new OpenNodes(Toy.FORMAT, NodeOrder.BEST_BOUND, 2000, scratch)) {
      for (int id = 0; id < 3000; id++) {
        OpenNode node = node(id, random);
        open.add(node);
        expected.add(node);
        if (id % 3 == 0)
          assertThat(open.take()).usingRecursiveComparison().isEqualTo(expected.remove());
      }
      try (OpenNodes.Frozen frozen = open.freeze(List.of())) {
        assertThat(frozen.entries)
            .filteredOn(entry -> entry.slot() != null)
            .hasSizeGreaterThan(1900);
      }
      open.dropWhile(bound -> bound > 40);
      expected.removeIf(node -> node.bound() > 40);
      assertThat(open.size()).isEqualTo(expected.size());
      assertThat(open.leastBound()).isEqualTo(expected.element().bound());
    }
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void theLeastBoundHoldsUnderAnyOrder() {
    Random random = new Random(2);
    List<NodeOrder> orders =
        List.of(
            NodeOrder.DEPTH_FIRST,
            (bound, depth) -> -bound,
            (bound, depth) -> random.nextGaussian(),
            (bound, depth) -> Double.NaN);
    for (NodeOrder order : orders) {
      Map<Long, Double> bounds = new HashMap<>();
      try (OpenNodes open = new OpenNodes(Toy.FORMAT, order, 2000, scratch)) {
        for (int id = 0; id < 600; id++) {
          OpenNode node = node(id, random);
          open.add(node);
          bounds.put(node.id(), node.bound());
          if (id % 3 == 2) assertThat(bounds.remove(open.take().id())).isNotNull();
          assertThat(open.leastBound()).isEqualTo(Collections.min(bounds.values()));
        }
        open.dropWhile(bound -> bound > 20);
        bounds.values().removeIf(bound -> bound > 20);
        while (open.size() > 0) assertThat(bounds.remove(open.take().id())).isNotNull();
        assertThat(bounds).isEmpty();
      }
    }
  }

  @Test
  void frozenNodesOutliveTheQueue() throws IOException {
    OpenNode node = node(1, new Random(1));
    OpenNodes open = new OpenNodes(Toy.FORMAT, NodeOrder.BEST_BOUND, 0, scratch);
    open.add(node);
    try (OpenNodes.Frozen frozen = open.freeze(List.of())) {
      open.close();
      assertThat(frozen.entries.get(0).encoded(Toy.FORMAT))
          .isEqualTo(Toy.FORMAT.encode(node.subproblem()));
    }
  }

  @Test
  void keepsNodesInMemoryWhenTheDiskFails() {
    try (OpenNodes open =
        new OpenNodes(Toy.FORMAT, NodeOrder.BEST_BOUND, 0, scratch.resolve("missing"))) {
      OpenNode node = node(1, new Random(1));
      open.add(node);
      assertThat(open.take()).isSameAs(node);
    }
  }

  private static OpenNode node(int id, Random random) {
    double bound = random.nextInt(50);
    return new OpenNode(
        id,
        id - 1,
        bound,
        new Toy.Prefix(random.ints(1 + random.nextInt(4)).toArray(), bound, new byte[0]));
  }
}
