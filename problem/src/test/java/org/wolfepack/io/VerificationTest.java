package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.SolutionFile;

class VerificationTest extends InFolder {
  /** Stretched, so that the routes 1 2 and 3 cost 20 rounded and 20.65 unrounded. */
  private static final String STRETCHED = Samples.VRP.replace("3.5", "3.9");

  private Verification verify(String instance, Rounding rounding, String solution) {
    ReadOptions options = ReadOptions.DEFAULTS.withRounding(rounding);
    return Verification.of(
        samples.save("a.vrp", instance), options, samples.save("a.sol", solution));
  }

  private List<String> faultsOfCost(Rounding rounding, String cost) {
    return verify(STRETCHED, rounding, "Route #1: 1 2\nRoute #2: 3\nCost " + cost).faults();
  }

  @Test
  void aSolutionNeedsNoStatedCost() {
    assertThat(
            verify(Samples.VRP, null, "Route #1: 1 2\nRoute #2:\nRoute #3: 3\nTime 0.1\n").lines())
        .startsWith("Peñón: valid, 2 routes, cost 20");
  }

  @Test
  void everyReasonIsGivenWithItsValues() {
    String instance = "VEHICLES : 1\nDISTANCE : 12\nSERVICE_TIME : 1\n" + Samples.VRP;
    Verification verdict = verify(instance, null, "Route #1: 3 2 3\nRoute #2: 9\nCost 1\n");
    assertThat(verdict.cost()).isEmpty();
    assertThat(verdict.faults())
        .containsExactly(
            "route 1 carries 16, but the capacity is 10",
            "route 1 takes 17 with service, but the limit is 12",
            "route 2 names customer 9, but customers are numbered 1 to 3, without the depot",
            "customer 1 (id 2) is not visited",
            "customer 3 (id 4) is visited 2 times, by route 1",
            "the solution has 2 routes, but the fleet is at most 1 (VEHICLES, line 1)");
  }

  @Test
  void aStatedCostIsCheckedToItsOwnPrecision() {
    for (String right : List.of("20.6", "20.65", "20.649762", "20.6497")) {
      assertThat(faultsOfCost(Rounding.NONE, right)).as(right).isEmpty();
    }
    for (String wrong : List.of("21", "20.7", "20.66", "20.6496")) {
      assertThat(faultsOfCost(Rounding.NONE, wrong))
          .containsExactly("the file states cost " + wrong + ", but the routes cost 20.6498");
    }
  }

  @Test
  void aCostByTheOtherRoundingRuleIsRecognised() {
    assertThat(faultsOfCost(null, "20.65"))
        .singleElement()
        .asString()
        .endsWith("matches the other rounding rule, --rounding none");
    assertThat(faultsOfCost(Rounding.NONE, "20"))
        .singleElement()
        .asString()
        .endsWith("matches the other rounding rule, --rounding nearest");
  }

  @Test
  void aStartingSolutionMustBeFeasible() {
    Path file = samples.save("a.sol", "Route #1: 1 2 3\n");
    assertThatThrownBy(() -> SolutionFile.readFeasible(file, samples.vrp(Samples.VRP)))
        .hasMessageEndingWith(
            "not a solution of Peñón: route 1 carries 12.5, but the capacity is 10.");
  }
}
