package org.wolfepack.cli;

import java.nio.file.Path;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.protocol.net.ClusterKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "keygen",
    description = {
      "Write a cluster key, readable by its owner only.",
      "Give it as --key to the coordinator and to every worker."
    },
    footer = "  wolfepack keygen cluster.key")
final class KeygenCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = "Where to write it. It must not exist yet.")
  Path file = Path.of("");

  @Override
  public Integer call() {
    ClusterKey.generate(file);
    console().err().println("Wrote " + file + ". Whoever holds it can join your cluster.");
    return ExitCode.OK;
  }
}
