package org.wolfepack.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wolfepack.problem.Instance.FORBIDDEN;

import java.util.List;
import org.junit.jupiter.api.Test;

class CompressedCostsTest {
  private static Instance instance(double... costs) {
    Demands demands = new Demands(new long[3], 1, 0);
    return Instance.cvrp("", List.of("d", "a", "b"), costs, demands, Fleet.free(""), null, null);
  }

  private static double[] compressed(double... costs) {
    return CompressedCosts.of(instance(costs)).costs();
  }

  @Test
  void anOrdinaryInstanceIsLeftAsItIs() {
    Instance ordinary = instance(0, 1, 900, 0, 0, 50_000, 3, 4, 0);
    assertThat(CompressedCosts.of(ordinary)).isSameAs(ordinary);
  }

  @Test
  void hugeLegsThatAreAlikeKeepTheirDifferences() {
    assertThat(compressed(0, 1, 2, 1e12, 0, 1e12 + 7, 1, FORBIDDEN, 0))
        .containsExactly(0, 1, 2, 20_000, 0, 20_007, 1, 200_070_000, 0);
  }

  @Test
  void hugeLegsThatDifferKeepTheirRatios() {
    assertThat(compressed(0, 1, 2, 0x1p30, 0, 0x1p33, 1, 1, 0))
        .containsExactly(0, 1, 2, 20_000, 0, 160_000, 1, 1, 0);
  }

  @Test
  void legsWithinADurationLimitKeepTheirTimes() {
    double[] costs = {0, 1, 2, 1e9, 0, 1e9, 1, FORBIDDEN, 0};
    assertThat(new CompressedCosts(costs, 3, 1.5e9).legs()).startsWith(0, 1, 2, 1e9, 0, 1e9, 1);
  }
}
