package org.wolfepack.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  private static final int SIZE = 12;

  private interface Costs {
    double of(int from, int to);
  }

  /** The warnings about one route through the customers in order. */
  private static List<String> warnings(Costs given) {
    double[] costs =
        IntStream.range(0, SIZE * SIZE).mapToDouble(at -> given.of(at / SIZE, at % SIZE)).toArray();
    List<String> ids = IntStream.range(0, SIZE).mapToObj(vertex -> "s" + vertex).toList();
    Demands demands = new Demands(new long[SIZE], 1, 0);
    Instance instance = Instance.cvrp("", ids, costs, demands, Fleet.free(""), null, null);
    return Warnings.about(
        instance, Solution.of(instance, List.of(Route.of(IntStream.range(1, SIZE).toArray()))));
  }

  @Test
  void aHugeLegThatIsDrivenIsNamed() {
    assertThat(warnings((from, to) -> from == 3 && to == 4 ? 99999 : 10))
        .containsExactly(
            "The best solution drives from \"s3\" to \"s4\" for 99999, where a typical leg costs 10."
                + " If a huge number is meant to forbid a leg, write inf in its place.");
  }

  @Test
  void hugeLegsOfDifferentSizesAreAllNamed() {
    assertThat(warnings((from, to) -> to == 4 ? 1e12 : to == 7 ? 1e9 : 10))
        .singleElement()
        .asString()
        .contains("to \"s4\"", "to \"s7\"");
  }

  @Test
  void itIsNamedThoughMostLegsAreHuge() {
    assertThat(warnings((from, to) -> Math.abs(from - to) == 1 ? 10 : 1e9))
        .singleElement()
        .asString()
        .contains("from \"s11\" to \"s0\"");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, Instance.FORBIDDEN})
  void legsThatAreNotDrivenDoNotMatter(double cost) {
    assertThat(warnings((from, to) -> from == 4 && to == 3 ? cost : 10)).isEmpty();
  }

  @Test
  void aLongLegIsNotAHugeOne() {
    assertThat(warnings((from, to) -> to == 4 ? 5000 : 10)).isEmpty();
  }

  @Test
  void trueDistancesToATightClusterAreNotSuspect() {
    assertThat(warnings((from, to) -> from == 0 || to == 0 ? 50_000 + from + to : 10)).isEmpty();
  }
}
