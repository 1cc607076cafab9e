package org.wolfepack.cli;

import java.util.concurrent.Callable;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.options.SettingsFile;
import picocli.CommandLine.Command;

@Command(
    name = "settings",
    description = {
      "Print every tunable with its default and meaning.",
      "The output is a file that --config reads."
    },
    footer = {"  wolfepack settings > tuned.conf", "  wolfepack solve a.vrp --config tuned.conf"})
final class SettingsCommand implements Callable<Integer> {
  private final Console console;

  SettingsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.out().print(SettingsFile.defaults());
    return ExitCode.OK;
  }
}
