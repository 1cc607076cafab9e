package org.wolfepack.protocol;

/** An address, key or checkpoint that the user gave cannot be used. The message says why. */
public final class SetupException extends RuntimeException {
  public SetupException(String message) {
    super(message);
  }

  public SetupException(String message, Throwable cause) {
    super(message, cause);
  }
}
