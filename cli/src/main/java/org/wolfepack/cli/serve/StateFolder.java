package org.wolfepack.cli.serve;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.store.FolderLock;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.FileBytes;

/**
 * All that a server keeps. The layout of version 1:
 *
 * <pre>
 * version, token, lock
 * scratch/                 uploads, and solves on their way in or out; emptied at each start
 * solves/ID/               see {@link SolveFolder}
 * </pre>
 *
 * A solve's folder is made in {@code scratch}, and enters and leaves {@code solves} in one step.
 */
final class StateFolder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StateFolder.class);
  private static final String VERSION = "Wolfepack state, version 1";

  final Path scratch;
  private final Path root;
  private final Path solves;
  private final FileChannel lock;

  /** Throws {@link SetupException} if the folder is in use, or is something else. */
  StateFolder(Path given) {
    root = given.toAbsolutePath().normalize();
    solves = root.resolve("solves");
    scratch = root.resolve("scratch");
    lock = FolderLock.take(given, "state folder", "server");
    try {
      checkVersion(given);
      remove(scratch);
      for (Path folder : List.of(solves, scratch)) makePrivate(Files.createDirectories(folder));
    } catch (IOException | RuntimeException e) {
      close();
      if (e instanceof SetupException refused) throw refused;
      throw new SetupException(
          given + ": cannot be used as a state folder: " + AtomicFiles.describe(e) + ".", e);
    }
  }

  private void checkVersion(Path given) throws IOException {
    Path file = root.resolve("version");
    if (Files.notExists(file)) {
      if (Files.exists(solves) || Files.exists(scratch))
        throw new SetupException(
            given
                + ": this folder has no file `version`, so its `solves` or `scratch` may be somebody's own. Give an empty folder.");
      AtomicFiles.write(file, VERSION + "\n");
    }
    if (!Files.readString(file).strip().equals(VERSION))
      throw new SetupException(
          file + ":1: expected '" + VERSION + "'. The folder is left as it is.");
  }

  Path tokenFile() {
    return root.resolve("token");
  }

  List<SolveFolder> solves() throws IOException {
    try (Stream<Path> folders = Files.list(solves)) {
      return folders.filter(Files::isDirectory).map(SolveFolder::new).toList();
    }
  }

  SolveFolder draft() throws IOException {
    return new SolveFolder(Files.createTempDirectory(scratch, "solve"));
  }

  SolveFolder accept(SolveFolder draft, String id) throws IOException {
    Path place = Files.move(draft.path(), solves.resolve(id), StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel listing = FileChannel.open(solves)) {
      listing.force(true);
    } catch (IOException e) {
      LOG.debug("This file system cannot flush a folder, as on Windows", e);
    }
    return new SolveFolder(place);
  }

  void delete(SolveFolder solve) throws IOException {
    remove(
        Files.move(
            solve.path(),
            scratch.resolve("deleted-" + UUID.randomUUID()),
            StandardCopyOption.ATOMIC_MOVE));
  }

  /** With all that is in it. */
  static void remove(Path folder) throws IOException {
    if (Files.exists(folder)) PathUtils.deleteDirectory(folder);
  }

  /** The solves hold customers' names and addresses. */
  private static void makePrivate(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix"))
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
  }

  @Override
  public void close() {
    FileBytes.close(lock);
  }
}
