package org.wolfepack.coordinator.tree;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.request.CheckpointOptions;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.store.CheckpointFile;
import org.wolfepack.coordinator.store.FolderLock;
import org.wolfepack.coordinator.store.OpenNodes;
import org.wolfepack.coordinator.store.SearchState;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.FileBytes;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/** Holds a checkpoint folder for one solve, and saves to it without holding up the search. */
public final class Checkpoints implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);

  private final Path directory;
  private final double everySeconds;
  private final CheckpointFile file;
  private final Settings settings;
  private final FileChannel lock;
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(Daemons.named("checkpoint"));
  private volatile boolean writing;
  private double lastStart;

  public Checkpoints(CheckpointOptions options, SolveRequest request, @Nullable NodeFormat format) {
    if (format == null)
      throw new SetupException("This method's search cannot be saved. Leave out --checkpoint.");
    directory = options.directory();
    everySeconds = options.every().toMillis() / 1e3;
    file = new CheckpointFile(options.file(), request.problem(), request.upperBound(), format);
    settings = request.settings();
    lock = FolderLock.take(directory, "checkpoint folder", "solve");
  }

  /** Fills {@code tree} from the checkpoint, and returns whether there was one. */
  public boolean resume(SearchTree tree, Supplier<Subproblem> root) {
    boolean found = tree.restore(file, root);
    if (found)
      LOG.info(
          "Resumed from {}: {} nodes solved, {} open", directory, tree.solved(), tree.unsolved());
    FirstSettings first = new FirstSettings(directory.resolve("settings"));
    try {
      if (found) first.warning(settings).ifPresent(LOG::warn);
      else first.save(settings);
    } catch (InputException unusable) {
      LOG.warn("{}", unusable.getMessage());
    }
    return found;
  }

  public void saveIfDue(SearchTree tree, double now) {
    if (writing || now - lastStart < everySeconds) return;
    writing = true;
    lastStart = now;
    SearchState state = tree.state();
    OpenNodes.Frozen nodes = tree.freeze();
    writer.execute(
        () -> {
          try (nodes) {
            tree.syncProof();
            file.write(state, nodes);
          } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.warn(
                "The checkpoint in {} could not be written; the last one stands: {}",
                directory,
                AtomicFiles.describe(e));
          } finally {
            writing = false;
          }
        });
  }

  /** Saves the tree of a search that has ended. */
  public void saveLast(SearchTree tree) throws IOException, InterruptedException {
    writer.shutdown();
    if (!writer.awaitTermination(1, TimeUnit.DAYS))
      throw new IOException("an earlier checkpoint is still being written");
    tree.save(file);
  }

  @Override
  public void close() {
    writer.shutdown();
    FileBytes.close(lock);
  }
}
