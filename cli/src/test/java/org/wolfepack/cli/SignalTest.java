package org.wolfepack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.console.ThisProcess;

@DisabledOnOs(OS.WINDOWS)
class SignalTest {
  @Test
  @Timeout(120)
  void sigtermEndsARealProcessLikeATimeLimit(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path instance = folder.resolve("large.vrp");
    Path solution = folder.resolve("best.sol");
    Path out = folder.resolve("out.json");
    Run.of("generate", "--customers=300", "--stops-per-route=15", "--out", instance);
    List<String> command = new ArrayList<>(ThisProcess.command());
    command.addAll(
        List.of("solve", instance.toString(), "--json", "--time-limit=90", "--out=" + solution));

    Process process = new ProcessBuilder(command).redirectOutput(out.toFile()).start();
    try (BufferedReader err = process.errorReader(UTF_8)) {
      assertThat(err.lines().anyMatch(line -> line.matches(".* best \\d.*"))).isTrue();
      process.toHandle().destroy();
      Run run = new Run(process.waitFor(), Files.readString(out), "");

      assertThat(run.exit()).isZero();
      assertThat(run.json().get("status").asText()).isEqualTo("feasible");
      assertThat(run.json().get("ending").asText()).isEqualTo("cancelled");
      assertThat(Run.of("verify", instance, solution).exit()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }
}
