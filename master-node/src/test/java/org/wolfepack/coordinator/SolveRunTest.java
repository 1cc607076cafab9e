package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wolfepack.coordinator.Problems.assertOptimal;
import static org.wolfepack.coordinator.Problems.request;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveResult.Ending;
import org.wolfepack.coordinator.request.SolveResult.Status;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.Technique;

@Timeout(120)
class SolveRunTest {
  private final Instance instance = Problems.random(6, 1);
  private final double optimum = Problems.optimum(instance);

  @Test
  void provesTheOptimumOnAnyNumberOfThreads() throws InterruptedException {
    for (int seed = 0; seed < 12; seed++) {
      Instance other = Problems.random(5, seed);
      SolveResult result = request(other).threads(1 + seed % 3).solve();
      assertOptimal(result, other);
      assertThat(result.workers().get(0).tasks()).containsEntry("node", result.nodes());
      assertThat(result.statistics().calls(Phase.BRANCHING)).isEqualTo(result.nodes());
      assertThat(result.history())
          .isSortedAccordingTo(Comparator.comparingDouble(SolveResult.Bounds::lowerBound));
    }
  }

  @Test
  void threadsThatSpeculateProveTheSameOptimum() throws InterruptedException {
    long late = 0;
    for (int seed = 0; seed < 40; seed++) {
      Instance other = Problems.random(12, seed);
      SolveResult result =
          request(other)
              .method(new BranchCutAndPrice(null))
              .without(Technique.EDGE_FORMULATION, Technique.CAPACITY_CUTS)
              .set(RoutingTunables.SPECULATION_WORK, 0)
              .set(RoutingTunables.NG_SIZE, 1)
              .set(RoutingTunables.RANK1_CUTS, 1)
              .threads(14 + seed % 7)
              .solve();

      assertOptimal(result, other);
      assertThat(result.workerTime().shares().values().stream().mapToDouble(share -> share).sum())
          .isCloseTo(1, within(1e-9));
      late +=
          result.statistics().count(Event.LATE_BOUND)
              + result.statistics().count(Event.EARLY_BRANCH);
    }
    assertThat(late).isPositive();
  }

  @Test
  void oneThreadRepeatsItsSearchWhileAnotherSolveRuns() throws InterruptedException {
    try (SolveRun first = request(instance).start();
        SolveRun second = request(instance).start()) {
      assertThat(first.await().nodes()).isEqualTo(second.await().nodes());
      assertThat(first.await().solution().columns())
          .containsExactlyElementsOf(second.await().solution().columns());
    }
  }

  @Test
  void tellsInfeasibleFromAboveTheBound() throws InterruptedException {
    assertOptimal(request(instance).upperBound(optimum).solve(), instance);
    SolveResult above = request(instance).upperBound(optimum - 1).solve();
    assertThat(above.status()).isEqualTo(Status.ABOVE_BOUND);
    assertThat(above.lowerBound()).isEqualTo(optimum - 1);
    Instance oneVehicle = Problems.random(5, 2).withFleet(Fleet.exactly(1, "test"));
    assertThat(request(oneVehicle).solve().status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void nodeLimitOneStopsAfterTheRoot() throws InterruptedException {
    SolveResult result = request(instance).threads(2).limits(null, 0, 1).solve();
    assertThat(result.nodes()).isEqualTo(1);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.ending()).isEqualTo(Ending.NODE_LIMIT);
    assertThat(result.rootBound()).isPositive().isLessThanOrEqualTo(result.lowerBound());
  }

  @Test
  void stopsAtTheGap() throws InterruptedException {
    SolveResult result = request(instance).limits(null, 90, Long.MAX_VALUE).solve();
    assertThat(result.ending()).isEqualTo(Ending.GAP_LIMIT);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum);
  }

  @Test
  void theTimeLimitDoesNotWaitForAStuckThread() throws InterruptedException {
    Problems.Request stuck = request(instance).method(new Toy(0, Toy.Fault.IGNORES_STOP));
    try (SolveRun run = stuck.limits(Duration.ofMillis(500), 0, Long.MAX_VALUE).start()) {
      assertThat(run.await().ending()).isEqualTo(Ending.TIME_LIMIT);
      assertThat(run.await().lowerBound()).isLessThanOrEqualTo(optimum);
      assertThat(ownThreads()).contains("wolfepack-compute-0");
    }
  }

  @Test
  void aSolveWithActorsLeavesNoThread() throws InterruptedException {
    try (SolveRun run = request(instance).listen(0, 1, Parallelism.AUTO, null).start()) {
      Processes.until(() -> ownThreads().stream().anyMatch(name -> name.contains("akka.actor")));
      run.cancel();
      assertThat(run.await().ending()).isEqualTo(Ending.CANCELLED);
    }
    Processes.until(() -> ownThreads().isEmpty());
  }

  @Test
  void aFailingNodeEndsTheSolveWithAValidBound() throws InterruptedException {
    SolveResult result = request(instance).method(new Toy(0, Toy.Fault.NODE_THROWS)).solve();
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.failure()).contains("could not be solved anywhere", "broken node");
    assertThat(result.lowerBound()).isPositive().isLessThanOrEqualTo(optimum);
    assertThat(request(instance).method(new Toy(0, Toy.Fault.AUDIT_FAILS)).solve().failure())
        .isEqualTo("Audit failed: a cut excludes it");
  }

  @Test
  void spillsNodesWithoutChangingTheSearch() throws InterruptedException {
    SolveResult spilled = request(instance).set(ClusterTunables.TREE_MEMORY, 0).solve();
    assertOptimal(spilled, instance);
    assertThat(spilled.nodes()).isEqualTo(request(instance).solve().nodes());
  }

  @Test
  void tracesEveryNode(@TempDir Path folder) throws InterruptedException {
    Path file = folder.resolve("trace.json");
    long nodes = request(instance).trace(file).solve().nodes();

    assertThat(folder.toFile().list()).containsExactly("trace.json");
    assertThat(file)
        .content()
        .satisfies(
            text ->
                assertThat(text.lines().filter(line -> line.contains("\"name\":\"node\"")))
                    .hasSize((int) nodes));
  }

  private static List<String> ownThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("wolfepack"))
        .toList();
  }
}
