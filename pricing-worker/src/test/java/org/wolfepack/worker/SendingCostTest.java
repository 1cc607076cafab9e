package org.wolfepack.worker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;

class SendingCostTest {
  private record Pricing(String kind, boolean divisible, double expectedSeconds)
      implements Job<String> {
    @Override
    public String run(ComputeContext compute, Exchange exchange) {
      return kind;
    }
  }

  private final SendingCost cost = new SendingCost();
  private final Pricing job = new Pricing("pricing", true, 0.03);

  @Test
  void aGuessIsCorrectedByWhatSuchJobsTook() {
    assertThat(cost.pays(job, 2, 0.005)).isFalse();
    cost.computed(job, 1, 1);
    assertThat(cost.pays(job, 2, 0.005)).isTrue();
  }

  @Test
  void aMeasuredOverheadKeepsJobsAtHome() {
    assertThat(cost.pays(job, 2, 0.001)).as("too short for any network").isFalse();
    cost.computed(job, 1, 1);
    assertThat(cost.pays(job, 2, 0.001)).isTrue();
    cost.measured(job, true, 5);
    cost.measured(job, true, 5);
    assertThat(cost.pays(job, 2, 0.001)).isFalse();
  }

  @Test
  void aJobThatIsAlwaysDividedIsKnownByItsParts() {
    cost.computed(job, 4, 1);
    cost.measured(job, true, 2);
    assertThat(cost.pays(job, 4, 0.001)).isTrue();
  }
}
