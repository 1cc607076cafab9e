package org.wolfepack.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.cli.options.TuningOptions;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.settings.Tunable;
import picocli.CommandLine;

class SettingsTest {
  private static final String SAMPLE =
      "src/test/resources/org/wolfepack/cli/settings-version-1.conf";

  @TempDir Path folder;

  @Test
  void readsTheStoredSampleOfVersionOne() {
    assertThat(parse("--config", SAMPLE).overrides())
        .isEqualTo(Map.of("ng.size", 12.0, "tree.memory", 0.25));
  }

  @Test
  void setOverridesTheFileWhereverItStands() {
    Settings settings =
        parse(
            "--set",
            "ng.size=5",
            "--config",
            SAMPLE,
            "--seed",
            "9",
            "--without",
            "heuristic,arc-fixing",
            "--without",
            "enumeration");

    assertThat(settings)
        .isEqualTo(
            new Settings(
                Map.of("ng.size", 5.0, "tree.memory", 0.25),
                Set.of(Technique.HEURISTIC, Technique.ARC_FIXING, Technique.ENUMERATION),
                9,
                false));
  }

  @Test
  void whatSettingsPrintsIsReadBackAsTheDefaultsEvenInUtf16() throws IOException {
    Path file = Files.writeString(folder.resolve("all.conf"), Run.of("settings").out(), UTF_16);

    Map<String, Double> read = parse("--config", file.toString()).overrides();

    assertThat(read).hasSameSizeAs(Tunables.ALL);
    for (Tunable tunable : Tunables.ALL) {
      assertThat(read).containsEntry(tunable.key(), tunable.defaultValue());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version = 2  | the file has version 2, but this Wolfepack reads version 1
          ng.size = 9  | ng.size is set twice
          ng.size 9    | expected KEY=VALUE
          colour = 3   | there is no tunable "colour"
          tree.memory = 7 | tree.memory must be a number from 0 to 0.9, not 7
          """)
  void aBadLineIsNamed(String line, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.conf"), "ng.size = 8\n\n" + line);

    assertThatThrownBy(() -> parse("--config", file.toString()))
        .hasMessageStartingWith(file + ":3: " + cause);
  }

  private static Settings parse(String... arguments) {
    return CommandLine.populateCommand(new TuningOptions(), arguments).settings();
  }
}
