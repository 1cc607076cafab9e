package org.wolfepack.api;

import org.wolfepack.io.text.InputException;

/** A file cannot be used. The message names the file, the line and the cause, for end users. */
public final class InvalidFileException extends RuntimeException {
  private final int line;

  InvalidFileException(InputException cause) {
    super(cause.getMessage(), cause);
    line = cause.line();
  }

  /** The line at fault, from 1; 0 if it is the file as a whole. */
  public int line() {
    return line;
  }
}
