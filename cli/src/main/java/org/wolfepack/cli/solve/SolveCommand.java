package org.wolfepack.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.console.ProgressLine;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.LogOptions;
import org.wolfepack.cli.options.OutputFiles;
import org.wolfepack.cli.options.PluginJars;
import org.wolfepack.cli.options.SearchOptions;
import org.wolfepack.coordinator.SolveRun;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.Walks;
import org.wolfepack.hosting.HostedMethod;
import org.wolfepack.hosting.HostedProblem;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.ProblemPlugin;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Warnings;
import org.wolfepack.search.Method;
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
      "  wolfepack solve items.txt --plugin bin-packing.jar --node-order depth-first",
      "  wolfepack solve X-n172-k51.vrp --listen head:2552 --key cluster.key --checkpoint saved"
    })
public final class SolveCommand extends Subcommand {
  private static final double FIRST_PROGRESS_SECONDS = 1;
  private final CompletableFuture<Boolean> interrupted = new CompletableFuture<>();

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

  @Override
  public Integer call() throws InterruptedException {
    console().onInterrupt().accept(() -> interrupted.complete(true));
    log.apply();
    Settings settings = search.tuning.settings();
    Plugins plugins = search.plugins(spec());
    checkFiles();
    Optional<ProblemPlugin> defining = plugins.problem();
    return defining.isPresent()
        ? solve(defining.get(), settings, plugins)
        : route(settings, plugins);
  }

  private int solve(ProblemPlugin plugin, Settings settings, Plugins plugins)
      throws InterruptedException {
    HostedProblem problem = PluginJars.read(plugin, input.file());
    SolveRequest request = request(problem, new HostedMethod(), null, settings, plugins);
    announce(request, "plug-in " + plugin.name() + ", " + Figures.count(problem.size() - 1, "row"));
    SolveResult result = run(request);
    Outcome outcome = new Outcome(problem.name(), result, console().seconds(), List.of());
    outputs.print(outcome, PluginAnswer.of(plugin, problem, result.solution()), console());
    return conclude(outcome);
  }

  private int route(Settings settings, Plugins plugins) throws InterruptedException {
    LoadedInstance loaded = input.read();
    Instance instance = loaded.instance();
    search.methods.checkScope(input.file(), instance);
    if (outputs.certificate != null) search.methods.requireMain("--certificate");
    List<Column> start =
        initial == null
            ? null
            : Walks.columns(SolutionFile.readFeasible(initial, instance).routes());
    Method method =
        search.methods.method(audit == null ? null : SolutionFile.readFeasible(audit, instance));
    SolveRequest request = request(new Routing(instance), method, start, settings, plugins);
    String customers = Figures.count(instance.customers(), "customer");
    announce(request, customers + ", " + Figures.vehicles(instance));
    loaded.notes().forEach(logger()::info);
    List<String> warnings = new ArrayList<>();
    warn(loaded.warnings(), warnings);
    warn(outputs.check(loaded), warnings);
    SolveResult result = run(request);
    if (audit != null && result.resumed())
      logger().warn("A resumed search audits only the solution that its first run was given.");
    RoutingAnswer answer = new RoutingAnswer(loaded, result);
    warn(Warnings.about(instance, answer.solution()), warnings);
    Outcome outcome = new Outcome(instance.name(), result, console().seconds(), warnings);
    boolean written = outputs.write(outcome, answer, console());
    int exitCode = conclude(outcome);
    return written ? exitCode : ExitCode.FAILURE;
  }

  private SolveResult run(SolveRequest request) throws InterruptedException {
    try (ProgressLine line = new ProgressLine(console(), FIRST_PROGRESS_SECONDS)) {
      Consumer<SolveProgress> show = now -> line.show(now.seconds(), Summary.of(now));
      SolveRun run = SolveRun.startScreened(request, null, log.isQuiet() ? now -> {} : show);
      var unused = interrupted.thenRun(run::cancel);
      return run.await();
    }
  }

  private int conclude(Outcome outcome) {
    String failure = outcome.result().failure();
    if (failure != null) console().err().println("wolfepack: " + failure);
    return outcome.exitCode();
  }

  /** Prints warnings as soon as they are known, and keeps them for the result. */
  private static void warn(List<String> found, List<String> kept) {
    found.forEach(logger()::warn);
    kept.addAll(found);
  }

  private void checkFiles() {
    List<Path> inputs = new ArrayList<>(input.files());
    inputs.addAll(search.files());
    if (audit != null) inputs.add(audit);
    OutputFiles.check(outputs.files(), inputs);
    // Only a better solution may replace the initial one.
    if (initial != null) OutputFiles.check(outputs.besideRoutes(), List.of(initial));
  }

  private SolveRequest request(
      SearchProblem problem,
      Method method,
      @Nullable List<Column> start,
      Settings settings,
      Plugins plugins) {
    return new SolveRequest(
        problem,
        settings,
        method,
        search.threads.count(),
        search.limits.upperBound(),
        start,
        search.methods.limit(search.limits.limits(console().elapsed()), settings),
        search.listen.cluster(),
        checkpoint.options(),
        outputs.trace,
        outputs.certificate,
        plugins,
        search.order(plugins));
  }

  private static void announce(SolveRequest request, String size) {
    String threads = Figures.count(request.threads(), "thread");
    logger().info("{}: {}, {}", request.problem().name(), size, threads);
    List<Column> initial = request.initial();
    Selection start = initial == null ? null : request.problem().admit(initial);
    if (start == null || start.cost() <= request.upperBound()) return;
    String cost = Numbers.cost(start.cost());
    logger().warn("The initial solution costs {}, more than --upper-bound.", cost);
  }

  // Not a constant, since logging is still starting when this class is loaded.
  private static Logger logger() {
    return LoggerFactory.getLogger(SolveCommand.class);
  }
}
