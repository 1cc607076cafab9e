package org.wolfepack.examples.colouring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.api.Options;
import org.wolfepack.api.Result;
import org.wolfepack.api.Solve;
import org.wolfepack.api.Status;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.NodeOrder;

class ColouringTest {
  private static final int INSTANCES = Boolean.getBoolean("wolfepack.slow") ? 500 : 16;

  @Test
  void agreesWithBruteForceUnderBothOrdersWithAndWithoutHeuristics() throws InterruptedException {
    int branched = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      Random random = new Random(seed);
      List<BitSet> graph =
          seed % 2 == 0 ? Graphs.withWeakBound(random) : Graphs.random(random, 18, 0.45);
      Colouring problem = new Colouring(graph);
      int fewest = fewestColours(graph, new int[graph.size()], 0, 0, graph.size());
      long nodes = 0;
      for (NodeOrder order : List.of(NodeOrder.BEST_BOUND, NodeOrder.DEPTH_FIRST)) {
        Options all = Options.defaults().withThreads(1).withNodeOrder(order);
        for (Options options : List.of(all, all.without("heuristic"))) {
          Result result = Solve.run(new ColouringPlugin(), problem, options);
          assertThat(result.status())
              .as("seed %s: %s", seed, result.failure())
              .isEqualTo(Status.OPTIMAL);
          assertThat(result.columns()).as("seed %s", seed).hasSize(fewest);
          assertThat(problem.describe(result.columns()).stream().flatMap(List::stream).sorted())
              .isEqualTo(IntStream.rangeClosed(1, graph.size()).boxed().toList());
          nodes = Math.max(nodes, result.nodes());
        }
      }
      if (nodes > 1) branched++;
    }
    assertThat(branched).isGreaterThan(INSTANCES / 3);
  }

  @Test
  void theVerifierRefusesNeighboursOfOneColourAndAMissingVertex() {
    Colouring edge = new Colouring(Graphs.random(new Random(0), 2, 1));
    assertThat(edge.verify(List.of(Column.of(0), Column.of(1)))).hasValue(2);
    assertThat(edge.verify(List.of(Column.of(0, 1)))).isEmpty();
    assertThat(edge.verify(List.of(Column.of(0), Column.of(0)))).isEmpty();
  }

  /** Tries each colour in use, and one new one, on the vertices from {@code next} on. */
  private static int fewestColours(
      List<BitSet> graph, int[] colours, int next, int used, int best) {
    if (used >= best || next == graph.size()) return Math.min(used, best);
    int fewest = best;
    for (colours[next] = 0; colours[next] <= used; colours[next]++) {
      if (graph.get(next).stream()
          .noneMatch(other -> other < next && colours[other] == colours[next]))
        fewest = fewestColours(graph, colours, next + 1, Math.max(used, colours[next] + 1), fewest);
    }
    return fewest;
  }
}
