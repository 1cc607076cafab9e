package org.wolfepack.cli.solve;

import java.util.function.Consumer;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.coordinator.request.SolveProgress;

/** Shows progress: one updating line on a terminal, a plain line every few seconds otherwise. */
final class ProgressDisplay implements Consumer<SolveProgress>, AutoCloseable {
  private static final double FIRST_LINE_SECONDS = 1;
  private static final double LINE_SECONDS = 3;

  // A line that wrapped could not be redrawn, so a narrow terminal cuts it off instead.
  private static final String NO_WRAP = "\u001b[?7l";
  private static final String WRAP = "\u001b[?7h";

  private final Console console;
  private double nextLineAt = FIRST_LINE_SECONDS;
  private boolean closed;

  ProgressDisplay(Console console) {
    this.console = console;
  }

  @Override
  public synchronized void accept(SolveProgress progress) {
    if (closed) return;
    if (console.terminal()) {
      console.err().print(Console.ERASE_LINE + NO_WRAP + line(progress) + WRAP);
      console.err().flush();
    } else if (progress.seconds() >= nextLineAt) {
      console.err().println(line(progress));
      nextLineAt = progress.seconds() + LINE_SECONDS;
    }
  }

  /** Makes way for the result. */
  @Override
  public synchronized void close() {
    closed = true;
    if (console.terminal()) {
      console.err().print(Console.ERASE_LINE);
      console.err().flush();
    }
  }

  private String line(SolveProgress progress) {
    return String.join(
        "  ",
        console.timestamp(),
        "bound " + Numbers.cost(progress.lowerBound()),
        "best " + Numbers.cost(progress.cost()),
        "gap " + Numbers.percent(progress.gapPercent()),
        "nodes " + progress.nodes() + " (" + progress.openNodes() + " open)",
        "workers " + progress.workers() + (progress.waiting() ? " (waiting for more)" : ""));
  }
}
