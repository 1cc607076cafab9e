package org.wolfepack.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;
import org.wolfepack.hosting.Plugins;
import picocli.CommandLine;

class PlannerTest {
  @TempDir Path folder;

  @Test
  void findsFoldersInNaturalOrderAndListedNamesBelowTheList() throws IOException {
    Path set = Files.createDirectory(folder.resolve("set"));
    Path large = Files.createFile(set.resolve("E-n101.vrp"));
    Path small = Files.createFile(set.resolve("E-n22.vrp"));
    Path solution = Files.createFile(set.resolve("E-n22.sol"));
    Path list = Files.writeString(folder.resolve("quick.txt"), "# largest first\nE-n101\n\n");

    assertThat(new InstanceFiles(false, List.of()).find(List.of(folder)))
        .containsExactly(small, large);
    assertThat(new InstanceFiles(false, List.of()).find(List.of(list, folder)))
        .containsExactly(large, small);
    assertThat(new InstanceFiles(false, List.of()).find(List.of(solution, small)))
        .containsExactly(small);
    Files.writeString(list, "E-n22\nE-n23\n");
    assertThatThrownBy(() -> new InstanceFiles(false, List.of()).find(List.of(list)))
        .hasMessageContaining("quick.txt:2: there is no E-n23.vrp");
  }

  @Test
  void aRealValueBecomesAnUpperBoundThatAdmitsItsOwnSolution() throws IOException {
    Trial trial = plan("P-n16-k8,451.33,--rounding none", "--known-upper-bound");

    assertThat(trial.options()).startsWith("--rounding=none");
    assertThat(trial.upperBound()).isBetween(451.3351, 451.3401);
  }

  @Test
  void theOffsetIsAddedAndTheCommandLinesFleetWins() throws IOException {
    Trial trial =
        plan(
            "P-n16-k8,450,--max-vehicles 8",
            "--vehicles=free",
            "--known-upper-bound",
            "--bound-offset=-1");

    assertThat(trial.options()).containsExactly("--vehicles=free", "--upper-bound=449");
  }

  @Test
  void aValueForOtherRoundingIsNotUsed() throws IOException {
    Trial trial = plan("P-n16-k8,450,", "--rounding=none", "--known-upper-bound");

    assertThat(trial.options()).containsExactly("--rounding=none");
    assertThat(trial.notes()).contains("the known value is for another problem");
  }

  @Test
  void onlyAFeasibleNeighbouringSolutionIsAudited() throws IOException {
    StringBuilder singles = new StringBuilder();
    for (int customer = 1; customer <= 15; customer++) singles.append("Route: " + customer + "\n");
    Path solution = Files.writeString(folder.resolve("P-n16-k8.sol"), singles);

    assertThat(plan("", "--audit-solutions").options()).isEmpty();
    assertThat(plan("", "--audit-solutions", "--vehicles=free").options())
        .contains("--audit=" + solution);
  }

  @Test
  void theBaselineIsScaledAndMayLackATime() throws IOException {
    String baseline =
        "--baseline="
            + Files.writeString(folder.resolve("peers.csv"), "name,a,b\nP-n16-k8,0.5,unsolved\n");

    assertThat(plan("", baseline, "--baseline-column=a", "--baseline-factor=3").baseline())
        .isCloseTo(1.5, within(1e-12));
    assertThat(plan("", baseline, "--baseline-column=b").baseline()).isNaN();
  }

  @Test
  void aBadRowIsNamed() {
    assertThatThrownBy(() -> plan("P-n16-k8,many,"))
        .hasMessageContaining("values.csv:2: value must be a number");
    assertThatThrownBy(() -> plan("P-n16-k8,450,--colour red"))
        .hasMessageContaining("values.csv:2: Unknown options");
  }

  private Trial plan(String valuesRow, String... options) throws IOException {
    Path instance = Files.writeString(folder.resolve("P-n16-k8.vrp"), Files.readString(Run.P16));
    Path values =
        Files.writeString(folder.resolve("values.csv"), "name,value,options\n" + valuesRow);
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.add("--values=" + values);
    Planner planner = new Planner();
    new CommandLine(planner)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(arguments.toArray(String[]::new));
    return planner
        .plan(List.of(instance), Plugins.NONE, Variant.plain(List.of(), Plugins.NONE), List.of())
        .get(0);
  }
}
