package org.wolfepack.examples.binpacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Pricing;
import org.wolfepack.plugin.PricingTask;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.plugin.RyanFoster;

class KnapsackTest {
  private static final int ITEMS = 9;

  @Test
  void itsBoundIsTheLeastReducedCostUnderBranchesAndCuts() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int capacity = seed % 2 == 0 ? 30 : 1_000_000_000;
      BinPacking problem = new BinPacking(capacity, random.ints(ITEMS, 1, capacity / 2).toArray());
      PricingTask task = task(random);
      List<Column> allowed =
          LongStream.range(0, 1 << ITEMS)
              .mapToObj(set -> Column.of(BitSet.valueOf(new long[] {set}).stream().toArray()))
              .filter(bin -> problem.weight(bin.items()) <= capacity && task.allows(bin))
              .toList();
      Pricing found = problem.pricer().price(task);
      double least = least(allowed, problem, task);
      assertThat(found.bound()).as("seed %s", seed).hasValueCloseTo(least, within(1e-9));
      assertThat(least(found.columns(), problem, task)).isCloseTo(least, within(1e-9));
      assertThat(found.columns()).isSubsetOf(allowed);
    }
  }

  private static double least(List<Column> bins, BinPacking problem, PricingTask task) {
    return bins.stream().mapToDouble(bin -> task.reducedCost(problem, bin)).reduce(0, Math::min);
  }

  private static PricingTask task(Random random) {
    List<Restriction> restrictions = new ArrayList<>();
    List<PricingTask.RowDual> cuts = new ArrayList<>();
    for (int left = random.nextInt(6); left > 0; left--) {
      int[] items = random.ints(0, ITEMS).distinct().limit(5).toArray();
      restrictions.add(
          random.nextBoolean()
              ? new RyanFoster.Together(items[0], items[1])
              : new RyanFoster.Apart(items[0], items[1]));
      Triple triple = new Triple(items[2], items[3], items[4]);
      cuts.add(new PricingTask.RowDual(triple, -random.nextDouble(0.3)));
    }
    double[] duals = random.doubles(ITEMS, -0.1, 0.6).toArray();
    double costWeight = random.nextInt(2);
    return new PricingTask(
        0, 0, 0, 1, costWeight, random.nextDouble(0.2), duals, cuts, restrictions, () -> false);
  }
}
