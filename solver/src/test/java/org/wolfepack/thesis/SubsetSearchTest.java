package org.wolfepack.thesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;
import org.wolfepack.thesis.sets.SubsetSearch;
import org.wolfepack.thesis.sets.SubsetSeparator;

class SubsetSearchTest {
  private record Part(int part, int parts) implements Exchange {
    @Override
    public void send(int to, long[] values) {
      throw new AssertionError("the parts need no exchange");
    }

    @Override
    public long[] receive(int from) {
      throw new AssertionError("the parts need no exchange");
    }
  }

  @Test
  void theSharesCoverEachSetExactlyOnce() {
    Instance instance = SmallInstances.random(9, 1);
    // With a trickle on every edge, each set is connected and violated, and so is reported.
    Map<Integer, Double> flows = new TreeMap<>();
    for (int i = 0; i < 10; i++) {
      for (int j = 0; j < i; j++) flows.put(10 * i + j, 0.001);
    }
    for (int parts = 1; parts <= 11; parts++) {
      for (int maxSize : new int[] {1, 4, 9}) {
        assertThat(search(instance, EdgeFlows.of(flows, 10), maxSize, parts))
            .doesNotHaveDuplicates()
            .allMatch(set -> !set.get(0) && set.cardinality() <= maxSize)
            .hasSize(SubsetSeparator.familySize(9, maxSize).intValue());
      }
    }
  }

  @Test
  void findsAViolatedSetExactlyWhenEnumerationDoes() {
    int violated = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = SmallInstances.random(8, seed);
      Random random = new Random(seed);
      Map<Integer, Double> matrix = new TreeMap<>();
      for (int v = 1; v < 9; v++) {
        matrix.put(v, 0.75 + 0.25 * random.nextInt(3));
        for (int k = 0; k < 2; k++)
          matrix.merge(9 * v + 1 + (v + random.nextInt(2)) % 8, 0.5, Double::sum);
      }
      EdgeFlows flows = EdgeFlows.of(matrix, 9);
      int maxSize = 1 + seed % 8;
      List<BitSet> expected =
          IntStream.range(1, 256)
              .mapToObj(mask -> BitSet.valueOf(new long[] {2L * mask}))
              .filter(set -> set.cardinality() <= maxSize && isViolated(instance, flows, set))
              .toList();
      List<BitSet> found = search(instance, flows, maxSize, 2);
      assertThat(found.isEmpty()).isEqualTo(expected.isEmpty());
      assertThat(found).isSubsetOf(expected);
      if (!found.isEmpty()) violated++;
    }
    assertThat(violated).isBetween(10, 290);
  }

  private static boolean isViolated(Instance instance, EdgeFlows flows, BitSet set) {
    double crossing = 0;
    for (int e = 0; e < flows.flow().length; e++) {
      if (set.get(flows.from()[e]) != set.get(flows.to()[e])) crossing += flows.flow()[e];
    }
    return crossing / 2 < instance.vehiclesFor(instance.load(set.stream().toArray()));
  }

  private static List<BitSet> search(Instance instance, EdgeFlows flows, int maxSize, int parts) {
    SubsetSearch job = new SubsetSearch(flows, maxSize, SubsetSearch.COMPLETE, Integer.MAX_VALUE);
    RoutingContext compute =
        new RoutingContext(instance, Settings.DEFAULTS, ThreadTeam.SOLO, Stop.NEVER);
    return IntStream.range(0, parts)
        .mapToObj(part -> job.run(compute, new Part(part, parts)))
        .flatMap(found -> found.sets().stream())
        .map(found -> Bits.setOf(found.set().customers()))
        .toList();
  }
}
