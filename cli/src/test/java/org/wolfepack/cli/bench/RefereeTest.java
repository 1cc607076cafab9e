package org.wolfepack.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

class RefereeTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  // One route costs 16, and two cost 20.
  private static final Instance FREE = triangle(6);
  private static final Instance TWO = FREE.withFleet(Fleet.exactly(2, "test"));

  @ParameterizedTest
  @CsvSource({
    // status, routes, cost, lower bound, upper bound, objection
    "optimal,     1, 16,  16, Infinity, ''",
    "feasible,    2, 20,  16, Infinity, ''",
    "unknown,     0, NaN, 12, Infinity, ''",
    "above-bound, 0, NaN, 15, 15,       ''",
    "optimal,     2, 20,  16, Infinity, the optimum is given as 20",
    "feasible,    2, 20,  17, Infinity, the lower bound is given as 17",
    "unknown,     0, NaN, 17, Infinity, the lower bound is given as 17",
    "optimal,     2, 16,  16, Infinity, the routes cost 20",
    "feasible,    2, 20,  10, 18,       above the upper bound",
    "feasible,    0, 16,  10, Infinity, customer",
    "optimal,     0, NaN, 16, Infinity, no solution to go with",
    "infeasible,  0, NaN, NaN, Infinity, a solution costs 16",
    "above-bound, 0, NaN, 16, 16,       a solution costs 16"
  })
  void objectsToEveryWrongClaimAndNoOther(
      String status, int routes, double cost, double bound, double upperBound, String objection) {
    Referee referee = new Referee(FREE, known("16", true, FREE, FREE), upperBound);

    List<String> objections = referee.objections(claim(status, routes, cost, bound));

    if (objection.isEmpty()) assertThat(objections).isEmpty();
    else assertThat(objections).isNotEmpty().allMatch(text -> text.contains(objection));
  }

  @Test
  void aRootBoundAboveTheOptimumIsWrong() {
    SolverClaim claim = new SolverClaim("unknown", Double.NaN, 10, 16.5, List.of());

    assertThat(new Referee(FREE, known("16", true, FREE, FREE), NONE).objections(claim))
        .singleElement()
        .asString()
        .contains("root bound");
  }

  @Test
  void aWrongBoundIsCaughtWhereCostsAreTiny() {
    double[] costs = Arrays.stream(FREE.costs()).map(cost -> 1e-8 * cost).toArray();
    Instance tiny = Instance.cvrp("", FREE.ids(), costs, FREE.demands(), FREE.fleet(), null, null);
    Referee referee = new Referee(tiny, new Optimum(16e-8, 16e-8, 16e-8), NONE);

    assertThat(referee.objections(claim("optimal", 1, 16e-8, 16e-8))).isEmpty();
    assertThat(referee.objections(claim("feasible", 2, 20e-8, 17e-8)))
        .anyMatch(text -> text.contains("the lower bound"));
  }

  @Test
  void onlyAProvedValueUnderTheSameFleetRuleCannotBeBeaten() {
    SolverClaim sixteen = claim("optimal", 1, 16, 16);

    assertThat(new Referee(FREE, known("20", true, FREE, FREE), NONE).objections(sixteen))
        .containsExactly("the cost is below the known optimum 20");
    assertThat(new Referee(FREE, known("20", false, FREE, FREE), NONE).objections(sixteen))
        .isEmpty();
    assertThat(new Referee(FREE, known("20", true, TWO, FREE), NONE).objections(sixteen)).isEmpty();
  }

  @Test
  void aNarrowerFleetRuleKeepsTheProofButNotTheSolution() {
    assertThat(known("16", true, FREE, TWO)).isEqualTo(new Optimum(16, 16, NONE));
  }

  @Test
  void aValueSaysNothingOfOtherDistances() {
    assertThat(known("16", true, FREE, triangle(7))).isEqualTo(Optimum.UNKNOWN);
  }

  @Test
  void aRealValueIsTrustedOnlyToItsLastDigit() {
    Instance real = triangle(6.004);
    SolverClaim claim = claim("optimal", 1, 16.004, 16.004);

    assertThat(new Referee(real, known("16.00", true, real, real), NONE).objections(claim))
        .isEmpty();
    assertThat(new Referee(real, known("16.000", true, real, real), NONE).objections(claim))
        .isNotEmpty();
  }

  private static Optimum known(String value, boolean proved, Instance published, Instance solved) {
    return Optimum.of(new BigDecimal(value), proved, published, solved);
  }

  private static SolverClaim claim(String status, int routes, double cost, double bound) {
    List<List<int[]>> byCount =
        List.of(List.of(), List.of(new int[] {1, 2}), List.of(new int[] {1}, new int[] {2}));
    return new SolverClaim(status, cost, bound, 0, Route.all(byCount.get(routes)));
  }

  private static Instance triangle(double across) {
    return Instance.cvrp(
        "triangle",
        List.of("1", "2", "3"),
        new double[] {0, 5, 5, 5, 0, across, 5, across, 0},
        new Demands(new long[] {0, 1, 1}, 2, 0),
        Fleet.free("test"),
        null,
        null);
  }
}
