package org.wolfepack.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.wolfepack.io.text.TextFile;

/**
 * What all rows of one table have in common.
 *
 * @param version of the Wolfepack that solves
 * @param plugins each as NAME@DIGEST
 * @param options those of the command that hold for every run
 */
record Conditions(String version, List<String> plugins, List<String> options) {
  String build() {
    return String.join(" ", Stream.concat(Stream.of(version), plugins.stream()).toList());
  }

  ResultRow stamp(ResultRow row) {
    return row.with(ResultRow.BUILD, build()).with(ResultRow.SHARED_OPTIONS, textOf(options));
  }

  /** A solve's end, as a failure if the program was replaced while the grid ran. */
  SolveProcesses.ProcessEnd screen(SolveProcesses.ProcessEnd ending) {
    JsonNode result = ending.result();
    if (result == null || result.path("version").asText().equals(version)) return ending;
    String failure =
        "it ran on build %s, not %s".formatted(result.path("version").asText(), version);
    return new SolveProcesses.ProcessEnd(null, failure, ending.seconds());
  }

  /** Options on one line. A file of tunables has its checksum, since it may be edited. */
  static String textOf(List<String> options) {
    return options.stream().map(Conditions::withContent).collect(Collectors.joining(" "));
  }

  private static String withContent(String option) {
    if (!option.startsWith("--config=")) return option;
    CRC32 checksum = new CRC32();
    TextFile.lines(Path.of(option.split("=", 2)[1]))
        .forEach(line -> checksum.update((line.text() + "\n").getBytes(UTF_8)));
    return option + "@" + Long.toHexString(checksum.getValue());
  }
}
