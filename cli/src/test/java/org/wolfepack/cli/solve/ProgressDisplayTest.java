package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.wolfepack.cli.answer.Summary;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.ProgressLine;
import org.wolfepack.coordinator.request.SolveProgress;

class ProgressDisplayTest {
  @Test
  void aTerminalGetsOneLineThatIsRedrawnAndThenErased() {
    assertThat(tenSecondsOfProgress(true))
        .contains("bound 90  best 100  gap 10.00%  nodes 7 (3 open)  workers 2")
        .doesNotContain("\n")
        .endsWith(Console.ERASE_LINE);
  }

  @Test
  void aFileGetsAPlainLineEveryFewSeconds() {
    String shown = tenSecondsOfProgress(false);

    assertThat(shown.lines()).hasSize(3).allMatch(line -> line.contains("gap 10.00%"));
    assertThat(shown).doesNotContain("\u001b");
  }

  private static String tenSecondsOfProgress(boolean terminal) {
    StringWriter err = new StringWriter();
    PrintWriter out = new PrintWriter(new StringWriter());
    Console console = new Console(out, new PrintWriter(err), terminal, 0, action -> {});
    try (ProgressLine line = new ProgressLine(console, 1)) {
      for (int tick = 0; tick < 100; tick++) {
        line.show(tick / 10.0, Summary.of(new SolveProgress(tick / 10.0, 90, 100, 7, 3, 2, false)));
      }
    }
    return err.toString();
  }
}
