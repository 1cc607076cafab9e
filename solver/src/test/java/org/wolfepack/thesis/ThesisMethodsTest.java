package org.wolfepack.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Method;
import org.wolfepack.thesis.arcs.PlanDecomposition;
import org.wolfepack.thesis.arcs.TwoIndex;
import org.wolfepack.thesis.stochastic.StochasticDecomposition;
import org.wolfepack.truth.OddInstances;
import org.wolfepack.truth.SubsetOptimum;

class ThesisMethodsTest {
  private static Instance thesis(String name) {
    return InstanceReader.read(
            Path.of("..", "instances", name + ".vrp"),
            ReadOptions.DEFAULTS.withRounding(Rounding.NONE))
        .instance();
  }

  @Test
  void bothExactMethodsMatchAModelThatListsEverySet() {
    int relaxed = 0;

    for (int seed = 0; seed < 50; seed++) {
      Instance instance = SmallInstances.random(seed < 8 ? seed : 7, seed);
      if (!Obstacles.find(instance).isEmpty()) continue;
      int maxSubset = new int[] {1, 2, 3, 4, 7}[seed % 5];
      double expected = SmallInstances.listingEverySet(instance, maxSubset);
      Searched direct = Searched.run(new TwoIndex(maxSubset), instance);
      Searched decomposed = Searched.run(new PlanDecomposition(maxSubset), instance);
      for (Searched searched : List.of(direct, decomposed)) {
        assertThat(searched.cost()).as("seed %d", seed).isCloseTo(expected, withinPercentage(1e-7));
        assertThat(searched.rootBound()).isLessThanOrEqualTo(expected * (1 + 1e-9));
        if (maxSubset == 7) assertThat(searched.isRelaxed()).isFalse();
      }
      if (direct.isRelaxed()) relaxed++;
    }
    assertThat(relaxed).isGreaterThan(5);
  }

  @Test
  void aFractionalWholePlanMasterIsBranchedToTheOptimum() {
    int fractional = 0;
    for (int seed = 0; seed < 5_000 && fractional < 10; seed++) {
      Instance any = SmallInstances.random(6, seed);
      double[] optima = new double[7];
      Arrays.setAll(
          optima,
          k ->
              SubsetOptimum.of(any.withFleet(Fleet.exactly(k, "")))
                  .map(Solution::cost)
                  .orElse(Double.POSITIVE_INFINITY));
      for (int k = 2; k < 6; k++) {
        // The master mixes fleet sizes, so its value is the convex envelope of their optima.
        double envelope = optima[k];
        for (int few = 1; few < k; few++) {
          for (int many = k + 1; many <= 6; many++) {
            envelope =
                Math.min(
                    envelope, (optima[few] * (many - k) + optima[many] * (k - few)) / (many - few));
          }
        }
        if (envelope > 0.99 * optima[k] || Double.isInfinite(optima[k])) continue;
        Searched searched =
            Searched.run(new PlanDecomposition(6), any.withFleet(Fleet.exactly(k, "")));
        assertThat(searched.rootBound())
            .as("seed %d", seed)
            .isCloseTo(envelope, withinPercentage(1e-5));
        assertThat(searched.cost()).isCloseTo(optima[k], withinPercentage(1e-5));
        if (searched.nodes() > 1) fractional++;
      }
    }
    assertThat(fractional).isGreaterThanOrEqualTo(10);
  }

  @Test
  void bothExactMethodsMatchTheMainSolverWithEverySet() {
    for (int seed = 0; seed < 25; seed++) {
      Instance instance = OddInstances.of(seed, 4, 8);
      if (instance.durationLimit() != null) continue;
      double expected = Searched.run(new BranchCutAndPrice(null), instance).cost();
      for (Method method : List.of(new TwoIndex(8), new PlanDecomposition(8))) {
        Searched searched = Searched.run(method, instance);
        assertThat(searched.cost()).as("seed %d", seed).isCloseTo(expected, withinPercentage(1e-5));
        assertThat(searched.isRelaxed()).isFalse();
      }
    }
  }

  @Test
  void demandThatFitsTheFleetButDoesNotPackIsInfeasible() {
    Instance loose = SmallInstances.random(3, 1);
    Demands demands = new Demands(new long[] {0, 6, 6, 6}, 10, 0);
    Instance instance =
        Instance.cvrp("", loose.ids(), loose.costs(), demands, Fleet.exactly(2, ""), null, null);
    assertThat(Searched.run(new TwoIndex(2), instance).rootBound()).isInfinite();
    assertThat(Searched.run(new PlanDecomposition(2), instance).rootBound()).isInfinite();
    assertThat(Searched.run(new TwoIndex(1), instance).isRelaxed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "P-n16-k8, 2, 407.0102, true",
    "P-n16-k8, 3, 429.1920, true",
    "P-n19-k2, 3, 184.7623, true",
    "P-n19-k2, 4, 191.4223, true",
    "P-n19-k2, 7, 192.8121, true",
    "P-n19-k2, 9, 196.3899, true",
    "P-n19-k2, 10, 205.6191, true",
    "P-n19-k2, 11, 212.6569, false"
  })
  void reproducesTheThesisValues(String name, int maxSubset, double value, boolean relaxed) {
    for (Method method : List.of(new TwoIndex(maxSubset), new PlanDecomposition(maxSubset))) {
      Searched searched = Searched.run(method, thesis(name));
      assertThat(searched.cost()).isCloseTo(value, within(5e-5));
      assertThat(searched.isRelaxed()).isEqualTo(relaxed);
    }
  }

  @Test
  void setsOfFourSolveTheSmallerThesisInstance() {
    Searched searched = Searched.run(new TwoIndex(4), thesis("P-n16-k8"));
    assertThat(searched.cost()).isCloseTo(451.3351, within(5e-5));
    assertThat(searched.isRelaxed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"P-n16-k8, 451.3351", "P-n19-k2, 212.6569"})
  void theStochasticHybridFindsTheThesisOptima(String name, double optimum) {
    Searched searched =
        Searched.run(new StochasticDecomposition(Integer.MAX_VALUE), thesis(name), 4);
    assertThat(searched.cost()).isCloseTo(optimum, within(5e-5));
    assertThat(searched.rootBound()).isLessThan(optimum);
  }

  @Test
  void theStochasticHybridNeverBoundsAboveTheOptimum() {
    for (int seed = 0; seed < 15; seed++) {
      Instance instance = SmallInstances.random(seed % 7, seed);
      double optimum = SmallInstances.listingEverySet(instance, 7);
      Searched searched = Searched.run(new StochasticDecomposition(3), instance, 2);
      assertThat(searched.rootBound()).isLessThanOrEqualTo(optimum * (1 + 1e-9));
      assertThat(searched.cost()).isGreaterThanOrEqualTo(optimum * (1 - 1e-9));
      assertThat(Double.isFinite(searched.cost())).isEqualTo(Double.isFinite(optimum));
    }
  }
}
