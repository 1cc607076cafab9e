package org.wolfepack.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wolfepack.cli.Run.P16;
import static org.wolfepack.cli.Run.P19;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.console.ThisProcess;

@Timeout(180)
class BenchCommandTest {
  @TempDir Path folder;

  @Test
  void runsRealProcessesResumesAndCatchesAWrongValue() throws IOException {
    Path csv = folder.resolve("out.csv");
    String results = "--csv=" + csv;
    String values =
        "--values="
            + Files.writeString(
                folder.resolve("v.csv"), "name,value\nP-n16-k8,450\nP-n19-k2,211\n");

    Run first = Run.of("bench", P16, values, results, "--without", "heuristic");
    assertThat(first.exit()).as(first.toString()).isZero();
    assertThat(first.out()).contains("Proved 1 of 1");
    Map<String, String> row = CsvTable.read(csv, ResultRow.columns()).get(0).cells();
    assertThat(row).containsEntry("cost", "450").containsEntry("heuristic_calls", "0");
    assertThat(Long.parseLong(row.get("pricing_calls"))).isPositive();

    Run other = Run.of("bench", P16, P19, values, results, "--resume");
    assertThat(other.exit()).isEqualTo(2);
    assertThat(other.err()).contains("P-n16-k8 was run with \"--without=heuristic\"");

    Run resumed = Run.of("bench", P16, P19, values, results, "--without=heuristic", "--resume");
    assertThat(resumed.exit()).isEqualTo(3);
    assertThat(resumed.out()).contains("Proved 1 of 2", "Wrong: P-n19-k2", "a solution costs 211");
    assertThat(CsvTable.read(csv, ResultRow.columns()))
        .hasSize(2)
        .first()
        .returns(row, l -> l.cells());

    Files.writeString(csv, Files.readString(csv).replace(",wrong,", ",Wrong.,"));
    Run edited = Run.of("bench", P16, P19, values, results, "--without=heuristic", "--resume");
    assertThat(edited.exit()).isEqualTo(2);
    assertThat(edited.err()).contains("the verdict is \"Wrong.\"");
  }

  @Test
  void certifyChecksEachClaimAndOverrulesOneThatFails() throws IOException {
    Path csv = folder.resolve("out.csv");
    Run run = Run.of("bench", P16, "--certify", "--rounding=none", "--threads=1", "--csv", csv);
    assertThat(run.exit()).as(run.toString()).isZero();
    ResultRow row = new ResultRow(CsvTable.read(csv, ResultRow.columns()).get(0).cells());
    assertThat(row.number(ResultRow.CHECK_SECONDS)).isPositive();
    assertThat(row.number(ResultRow.CERTIFICATE_BYTES)).isPositive();
    for (String verdict :
        List.of(
            "{'valid':false,'faults':['a step fails']}",
            "{'valid':true,'status':'optimal','cost':451.3351,'lowerBound':440}")) {
      JsonNode json = new ObjectMapper().readTree(verdict.replace('\'', '"'));
      assertThat(
              CertifiedRun.judge(row, new SolveProcesses.ProcessEnd(json, "", 1))
                  .is(ClaimVerdict.WRONG))
          .isTrue();
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void aPeerRunsBesideEachSolveAndCanBeAddedToAnOlderTable() throws IOException {
    Path instance = folder.resolve("small.vrp");
    Path csv = folder.resolve("out.csv");
    Run.of("generate", "--customers=8", "--out", instance);
    Run.of("bench", instance, "--csv", csv);
    Files.write(
        csv,
        Files.readAllLines(csv).stream()
            .map(
                line ->
                    line.replaceAll(
                        ",peer,.*|(,[^,]*){"
                            + (ResultRow.columns().size() - ResultRow.columns().indexOf("peer"))
                            + "}$",
                        ""))
            .toList());
    Map<String, String> alone = CsvTable.read(csv, ResultRow.FIXED_COLUMNS).get(0).cells();

    Run run = Run.of("bench", instance, "--csv", csv, "--resume", "--peer=cp-sat");

    assertThat(run.out()).as(run.toString()).contains("The peer proved 1 of 1", "both proved");
    assertThat(CsvTable.read(csv, ResultRow.columns()).get(0).cells())
        .containsAllEntriesOf(alone)
        .containsEntry("peer_verdict", "proved")
        .containsEntry("peer_cost", alone.get("cost"));
    assertThat(Run.of("bench", instance, "--peer=other").err()).contains("is not cp-sat");
  }

  @Test
  void theResultsNeverReplaceTheFleetOrTheSettings() throws IOException {
    Path input = Files.writeString(folder.resolve("input.csv"), "# mine\n");
    for (String option : List.of("--fleet", "--config")) {
      Run run = Run.of("bench", P16, option, input, "--csv", input);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("already reads or writes that file");
    }
  }

  @Test
  void anInterruptedRunRecordsNothingUnfinished() {
    Path csv = folder.resolve("out.csv");

    Run run = Run.interruptible(Runnable::run, "bench", P16, "--csv", csv);

    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("1 left", "--resume");
    assertThat(csv).doesNotExist();
  }

  @Test
  void aSolveWithNoResultIsAFailureWithItsMessage() throws IOException, InterruptedException {
    SolveProcesses.ProcessEnd ending =
        new SolveProcesses(ThisProcess.command())
            .run(P16, List.of("--node-limit=0"), null, null)
            .orElseThrow();

    assertThat(ending.result()).isNull();
    assertThat(ending.failure()).startsWith("exit 2: ").contains("--node-limit");
  }

  @Test
  void theSummaryGivesGeometricMeansAndTheMeanGap() {
    StringWriter out = new StringWriter();

    new Scoreboard(new PrintWriter(out), 8, false, false)
        .printSummary(
            List.of(
                row("proved", "1", "2", "0"),
                row("proved", "4", "2", "0"),
                row("open", "16", "2", "3"),
                row("failed", "99", "2", "")));

    assertThat(out.toString())
        .contains(
            "Proved 2 of 4; 1 open, 0 wrong, 1 failed.",
            "the 2 proved: 2.00 s",
            "the 3 proved or open: 4.00 s",
            "4.00 s to 2.00 s, a ratio of at least 2.00",
            "known value on 3: 1.000%");
  }

  private static ResultRow row(String verdict, String seconds, String baseline, String gap) {
    return new ResultRow(
        Map.of(
            ResultRow.VERDICT, verdict,
            ResultRow.SECONDS, seconds,
            ResultRow.BASELINE, baseline,
            ResultRow.KNOWN, "100",
            ResultRow.GAP_TO_KNOWN, gap));
  }
}
