package org.wolfepack.cli.options;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.text.InputException;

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
}
