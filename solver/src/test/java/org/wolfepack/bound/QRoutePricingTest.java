package org.wolfepack.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;

class QRoutePricingTest {
  private static final int CASES = 10 * Integer.getInteger("bound.cases", 100);

  /** An ascent on so few customers has every arc and exact loads, so this takes them away. */
  @Test
  void provesNoMoreThanTheOptimumWithMissingArcsCoarseLoadsAndAnyPrices() {
    for (int seed = 0; seed < CASES; seed++) {
      Instance instance = BoundInstances.awkward(seed);
      double optimum = BoundInstances.optimum(instance);
      if (optimum == Double.POSITIVE_INFINITY) continue;
      SplittableRandom random = new SplittableRandom(seed);
      WorkCounter work = new WorkCounter(Stop.NEVER);
      LoadScale scale = LoadScale.of(instance, 1 << random.nextInt(9));
      QRoutePricing pricing =
          new QRoutePricing(
              instance,
              NearestCustomers.of(instance, 1, work),
              DepotDistances.of(instance, work),
              scale,
              work);
      for (int draw = 0; draw < 3; draw++) {
        LagrangianPrices prices = randomPrices(instance, optimum / instance.customers(), random);
        for (int attempt = 0; attempt < 2; attempt++)
          assertThat(pricing.prove(prices).bound().value())
              .as(instance.name())
              .isLessThanOrEqualTo(optimum);
      }
    }
  }

  static LagrangianPrices randomPrices(Instance instance, double typical, SplittableRandom random) {
    double[] vertices =
        random.doubles(instance.size(), 0.7, 1.3).map(part -> part * typical).toArray();
    vertices[0] = random.nextBoolean() ? 0 : random.nextDouble(-1, 1) * typical;
    int[] set =
        IntStream.range(1, instance.size()).filter(c -> c == 1 || random.nextBoolean()).toArray();
    CapacityCut cut = new CapacityCut(set, instance.vehiclesFor(instance.load(set)));
    double[] cutPrices = {random.nextInt(2) * random.nextDouble() * typical};
    return new LagrangianPrices(instance, vertices, List.of(cut), cutPrices);
  }
}
