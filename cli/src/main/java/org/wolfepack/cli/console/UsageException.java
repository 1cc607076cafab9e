package org.wolfepack.cli.console;

/** A mistake of the user's. Its message is all that they see, and the exit code is 2. */
public final class UsageException extends RuntimeException {
  public UsageException(String message) {
    super(message);
  }

  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }
}
