package org.wolfepack.cli.options;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.AtomicFiles;
import org.wolfepack.io.InputException;

/** Small files that users name on the command line. */
public final class UserFiles {
  private static final int MAX_BYTES = 64 << 20;

  private UserFiles() {}

  /** Reads UTF-8, or the UTF-16 that PowerShell's redirection writes. */
  public static List<String> lines(Path file) {
    if (!Files.exists(file)) throw new InputException(file, "no such file.");
    if (Files.isDirectory(file)) throw new InputException(file, "this is a folder, not a file.");
    try (var in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) throw new InputException(file, "too large for a list or settings.");
      boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
      return new String(bytes, wide ? UTF_16 : UTF_8).replace("\uFEFF", "").lines().toList();
    } catch (IOException unreadable) {
      throw new UsageException(file + ": cannot be read: " + unreadable, unreadable);
    }
  }

  /** Refuses, before any work, outputs that are unwritable or would replace another file named. */
  public static void checkOutputs(List<Path> outputs, List<Path> inputs) {
    List<Path> taken = new ArrayList<>(inputs);
    for (Path output : outputs) {
      AtomicFiles.checkWritable(output);
      if (taken.stream().anyMatch(other -> same(output, other))) {
        throw new InputException(
            output, "this command already reads or writes that file. Choose another name.");
      }
      taken.add(output);
    }
  }

  private static boolean same(Path one, Path other) {
    if (!Files.exists(one) || !Files.exists(other)) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
    try {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
