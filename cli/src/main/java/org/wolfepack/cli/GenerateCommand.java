package org.wolfepack.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.io.Generator;
import org.wolfepack.io.text.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = {
      "Write a seeded random instance.",
      "The same options give the same file on every machine."
    },
    footer = {
      "  wolfepack generate --customers 50 --seed 7 > uniform.vrp",
      "  wolfepack generate --customers 100 --layout clustered --stops-per-route 15 --out long.vrp"
    })
final class GenerateCommand extends Subcommand {

  @Option(
      names = "--customers",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "How many; default 50.")
  int customers = 50;

  @Option(
      names = "--layout",
      paramLabel = "uniform|clustered",
      description = "How they are spread; default uniform.")
  Generator.Layout layout = Generator.Layout.UNIFORM;

  @Option(
      names = "--stops-per-route",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "How many fill a vehicle on average; default " + Generator.SHORT_ROUTES + ".")
  int stopsPerRoute = Generator.SHORT_ROUTES;

  @Option(names = "--windows", description = "Give each customer a time window and a service time.")
  boolean windows;

  @Option(
      names = "--types",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Sizes of vehicle, with fixed costs; default 1.")
  int types = 1;

  @Option(
      names = "--depots",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Default 1.")
  int depots = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Default 1.")
  long seed = 1;

  @Option(names = "--out", paramLabel = "FILE.vrp", description = "Default standard output.")
  @Nullable Path out;

  @Override
  public Integer call() {
    String text = generator().text();
    if (out == null) console().out().print(text);
    else AtomicFiles.write(out, text);
    return ExitCode.OK;
  }

  private Generator generator() {
    try {
      return new Generator(
          customers, layout, stopsPerRoute, seed, new Generator.Features(windows, types, depots));
    } catch (IllegalArgumentException refused) {
      throw new UsageException(refused.getMessage() + ".", refused);
    }
  }
}
