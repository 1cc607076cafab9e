package org.wolfepack.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.ThisProcess;

/** A small solve. The launcher puts the classes that it loads in a class-data-sharing archive. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path instance = Files.createTempFile("wolfepack-", ".vrp");
    Path solution = Files.createTempFile("wolfepack-", ".sol");
    try {
      String file = instance.toString();
      Console console = ThisProcess.console();
      Main.run(console, "generate", "--customers=24", "--out", file);
      Main.run(console, "solve", file, "--time-limit=10", "--json", "--out=" + solution);
      Main.run(console, "solve", file, "--time-limit=20", "--without=heuristic");
      Main.run(console, "solve", file, "--listen=127.0.0.1:0", "--wait-for=1", "--time-limit=3");
      Main.run(console, "verify", file, solution.toString());
      Main.run(console, "--help");
    } finally {
      Files.delete(instance);
      Files.delete(solution);
    }
    System.exit(ExitCode.OK);
  }
}
