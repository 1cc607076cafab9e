package org.wolfepack.examples.colouring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Pricing;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.plugin.RyanFoster;

class ExactSearchTest {
  private static final int VERTICES = 10;

  @Test
  void itsBoundIsJustOnTheSafeSideOfTheHeaviestSetUnderBranches() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<BitSet> graph = Graphs.random(random, VERTICES, random.nextDouble());
      double[] duals = random.doubles(VERTICES, -0.2, 1).toArray();
      List<Restriction> restrictions = restrictions(random);
      List<Column> allowed =
          LongStream.range(0, 1 << VERTICES)
              .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
              .filter(set -> set.stream().noneMatch(vertex -> graph.get(vertex).intersects(set)))
              .map(set -> Column.of(set.stream().toArray()))
              .filter(set -> restrictions.stream().allMatch(each -> each.allows(set)))
              .toList();
      double heaviest =
          allowed.stream()
              .mapToDouble(set -> IntStream.of(set.items()).mapToDouble(v -> duals[v]).sum())
              .reduce(0, Math::max);
      Pricing found =
          new ExactSearch(PricingGraph.of(graph, restrictions, duals)).heaviest(1, () -> false);
      assertThat(found.bound().orElseThrow())
          .as("seed %s", seed)
          .isBetween(1 - heaviest - 1e-7, 1 - heaviest);
      assertThat(found.columns()).hasSize(1).isSubsetOf(allowed);
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSearchThatWouldTakeHoursStopsAndStatesNoBound() {
    Random random = new Random(0);
    List<BitSet> graph = Graphs.random(random, 400, 0.05);
    double[] duals = random.doubles(graph.size(), 0.9, 1).toArray();
    ExactSearch search = new ExactSearch(PricingGraph.of(graph, List.of(), duals));
    assertThat(search.heaviest(1, () -> true).bound()).isEmpty();
  }

  private static List<Restriction> restrictions(Random random) {
    List<Restriction> restrictions = new ArrayList<>();
    for (int left = random.nextInt(5); left > 0; left--) {
      int[] pair = random.ints(0, VERTICES).distinct().limit(2).toArray();
      restrictions.add(
          random.nextBoolean()
              ? new RyanFoster.Together(pair[0], pair[1])
              : new RyanFoster.Apart(pair[0], pair[1]));
    }
    return restrictions;
  }
}
