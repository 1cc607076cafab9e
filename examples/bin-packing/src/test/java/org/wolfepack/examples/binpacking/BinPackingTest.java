package org.wolfepack.examples.binpacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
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

class BinPackingTest {
  private static final int INSTANCES = Boolean.getBoolean("wolfepack.slow") ? 500 : 20;

  @Test
  void agreesWithBruteForceUnderBothOrdersWithAndWithoutHeuristics() throws InterruptedException {
    int branched = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      BinPacking problem = tight(new Random(seed));
      int fewest = fewestBins(problem);
      long nodes = 0;
      for (NodeOrder order : List.of(NodeOrder.BEST_BOUND, NodeOrder.DEPTH_FIRST)) {
        Options all = Options.defaults().withThreads(1).withNodeOrder(order);
        for (Options options : List.of(all, all.without("heuristic"))) {
          Result result = Solve.run(new BinPackingPlugin(), problem, options);
          assertThat(result.status())
              .as("seed %s: %s", seed, result.failure())
              .isEqualTo(Status.OPTIMAL);
          assertThat(result.columns()).as("seed %s", seed).hasSize(fewest);
          assertThat(problem.describe(result.columns()).stream().flatMap(List::stream).sorted())
              .isEqualTo(IntStream.rangeClosed(1, problem.weights().length).boxed().toList());
          nodes = Math.max(nodes, result.nodes());
        }
      }
      if (nodes > 1) branched++;
    }
    assertThat(branched).isGreaterThan(INSTANCES / 3);
  }

  @Test
  void theVerifierRefusesAnOverfullBinAndAMissingItem() {
    BinPacking problem = new BinPacking(10, new int[] {6, 5, 4});
    assertThat(problem.verify(List.of(Column.of(0, 2), Column.of(1)))).hasValue(2);
    assertThat(problem.verify(List.of(Column.of(0, 1), Column.of(2)))).isEmpty();
    assertThat(problem.verify(List.of(Column.of(0, 2), Column.of(2)))).isEmpty();
  }

  /** Items that nearly fill a whole number of bins, so that a wrong prune costs a bin. */
  private static BinPacking tight(Random random) {
    int mean = random.nextBoolean() ? 50 : 1_000_000;
    int[] weights = random.ints(random.nextInt(13, 18), mean / 2, 3 * mean / 2).toArray();
    int capacity = IntStream.of(weights).sum() / random.nextInt(4, 7);
    return new BinPacking(capacity + random.nextInt(capacity / 20), weights);
  }

  /**
   * Fills bins one after another, and keeps for each set of items the least room that it uses up.
   */
  private static int fewestBins(BinPacking problem) {
    int[] weights = problem.weights();
    long capacity = problem.capacity();
    long[] used = new long[1 << weights.length];
    Arrays.fill(used, 1, used.length, Long.MAX_VALUE);
    for (int set = 0; set < used.length; set++) {
      long room = capacity - used[set] % capacity;
      for (int item = 0; item < weights.length; item++) {
        long after = used[set] + weights[item] + (weights[item] > room ? room : 0);
        used[set | 1 << item] = Math.min(used[set | 1 << item], after);
      }
    }
    return (int) ((used[used.length - 1] + capacity - 1) / capacity);
  }
}
