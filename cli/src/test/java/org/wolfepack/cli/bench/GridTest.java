package org.wolfepack.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.cli.Run;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.hosting.Plugins;

@Timeout(180)
class GridTest {
  @TempDir Path folder;

  private Path csv() {
    return folder.resolve("out.csv");
  }

  private Run bench(Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of("bench", "--csv", csv()), Stream.of(arguments)).toArray());
  }

  private List<Map<String, String>> rows() {
    return CsvTable.read(csv(), ResultRow.FIXED_COLUMNS).stream()
        .map(CsvTable.Line::cells)
        .toList();
  }

  @Test
  void aSimulatedGridGoesOnWhereItStoppedAndTakesNoOtherRows() throws IOException {
    String variant = "--variant=plain=--without heuristic";
    Path report = folder.resolve("report.html");
    assertThat(bench(Run.P16, variant, "--seeds=3", "--machines=1").exit()).isZero();
    Map<String, String> first = rows().get(0);
    assertThat(first)
        .containsEntry("options", "'--without=heuristic --simulate=1x1 --seed=3")
        .containsEntry("seed", "3")
        .containsEntry("variant", "plain")
        .containsEntry("clock", "simulated");
    assertThat(first.get("build")).endsWith(Provenance.thisVersion());
    assertThat(Double.parseDouble(first.get("primal_integral")))
        .isStrictlyBetween(0.0, Double.parseDouble(first.get("search_seconds")) + 1e-3);

    Run more =
        bench(Run.P16, variant, "--seeds=3", "--machines=2,1", "--resume", "--report", report);

    assertThat(more.out())
        .as(more.toString())
        .contains("Proved 2 of 2", "plain, 2 machines", "simulated seconds");
    assertThat(rows()).hasSize(2).first().isEqualTo(first);
    assertThat(Files.readString(report)).contains("Speed-up", "Performance profile", "simulated");
    assertThat(bench(Run.P19, variant, "--machines=1", "--gap=1", "--resume").err())
        .contains("not \"--gap=1\"");
    assertThat(bench(Run.P19, "--variant=plain=", "--machines=1", "--resume").err())
        .contains("was run with \"--without=heuristic\"");
    assertThat(bench(Run.P19, variant, "--resume").err()).contains("one clock");
    Files.writeString(
        csv(), Files.readString(csv()).replace(Provenance.thisVersion(), "0.0.1+abc"));
    assertThat(bench(Run.P19, variant, "--machines=1", "--resume").err())
        .contains("from build 0.0.1+abc");
  }

  @Test
  void aTableOfTheFirstReleaseOpensButGetsNoRowsOfThisBuild() throws IOException {
    Files.copy(Path.of("src/test/resources/org/wolfepack/cli/bench/release-0.1.0.csv"), csv());
    Path report = folder.resolve("report.html");

    Run kept = bench(Run.P16, "--threads=1", "--resume", "--report", report);
    Run mixed = bench(Run.P16, Run.P19, "--threads=1", "--resume");

    assertThat(kept.out()).as(kept.toString()).contains("Proved 1 of 1");
    assertThat(Files.readString(report)).contains("P-n16-k8", "not recorded");
    assertThat(mixed.exit()).isEqualTo(2);
    assertThat(mixed.err()).contains("an earlier release", "--baseline");
  }

  @Test
  void anOptimumThatAnotherSeedBeatsIsWrong() throws IOException {
    assertThat(bench(Run.P16, "--seeds=1,2", "--machines=1").exit()).isZero();
    Files.writeString(
        csv(), Files.readString(csv()).replaceFirst("optimal,450,450", "optimal,451,451"));

    Run run = bench(Run.P16, "--seeds=1,2", "--machines=1", "--resume");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out())
        .contains("Wrong: P-n16-k8 on 1 seed 1.", "a solution costs 450 in another run");
    assertThat(rows()).extracting(row -> row.get("verdict")).containsExactly("wrong", "proved");
  }

  @Test
  void aVariantOverridesTheCommandAndAddsToItsLists() {
    Variant variant =
        Variant.parse(
            "v=--time-limit 5 --without 'arc-fixing' --set tree.memory=0.2 --rounding none",
            List.of(
                "--time-limit=9",
                "--gap=1",
                "--without=heuristic",
                "--set=tree.memory=0.1",
                "--set=cluster.max-parts=2"),
            Plugins.NONE);

    assertThat(variant.options())
        .containsExactlyInAnyOrder(
            "--time-limit=5",
            "--gap=1",
            "--without=heuristic",
            "--without=arc-fixing",
            "--set=tree.memory=0.2",
            "--set=cluster.max-parts=2");
    assertThat(variant.reading().arguments()).containsExactly("--rounding=none");
  }

  @Test
  void onlyARealSolveIsKilledByRealTime() {
    Variant real = Variant.plain(List.of("--time-limit=5"), Plugins.NONE);
    Variant simulated = Variant.plain(List.of("--time-limit=5", "--simulate=8x1"), Plugins.NONE);

    assertThat(Grid.pointOf(real).realTimeLimit()).hasSeconds(5);
    assertThat(Grid.pointOf(simulated).realTimeLimit()).isNull();
  }

  @Test
  void anEditedFileOfTunablesIsAnotherOption() throws IOException {
    Path config = Files.writeString(folder.resolve("tunables"), "tree.memory = 0.1");
    String before = Conditions.textOf(List.of("--config=" + config));
    Files.writeString(config, "tree.memory = 0.2");

    assertThat(Conditions.textOf(List.of("--config=" + config))).isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --seeds=5..1                             | must rise
      --seeds=1-5                              | nor a range such as 1..5
      --seeds=1;--seed=2                       | --seed or --seeds
      --machines=0                             | a whole number from 1
      --machines=2;--simulate=2x1              | --simulate or --machines
      --machines=2;--peer=cp-sat               | take real time
      --variant=--without heuristic            | is not NAME=OPTIONS
      --variant=a=--out x.sol                  | --variant a: Unknown options
      --variant=a=--without nothing            | --variant a: --without
      --variant=a=--without 'heuristic         | a quote is not closed
      --variant=a=;--variant=a=--gap 1         | two are named a
      --variant=a=;--variant=b=--simulate 2x1  | one clock
      """)
  void aMistakeIsRefusedBeforeAnySolve(String options, String message) {
    Run run = bench(Stream.concat(Stream.of(Run.P16), Stream.of(options.split(";"))).toArray());

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(csv()).doesNotExist();
  }
}
