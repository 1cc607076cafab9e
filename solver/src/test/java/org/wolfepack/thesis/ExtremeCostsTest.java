package org.wolfepack.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.wolfepack.problem.Instance.FORBIDDEN;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.heuristic.ExtremeLegs;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Method;
import org.wolfepack.thesis.arcs.PlanDecomposition;
import org.wolfepack.thesis.arcs.TwoIndex;
import org.wolfepack.thesis.stochastic.StochasticDecomposition;

/** The thesis's methods against brute force. {@code -Dseeds=N} runs more cases. */
@Timeout(600)
class ExtremeCostsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final int CUSTOMERS = 6;

  @ParameterizedTest
  @CsvSource({
    "0.3, Infinity",
    "0.45, Infinity",
    "0.1, 1e9",
    "0.3, 1e12",
    "0.5, 1e7",
    "0.6, 99999",
    "0.3, 1e-6"
  })
  void noBoundExceedsTheOptimumAndTheExactMethodsFindIt(double share, double cost) {
    int solved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance =
          ExtremeLegs.replacing(SmallInstances.random(CUSTOMERS, seed), share, cost, seed);
      if (isRefused(instance)) continue;
      double optimum = ExtremeLegs.optimum(instance);
      double highest = optimum + allowance(instance, optimum);
      for (Method method : List.of(new TwoIndex(CUSTOMERS), new PlanDecomposition(CUSTOMERS))) {
        Searched searched = Searched.run(method, instance);
        assertThat(searched.cost()).as("seed %d, %s", seed, method).isLessThanOrEqualTo(highest);
        assertThat(searched.isRelaxed()).isFalse();
        assertThat(searched.incumbent().cutoff().roundUp(searched.rootBound()))
            .isLessThanOrEqualTo(highest);
      }
      Searched hybrid = Searched.run(new StochasticDecomposition(3), instance, 2);
      assertThat(hybrid.rootBound()).as("seed %d", seed).isLessThanOrEqualTo(highest);
      if (hybrid.cost() <= highest && optimum < FORBIDDEN) solved++;
    }
    assertThat(solved).as("optima that the hybrid found").isGreaterThan(SEEDS / 10);
  }

  @Test
  void aHugeLegIsRefusedOnlyIfASolutionNeedsIt() {
    Instance plain = ExtremeLegs.replacing(SmallInstances.random(CUSTOMERS, 1), 1, 10, 1);
    int size = plain.size();
    double[] costs = plain.costs().clone();
    costs[2 * size + 1] = 1e12;
    Instance free = plain.withFleet(Fleet.free(""));
    assertThat(isRefused(ExtremeLegs.withCosts(free, costs.clone()))).isFalse();

    for (int from = 0; from < size; from++) costs[from * size + 1] = 1e12;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ThesisScope.require(ExtremeLegs.withCosts(free, costs)))
        .withMessageContaining("cannot tell legs of 10 apart");
  }

  /** None with whole costs. Otherwise it comes from the legs that are not huge. */
  private static double allowance(Instance instance, double optimum) {
    if (instance.hasIntegralCosts() || optimum == FORBIDDEN) return 0;
    double ordinary = Arrays.stream(instance.costs()).filter(leg -> leg < 1e9).max().orElse(0);
    return 1e-7 * Math.min(optimum, CUSTOMERS * ordinary) + 8 * Math.ulp(optimum);
  }

  private static boolean isRefused(Instance instance) {
    try {
      ThesisScope.require(instance);
      return false;
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageContaining("Use --method bcp");
      return true;
    }
  }
}
