package org.wolfepack.cli;

import java.util.concurrent.Callable;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.ExitCode;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print the script for tab completion in bash and zsh.",
    footer = "  wolfepack completion > ~/.local/share/bash-completion/completions/wolfepack")
final class CompletionCommand implements Callable<Integer> {
  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.out().print(AutoComplete.bash("wolfepack", Main.commandLine(console, name -> true)));
    return ExitCode.OK;
  }
}
