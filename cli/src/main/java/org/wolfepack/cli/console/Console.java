package org.wolfepack.cli.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * What a command has of its process, so that tests can run it in theirs.
 *
 * @param out holds only the result
 * @param err progress and messages
 * @param terminal whether {@code err} can redraw a line
 * @param startNanos when the process started, on {@link System#nanoTime}'s clock
 * @param onInterrupt takes what to do on Ctrl-C or SIGTERM, in place of dying
 */
public record Console(
    PrintWriter out,
    PrintWriter err,
    boolean terminal,
    long startNanos,
    Consumer<Runnable> onInterrupt) {

  /** Makes a terminal erase the line that it is on. */
  public static final String ERASE_LINE = "\r\u001b[K";

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  public double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** The time since the start, as it opens each line of progress or log. */
  public String timestamp() {
    String text = Numbers.fixed(seconds(), 1) + " s";
    return " ".repeat(Math.max(0, 8 - text.length())) + text;
  }
}
