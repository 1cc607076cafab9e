package org.wolfepack.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.options.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one instance that a command works on, and how to read it. */
public final class InstanceFile {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "A table of stops as CSV or .xlsx, an instance in a benchmark's format, or a plug-in's.")
  Path file = Path.of("");

  @Mixin InstanceOptions options = new InstanceOptions();

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Road distances: a table, a list of legs, or the JSON of a routing service.")
  @Nullable Path matrix;

  @Option(
      names = "--times",
      paramLabel = "FILE",
      description = "Travel times, in any shape that --matrix takes.")
  @Nullable Path times;

  public LoadedInstance read() {
    return InstanceReader.read(file, readOptions());
  }

  public Path file() {
    return file;
  }

  public ReadOptions readOptions() {
    ReadOptions given = options.readOptions();
    return given
        .withMatrix(matrix)
        .with(given.vehicles().withFiles(given.vehicles().fleet(), times));
  }

  /** Every file that is read. */
  public List<Path> files() {
    return Stream.concat(Stream.of(file), readOptions().files().stream()).toList();
  }

  /** The file's name without its extension. */
  public static String name(Path file) {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
