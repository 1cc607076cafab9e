package org.wolfepack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SolveTest {
  private static final Problem P16 = Problem.read(Path.of("../instances/P-n16-k8.vrp"));
  private static final Problem P19 = Problem.read(Path.of("../instances/P-n19-k2.vrp"));

  @Test
  void twoSolvesRunAtOnceAndLeaveNoThreads() throws InterruptedException {
    // The JVM and JNA start threads of their own on first use.
    Solve.run(P16, Options.defaults().without("heuristic"));
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    List<Progress> seen = new CopyOnWriteArrayList<>();

    try (Solve first = Solve.start(P16, Options.defaults(), seen::add);
        Solve second = Solve.start(P19, Options.defaults().withThreads(1), progress -> {})) {
      assertThat(first.await().cost()).hasValue(450);
      assertThat(second.await().cost()).hasValue(212);
      assertThat(second.await().status()).isEqualTo(Status.OPTIMAL);
    }

    assertThat(seen).isNotEmpty().allMatch(progress -> progress.lowerBound() <= 450);
    Set<Thread> left = new HashSet<>(Thread.getAllStackTraces().keySet());
    left.removeAll(before);
    assertThat(left).isEmpty();
  }

  @Test
  void cancellingKeepsTheBestSolution() throws InterruptedException {
    CountDownLatch found = new CountDownLatch(1);

    try (Solve solve =
        Solve.start(
            large(), Options.defaults(), now -> now.cost().ifPresent(c -> found.countDown()))) {
      found.await();
      solve.cancel();
      Result result = solve.await();

      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.routes())
          .flatMap(Route::stops)
          .containsExactlyInAnyOrderElementsOf(large().customers());
      assertThat(result.lowerBound()).isLessThan(result.cost().orElseThrow());
    }
  }

  @Test
  void aListenerThatThrowsEndsTheSolveAndIsReported() {
    RuntimeException thrown = new IllegalStateException("window closed");

    try (Solve solve =
        Solve.start(
            large(),
            Options.defaults(),
            progress -> {
              throw thrown;
            })) {
      assertThatThrownBy(solve::await).hasCause(thrown);
    }
  }

  @Test
  void optionsAndFleetReachTheSolver() throws InterruptedException {
    Options options = Options.defaults();

    assertThat(Solve.run(P16.withVehicles(7), options).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(Solve.run(P16, options.withUpperBound(449)).status()).isEqualTo(Status.ABOVE_BOUND);
    Result stopped =
        Solve.run(large(), options.without("heuristic").withTimeLimit(Duration.ofMillis(50)));
    assertThat(stopped.status()).isEqualTo(Status.UNKNOWN);
    assertThat(stopped.cost()).isEmpty();
  }

  @Test
  void aBuiltProblemHasExactDecimalsAndOneWayStreets() throws InterruptedException {
    List<String> loop = List.of("yard", "c", "a", "b", "yard");
    Problem problem =
        Problem.builder()
            .capacity(0.3)
            .customer("a", 0.1)
            .customer("b", 0.1)
            .depot("yard")
            .customer("c", 0.1)
            .distances((from, to) -> loop.get(loop.indexOf(from) + 1).equals(to) ? 1 : 10)
            .build();

    Route route = Solve.run(problem, Options.defaults()).routes().get(0);

    assertThat(route.stops()).containsExactly("c", "a", "b");
    assertThat(route.load()).isEqualTo(0.3);
    assertThat(route.cost()).isEqualTo(4);
  }

  @Test
  void serviceTimeCountsTowardsTheDurationButIsNoCost() throws InterruptedException {
    ProblemBuilder triangle =
        Problem.builder()
            .capacity(2)
            .depot("0", 0, 0)
            .customer("1", 3, 4, 1)
            .customer("2", -3, 4, 1)
            .serviceTime("1", 2);

    assertThat(Solve.run(triangle.maxDuration(18).build(), Options.defaults()).cost()).hasValue(16);
    assertThat(Solve.run(triangle.maxDuration(17).build(), Options.defaults()).cost()).hasValue(20);
  }

  @Test
  void aForbiddenLegIsNotDriven() throws InterruptedException {
    Problem oneWay = square().forbid("0", "1").build();
    Result result = Solve.run(oneWay, Options.defaults());

    assertThat(oneWay.forbiddenLegs()).isEqualTo(1);
    assertThat(result.routes()).flatMap(Route::stops).containsExactly("3", "2", "1");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void distancesForbidLegsAsAMatrixDoes() {
    for (double cost : new double[] {Double.POSITIVE_INFINITY, Double.NaN, Long.MAX_VALUE}) {
      Problem problem = square().distances((from, to) -> to.equals("2") ? cost : 1).build();
      assertThat(problem.forbiddenLegs()).isEqualTo(3);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> square().forbid("0", "nowhere").build())
        .withMessageContaining("nowhere");
  }

  @Test
  void aHugeLegThatIsDrivenGivesAWarning() throws InterruptedException {
    Problem problem = square().distances((from, to) -> to.equals("2") ? 99999 : 1).build();

    assertThat(Solve.run(problem, Options.defaults()).warnings())
        .singleElement()
        .asString()
        .contains("to 2 for 99999");
  }

  @Test
  void badArgumentsAreRefusedWhereTheyAreGiven() {
    assertThatIllegalArgumentException().isThrownBy(() -> Options.defaults().without("magic"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.defaults().withTunable("ng.size", 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.builder().customer("a", Double.NaN, 0, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.builder().depot("a").customer("a", 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.builder().capacity(1).depot("d").customer("a", 1).build())
        .withMessageContaining("no coordinates");
    assertThatThrownBy(() -> Problem.read(Path.of("missing.vrp")))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageStartingWith("missing.vrp: ");
  }

  private static ProblemBuilder square() {
    return Problem.builder()
        .capacity(3)
        .depot("0", 0, 0)
        .customer("1", 1, 0, 1)
        .customer("2", 1, 1, 1)
        .customer("3", 0, 1, 1);
  }

  private static Problem large() {
    Random random = new Random(1);
    ProblemBuilder builder = Problem.builder().capacity(700).depot("depot", 0.5, 0.5);
    for (int customer = 0; customer < 300; customer++) {
      builder.customer(
          "c" + customer, random.nextDouble(), random.nextDouble(), 1 + random.nextInt(99));
    }
    return builder.build();
  }
}
