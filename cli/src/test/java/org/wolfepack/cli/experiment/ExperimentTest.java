package org.wolfepack.cli.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wolfepack.coordinator.request.SolveResult.Bounds;

class ExperimentTest {
  private static final double NONE = Double.NaN;
  private static final Setup ONE = new Setup("<b>", "", 1);
  private static final Setup FOUR = new Setup("<b>", "", 4);

  @Test
  void theIntegralsAreTheAreasUnderTheGaps() {
    List<Bounds> history =
        List.of(new Bounds(1, 50, NONE), new Bounds(2, 90, 125), new Bounds(6, 100, 100));

    Integrals integrals = Integrals.of(history, 10, 100);

    assertThat(integrals.primal()).isCloseTo(2 + 4 * 0.2, within(1e-12));
    assertThat(integrals.dual()).isCloseTo(1 + 0.5 + 4 * 0.1, within(1e-12));
  }

  @Test
  void aChangeOfReferenceEqualsIntegratingAgain() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      double middle = round % 2 == 0 ? 50 : -50;
      List<Bounds> history = new ArrayList<>();
      for (int step = 1; step < 6; step++)
        history.add(
            new Bounds(
                step,
                middle - 10 - 80 * random.nextDouble(),
                step == 1 ? NONE : middle + 10 + 80 * random.nextDouble()));
      Integrals direct = Integrals.of(history, 7, middle - 7);

      Integrals moved = Integrals.of(history, 7, middle + 9).against(middle - 7);

      assertThat(moved.primal()).isCloseTo(direct.primal(), within(1e-9));
      assertThat(moved.dual()).isCloseTo(direct.dual(), within(1e-9));
    }
  }

  private static Experiment experiment() {
    return new Experiment(
        new Experiment.Circumstances("1", "", true, 8),
        List.of(ONE, FOUR),
        List.of(
            run("a", 1, ONE, "proved", 8),
            run("a", 1, FOUR, "proved", 2),
            run("a", 2, ONE, "open", 26),
            run("a", 2, FOUR, "proved", 8),
            run("b", 1, ONE, "proved", 2),
            run("b", 1, FOUR, "wrong", NONE),
            run("b", 2, ONE, "proved", 1)));
  }

  @Test
  void unsolvedRunsCountAndOnlyDrawsThatAllHaveRunAreCompared() {
    Experiment experiment = experiment();

    assertThat(experiment.of(ONE).seconds()).isCloseTo(Math.cbrt(9 * 27 * 3) - 1, within(1e-9));
    assertThat(experiment.of(FOUR).seconds()).isCloseTo(Math.cbrt(3 * 9 * 27) - 1, within(1e-9));
    assertThat(Standings.rows(experiment, ">=").get(0))
        .startsWith("<b>, 1 machine", "2 of 3", ">=8.00", "1.00", "4.20 to 26.00");
    assertThat(new PerformanceProfile(experiment).ratios(ONE)).containsExactly(1, 4);
    assertThat(new PerformanceProfile(experiment).ratios(FOUR)).containsExactly(1, 1);
    SpeedUps.SpeedUp gain = new SpeedUps(experiment).curves().get(0).get(1);
    assertThat(gain.factor()).isCloseTo(Math.cbrt(8.0 / 2 * 26 / 8 * 2 / 26), within(1e-9));
    assertThat(gain.exact()).isFalse();
  }

  @Test
  void theReportShowsWhatWasNotSolvedOrRunAndKeepsNamesAsText() {
    assertThat(ExperimentReport.html(experiment()))
        .contains(
            "simulated seconds",
            "Unsolved runs",
            ">open<",
            ">wrong<",
            "The grid has 8 runs",
            "&lt;b&gt;")
        .doesNotContain("<b>", "NaN");
  }

  private static Measurement run(
      String instance, long seed, Setup setup, String verdict, double seconds) {
    return new Measurement(
        new Measurement.Draw(instance, seed),
        List.of(),
        setup,
        new Measurement.Attained(verdict, verdict.equals("proved"), 10, 10, ""),
        seconds,
        1,
        Integrals.NONE);
  }
}
