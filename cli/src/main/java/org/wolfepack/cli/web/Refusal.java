package org.wolfepack.cli.web;

/** An answer other than the one asked for. Its message is for the user. */
public final class Refusal extends RuntimeException {
  final int status;

  public Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }
}
