package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.wolfepack.cli.Run;

/** Days whose fixed costs dwarf their distances. Their optima come from brute force. */
@Timeout(120)
class FixedCostsTest {
  private static final Path CASES = Path.of("src/test/resources/org/wolfepack/cli/solve/proofs");
  private static final String FLAT_RATE =
      "flat-rate-stops.csv --fleet flat-rate-fleet.csv --matrix flat-rate-dist.csv"
          + " --times flat-rate-times.csv";

  @ParameterizedTest
  @CsvFileSource(resources = "proofs/proofs.csv", numLinesToSkip = 1)
  void isProvedToTheLastDecimal(
      String name, String arguments, String status, Double optimum, @TempDir Path folder) {
    Path proof = folder.resolve(name + ".cert");
    JsonNode solved = run("solve", arguments, "--certificate", proof);
    JsonNode checked = run("check", arguments.replaceFirst(" --upper-bound.*", ""), proof);
    for (JsonNode json : List.of(run("solve", arguments), solved, checked)) {
      assertThat(json.get("status").asText()).isEqualTo(status);
      if (optimum == null) continue;
      assertThat(json.get("cost").asDouble()).isEqualTo(optimum);
      assertThat(json.get("lowerBound").asDouble()).isEqualTo(optimum);
    }
    assertThat(checked.get("faults")).isEmpty();
  }

  @Test
  void aCertificateOfVersionOneWithAWideMarginProvesOnlyItsBound() {
    JsonNode checked = run("check", FLAT_RATE, CASES.resolve("flat-rate-version-1.cert"));
    assertThat(checked.get("faults")).isEmpty();
    assertThat(checked.get("status").asText()).isEqualTo("feasible");
    assertThat(checked.get("cost").asDouble()).isEqualTo(3000000137.82);
    assertThat(checked.get("lowerBound").asDouble()).isBetween(2.999e9, 3000000123.495);
  }

  @Test
  void aSearchOfVersionTwoThatEndedTooSoonGoesOnToTheOptimum(@TempDir Path folder)
      throws IOException {
    for (String file : List.of("search.checkpoint", "proof.journal"))
      Files.copy(CASES.resolve("version-2").resolve(file), folder.resolve(file));
    Path proof = folder.resolve("proof.cert");
    JsonNode solved = run("solve", FLAT_RATE, "--checkpoint", folder, "--certificate", proof);
    assertThat(solved.get("resumed").asBoolean()).isTrue();
    for (JsonNode json : List.of(solved, run("check", FLAT_RATE, proof))) {
      assertThat(json.get("status").asText()).isEqualTo("optimal");
      assertThat(json.get("cost").asDouble()).isEqualTo(3000000123.495);
    }
  }

  private static JsonNode run(String command, String arguments, Object... more) {
    Stream<Object> given =
        Stream.of(arguments.split(" "))
            .map(word -> word.endsWith(".csv") ? CASES.resolve(word) : word);
    return Run.of(
            Stream.of(Stream.of(command, "--json"), given, Stream.of(more))
                .flatMap(words -> words)
                .toArray())
        .json();
  }
}
