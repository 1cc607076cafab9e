package org.wolfepack.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.bench.BenchCommand;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.RecordLinking;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.ThisProcess;
import org.wolfepack.cli.remote.CancelCommand;
import org.wolfepack.cli.remote.StatusCommand;
import org.wolfepack.cli.serve.ServeCommand;
import org.wolfepack.cli.solve.SolveCommand;
import org.wolfepack.cli.thesis.PathCommand;
import org.wolfepack.cli.thesis.SweepCommand;
import org.wolfepack.coordinator.request.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ScopeType;

/** The {@code wolfepack} program. Every command inherits this one's layout of help. */
@Command(
    name = "wolfepack",
    description = "An exact, parallel solver for vehicle routing problems.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    parameterListHeading = "%n",
    commandListHeading = "%nCommands, each with its own --help:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wolfepack solve instances/P-n16-k8.vrp",
      "  wolfepack solve stops.csv --capacity 40 --time-limit 10m --out routes.csv",
      "  wolfepack verify instances/P-n16-k8.vrp P-n16-k8.sol",
      "  wolfepack bench instances --time-limit 60"
    })
public final class Main implements Supplier<Console> {
  private static final List<Map.Entry<String, Supplier<Subcommand>>> COMMANDS =
      List.of(
          Map.entry("solve", SolveCommand::new),
          Map.entry("serve", ServeCommand::new),
          Map.entry("worker", WorkerCommand::new),
          Map.entry("status", StatusCommand::new),
          Map.entry("cancel", CancelCommand::new),
          Map.entry("verify", VerifyCommand::new),
          Map.entry("check", CheckCommand::new),
          Map.entry("bench", BenchCommand::new),
          Map.entry("sweep", SweepCommand::new),
          Map.entry("path", PathCommand::new),
          Map.entry("generate", GenerateCommand::new),
          Map.entry("keygen", KeygenCommand::new),
          Map.entry("settings", SettingsCommand::new),
          Map.entry("completion", CompletionCommand::new));

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  @Override
  public Console get() {
    return console;
  }

  public static void main(String[] arguments) {
    RecordLinking.startBeside();
    // No option has such a type, and picocli would load them all.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // Or it would open every jar to look for Groovy.
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(ThisProcess.console(), arguments));
  }

  /** Runs one command and returns its exit code. */
  public static int run(Console console, String... arguments) {
    // Logging is slow to start, and can do so on another core while the arguments are read.
    CompletableFuture<?> logging =
        CompletableFuture.runAsync(
            LoggerFactory::getILoggerFactory, task -> new Thread(task).start());
    // Reading a command's annotations takes time, so only the one that was asked for is read.
    String first = arguments.length == 0 ? "" : arguments[0];
    boolean named = COMMANDS.stream().anyMatch(command -> command.getKey().equals(first));
    CommandLine program = commandLine(console, name -> !named || name.equals(first));
    if (arguments.length == 0) {
      program.usage(console.err());
      return ExitCode.BAD_INPUT;
    }
    program.setExecutionStrategy(
        parsed -> {
          if (parsed.hasSubcommand()) RepeatedOptions.check(parsed.subcommand(), console.err());
          logging.join();
          return new CommandLine.RunLast().execute(parsed);
        });
    int exitCode = program.execute(arguments);
    if (console.out().checkError()) {
      console.err().println("wolfepack: standard output could not be written.");
      return ExitCode.FAILURE;
    }
    return exitCode;
  }

  static CommandLine commandLine(Console console, Predicate<String> wanted) {
    CommandLine program = new CommandLine(new Main(console));
    for (Map.Entry<String, Supplier<Subcommand>> command : COMMANDS) {
      if (wanted.test(command.getKey()))
        program.addSubcommand(command.getKey(), command.getValue().get());
    }
    CommandLine solve = program.getSubcommands().get("solve");
    if (solve != null)
      solve.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new GroupedHelp());
    Failures failures = new Failures(console.err());
    return program
        .setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setParameterExceptionHandler(failures)
        .setExecutionExceptionHandler(failures);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"wolfepack " + Provenance.thisVersion()};
    }
  }
}
