package org.wolfepack.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.cli.Run;
import org.wolfepack.lp.HighsFile;

@Timeout(120)
class PluginCommandsTest {
  private static Tutorial tutorial;

  @TempDir Path folder;

  @BeforeAll
  static void buildTheTutorial(@TempDir Path project) throws IOException {
    tutorial = Tutorial.build(project, page -> page);
  }

  @Test
  void theTutorialProvesItsInstanceAndKeepsTheFieldsOfRouting() {
    JsonNode result = solve(tutorial.items(), "--json").json();
    List<String> fields = new ArrayList<>();
    Run.of("solve", Run.P16, "--json", "--node-order=depth-first")
        .json()
        .fieldNames()
        .forEachRemaining(fields::add);
    fields.set(fields.indexOf("routes"), "solution");

    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("cost").asInt()).isEqualTo(4);
    assertThat(result.get("solution")).hasSize(4).allMatch(bin -> bin.size() == 3);
    assertThat(result.fieldNames()).toIterable().containsExactlyElementsOf(fields);
    assertThat(solve(tutorial.items()).out()).contains("Plug-in      packing", "[0,");
  }

  @Test
  void aPluginsDecisionsAndMasterAreWritten() throws IOException {
    Path events = folder.resolve("events.jsonl");
    Path master = folder.resolve("master.mps");

    JsonNode result =
        solve(
                tutorial.triplets(30),
                "--without=heuristic",
                "--node-limit=2",
                "--simulate=2x1",
                "--json",
                "--events=" + events,
                "--write-master=" + master)
            .json();

    assertThat(events).content().contains("\"decision\":\"Together[one=");
    assertThat(Math.ceil(HighsFile.optimum(master) - 1e-6))
        .isEqualTo(result.get("lowerBound").asDouble());
  }

  @Test
  void anUpperBoundBelowTheOptimumIsRefuted() {
    Run run = solve(tutorial.items(), "--upper-bound=3", "--json");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("solution").isNull()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"best-bound", "depth-first"})
  void aStoppedSearchResumes(String order) throws IOException {
    Path file = tutorial.triplets(30);
    String options = "--without=heuristic,strong-branching";
    String saved = "--checkpoint=" + folder;
    Run first = solve(file, options, saved, "--node-order=" + order, "--node-limit=1", "--json");
    JsonNode second = solve(file, options, saved, "--node-order=" + order, "--json").json();

    assertThat(first.json().get("ending").asText()).isEqualTo("node-limit");
    assertThat(second.get("resumed").asBoolean()).isTrue();
    assertThat(second.get("status").asText()).isEqualTo("optimal");
    assertThat(second.get("cost").asInt()).isEqualTo(30);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--capacity=5",
        "--out=a.sol",
        "--plot=a.svg",
        "--certificate=a",
        "--initial=a.sol",
        "--method=bcp",
        "--open"
      })
  void anOptionOfRoutingIsRefusedByName(String option) {
    assertRefused(
        solve(tutorial.items(), option), 2, "only for routing: " + option.split("=", -1)[0]);
  }

  @Test
  void faultyInputGetsOneMessage() throws IOException {
    Path words = Files.writeString(folder.resolve("words.txt"), "two 10");
    Path few = Files.writeString(folder.resolve("few.txt"), "2 10 3");

    assertRefused(solve(words), 2, "words.txt: plug-in packing cannot read it");
    assertRefused(solve(few), 2, "cannot read it: give a count");
    assertRefused(solve(folder.resolve("none")), 2, "no such file");
    assertRefused(solve(tutorial.items(), "--without=rank1-cuts"), 2, "routing: rank1-cuts");
    assertRefused(
        solve(tutorial.items(), "--node-order=widest"), 2, "none of best-bound, depth-first");
    assertRefused(Run.of("solve", few, "--plugin", words), 2, "names no plug-in");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price - best);|0);|The pricer of plug-in packing stated",
        "best = profit;|best = order.get(-1).profit();|The pricer of plug-in packing threw",
        "return \"packing\";|return \"packing\"; } public org.wolfepack.plugin.SearchListener listener() { return new org.wolfepack.plugin.SearchListener() { public void onNode(int d, double b, int c) { throw new IllegalStateException(); } };|The listener of plug-in packing threw"
      })
  void aFaultyPluginFailsByName(String right, String wrong, String message) throws IOException {
    Tutorial faulty = Tutorial.build(folder, page -> page.replace(right, wrong));

    assertRefused(
        Run.of(
            "solve",
            faulty.triplets(20),
            "--without=heuristic",
            "--plugin",
            faulty.jar(),
            "--quiet"),
        1,
        message);
  }

  @Test
  void benchJudgesAPluginByItsKnownValues() throws IOException {
    Path set = Files.createDirectory(folder.resolve("set"));
    Files.copy(tutorial.items(), set.resolve("right.txt"));
    Files.copy(tutorial.items(), set.resolve("wrong.bpp"));
    Files.writeString(set.resolve("list.txt"), "right\n");
    Files.writeString(set.resolve("README.md"), "Two instances.");
    Path values = Files.writeString(set.resolve("values.csv"), "name,value\nright,4\nwrong,5\n");
    Path csv = set.resolve("bench.csv");

    Run run = Run.of("bench", set, "--plugin", tutorial.jar(), "--values", values, "--csv", csv);

    assertThat(run.exit()).as(run.toString()).isEqualTo(3);
    assertThat(Files.readString(csv))
        .contains("right,proved,optimal,4", "below the known optimum 5")
        .hasLineCount(3);
    assertRefused(Run.of("bench", set, "--plugin", tutorial.jar(), "--certify"), 2, "--certify");
  }

  private static Run solve(Path file, String... options) {
    return Run.of(
        Stream.concat(
                Stream.of("solve", file, "--plugin", tutorial.jar(), "--threads=1"),
                Stream.of(options))
            .toArray());
  }

  private static void assertRefused(Run run, int exit, String message) {
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.exit()).isEqualTo(exit);
  }
}
