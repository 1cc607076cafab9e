package org.wolfepack.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.wolfepack.thesis.MixingMaster.Mixture;

class MixingMasterTest {
  private record Point(double cost, double use) {}

  /**
   * A feasible mixture whose price proves its cost is optimal. Small whole numbers make many ties.
   */
  @Test
  void eachMixtureIsFeasibleAndItsPriceProvesItsCost() {
    for (int seed = 0; seed < 2_000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int upper = random.nextInt(8);
      double lower = seed % 3 == 0 ? Double.NEGATIVE_INFINITY : upper - random.nextInt(3);
      List<Point> points = new ArrayList<>(List.of(new Point(random.nextInt(30), upper)));
      for (int more = random.nextInt(7); more > 0; more--)
        points.add(new Point(random.nextInt(20), random.nextInt(9)));
      MixingMaster<Point> master =
          new MixingMaster<>(Point::cost, Point::use, lower, upper, random.nextInt(-5, 6));

      Mixture<Point> mixture = master.solve(points);

      assertThat(mean(mixture, point -> 1)).isCloseTo(1, within(1e-9));
      assertThat(mean(mixture, Point::use)).isBetween(lower - 1e-9, upper + 1e-9);
      assertThat(mean(mixture, Point::cost)).isCloseTo(mixture.cost(), within(1e-9));
      double least =
          points.stream()
              .mapToDouble(point -> master.pricedCost(point, mixture.price()))
              .min()
              .orElseThrow();
      assertThat(least).isCloseTo(mixture.convexity(), within(1e-9));
      assertThat(master.bound(mixture.price(), least))
          .as("seed %d", seed)
          .isCloseTo(mixture.cost(), within(1e-9));
    }
  }

  private static double mean(Mixture<Point> mixture, ToDoubleFunction<Point> figure) {
    return mixture.columns().stream()
        .mapToDouble(mixed -> mixed.weight() * figure.applyAsDouble(mixed.column()))
        .sum();
  }
}
