package org.wolfepack.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one instance that a command works on, and how to read it. */
public final class InstanceFile {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The instance: a CVRPLIB or TSPLIB file, or a CSV table of stops.")
  Path file = Path.of("");

  @Mixin InstanceOptions options = new InstanceOptions();

  @Option(
      names = "--matrix",
      paramLabel = "FILE.csv",
      description = "Take the distances from this table, which may be asymmetric.")
  @Nullable Path matrix;

  public LoadedInstance read() {
    return InstanceReader.read(file, readOptions());
  }

  public Path file() {
    return file;
  }

  public ReadOptions readOptions() {
    return options.readOptions().withMatrix(matrix);
  }

  /** Every file that is read. */
  public List<Path> files() {
    return matrix == null ? List.of(file) : List.of(file, matrix);
  }
}
