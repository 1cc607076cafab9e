package org.wolfepack.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wolfepack.problem.Instance.FORBIDDEN;

import java.util.List;
import org.junit.jupiter.api.Test;

class CompressedCostsTest {
  private static Instance instance(DurationLimit limit, double... costs) {
    Demands demands = new Demands(new long[3], 1, 0);
    return Instance.cvrp("", List.of("d", "a", "b"), costs, demands, Fleet.free(""), limit, null);
  }

  private static double[] compressed(DurationLimit limit, double... costs) {
    return CompressedCosts.of(instance(limit, costs)).costs();
  }

  @Test
  void anOrdinaryInstanceIsLeftAsItIs() {
    Instance ordinary = instance(null, 0, 1, 900, 0, 0, 50_000, 3, 4, 0);
    assertThat(CompressedCosts.of(ordinary)).isSameAs(ordinary);
  }

  @Test
  void hugeLegsThatAreAlikeKeepTheirDifferences() {
    assertThat(compressed(null, 0, 1, 2, 1e12, 0, 1e12 + 7, 1, FORBIDDEN, 0))
        .containsExactly(0, 1, 2, 20_000, 0, 20_007, 1, 200_070_000, 0);
  }

  @Test
  void hugeLegsThatDifferKeepTheirRatios() {
    assertThat(compressed(null, 0, 1, 2, 0x1p30, 0, 0x1p33, 1, 1, 0))
        .containsExactly(0, 1, 2, 20_000, 0, 160_000, 1, 1, 0);
  }

  @Test
  void legsWithinADurationLimitKeepTheirTimes() {
    DurationLimit limit = new DurationLimit(1.5e9, new double[3]);
    assertThat(compressed(limit, 0, 1, 2, 1e9, 0, 1e9, 1, FORBIDDEN, 0))
        .startsWith(0, 1, 2, 1e9, 0, 1e9, 1);
  }
}
