package org.wolfepack.cli.console;

/** The exit codes of every command. Scripts rely on them. */
public final class ExitCode {
  public static final int OK = 0;
  public static final int FAILURE = 1;
  public static final int BAD_INPUT = 2;

  /** A definite no: no such solution exists, a solution is invalid, or a claim is wrong. */
  public static final int REFUTED = 3;

  /** Stopped without an answer. */
  public static final int UNDECIDED = 4;

  private ExitCode() {}
}
