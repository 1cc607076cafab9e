package org.wolfepack.cli;

import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.options.SettingsFile;
import picocli.CommandLine.Command;

@Command(
    name = "settings",
    description = {
      "Print every tunable with its default and meaning.",
      "The output is a file that --config reads."
    },
    footer = {"  wolfepack settings > tuned.conf", "  wolfepack solve a.vrp --config tuned.conf"})
final class SettingsCommand extends Subcommand {

  @Override
  public Integer call() {
    console().out().print(SettingsFile.defaults());
    return ExitCode.OK;
  }
}
