package org.wolfepack.cli;

import java.nio.file.Path;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.JsonObject;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.io.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Check a solution and recompute its cost.",
      "Exits 0 if it is valid, and 3 with every reason if it is not."
    },
    footer = {
      "  wolfepack verify instances/P-n16-k8.vrp P-n16-k8.sol",
      "  wolfepack verify CMT1.vrp CMT1.sol --rounding none --json"
    })
final class VerifyCommand extends Subcommand {

  @Mixin InstanceFile instance = new InstanceFile();

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A table of routes as CSV or .xlsx, or a .sol file.")
  Path solution = Path.of("");

  @Option(names = "--json", description = "Print the verdict as one JSON object.")
  boolean json;

  @Override
  public Integer call() {
    Verification verdict = Verification.of(instance.file(), instance.readOptions(), solution);
    if (json) json(verdict).print(console().out());
    else verdict.lines().forEach(console().out()::println);
    return verdict.isValid() ? ExitCode.OK : ExitCode.REFUTED;
  }

  private static JsonObject json(Verification verdict) {
    return new JsonObject()
        .put("instance", verdict.loaded().instance().name())
        .put("valid", verdict.isValid())
        .cost("cost", verdict.cost().orElse(Double.NaN))
        .put("faults", verdict.faults())
        .put("warnings", verdict.loaded().warnings());
  }
}
