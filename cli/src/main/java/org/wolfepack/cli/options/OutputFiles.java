package org.wolfepack.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;

/** The files that a command will write. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Refuses, before any work, outputs that are unwritable or would replace another file named. */
  public static void check(List<Path> outputs, List<Path> inputs) {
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
