package org.wolfepack.cli.remote;

import java.io.IOException;
import java.util.List;
import org.wolfepack.cli.answer.Outputs;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.options.OutputFiles;
import org.wolfepack.cli.options.ServerOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Stops a solve on a server. */
@Command(
    name = "cancel",
    description =
        "Stop a solve on a standing cluster as a time limit would, keeping its best plan.",
    footer = "  wolfepack cancel --on http://127.0.0.1:8080 3f9c1a7e52b0 --out plan.xlsx")
public final class CancelCommand extends Subcommand {
  @Parameters(paramLabel = "ID", description = "What `solve --detach` printed.")
  String id = "";

  @Mixin ServerOptions on = new ServerOptions();
  @Mixin Outputs outputs = new Outputs();

  @Override
  public Integer call() throws IOException, InterruptedException {
    OutputFiles.check(outputs.files(), List.of());
    RemoteSolve solve = new RemoteSolve(new ServerClient(on), id);
    return solve.report(solve.await(() -> true, state -> {}), outputs, console());
  }
}
