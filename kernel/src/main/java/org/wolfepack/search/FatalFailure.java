package org.wolfepack.search;

/**
 * A fault that trying elsewhere would only hide. It ends the solve, and its message is for users.
 */
public final class FatalFailure extends RuntimeException {
  public FatalFailure(String message) {
    super(message);
  }

  public FatalFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
