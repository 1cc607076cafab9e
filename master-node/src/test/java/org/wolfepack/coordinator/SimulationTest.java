package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.checker.CertificateChecker;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.Technique;

/**
 * The real search on simulated machines: against brute force and the checker while things go wrong,
 * and against itself.
 */
@Timeout(1800)
class SimulationTest {
  /**
   * Raise with -Dwolfepack.rounds=N for a longer hunt, and replay one case with -Dwolfepack.seed=N.
   */
  private static final int CASES =
      20 * Integer.getInteger("wolfepack.rounds", Boolean.getBoolean("wolfepack.slow") ? 8 : 2);

  private static final Integer ONLY = Integer.getInteger("wolfepack.seed");

  @TempDir Path folder;

  @Test
  void noFaultChangesAnOptimumOrSpoilsItsCertificate() throws Exception {
    Set<String> seen = new HashSet<>();
    for (int seed : ONLY == null ? IntStream.range(0, CASES).toArray() : new int[] {ONLY}) {
      Instance instance = Problems.random(9 + seed % 4, seed);
      Path certificate = folder.resolve("proof");
      SolveResult result = faulty(instance, seed).certificate(certificate).solve();

      assertThatCode(
              () -> {
                Problems.assertOptimal(result, instance);
                assertThat(CertificateChecker.check(instance, certificate, 1, share -> {}).status())
                    .isEqualTo("optimal");
              })
          .as(
              "replay with: mvn test -pl master-node -am -Dtest=SimulationTest -Dwolfepack.seed=%d",
              seed)
          .doesNotThrowAnyException();
      if (result.remoteWorkers() > 4) seen.add("a lost worker");
      if (result.resumed()) seen.add("a restart");
      result.workers().stream()
          .filter(SolveResult.WorkerSummary::remote)
          .forEach(worker -> seen.addAll(worker.tasks().keySet()));
    }
    if (ONLY == null)
      assertThat(seen)
          .contains(
              "node",
              "pricing",
              "enumeration",
              "separation",
              "bounding",
              "a lost worker",
              "a restart");
  }

  @Test
  void workersKeepShortSubtreesAndTheProofHoldsUnderFaults() throws Exception {
    Path certificate = folder.resolve("proof");
    Path trace = folder.resolve("trace.json");
    long kept = 0;
    for (int seed = 0; seed < CASES / 10; seed++) {
      Instance instance = Problems.random(13, seed);
      SolveResult result =
          Problems.request(instance)
              .method(new BranchCutAndPrice(null))
              .seed(seed)
              .simulate(6, Parallelism.NODES)
              .without(
                  Technique.CAPACITY_CUTS,
                  Technique.RANK1_CUTS,
                  Technique.DYNAMIC_NG,
                  Technique.ENUMERATION,
                  Technique.EDGE_FORMULATION,
                  Technique.STRONG_BRANCHING)
              .set(RoutingTunables.NG_SIZE, 1)
              .set(ClusterTunables.PATIENCE, 1)
              .set(ClusterTunables.ANSWER_INTERVAL, 0.01)
              .set(ClusterTunables.LOSSES, 0.02)
              .certificate(certificate)
              .trace(trace)
              .solve();

      Problems.assertOptimal(result, instance);
      assertThat(CertificateChecker.check(instance, certificate, 1, share -> {}).status())
          .isEqualTo("optimal");
      List<JsonNode> solved =
          new ObjectMapper()
              .readTree(trace.toFile()).findValues("args").stream()
                  .filter(span -> span.has("node") && span.get("outcome").asText().equals("done"))
                  .toList();
      assertThat(solved.stream().map(span -> span.get("node")))
          .doesNotHaveDuplicates()
          .hasSize((int) result.nodes());
      kept += solved.size() - solved.stream().map(span -> span.get("task")).distinct().count();
    }
    assertThat(kept).isPositive();
  }

