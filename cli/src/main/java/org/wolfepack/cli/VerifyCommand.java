package org.wolfepack.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.JsonOutput;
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
final class VerifyCommand implements Callable<Integer> {
  private final Console console;

  @Mixin InstanceFile instance = new InstanceFile();

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A table of routes as CSV or .xlsx, or a .sol file.")
  Path solution = Path.of("");

  @Option(names = "--json", description = "Print the verdict as one JSON object.")
  boolean json;

  VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Verification verdict = Verification.of(instance.file(), instance.readOptions(), solution);
    if (json) JsonOutput.print(console.out(), fields -> write(verdict, fields));
    else verdict.lines().forEach(console.out()::println);
    return verdict.isValid() ? ExitCode.OK : ExitCode.REFUTED;
  }

  private static void write(Verification verdict, JsonGenerator fields) throws IOException {
    fields.writeStringField("instance", verdict.loaded().instance().name());
    fields.writeBooleanField("valid", verdict.isValid());
    JsonOutput.cost(fields, "cost", verdict.cost().orElse(Double.NaN));
    JsonOutput.strings(fields, "faults", verdict.faults());
    JsonOutput.strings(fields, "warnings", verdict.loaded().warnings());
  }
}
