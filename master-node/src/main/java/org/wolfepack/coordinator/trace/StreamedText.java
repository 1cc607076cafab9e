package org.wolfepack.coordinator.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.PendingFile;
import org.wolfepack.protocol.SetupException;

/**
 * A text file that is written while a search runs, and takes its place at the end. A full disk must
 * not end the search, so a failure waits for {@link #commit}.
 */
final class StreamedText {
  /** Something to write. */
  interface Passage {
    void writeTo(Writer out) throws IOException;
  }

  private final Path path;
  private final PendingFile file;
  private final Writer out;
  private @Nullable IOException failure;

  /** {@code subject} goes before "cannot be written" in a refusal. */
  StreamedText(Path path, String subject) {
    this.path = path;
    try {
      file = PendingFile.open(path);
    } catch (InputException e) {
      throw new SetupException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new SetupException(
          path + ": " + subject + "cannot be written: " + AtomicFiles.describe(e) + ".", e);
    }
    out = new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8));
  }

  void write(Passage passage) {
    try {
      if (failure == null) passage.writeTo(out);
    } catch (IOException e) {
      failure = e;
    }
  }

  void write(String text) {
    write(writer -> writer.write(text));
  }

  void commit() throws IOException {
    try (file) {
      if (failure != null) throw failure;
      out.flush();
      file.commit();
    }
  }

  /** Leaves nothing behind. */
  void discard() {
    try {
      file.close();
    } catch (IOException e) {
      LoggerFactory.getLogger(StreamedText.class).debug("A draft of {} was left behind", path, e);
    }
  }
}
