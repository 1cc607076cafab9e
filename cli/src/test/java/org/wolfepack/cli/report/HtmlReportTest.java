package org.wolfepack.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.wolfepack.cli.plot.Axis;
import org.wolfepack.coordinator.request.SolveResult.Ending;
import org.wolfepack.coordinator.request.SolveResult.Status;

class HtmlReportTest {
  @Test
  void noNameBecomesMarkup() {
    assertThat(SampleReport.optimal())
        .contains("<bdi>&lt;script&gt;</bdi>", "&lt;b&gt;far", "No cheaper solution exists.")
        .doesNotContain("<script", "<img", "<b>", "NaN", "Infinity");
  }

  @Test
  void anInfeasibleInstanceGetsItsReason() {
    assertThat(
            SampleReport.withoutSolution(
                Status.INFEASIBLE, Ending.PROOF, Double.POSITIVE_INFINITY, 5))
        .contains("No solution exists.", "customer &quot;&lt;script&gt;&quot; needs 6")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void aSolveThatEndedAtOnceClaimsNothing() {
    assertThat(SampleReport.withoutSolution(Status.UNKNOWN, Ending.TIME_LIMIT, 0, 10))
        .contains("none was ruled out. The search stopped at the time limit.")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void ticksAreRoundNumbers() {
    assertThat(new Axis(441.3, 452, 0, 1).ticks())
        .map(BigDecimal::toPlainString)
        .containsExactly("442", "444", "446", "448", "450", "452");
    assertThat(new Axis(0, 0.31, 0, 1).ticks())
        .map(BigDecimal::toPlainString)
        .containsExactly("0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3");
  }
}
