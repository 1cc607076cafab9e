package org.wolfepack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class CertificateTest {
  @TempDir Path folder;

  @Test
  void aSolveWritesWhatCheckAccepts() throws Exception {
    Problem problem = Problem.read(Path.of("../instances/P-n16-k8.vrp"));
    Path file = folder.resolve("proof");
    Solve.run(problem, Options.defaults().withCertificate(file).withSeed(2));
    Certificate proof = Certificate.check(problem, file);
    assertThat(proof.status()).isEqualTo(Status.OPTIMAL);
    assertThat(proof.cost()).isEqualTo(450).isEqualTo(proof.lowerBound());
    assertThat(folder.toFile().list()).containsExactly("proof");

    Certificate foreign = Certificate.check(problem.withVehicles(9), file, 1);
    assertThat(foreign.isValid()).isFalse();
    assertThat(foreign.status()).isEqualTo(Status.UNKNOWN);
    assertThat(foreign.faults()).singleElement().asString().contains("another instance");
    assertThatThrownBy(() -> Certificate.check(problem, Files.writeString(file, "text")))
        .isInstanceOf(InvalidFileException.class);
  }

  @Test
  void plainObstaclesAreProvedToo() throws Exception {
    Supplier<ProblemBuilder> two =
        () ->
            Problem.builder()
                .capacity(10)
                .depot("D", 0, 0)
                .customer("A", 3, 4, 6)
                .customer("B", -3, 4, 6);
    Path file = folder.resolve("proof");
    for (Problem hopeless :
        List.of(
            two.get().customer("C", 1, 1, 11).build(),
            two.get().build().withVehicles(1),
            two.get().build().withVehicles(3),
            two.get().maxDuration(9).build(),
            two.get().window("A", 0, 4).build(),
            two.get().forbid("D", "A").forbid("B", "A").build(),
            two.get().forbid("A", "D").forbid("A", "B").build())) {
      assertThat(Solve.run(hopeless, Options.defaults().withCertificate(file)).status())
          .isEqualTo(Status.INFEASIBLE);
      assertThat(Certificate.check(hopeless, file).toString())
          .startsWith("Proved")
          .endsWith("there is no solution.");
    }
  }
}
