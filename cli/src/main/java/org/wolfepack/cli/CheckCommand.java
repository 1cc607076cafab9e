package org.wolfepack.cli;

import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.wolfepack.checker.CertificateChecker;
import org.wolfepack.checker.CheckResult;
import org.wolfepack.checker.LevelChecker;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.console.ProgressLine;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.ReplanFlags;
import org.wolfepack.cli.options.ThreadsOption;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Check a certificate against its instance, with none of the solver's code.",
      "Exits 0 if it holds, 3 with the first step that fails, and 2 if it cannot be read."
    },
    footer = {
      "  wolfepack solve instances/P-n16-k8.vrp --certificate P-n16-k8.cert",
      "  wolfepack check instances/P-n16-k8.vrp P-n16-k8.cert"
    })
final class CheckCommand extends Subcommand {

  @Mixin InstanceFile input = new InstanceFile();

  @Parameters(index = "1", paramLabel = "CERT", description = "What `solve --certificate` wrote.")
  Path certificate = Path.of("");

  @Option(
      names = "--upper-bound",
      paramLabel = "V",
      converter = Converters.Real.class,
      description = "If it claims above-bound, require that it is for at least V.")
  double upperBound = Double.NEGATIVE_INFINITY;

  @Mixin ReplanFlags replan = new ReplanFlags();

  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(names = "--json", description = "Print the verdict as one JSON object.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  boolean quiet;

  @Override
  public Integer call() throws InterruptedException {
    if (threads.count() == 0) throw new UsageException("--threads: checking needs at least 1.");
    LoadedInstance loaded = input.read();
    Instance instance = replan.applyTo(loaded, input.file()).rest();
    CheckResult result;
    try (ProgressLine line = new ProgressLine(console(), ProgressLine.EVERY_SECONDS)) {
      DoubleConsumer progress = quiet ? share -> {} : line::showBar;
      result =
          held(
              loaded.details().servesMost()
                  ? LevelChecker.check(instance, certificate, threads.count(), progress)
                  : CertificateChecker.check(instance, certificate, threads.count(), progress));
    }
    if (json) verdict(instance, result).print(console().out());
    else console().out().println(result.sentence(instance));
    return result.isValid() ? ExitCode.OK : ExitCode.REFUTED;
  }

  private CheckResult held(CheckResult result) {
    if (!result.isValid()
        || !result.status().equals("above-bound")
        || result.lowerBound() >= upperBound) return result;
    String bounds = Numbers.cost(result.lowerBound()) + ", not " + Numbers.cost(upperBound);
    return CheckResult.refuted(result.status(), "it is for the upper bound " + bounds);
  }

  private JsonObject verdict(Instance instance, CheckResult result) {
    Solution solution = result.solution();
    return new JsonObject()
        .put("instance", instance.name())
        .put("valid", result.isValid())
        .put("status", result.status())
        .cost("cost", solution == null ? Double.NaN : solution.cost())
        .cost("lowerBound", result.isValid() ? result.lowerBound() : Double.NaN)
        .seconds("seconds", console().seconds())
        .put("faults", result.faults());
  }
}