  /** Under {@code PRICING} every job is sent, however small. Weak rounds keep a node open. */
  private static Problems.Request faulty(Instance instance, int seed) {
    Problems.Request request =
        Problems.request(instance)
            .method(new BranchCutAndPrice(null))
            .seed(seed)
            .threads(1 + seed / 3 % 2)
            .simulate(5, seed % 3 == 2 ? Parallelism.AUTO : Parallelism.PRICING)
            .set(ClusterTunables.PATIENCE, 1)
            .set(ClusterTunables.DELAY, seed % 2 * 0.02)
            .set(ClusterTunables.LOSSES, 0.01)
            .set(ClusterTunables.DROPS, seed % 10 == 0 ? 0.002 : 0)
            .set(ClusterTunables.RESTARTS, 0.2)
            .without(Technique.CAPACITY_CUTS)
            .set(RoutingTunables.EDGE_EFFORT, seed % 7 == 6 ? 100 : 0)
            .set(RoutingTunables.EXCHANGE_WORK, 0)
            .set(RoutingTunables.RESERVE_FROM, 0)
            .set(RoutingTunables.LONG_ENUMERATION, seed % 2 == 0 ? 0 : 100)
            .set(RoutingTunables.SPECULATION_WORK, seed % 4 == 0 ? 1e6 : 0)
            .set(RoutingTunables.NG_SIZE, 1 + seed % 3)
            .set(RoutingTunables.RANK1_CUTS, 2);
    // With a cutoff, the root fixes arcs and enumerates.
    if (seed % 2 == 1) request.upperBound(Problems.optimum(instance) + seed % 7);
    return seed % 5 == 0 ? request.without(Technique.ENUMERATION, Technique.RANK1_CUTS) : request;
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "8, 1, 0", "3, 3, 0", "40, 1, 0", "4, 2, 0.05"})
  void twoRunsAtOnceMakeOneSearch(int machines, int threads, double faults) throws Exception {
    Problems.Request request =
        Problems.thesis()
            .withHeuristic()
            .without(Technique.CAPACITY_CUTS, Technique.RANK1_CUTS, Technique.ENUMERATION)
            .threads(threads)
            .simulate(machines, Parallelism.AUTO)
            .set(RoutingTunables.SPECULATION_WORK, 0)
            .set(ClusterTunables.PATIENCE, 1)
            .set(ClusterTunables.DELAY, faults)
            .set(ClusterTunables.LOSSES, faults)
            .set(ClusterTunables.RESTARTS, faults);
    try (SolveRun one = request.start();
        SolveRun other = request.start()) {
      Problems.assertThesisOptimum(one.await());
      assertThat(one.await().nodes()).isGreaterThan(1).isEqualTo(other.await().nodes());
      assertThat(one.await().searchTime()).isEqualTo(other.await().searchTime());
      assertThat(request.seed(2).set(ClusterTunables.LATENCY, 0.001).solve().searchTime().hash())
          .isNotEqualTo(one.await().searchTime().hash());
    }
  }

  @Test
  void oneSimulatedThreadMakesTheSearchOfOneRealThread() throws Exception {
    SolveResult real = Problems.thesis().solve();
    SolveResult simulated = Problems.thesis().simulate(1, Parallelism.AUTO).solve();

    assertThat(simulated.nodes()).isEqualTo(real.nodes());
    for (Phase phase : Phase.values())
      assertThat(simulated.statistics().calls(phase)).isEqualTo(real.statistics().calls(phase));
  }

  @Test
  void aSlowNetworkCostsTimeAndATimeLimitIsInCountedTime() throws Exception {
    Problems.Request request =
        Problems.thesis().simulate(3, Parallelism.PRICING).set(ClusterTunables.LATENCY, 10);
    SolveResult slow = request.solve();
    SolveResult limited = request.limits(Duration.ofSeconds(15), 0, Long.MAX_VALUE).solve();

    assertThat(slow.searchTime().seconds()).isGreaterThan(20);
    assertThat(limited.ending()).isEqualTo(SolveResult.Ending.TIME_LIMIT);
    assertThat(limited.searchTime().seconds()).isBetween(15.0, 15.1);
  }
}
