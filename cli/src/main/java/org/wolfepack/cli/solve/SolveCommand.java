package org.wolfepack.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.LogOptions;
import org.wolfepack.cli.options.OutputFiles;
import org.wolfepack.cli.options.SearchOptions;
import org.wolfepack.coordinator.ScreenedRun;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.Walks;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Warnings;
import org.wolfepack.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads an instance, solves it and writes the result. */
@Command(
    name = "solve",
    description = {
      "Solve one instance, on this machine or as a cluster's coordinator.",
      "Ctrl-C ends it like a time limit. Exits 0 with a solution, 3 with a proof that there is"
          + " none, and 4 with neither."
    },
    footer = {
      "  wolfepack solve instances/P-n16-k8.vrp",
      "  wolfepack solve instances/day-stops.csv --fleet instances/day-fleet.csv --speed 30",
      "  wolfepack solve X-n101-k25.vrp --time-limit 10m --out best.sol --json",
      "  wolfepack solve stops.csv --capacity 40 --max-vehicles 5 --out routes.csv",
      "  wolfepack solve X-n172-k51.vrp --listen head:2552 --key cluster.key --checkpoint saved"
    })
public final class SolveCommand implements Callable<Integer> {
  private final Console console;

  @Mixin InstanceFile input = new InstanceFile();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin CheckpointDirectory checkpoint = new CheckpointDirectory();

  @Option(
      names = "--initial",
      paramLabel = "FILE",
      description = "Start from this table of routes or .sol file.")
  @Nullable Path initial;

  @Option(
      names = "--audit",
      paramLabel = "FILE.sol",
      description = "Fail, naming the step, if any step wrongly excludes this solution.")
  @Nullable Path audit;

  @Mixin Outputs outputs = new Outputs();
  @Mixin LogOptions log = new LogOptions();

  public SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
    console.onInterrupt().accept(() -> interrupted.complete(true));
    log.apply();
    Settings settings = search.tuning.settings();
    checkFiles();
    LoadedInstance loaded = input.read();
    SolveRequest request = request(loaded.instance(), settings);
    announce(request, loaded.notes());
    List<String> warnings = new ArrayList<>();
    warn(loaded.warnings(), warnings);
    warn(outputs.check(loaded), warnings);
    SolveResult result;
    try (ProgressDisplay display = new ProgressDisplay(console)) {
      ScreenedRun run = new ScreenedRun(request, log.isQuiet() ? progress -> {} : display);
      var unused = interrupted.thenRun(run::cancel);
      result = run.await();
    }
    if (audit != null && result.resumed()) {
      LoggerFactory.getLogger(SolveCommand.class)
          .warn("A resumed search audits only the solution that its first run was given.");
    }
    warn(Warnings.about(loaded.instance(), Walks.solution(result.solution())), warnings);
    Outcome outcome =
        new Outcome(loaded.instance(), result, console.seconds(), warnings, loaded.columns());
    boolean written = outputs.write(outcome, loaded.positions(), console);
    if (result.failure() != null) console.err().println("wolfepack: " + result.failure());
    return written ? outcome.exitCode() : ExitCode.FAILURE;
  }

  /** Prints warnings as soon as they are known, and keeps them for the result. */
  private static void warn(List<String> found, List<String> kept) {
    found.forEach(LoggerFactory.getLogger(SolveCommand.class)::warn);
    kept.addAll(found);
  }

  private void checkFiles() {
    List<Path> inputs = new ArrayList<>(input.files());
    inputs.addAll(search.tuning.files());
    inputs.addAll(search.listen.files());
    if (audit != null) inputs.add(audit);
    OutputFiles.check(outputs.files(), inputs);
    // Only a better solution may replace the initial one.
    if (initial != null) OutputFiles.check(outputs.besideRoutes(), List.of(initial));
  }

  private SolveRequest request(Instance instance, Settings settings) {
    search.methods.checkScope(input.file(), instance);
    if (outputs.certificate != null) search.methods.requireMain("--certificate");
    Solution start = initial == null ? null : SolutionFile.readFeasible(initial, instance);
    Solution audited = audit == null ? null : SolutionFile.readFeasible(audit, instance);
    return new SolveRequest(
        new Routing(instance),
        settings,
        search.method(audited),
        search.threads.count(),
        search.limits.upperBound(),
        start == null ? null : Walks.columns(start.routes()),
        search.methods.limit(search.limits.limits(console.elapsed()), settings),
        search.listen.cluster(),
        checkpoint.options(),
        outputs.trace,
        outputs.certificate,
        Plugins.NONE,
        NodeOrder.BEST_BOUND);
  }

  private static void announce(SolveRequest request, List<String> notes) {
    Logger logger = LoggerFactory.getLogger(SolveCommand.class);
    Instance instance = Routing.instanceOf(request.problem());
    logger.info(
        "{}: {}, {}, {}",
        instance.name(),
        Figures.count(instance.customers(), "customer"),
        Figures.vehicles(instance),
        Figures.count(request.threads(), "thread"));
    notes.forEach(logger::info);
    List<Column> initial = request.initial();
    Selection start = initial == null ? null : request.problem().admit(initial);
    if (start != null && start.cost() > request.upperBound()) {
      logger.warn(
          "The initial solution costs {}, more than --upper-bound.", Numbers.cost(start.cost()));
    }
  }
}
