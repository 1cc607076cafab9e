package org.wolfepack.coordinator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.store.CheckpointFile;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.NodeFormat;

/**
 * The checkpoint from which a simulated coordinator restarts. It lasts as long as the simulation.
 */
final class ScratchCheckpoint implements AutoCloseable {
  final CheckpointFile file;
  private final Path folder;

  ScratchCheckpoint(SolveRequest request) {
    NodeFormat format = request.method().format(request.problem());
    if (format == null)
      throw new SetupException(
          "This method's search cannot be saved. Leave out simulate.restarts.");
    try {
      folder = Files.createTempDirectory("wolfepack-");
    } catch (IOException e) {
      throw new SetupException(
          "simulate.restarts needs a temporary folder: " + AtomicFiles.describe(e) + ".", e);
    }
    file =
        new CheckpointFile(
            folder.resolve("search.checkpoint"), request.problem(), request.upperBound(), format);
  }

  void save(SearchTree tree) {
    try {
      tree.save(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path each : files.toList()) Files.delete(each);
      Files.delete(folder);
    } catch (IOException e) {
      LoggerFactory.getLogger(ScratchCheckpoint.class).debug("{} is left behind", folder, e);
    }
  }
}
