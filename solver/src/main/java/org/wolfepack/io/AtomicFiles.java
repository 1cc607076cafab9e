package org.wolfepack.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader, or a crash, sees the old content or the new and never a part. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes {@code text} as UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /**
   * Replaces the file's content. A link is followed, and a device or pipe is written in place.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path file, byte[] content) {
    try {
      if (isSpecial(file)) {
        Files.write(file, content);
        return;
      }
      Path target = resolve(file);
      Path draft = createBeside(target);
      try {
        keepPermissions(target, draft);
        Files.write(draft, content);
        try (FileChannel channel = FileChannel.open(draft, WRITE)) {
          channel.force(true);
        }
        Files.move(draft, target, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw unwritable(file, describe(e));
    }
  }

  /**
   * Tries what {@link #write} will need, and leaves nothing behind.
   *
   * @throws InputException if the file could not be written
   */
  public static void checkWritable(Path file) {
    try {
      if (!isSpecial(file)) Files.delete(createBeside(resolve(file)));
    } catch (IOException e) {
      throw unwritable(file, describe(e));
    }
  }

  private static boolean isSpecial(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static Path resolve(Path file) throws IOException {
    if (Files.isDirectory(file)) throw unwritable(file, "it is a folder");
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw unwritable(file, "there is no folder " + folder);
    }
    try {
      Path target = file.toRealPath();
      if (!Files.isWritable(target)) throw unwritable(file, "it is read-only");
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

  private static InputException unwritable(Path file, String why) {
    return new InputException(file, "cannot be written: " + why + ".");
  }

  static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) return "no such file";
    if (failure instanceof AccessDeniedException) return "permission denied";
    String why = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    return why == null ? "input/output error" : why.toLowerCase(Locale.ROOT);
  }
}
