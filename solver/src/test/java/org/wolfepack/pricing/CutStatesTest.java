package org.wolfepack.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/** Solved instances that are small enough for brute force have too few cuts to fill a word. */
class CutStatesTest {
  @Test
  void twoHalvesAndTheirJoinPayWhatTheCutsChargeTheRoute() {
    int mostWords = 0;
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Instance instance = RandomPricingCase.of(seed).instance();
      int size = instance.size();
      if (size < 6) continue;
      List<MasterColumn> walks =
          Stream.generate(() -> Walks.prepare(instance, Route.of(walk(random, size))))
              .limit(30)
              .toList();
      List<Rank1Cut> cuts =
          Stream.generate(() -> cut(random, size, walks)).limit(5L * seed).toList();
      // Whole penalties make the sums exact.
      double[] penalties = random.ints(cuts.size(), 1, 50).asDoubleStream().toArray();
      CutStates states = new CutStates(size, cuts, penalties);
      mostWords = Math.max(mostWords, states.words());
      for (MasterColumn walk : walks) {
        double expected = 0;
        for (int cut = 0; cut < cuts.size(); cut++)
          expected += penalties[cut] * cuts.get(cut).compile(instance).of(walk);
        int split = random.nextInt(1, walk.items().length);
        assertThat(joined(states, walk.items(), split)).as("seed %d", seed).isEqualTo(expected);
      }
    }
    assertThat(mostWords).isGreaterThan(3);
  }

  private record Path(long[] states, double paid) {}

  private static double joined(CutStates cuts, int[] stops, int split) {
    Path start = path(cuts, Arrays.copyOf(stops, split));
    Path rest = path(cuts, Walks.reversed(Arrays.copyOfRange(stops, split, stops.length)));
    VertexCuts there = cuts.at(stops[split]);
    long[] arriving = new long[cuts.words()];
    cuts.carry(stops[split - 1], stops[split], start.states(), 0, arriving, 0);
    there.mirror(arriving);
    double join = 1e6 - there.remaining(1e6, rest.states(), 0, arriving);
    long shared = there.firstWord(arriving, 0) & there.firstWord(rest.states(), 0);
    assertThat(there.signature.penalty(shared)).isLessThanOrEqualTo(join + 1e-9);
    return start.paid() + rest.paid() + join;
  }

  private static Path path(CutStates cuts, int[] stops) {
    long[] states = new long[cuts.words()];
    double paid = 0;
    int last = 0;
    for (int stop : stops) {
      cuts.carry(last, stop, states.clone(), 0, states, 0);
      paid += cuts.at(stop).visit(states, 0);
      last = stop;
    }
    return new Path(states, paid);
  }

  /** It may come back to a customer, but not at once. */
  private static int[] walk(SplittableRandom random, int size) {
    int[] stops = new int[random.nextInt(2, 9)];
    for (int at = 0; at < stops.length; at++) {
      do stops[at] = random.nextInt(1, size);
      while (at > 0 && stops[at] == stops[at - 1]);
    }
    return stops;
  }

  private static Rank1Cut cut(SplittableRandom random, int size, List<MasterColumn> walks) {
    int[] customers = random.ints(1, size).distinct().limit(3).sorted().toArray();
    int denominator = random.nextInt(2, 6);
    Rank1Cut full =
        new Rank1Cut(
            customers, random.ints(3, 1, denominator).toArray(), denominator, CutMemory.FULL);
    List<MasterColumn> kept = new ArrayList<>();
    while (kept.size() < 2) kept.add(walks.get(random.nextInt(walks.size())));
    CutMemory.Kind[] kinds = CutMemory.Kind.values();
    return full.withMemory(CutMemory.keeping(full, kept, kinds[random.nextInt(kinds.length)]));
  }
}
