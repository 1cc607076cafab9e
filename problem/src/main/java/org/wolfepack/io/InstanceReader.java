package org.wolfepack.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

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
      Draft draft = isVrplib(text) ? VrplibReader.read(text) : CustomerReader.read(text, options);
      draft.noteEncoding(text);
      if (options.matrix() != null) MatrixReader.read(options.matrix(), draft);
      return draft.finish(options);
    }
  }

  /** The content decides before the name does, since files get renamed and pipes have no name. */
  private static boolean isVrplib(TextFile text) {
    List<Token> start = text.peek(CsvRows.HEADER_SEARCH_LINES);
    if (start.isEmpty()) throw new InputException(text.path(), "the file is empty.");
    if (start.stream().anyMatch(VrplibFile::isSignature)) return true;
    return text.path().toString().toLowerCase(Locale.ROOT).endsWith(".vrp")
        && !CustomerTable.hasHeader(start);
  }
}
