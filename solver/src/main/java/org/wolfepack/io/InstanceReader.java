package org.wolfepack.io;

import java.nio.file.Path;

/** Reads an instance in any supported format. */
public final class InstanceReader {
  /** The cost matrix is dense: at this size it takes 200 MB. */
  public static final int MAX_CUSTOMERS = 5_000;

  private InstanceReader() {}

  /**
   * Reads a VRPLIB file or a table of customers.
   *
   * @throws InputException if the file is unreadable, faulty, or asks for what we do not model
   */
  public static LoadedInstance read(Path file, ReadOptions options) {
    try (TextFile text = TextFile.open(file)) {
      Draft draft = VrplibReader.read(text);
      return draft.finish(options);
    }
  }
}
