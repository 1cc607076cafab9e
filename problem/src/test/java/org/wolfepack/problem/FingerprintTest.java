package org.wolfepack.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private static String ofOptionalStops(double longest, double service) {
    double[] costs = {0, 10, 20, 10, 0, 10, 20, 10, 0};
    Demands demands = new Demands(new long[] {0, 5, 5}, 10, 0);
    DurationLimit limit = new DurationLimit(longest, new double[] {0, service, service});
    Instance plain =
        Instance.cvrp(
            "road", List.of("0", "1", "2"), costs, demands, Fleet.free("test"), limit, null);
    return Fingerprint.withFleet(
        Instance.of("road", plain.model().withPenalties(site -> 70), plain.fleet()));
  }

  @Test
  void theLimitOnDurationCountsWhereStopsAreOptional() {
    assertThat(List.of(ofOptionalStops(45, 1), ofOptionalStops(30, 1), ofOptionalStops(45, 4)))
        .doesNotHaveDuplicates();
  }
}
