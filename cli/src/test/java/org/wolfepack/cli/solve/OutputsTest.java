package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wolfepack.cli.Run.P16;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.console.ThisProcess;

/** An output destroys nothing but the file that it names. */
@Timeout(120)
class OutputsTest {
  @TempDir Path folder;

  @Test
  void onlyRoutesMayReplaceTheInitialSolution() {
    Path initial = folder.resolve("a.sol");
    Run.of("solve", P16, "--out", initial);

    assertThat(Run.of("solve", P16, "--initial", initial, "--plot", initial).exit()).isEqualTo(2);
    assertThat(Run.of("solve", P16, "--initial", initial, "--out", initial).exit()).isZero();
  }

  @Test
  void nothingReplacesTheKey() {
    Path key = folder.resolve("cluster.key");
    Run.of("keygen", key);

    Run run = Run.of("solve", P16, "--listen", "127.0.0.1:0", "--key", key, "--out", key);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(key).content().contains("PRIVATE KEY");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTraceFollowsALinkAndSparesItsNeighbours() throws IOException {
    Path target = Files.writeString(folder.resolve("target"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("trace"), target);
    Path neighbour = Files.writeString(folder.resolve("trace.tmp"), "mine");

    assertThat(Run.of("solve", P16, "--trace", link).exit()).isZero();

    assertThat(link).isSymbolicLink();
    assertThat(target).content().contains("traceEvents");
    assertThat(neighbour).hasContent("mine");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void routesSentToStandardOutputAddToTheLogThatItFeeds() throws IOException, InterruptedException {
    Path log = Files.writeString(folder.resolve("log"), "earlier\n");
    List<String> command = new ArrayList<>(ThisProcess.command());
    command.addAll(List.of("solve", P16.toString(), "--json", "--quiet", "--out=/dev/stdout"));

    Process process =
        new ProcessBuilder(command).redirectOutput(Redirect.appendTo(log.toFile())).start();

    assertThat(process.waitFor()).isZero();
    assertThat(log).content().startsWith("earlier\nRoute #1").contains("Cost 450\n{");
  }
}
