package org.wolfepack.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObstaclesTest {
  private static final List<String> IDS = List.of("Depot", "Ana", "Bo", "Cy");

  private static Instance instance(double[] costs, DurationLimit limit, long... demands) {
    return Instance.cvrp(
        "test", IDS, costs, new Demands(demands, 40, 1), Fleet.free("test"), limit, null);
  }

  @Test
  void aHeavyCustomerIsNamed() {
    assertThat(Obstacles.find(instance(new double[16], null, 0, 40, 52, 1)))
        .containsExactly(
            "customer \"Bo\" needs 5.2, but a vehicle carries 4. Split the order or raise --capacity.");
  }

  @Test
  void aFleetThatIsTooSmallOrTooLargeIsNamed() {
    Instance instance = instance(new double[16], null, 0, 40, 40, 1);
    assertThat(Obstacles.find(instance.withFleet(Fleet.exactly(3, "test")))).isEmpty();
    assertThat(Obstacles.find(instance.withFleet(Fleet.atMost(2, "test"))))
        .containsExactly(
            "a total demand of 8.1 needs at least 3 vehicles of capacity 4, but the fleet is at most 2 (test).");
    assertThat(Obstacles.find(instance.withFleet(Fleet.exactly(4, "test"))))
        .containsExactly(
            "the fleet is exactly 4 (test), but 3 customers cannot fill that many routes.");
  }

  /** Random costs are far from metric, so the direct trip often fails where a detour fits. */
  @Test
  void aCustomerIsOutOfReachOnlyIfNoRouteAtAllServesIt() {
    List<int[]> routes =
        IntStream.rangeClosed(1, 321)
            .mapToObj(number -> String.valueOf(number).chars().map(digit -> digit - '0').toArray())
            .filter(
                stops ->
                    IntStream.of(stops).filter(s -> s >= 1 && s <= 3).distinct().count()
                        == stops.length)
            .toList();
    Random random = new Random(1);
    int named = 0;
    int savedByDetour = 0;
    for (int round = 0; round < 500; round++) {
      double[] service = {0, random.nextInt(3), random.nextInt(3), random.nextInt(3)};
      double[] costs = random.ints(16, 0, 20).asDoubleStream().toArray();
      Instance instance = instance(costs, new DurationLimit(20, service), 0, 1, 1, 1);
      String reasons = String.join("\n", Obstacles.find(instance));
      for (int customer : new int[] {1, 2, 3}) {
        boolean served =
            routes.stream()
                .filter(stops -> instance.fits(Route.of(stops)))
                .flatMapToInt(IntStream::of)
                .anyMatch(s -> s == customer);
        boolean isNamed = reasons.contains("\"" + IDS.get(customer) + "\" takes at least");
        assertThat(served && isNamed).isFalse();
        if (isNamed) named++;
        if (served && !instance.fits(Route.of(customer))) savedByDetour++;
      }
    }
    assertThat(named).isGreaterThan(50);
    assertThat(savedByDetour).isGreaterThan(50);
  }

  @Test
  void aCustomerThatForbiddenLegsCutOffIsNamed() {
    double no = Instance.FORBIDDEN;
    double[] costs = {0, 1, no, no, 1, 0, no, 1, 1, 1, 0, 1, no, no, no, 0};
    assertThat(Obstacles.find(instance(costs, new DurationLimit(9, new double[4]), 0, 1, 1, 1)))
        .containsExactly(
            "customer \"Bo\" cannot be reached: every way from the depot has a forbidden leg. Allow one.",
            "customer \"Cy\" cannot be left: every way back to the depot has a forbidden leg. Allow one.");
  }

  @Test
  void eachRouteNeedsItsOwnLegOutOfTheDepot() {
    double no = Instance.FORBIDDEN;
    double[] costs = {0, 1, no, no, 1, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 0};
    assertThat(Obstacles.find(instance(costs, null, 0, 10, 10, 20))).isEmpty();
    assertThat(Obstacles.find(instance(costs, null, 0, 10, 10, 21)))
        .containsExactly(
            "a solution needs at least 2 routes, but the depot has 1 allowed leg out of it. Allow more.");
  }
}
