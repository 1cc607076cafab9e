package org.wolfepack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.settings.Technique;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          sovle                                   | Did you mean: wolfepack solve
          solve                                   | Missing required parameter: 'FILE'
          solve missing.vrp                       | missing.vrp: cannot be read
          solve P16 --vehicels 3                  | --vehicles
          solve P16 --time-limit soon             | 'soon' is not a time such as
          solve P16 --time-limit=-5               | '-5' is not a time such as
          solve P16 --gap NaN                     | 'NaN' is not a number
          solve P16 --gap=-1                      | '-1' is not a number from 0
          solve P16 --upper-bound 1e999           | '1e999' is not a number
          solve P16 --node-limit 0                | '0' is not a whole number from 1
          solve P16 --threads 0                   | 0 with --listen
          solve P16 --threads 99999               | '99999' is not a whole number from 0 to
          solve P16 --vehicles 0                  | '0' is not a whole number from 1, nor 'free'
          solve P16 --vehicles 8 --max-vehicles 9 | not both
          solve P16 --rounding up                 | 'up' is not one of nearest, none
          solve P16 --capacity 0                  | '0' is not above 0
          solve P16 --without heuristic,magic     | "magic" is none of heuristic, capacity-cuts
          solve P16 --set ng.size                 | --set: expected KEY=VALUE
          solve P16 --set ng.size=2.5             | ng.size must be a whole number from
          solve P16 --set ng.size=big             | ng.size must be a number, not "big"
          solve P16 --set ng.sise=3               | there is no tunable "ng.sise"
          solve P16 --config missing.conf         | missing.conf: cannot be read: no such file
          solve P16 --out no/such/folder/a.sol    | cannot be written: there is no folder
          solve P16 --wait-for 1                  | --wait-for needs --listen
          solve P16 --insecure                    | need --listen
          solve P16 --listen 2552                 | '2552' is not HOST:PORT
          solve P16 --checkpoint-every 5s         | --checkpoint-every needs --checkpoint
          worker                                  | Missing required option: '--join
          worker --join 127.0.0.1:1 --threads 0   | at least 1 thread
          worker --join 127.0.0.1:1 --port 70000  | from 0 to 65535
          generate --customers 1000000            | must be from 1 to
          keygen P16                              | already exists
          bench missing                           | missing: no such file or folder
          bench P16 --known-upper-bound           | need --values
          bench P16 --bound-offset=-1             | needs --known-upper-bound
          bench P16 --set ng.size=0               | ng.size must be
          bench P16 --max-customers 3             | leaves no instance
          """)
  void aMistakeGetsExitTwoAndItsCause(String line, String cause) {
    Run run =
        Run.of(Arrays.stream(line.split(" ")).map(w -> w.equals("P16") ? Run.P16 : w).toArray());

    assertThat(run.exit()).as(run.toString()).isEqualTo(2);
    assertThat(run.err()).startsWith("wolfepack: ").contains(cause).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anOutputNeverReplacesTheInstance(@TempDir Path folder) throws IOException {
    Path copy = Files.copy(Run.P16, folder.resolve("copy.vrp"));

    Run run = Run.of("solve", copy, "--out", folder.resolve("./copy.vrp"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("already reads or writes that file");
    assertThat(copy).hasSameTextualContentAs(Run.P16);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "worker",
        "verify",
        "bench",
        "generate",
        "keygen",
        "serve",
        "status",
        "cancel",
        "settings"
      })
  void everyCommandIsListedAndShowsExamples(String command) {
    Run help = Run.of(command, "--help");

    assertThat(help.exit()).isZero();
    assertThat(help.out()).containsSubsequence("Usage:", "Examples:", "wolfepack " + command);
    assertThat(Run.of("--help").out()).contains("  " + command + " ");
  }

  @Test
  void helpNamesEveryTechnique() {
    assertThat(Run.of("solve", "--help").out().replaceAll("\\s", ""))
        .contains(Arrays.stream(Technique.values()).map(Technique::key).toList());
  }

  @Test
  void noArgumentsIsBadUsage() {
    Run run = Run.of();

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Usage: wolfepack");
  }

  @Test
  void versionIsTheBuilds() {
    assertThat(Run.of("--version").out()).matches("wolfepack \\d+\\.\\d+\\.\\d+\\S*\\R");
  }

  @Test
  void completionCoversEveryCommandsOptions() {
    assertThat(Run.of("completion").out()).contains("complete -F", "--time-limit", "--join");
  }
}
