package org.wolfepack.io.text;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file that the user must mend. The message reads {@code file:line: reason}. */
public final class InputException extends RuntimeException {
  private final String file;
  private final int line;
  private final String reason;

  /** Lines count from 1; 0 blames the file as a whole. */
  public InputException(Path file, int line, String reason) {
    super(file + (line > 0 ? ":" + line : "") + ": " + reason);
    this.file = file.toString();
    this.line = line;
    this.reason = reason;
  }

  public InputException(Path file, String reason) {
    this(file, 0, reason);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  public InputException(Path file, String format, Object... values) {
    this(file, format.formatted(values));
  }

  /** Several refusals in one message, which blames the place of the first. */
  public static InputException all(List<InputException> refusals) {
    InputException first = refusals.get(0);
    return new InputException(
        Path.of(first.file),
        first.line,
        Stream.concat(Stream.of(first.reason), refusals.stream().skip(1).map(Exception::getMessage))
            .collect(Collectors.joining(" Also, ")));
  }

  public int line() {
    return line;
  }
}
