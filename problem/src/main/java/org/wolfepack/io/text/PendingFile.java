package org.wolfepack.io.text;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * New content for a file, which takes its place only when committed. A link is followed. A device,
 * a pipe or one of this process's standard streams cannot be replaced, so it is written in place.
 */
public final class PendingFile implements Closeable {
  private final OutputStream stream;
  private final Path target;

  /** Null when writing in place. */
  private final @Nullable Path draft;

  private PendingFile(OutputStream stream, Path target, @Nullable Path draft) {
    this.stream = stream;
    this.target = target;
    this.draft = draft;
  }

  /** Throws {@link InputException} for a folder, a missing folder or a read-only file. */
  public static PendingFile open(Path file) throws IOException {
    FileDescriptor standard = standardStream(file);
    if (standard != null) return new PendingFile(keptOpen(standard), file, null);
    if (isSpecial(file)) return new PendingFile(Files.newOutputStream(file), file, null);
    Path target = resolve(file);
    Path draft = createBeside(target);
    try {
      keepPermissions(target, draft);
      return new PendingFile(Files.newOutputStream(draft), target, draft);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  /** Fails as {@link #open} would, but opens no pipe, whose reader would take that for the end. */
  static void rehearse(Path file) throws IOException {
    if (standardStream(file) == null && !isSpecial(file)) Files.delete(createBeside(resolve(file)));
  }

  public OutputStream stream() {
    return stream;
  }

  public void commit() throws IOException {
    stream.close();
    if (draft == null) return;
    try (FileChannel channel = FileChannel.open(draft, WRITE)) {
      channel.force(true);
    }
    Files.move(draft, target, ATOMIC_MOVE);
  }

  /** Drops the content unless it was committed. */
  @Override
  public void close() throws IOException {
    try (stream) {
      if (draft != null) Files.deleteIfExists(draft);
    }
  }

  /** The shell may have pointed one at a plain file, whose earlier content must stay. */
  private static @Nullable FileDescriptor standardStream(Path file) {
    if (isSame(file, "/dev/stdout")) return FileDescriptor.out;
    return isSame(file, "/dev/stderr") ? FileDescriptor.err : null;
  }

  private static boolean isSame(Path file, String other) {
    try {
      return Files.exists(file) && Files.isSameFile(file, Path.of(other));
    } catch (IOException noSuchStream) {
      return false;
    }
  }

  private static OutputStream keptOpen(FileDescriptor descriptor) {
    return new FileOutputStream(descriptor) {
      @Override
      public void close() {}
    };
  }

  private static boolean isSpecial(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static Path resolve(Path file) throws IOException {
    if (Files.isDirectory(file)) throw AtomicFiles.unwritable(file, "it is a folder");
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw AtomicFiles.unwritable(file, "there is no folder " + folder);
    }
    try {
      Path target = file.toRealPath();
      if (!Files.isWritable(target)) throw AtomicFiles.unwritable(file, "it is read-only");
      return target;
    } catch (NoSuchFileException e) {
      return file;
    }
  }

  /** Unlike a temporary file, which is private, this gets the user's usual permissions. */
  private static Path createBeside(Path target) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return Files.createFile(target.resolveSibling(".wolfepack-" + unique + ".tmp"));
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    var view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
    }
  }
}
