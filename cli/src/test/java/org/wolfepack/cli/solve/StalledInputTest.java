package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.console.ExitCode;

@Timeout(120)
@EnabledOnOs({OS.LINUX, OS.MAC})
class StalledInputTest {
  @Test
  void theTimeLimitHoldsWhileAFileIsBeingRead(@TempDir Path folder) throws Exception {
    Path pipe = folder.resolve("stops.csv");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    try (RandomAccessFile writer = new RandomAccessFile(pipe.toFile(), "rw")) {
      writer.writeBytes("id,x,y,demand\n");
      Run run =
          Run.of(
              "solve",
              pipe,
              "--capacity",
              5,
              "--time-limit",
              "100ms",
              "--json",
              "--out",
              folder.resolve("plan.csv"));
      assertThat(run.exit()).as(run.toString()).isEqualTo(ExitCode.UNDECIDED);
      JsonNode json = run.json();
      assertThat(json.get("status").asText()).isEqualTo("unknown");
      assertThat(json.get("ending").asText()).isEqualTo("time-limit");
      assertThat(json.get("lowerBound").isNull()).isTrue();
      assertThat(json.get("routes")).isEmpty();
      assertThat(json.at("/warnings/0").asText()).contains("still being read");
      assertThat(folder.resolve("plan.csv")).doesNotExist();
    }
  }
}
