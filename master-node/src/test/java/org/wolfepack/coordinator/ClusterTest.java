package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wolfepack.coordinator.Problems.assertOptimal;
import static org.wolfepack.coordinator.Problems.assertThesisOptimum;
import static org.wolfepack.coordinator.Problems.request;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.checker.CertificateChecker;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.net.ClusterKey;

/** A coordinator in this JVM, with workers in real processes. */
@Timeout(240)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "sends POSIX signals")
class ClusterTest {
  private final List<SolveProgress> progress = new CopyOnWriteArrayList<>();
  @TempDir Path folder;
  private Processes processes;

  @BeforeEach
  void choosePort() throws IOException {
    processes = new Processes(folder);
  }

  @AfterEach
  void killProcesses() {
    processes.close();
  }

  @Test
  void workersThatStartFirstDoAllThePricingAndThenExit() throws Exception {
    List<Process> workers = List.of(processes.worker(), processes.worker());
    SolveResult result =
        Problems.thesis().threads(0).listen(processes.port, 2, Parallelism.PRICING, null).solve();
    assertThesisOptimum(result);
    assertThat(result.workers().get(0).tasks()).containsOnlyKeys("node");
    assertThat(remote(result))
        .hasSize(2)
        .allSatisfy(
            worker -> assertThat(worker.tasks()).containsKey("pricing").doesNotContainKey("node"));
    for (Process worker : workers) assertThat(worker.waitFor()).isZero();
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void aWorkerKilledInTheMiddleOfAPricingRoundIsDoneWithout() throws Exception {
    try (SolveRun run = start(Problems.faulty().threads(1), 2, Parallelism.PRICING)) {
      processes.worker();
      processes.workerStuckIn("pricing").destroyForcibly();
      assertThesisOptimum(run.await());
      assertThat(remote(run.await()))
          .extracting(worker -> worker.tasks().containsKey("pricing"))
          .containsExactlyInAnyOrder(true, false);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "STOP"})
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void aWorkerKilledOrFrozenBetweenTwoExchangesOfLabelsIsDoneWithout(String signal)
      throws Exception {
    Problems.Request exchanging = Problems.faulty().set(RoutingTunables.EXCHANGE_WORK, 0);
    try (SolveRun run = start(exchanging.threads(1), 2, Parallelism.PRICING)) {
      processes.worker();
      Processes.signal(signal, processes.workerStuckIn("exchange"));

      assertThesisOptimum(run.await());
      assertThat(latest().workers()).isEqualTo(1);
    }
  }

  /** Ask for more with -Dwolfepack.workers=32. The root hangs until the new workers are there. */
  @Test
  @Timeout(900)
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void aQuarterOfTheWorkersAreKilledAndReplaced() throws Exception {
    int count = Integer.getInteger("wolfepack.workers", 4);
    Problems.Request patient =
        Problems.faulty().threads(0).set(ClusterTunables.PATIENCE, 4 + count / 2.0);
    try (SolveRun run =
        SolveRun.start(
            patient.listen(processes.port, 0, Parallelism.AUTO, null).build(), progress::add)) {
      Process holder = processes.workerStuckIn("node");
      List<Process> others = new ArrayList<>();
      while (others.size() < count - 1) {
        others.add(processes.worker());
        if (others.size() % 4 == 3) untilProgress(now -> now.workers() == others.size() + 1);
      }
      others.subList(0, count / 4 - 1).forEach(Process::destroyForcibly);
      untilProgress(now -> now.workers() == count - count / 4 + 1);
      for (int joined = 0; joined < count / 4; joined++) processes.worker();
      untilProgress(now -> now.workers() == count + 1);
      holder.destroyForcibly();

      assertThesisOptimum(run.await());
      assertThat(remote(run.await())).hasSize(count + count / 4);
    }
  }

  @Test
  void aNodeDoesNotWaitForAWorkerThatHangsInItsSpeculation() throws Exception {
    Problems.Request eager =
        Problems.faulty().set(RoutingTunables.SPECULATION_WORK, 0).upperBound(230);
    System.setProperty(FaultyEngine.PATIENT, "true");
    try (SolveRun run = start(eager.threads(1), 1, Parallelism.PRICING)) {
      processes.workerStuckIn("bounding");
      System.clearProperty(FaultyEngine.PATIENT);
      assertThesisOptimum(run.await());
    } finally {
      System.clearProperty(FaultyEngine.PATIENT);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void killingOneWorkerAndThenAllLeavesTheWorkForANewcomer() throws Exception {
    try (SolveRun run = start(Problems.faulty().threads(0), 0, Parallelism.NODES)) {
      Process first = processes.workerStuckIn("node");
      first.destroyForcibly();
      Process second = processes.workerStuckIn("node");
      Process idle = processes.worker();
      untilProgress(now -> now.workers() == 2);
      second.destroyForcibly();
      idle.destroyForcibly();
      untilProgress(SolveProgress::waiting);
      processes.worker();
      assertThesisOptimum(run.await());
      assertThat(remote(run.await())).hasSize(4);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void aFrozenWorkerIsGivenUpAndJoinsAgainWhenThawed() throws Exception {
    try (SolveRun run = start(Problems.faulty().threads(0), 0, Parallelism.NODES)) {
      Process worker = processes.workerStuckIn("node");
      Processes.signal("STOP", worker);
      untilProgress(SolveProgress::waiting);
      Processes.signal("CONT", worker);
      assertThesisOptimum(run.await());
      assertThat(remote(run.await())).hasSize(2);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void aTerminatedWorkerHandsItsNodeBackAndAStarvedOneDoesNoHarm() throws Exception {
    Problems.Request patient = Problems.faulty().threads(0).set(ClusterTunables.PATIENCE, 3600);
    try (SolveRun run =
        SolveRun.start(
            patient.listen(processes.port, 0, Parallelism.NODES, null).build(), progress::add)) {
      Process leaving = processes.workerStuckIn("node");
      processes.worker(FaultyEngine.STARVED + "=true");
      processes.worker();
      untilProgress(now -> now.workers() == 3);
      leaving.destroy();
      assertThesisOptimum(run.await());
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void aKilledCoordinatorResumesAndItsWorkerComesBack() throws Exception {
    Path certificate = folder.resolve("proof");
    Processes.savedSearch(0, folder).certificate(certificate).threads(1).limits(null, 0, 3).solve();
    Process coordinator = processes.coordinator();
    Process stuck = processes.workerStuckIn("node");
    Path saved = folder.resolve("saved/search.checkpoint");
    Files.delete(saved);
    Processes.until(() -> Files.exists(saved));
    coordinator.destroyForcibly().waitFor();
    SolveResult result =
        Processes.savedSearch(processes.port, folder).certificate(certificate).solve();
    assertThat(
            CertificateChecker.check(
                    Routing.instanceOf(Problems.thesis().build().problem()),
                    certificate,
                    2,
                    share -> {})
                .sentence(Routing.instanceOf(Problems.thesis().build().problem())))
        .startsWith("Proved")
        .contains("costs 212, and none costs less");
    assertThesisOptimum(result);
    assertThat(result.resumed()).isTrue();
    assertThat(result.nodes()).isEqualTo(3 + remote(result).get(0).tasks().get("node"));
    assertThat(stuck.waitFor()).isZero();
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void onlyAWorkerWithTheKeyGetsWorkAndNodesOver10MegabytesArriveWhole() throws Exception {
    Path key = folder.resolve("cluster.key");
    Path otherKey = folder.resolve("other.key");
    ClusterKey.generate(key);
    ClusterKey.generate(otherKey);
    Instance small = Problems.random(3, 1);
    Problems.Request heavy = request(small).method(new Toy(11 << 20, Toy.Fault.NONE)).threads(0);
    try (SolveRun run =
        SolveRun.start(
            heavy.listen(processes.port, 0, Parallelism.NODES, key).build(), progress::add)) {
      processes.worker();
      processes.worker("key=" + otherKey);
      Thread.sleep(10_000);
      assertThat(latest().waiting()).isTrue();
      processes.worker("key=" + key);
      assertOptimal(run.await(), small);
      assertThat(remote(run.await())).hasSize(1);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void aWorkerThatStartsAgainOnItsPortJoinsAgain() throws Exception {
    String port = "port=" + Processes.freePort();
    Problems.Request patient = Problems.faulty().threads(0).set(ClusterTunables.PATIENCE, 3600);
    try (SolveRun run = patient.listen(processes.port, 0, Parallelism.NODES, null).start()) {
      processes.workerStuckIn("node", port).destroyForcibly().waitFor();
      processes.worker(port);
      assertThesisOptimum(run.await());
      assertThat(remote(run.await())).hasSize(2);
    }
  }

  @Test
  void aJobThatFailsEverywhereEndsTheSolve() throws Exception {
    try (SolveRun run = start(Problems.faulty().threads(0), 0, Parallelism.PRICING)) {
      processes.worker(FaultyEngine.BROKEN + "=true");

      assertThat(run.await().failure())
          .contains("a pricing task failed on every worker", "broken job");
      assertThat(run.await().status()).isEqualTo(SolveResult.Status.UNKNOWN);
    }
  }

  private SolveRun start(Problems.Request request, int waitFor, Parallelism parallelism) {
    return SolveRun.start(
        request
            .set(ClusterTunables.PATIENCE, 4)
            .listen(processes.port, waitFor, parallelism, null)
            .build(),
        progress::add);
  }

  /** Progress is sampled, so the last report and the next may both predate this call. */
  private void untilProgress(Predicate<SolveProgress> condition) throws InterruptedException {
    int stale = progress.size() + 1;
    Processes.until(() -> progress.size() > stale && condition.test(latest()));
  }

  private SolveProgress latest() {
    return progress.get(progress.size() - 1);
  }

  private static List<SolveResult.WorkerSummary> remote(SolveResult result) {
    return result.workers().stream().filter(SolveResult.WorkerSummary::remote).toList();
  }
}
