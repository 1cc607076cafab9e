package org.wolfepack.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Writes files so that a reader, or a crash, sees the old content or the new and never a part. */
public final class AtomicFiles {

  private AtomicFiles() {}

  /** Writes {@code text} as UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /**
   * Replaces the file's content, as {@link PendingFile} does.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path file, byte[] content) {
    try (PendingFile pending = PendingFile.open(file)) {
      pending.stream().write(content);
      pending.commit();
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
      PendingFile.rehearse(file);
    } catch (IOException e) {
      throw unwritable(file, describe(e));
    }
  }

  public static InputException unwritable(Path file, String why) {
    return new InputException(file, "cannot be written: " + why + ".");
  }

  /** Why a file failed, in a user's words. Only a fault of our own keeps the name of its class. */
  public static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException e && e.getCause() != null)
      return describe(e.getCause());
    if (failure instanceof OutOfMemoryError) return "Java has run out of memory";
    if (!(failure instanceof IOException)) return failure.toString();
    if (failure instanceof FileAlreadyExistsException) return "a file is in the way";
    if (failure instanceof EOFException) return "it ends too early";
    if (failure instanceof NoSuchFileException) return "no such file";
    if (failure instanceof AccessDeniedException) return "permission denied";
    String why = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    return why == null ? "input/output error" : why.toLowerCase(Locale.ROOT);
  }
}
