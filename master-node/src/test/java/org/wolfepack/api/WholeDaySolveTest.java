package org.wolfepack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class WholeDaySolveTest {
  private static final Options ALONE = Options.defaults().withThreads(1);

  /** Stops along one road, at 1, 2, 3 and 4. */
  private static ProblemBuilder road() {
    return Problem.builder()
        .depot("Yard", 0, 0)
        .customer("A", 1, 0, 3)
        .customer("B", 2, 0, 3)
        .customer("C", 3, 0, 4)
        .customer("D", 4, 0, 9);
  }

  /** One van, which can take D alone, or the other three. */
  private static Problem tight(int priorityOfD) {
    return road().capacity(10).priority("D", priorityOfD).build().withMaxVehicles(1).servingMost();
  }

  @Test
  void aStopIsLeftOutWhereItsPenaltyIsCheaper() throws InterruptedException {
    Result result = Solve.run(road().capacity(10).penalty("D", 7.5).build(), ALONE);
    assertThat(result.unserved()).containsExactly("D");
    assertThat(result.cost()).hasValue(6 + 7.5);
    assertThat(result.levels()).isEmpty();
  }

  @Test
  void aPickupWaitsUntilThereIsRoom() throws InterruptedException {
    Problem problem =
        Problem.builder()
            .capacity(10)
            .depot("Yard", 0, 0)
            .customer("Near", 1, 0, 0)
            .pickup("Near", 8)
            .customer("Far", 2, 0, 9)
            .build();
    Route route = Solve.run(problem, ALONE).routes().get(0);
    assertThat(route.stops()).containsExactly("Far", "Near");
    assertThat(route.onBoard()).containsExactly(9.0, 0.0, 8.0);
  }

  @Test
  void aSecondVanIsCheaperThanPaidWaiting() throws InterruptedException {
    ProblemBuilder day =
        road()
            .window("A", 0, 5)
            .window("D", 100, 110)
            .vehicles(Vehicles.named("van").timeCost(0.5));
    Result result = Solve.run(day.build(), ALONE);
    assertThat(result.routes()).hasSize(2);
    assertThat(result.cost()).hasValue(1.5 * (2 + 8));
  }

  @Test
  void tiedStopsAndLimitsChooseTheVehicles() throws InterruptedException {
    ProblemBuilder day =
        road()
            .vehicles(Vehicles.named("bike").maxDriving(4).maxStops(1))
            .vehicles(Vehicles.named("van").count(1))
            .servedBy("A", "bike")
            .servedBy("B", "bike");
    assertThat(Solve.run(day.build(), ALONE).cost()).hasValue(2 + 4 + 8);
    assertThat(Solve.run(day.servedBy("C", "bike").build(), ALONE).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThatThrownBy(() -> day.servedBy("C", "lorry").build()).hasMessageContaining("lorry");
  }

  @Test
  void prioritiesComeBeforeStopsAndStopsBeforeCost() throws InterruptedException {
    Result urgent = Solve.run(tight(1), ALONE);
    assertThat(urgent.status()).isEqualTo(Status.OPTIMAL);
    assertThat(urgent.levels())
        .containsExactly(
            new Level("priority", 1, 1), new Level("stops", 1, 1), new Level("cost", 8, 8));
    assertThat(Solve.run(tight(0), ALONE).unserved()).containsExactly("D");
  }

  @Test
  void noTimeStillGivesAPlanButNoProof() throws InterruptedException {
    Result result = Solve.run(tight(1), ALONE.withTimeLimit(Duration.ZERO));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.levels().get(0)).isEqualTo(new Level("priority", 0, 1));
  }

  @Test
  void anUpperBoundIsOnPlansThatServeTheMost(@TempDir Path folder) throws InterruptedException {
    Path file = folder.resolve("day.cert");
    Options cheap = ALONE.withUpperBound(7).withCertificate(file);
    assertThat(Solve.run(tight(1), cheap).status()).isEqualTo(Status.ABOVE_BOUND);
    assertThat(Certificate.check(tight(1), file).status()).isEqualTo(Status.ABOVE_BOUND);
    assertThat(Solve.run(tight(1), cheap.withUpperBound(-1).withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.UNKNOWN);
    assertThat(Certificate.check(tight(1), file).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void allLevelsResumeFromOneCheckpoint(@TempDir Path folder) throws InterruptedException {
    Options saving = ALONE.withCheckpoint(folder, Duration.ofMinutes(1));
    assertThat(Solve.run(tight(1), saving).resumed()).isFalse();
    Result again = Solve.run(tight(1), saving);
    assertThat(again.resumed()).isTrue();
    assertThat(again.status()).isEqualTo(Status.OPTIMAL);
    assertThat(again.cost()).hasValue(8);
  }

  @Test
  void oneCertificateProvesAllLevels(@TempDir Path folder)
      throws InterruptedException, IOException {
    Path file = folder.resolve("day.cert");
    Solve.run(tight(1), ALONE.withCertificate(file));
    assertThat(Certificate.check(tight(1), file).status()).isEqualTo(Status.OPTIMAL);
    assertThat(Certificate.check(tight(2), file).faults())
        .singleElement()
        .asString()
        .contains("level of priority");
    assertThat(folder.toFile().list()).containsExactly("day.cert");
    try (FileSystem archive = FileSystems.newFileSystem(file)) {
      Files.delete(archive.getPath("cost"));
    }
    assertThat(Certificate.check(tight(1), file).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aCheapPlanThatServesTooLittleIsNotOptimal(@TempDir Path folder)
      throws InterruptedException, IOException {
    Path file = folder.resolve("day.cert");
    Path other = folder.resolve("other.cert");
    Solve.run(tight(1), ALONE.withCertificate(file));
    Solve.run(tight(0), ALONE.withCertificate(other));
    try (FileSystem forged = FileSystems.newFileSystem(file);
        FileSystem cheaper = FileSystems.newFileSystem(other)) {
      Files.copy(
          cheaper.getPath("cost"), forged.getPath("cost"), StandardCopyOption.REPLACE_EXISTING);
    }
    assertThat(Certificate.check(tight(1), file).faults())
        .singleElement()
        .asString()
        .contains("level of cost");
  }
}
