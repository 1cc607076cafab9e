package org.wolfepack.cli.console;

/** Shows progress: one updating line on a terminal, a plain line every few seconds otherwise. */
public final class ProgressLine implements AutoCloseable {
  public static final double EVERY_SECONDS = 3;
  private static final double REDRAW_SECONDS = 0.05;
  private static final int BAR_WIDTH = 30;
  // A line that wrapped could not be redrawn, so a narrow terminal cuts it off instead.
  private static final String NO_WRAP = "\u001b[?7l";
  private static final String WRAP = "\u001b[?7h";

  private final Console console;
  private double nextAt;

  /** Off a terminal, nothing is shown before {@code firstSeconds}. */
  public ProgressLine(Console console, double firstSeconds) {
    this.console = console;
    nextAt = console.terminal() ? 0 : firstSeconds;
  }

  public synchronized void show(double seconds, String text) {
    if (seconds < nextAt) return;
    nextAt = seconds + (console.terminal() ? REDRAW_SECONDS : EVERY_SECONDS);
    String line = console.timestamp() + "  " + text;
    if (console.terminal()) console.err().print(Console.ERASE_LINE + NO_WRAP + line + WRAP);
    else console.err().println(line);
    console.err().flush();
  }

  /** Shows the share that is done. */
  public void showBar(double share) {
    int filled = (int) (BAR_WIDTH * Math.min(1, share));
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    show(console.seconds(), "[" + bar + "] " + (int) (100 * share) + "%");
  }

  /** Makes way for the result. */
  @Override
  public synchronized void close() {
    nextAt = Double.POSITIVE_INFINITY;
    if (console.terminal()) console.err().print(Console.ERASE_LINE);
    console.err().flush();
  }
}
