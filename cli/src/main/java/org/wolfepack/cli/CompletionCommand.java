package org.wolfepack.cli;

import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print the script for tab completion in bash and zsh.",
    footer = "  wolfepack completion > ~/.local/share/bash-completion/completions/wolfepack")
final class CompletionCommand extends Subcommand {

  @Override
  public Integer call() {
    console()
        .out()
        .print(AutoComplete.bash("wolfepack", Main.commandLine(console(), name -> true)));
    return ExitCode.OK;
  }
}
