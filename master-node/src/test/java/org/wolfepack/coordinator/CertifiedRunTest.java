package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.checker.CertificateChecker;
import org.wolfepack.checker.CheckResult;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.Routing;
import org.wolfepack.settings.Technique;

/**
 * Certificates of solves that stop and resume. The stored checkpoint must never be written afresh.
 */
@Timeout(120)
class CertifiedRunTest {
  private static final Path STORED =
      Path.of("src/test/resources/org/wolfepack/coordinator/version-2/certified");

  @TempDir Path folder;

  private Problems.Request saved() {
    return Problems.thesis()
        .without(Technique.EDGE_FORMULATION)
        .checkpoint(folder.resolve("saved"));
  }

  private SolveResult certify(Problems.Request request) throws InterruptedException {
    Path file = folder.resolve("proof");
    SolveResult result = request.certificate(file).solve();
    assertThat(result.failure()).isNull();
    CheckResult checked =
        CertificateChecker.check(
            Routing.instanceOf(request.build().problem()), file, 2, share -> {});
    assertThat(checked.faults()).isEmpty();
    assertThat(checked.status()).isEqualTo(result.status().key());
    assertThat(checked.lowerBound()).isEqualTo(result.lowerBound());
    return result;
  }

  @Test
  void eachStopProvesItsBoundAndARunWithoutACertificateKeepsTheJournal() throws Exception {
    assertThat(certify(saved().limits(Duration.ZERO, 0, Long.MAX_VALUE)).status())
        .isEqualTo(SolveResult.Status.UNKNOWN);
    assertThat(certify(saved().limits(null, 0, 1)).lowerBound()).isBetween(190.0, 211.0);
    saved().limits(null, 0, 1).solve();
    // As a crash in the middle of a step leaves it.
    Files.write(folder.resolve("saved/proof.journal"), new byte[50], StandardOpenOption.APPEND);
    Problems.assertThesisOptimum(certify(saved().threads(2).set(ClusterTunables.TREE_MEMORY, 0)));
    assertThat(certify(saved()).resumed()).isTrue();
  }

  @Test
  void aStoredJournalResumes() throws Exception {
    Files.createDirectory(folder.resolve("saved"));
    for (String name : List.of("search.checkpoint", "proof.journal"))
      Files.copy(STORED.resolve(name), folder.resolve("saved").resolve(name));
    SolveResult result = certify(saved());
    assertThat(result.resumed()).isTrue();
    Problems.assertThesisOptimum(result);
  }

  @Test
  void aSearchThatWasNotRecordedIsRefused() throws Exception {
    saved().limits(null, 0, 1).solve();
    assertThatThrownBy(() -> certify(saved()))
        .hasMessageContaining("was begun without --certificate");
  }

  @Test
  void aJournalThatLacksStepsCostsTheCertificateAndNotTheResult() throws Exception {
    certify(saved().limits(null, 0, 2));
    byte[] earlier = Files.readAllBytes(folder.resolve("proof"));
    Path journal = folder.resolve("saved/proof.journal");
    Files.write(journal, Arrays.copyOf(Files.readAllBytes(journal), 100));
    SolveResult result = saved().certificate(folder.resolve("proof")).solve();
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.failure()).contains("do not cover the whole search");
    assertThat(folder.resolve("proof")).hasBinaryContent(earlier);
  }
}
