package org.wolfepack.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.cli.Run;
import org.wolfepack.lp.HighsFile;

@Timeout(120)
class SearchFilesTest {
  /** Without these, a small instance has a tree. */
  private static final String WEAK =
      "--without=heuristic,capacity-cuts,rank1-cuts,dynamic-ng,enumeration,edge-formulation,speculation";

  private static final Path SAMPLE =
      Path.of("src/test/resources/org/wolfepack/cli/solve/events-1.jsonl");

  @TempDir Path folder;

  private Path events() {
    return folder.resolve("events.jsonl");
  }

  private Path tree() {
    return folder.resolve("tree.dot");
  }

  private Path master() {
    return folder.resolve("master.mps");
  }

  private JsonNode recorded(Object... arguments) {
    Stream<Object> files =
        Stream.of(
            "--json", "-q", "--events", events(), "--tree", tree(), "--write-master", master());
    return Run.of(
            Stream.of(Stream.of("solve"), Stream.of(arguments), files)
                .flatMap(part -> part)
                .toArray())
        .json();
  }

  private static List<JsonNode> lines(Path file) throws IOException {
    List<JsonNode> lines = new ArrayList<>();
    ObjectMapper mapper = new ObjectMapper();
    for (String line : Files.readAllLines(file)) lines.add(mapper.readTree(line));
    return lines;
  }

  private List<JsonNode> events(String kind) throws IOException {
    return lines(events()).stream()
        .filter(line -> line.path("event").asText().equals(kind))
        .toList();
  }

  private double statedOptimum() throws IOException {
    return Double.parseDouble(
        Files.readString(master()).replaceFirst("(?s).*\\* Optimum: (\\S+).*", "$1"));
  }

  @Test
  void theFilesTellOfTheSearchAndDoNotChangeIt() throws IOException {
    JsonNode plain = Run.of("solve", Run.P19, WEAK, "--simulate=3x1", "--json", "-q").json();

    JsonNode result = recorded(Run.P19, WEAK, "--simulate=3x1");

    assertThat(result.get("searchHash")).isEqualTo(plain.get("searchHash"));
    List<JsonNode> all = lines(events());
    assertThat(all)
        .allMatch(line -> line.path("format").asInt() == 1 && line.path("simulated").asBoolean());
    assertThat(all.stream().map(line -> line.path("seconds").asDouble()))
        .isSorted()
        .endsWith(result.path("simulatedSeconds").asDouble());
    assertThat(events("joined")).hasSize(3);
    assertThat(events("incumbent").stream().map(line -> line.path("cost").asInt()))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(212);
    assertThat(events("bound").stream().map(line -> line.path("lowerBound").asInt()))
        .isSorted()
        .endsWith(212);
    assertThat(events("node"))
        .filteredOn(line -> line.path("fate").asText().matches("branched|closed"))
        .hasSize(result.path("nodes").asInt())
        .hasSizeGreaterThan(2);
    assertThat(events("node"))
        .filteredOn(line -> line.hasNonNull("parent"))
        .allMatch(
            line ->
                line.path("decision").asText().matches("(edge|legs|entries|routes).* [<>]= \\d+"));
    assertIsATree();
    assertThat(tree()).content().contains("simulated");
    assertThat(HighsFile.optimum(master()))
        .isCloseTo(result.path("rootBound").asDouble(), within(1e-4));
  }

  private void assertIsATree() throws IOException {
    Map<Long, JsonNode> nodes =
        events("node").stream()
            .collect(Collectors.toMap(line -> line.path("node").asLong(), line -> line));
    for (JsonNode node : nodes.values()) {
      if (node.hasNonNull("parent"))
        assertThat(nodes.get(node.path("parent").asLong()).path("fate").asText())
            .isEqualTo("branched");
    }
  }

  @Test
  void faultsAreToldAndEveryLineKeepsTheFieldsOfTheStoredSample() throws IOException {
    List<JsonNode> unmatched = lines(SAMPLE);
    // Not every seed brings every fault.
    for (int seed = 1; seed <= 20 && !unmatched.isEmpty(); seed++) {
      recorded(
          Run.P19,
          WEAK,
          "--simulate=3x1",
          "--set=simulate.losses=0.5",
          "--set=simulate.restarts=0.1",
          "--set=cluster.patience=1",
          "--seed=" + seed);
      assertIsATree();
      for (JsonNode line : lines(events())) unmatched.removeIf(stored -> hasFieldsOf(stored, line));
    }
    assertThat(unmatched).isEmpty();
  }

  private static boolean hasFieldsOf(JsonNode stored, JsonNode line) {
    return line.path("event").equals(stored.path("event"))
        && stored.properties().stream()
            .allMatch(
                field -> line.path(field.getKey()).getNodeType() == field.getValue().getNodeType());
  }

  @Test
  void graphvizDrawsEveryNodeWhateverTheStopsAreCalled() throws IOException, InterruptedException {
    Optional<Path> dot =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(each -> Path.of(each, "dot"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(dot.isPresent(), "Graphviz is not installed");
    Random random = new Random(3);
    StringBuilder stops = new StringBuilder("id,x,y,demand\ndepot,50,50,0\n");
    for (int stop = 1; stop <= 14; stop++)
      stops.append(
          "\"\"\"é&lt;%s\\\",%s,%s,%s\n"
              .formatted(stop, random.nextInt(100), random.nextInt(100), 1 + random.nextInt(9)));
    recorded(
        Files.writeString(folder.resolve("stops.csv"), stops),
        "--capacity=25",
        WEAK,
        "--threads=1");

    Process drawing =
        new ProcessBuilder(dot.get().toString(), "-Tsvg", tree().toString())
            .redirectErrorStream(true)
            .start();
    String svg = new String(drawing.getInputStream().readAllBytes(), UTF_8);

    assertThat(drawing.waitFor()).isZero();
    assertThat(svg).startsWith("<?xml").contains("&quot;é&amp;lt;").doesNotContain("Warning");
    assertThat(svg.split("class=\"node\"", -1)).hasSize(events("node").size() + 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P-n19-k2.vrp",
        "P-n16-k8.vrp --rounding=none --vehicles=free",
        "day-stops.csv --fleet=../instances/day-fleet.csv --speed=30",
        "P-n16-k8.vrp --serve-most --max-vehicles=5"
      })
  void highsAgreesWithTheOptimumThatAMasterStates(String problem) throws IOException {
    recorded(
        (Object[])
            ("../instances/" + problem + " --threads=1 --without=edge-formulation").split(" "));

    assertThat(HighsFile.optimum(master())).isCloseTo(statedOptimum(), within(1e-4));
  }

  @Test
  void aSolveThatStopsInItsRootWritesNoMasterAndLeavesNoDraft() throws IOException {
    recorded(Run.P19, "--time-limit=0");

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("events.jsonl", "tree.dot");
    assertThat(events("end")).hasSize(1);
    assertThat(Run.of("solve", Run.P16, "--method=two-index", "--write-master", master()).err())
        .contains("--write-master needs --method bcp");
  }
}
