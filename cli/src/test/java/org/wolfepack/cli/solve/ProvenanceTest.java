package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;

class ProvenanceTest {
  @Test
  void aResultSaysWhichBuildSeedAndOptionsMadeIt(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("report.html");
    JsonNode result =
        Run.of(
                "solve",
                Run.P16,
                "--seed",
                7,
                "--threads",
                1,
                "--without",
                "heuristic",
                "--open",
                "--json",
                "--report",
                report)
            .json();

    String version = result.path("version").asText();
    assertThat(Run.of("--version").out()).isEqualToIgnoringNewLines("wolfepack " + version);
    assertThat(result.path("seed").asLong()).isEqualTo(7);
    assertThat(result.path("options").valueStream().map(JsonNode::asText))
        .containsExactly("--open", "--threads=1", "--without=heuristic", "--seed=7");
    assertThat(Files.readString(report)).contains(version, "seed 7", "--without=heuristic");
  }
}
