package org.wolfepack.cli.console;

import java.util.function.DoubleConsumer;

/**
 * Shows a share that is done: as a bar on a terminal, and otherwise as a line every few seconds.
 */
public final class ProgressBar implements DoubleConsumer, AutoCloseable {
  private static final int WIDTH = 30;
  private static final double REDRAW_SECONDS = 0.1;
  private static final double LINE_SECONDS = 3;

  private final Console console;
  private double nextAt;

  public ProgressBar(Console console) {
    this.console = console;
    nextAt = console.terminal() ? 0 : LINE_SECONDS;
  }

  @Override
  public synchronized void accept(double share) {
    if (console.seconds() < nextAt) return;
    nextAt = console.seconds() + (console.terminal() ? REDRAW_SECONDS : LINE_SECONDS);
    int filled = (int) (WIDTH * Math.min(1, share));
    String line =
        console.timestamp()
            + "  ["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + (int) (100 * share)
            + "%";
    console
        .err()
        .print(console.terminal() ? Console.ERASE_LINE + line : line + System.lineSeparator());
    console.err().flush();
  }

  /** Makes way for the result. */
  @Override
  public synchronized void close() {
    nextAt = Double.POSITIVE_INFINITY;
    if (console.terminal()) console.err().print(Console.ERASE_LINE);
    console.err().flush();
  }
}
