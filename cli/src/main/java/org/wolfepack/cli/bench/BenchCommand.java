package org.wolfepack.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.experiment.Experiment;
import org.wolfepack.cli.experiment.ExperimentReport;
import org.wolfepack.cli.experiment.Standings;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.OutputFiles;
import org.wolfepack.cli.options.SearchOptions;
import org.wolfepack.cli.options.ServerOptions;
import org.wolfepack.cli.remote.ServerClient;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.text.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves many instances and checks every claim. */
@Command(
    name = "bench",
    description = {
      "Solve many instances, each in a process of its own or on a server, and check every claim.",
      "Exits 3 if a claim is wrong, 1 if a solve fails, and 4 if it is interrupted."
    },
    footer = {
      "  wolfepack bench instances --time-limit 60",
      "  wolfepack bench A B P --values values.csv --max-customers 44 --csv small.csv --resume",
      "  wolfepack bench quick.txt --values values.csv --without heuristic --known-upper-bound",
      "  wolfepack bench quick.txt --seeds 1..3 --machines 1,8,64 --report scaling.html",
      "  wolfepack bench quick.txt --variant all= --variant 'plain=--without rank1-cuts'"
    })
public final class BenchCommand extends Subcommand {
  private static final String SEARCH = "search";

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "An instance, a folder of them, or a .txt list of names to find in its folder.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--csv",
      paramLabel = "FILE.csv",
      description = "Write a row here as each run ends; default bench.csv.")
  Path csv = Path.of("bench.csv");

  @Option(names = "--resume", description = "Keep the rows in that file and run only the rest.")
  boolean resume;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Solve N at once, sharing the cores out unless --threads is given; default 1.")
  int jobs = 1;

  @Option(
      names = "--logs",
      paramLabel = "DIR",
      description = "Keep each solve's progress and errors in DIR/NAME.log.")
  @Nullable Path logs;

  @Option(
      names = "--peer",
      paramLabel = "NAME",
      description = "Also run cp-sat on each, with the same threads, time and upper bound.")
  @Nullable String peer;

  @Option(
      names = "--certify",
      description = "Have each solve write a certificate, and check it in a process of its own.")
  boolean certify;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write one page with the means, the spread over seeds, profiles and speed-ups.")
  @Nullable Path report;

  @Mixin Grid grid = new Grid();

  @Mixin ServerOptions server = new ServerOptions();

  @Mixin Planner planner = new Planner();

  @Mixin(name = SEARCH)
  SearchOptions search = new SearchOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    Plugins plugins = search.plugins(spec());
    List<Variant> variants = grid.variants(typed(SEARCH), plugins);
    List<Path> tables = Stream.concat(outputs().stream(), planner.files().stream()).toList();
    List<Path> files = new InstanceFiles(plugins.problem().isPresent(), tables).find(paths);
    variants.forEach(this::check);
    checkFiles(files, variants);
    ServerSolves there =
        server.isGiven() ? new ServerSolves(new ServerClient(server), plugins) : null;
    List<Trial> trials =
        grid.spread(
            variants.stream()
                .map(variant -> planner.plan(files, plugins, variant, placing(variant, there)))
                .toList(),
            there != null);
    Conditions conditions =
        new Conditions(
            there == null ? Provenance.thisVersion() : there.version(),
            plugins.versions(),
            sharedOptions(there, variants));
    ResultsFile results = new ResultsFile(csv);
    if (resume) results.resume(trials, conditions);
    TrialRunner runner =
        new TrialRunner(
            there,
            results,
            conditions,
            new TrialRunner.Extras(certify, peer != null, logs, grid.isGiven()));
    if (!trials.stream().allMatch(trial -> runner.kept(trial).isPresent()))
      results.requireBuild(conditions.build());
    console().onInterrupt().accept(runner::stop);

    int longestName =
        trials.stream()
            .mapToInt(trial -> trial.heading().label(grid.isGiven()).length())
            .max()
            .orElse(0);
    Scoreboard scoreboard =
        new Scoreboard(
            console().out(), longestName, grid.isGiven(), trials.get(0).point().simulated());
    scoreboard.printHeader();
    List<ResultRow> rows = runner.runAll(trials, jobs, scoreboard::printRow);
    scoreboard.printSummary(rows);
    Experiment experiment = Measurements.of(trials, rows);
    if (grid.isGiven()) Standings.print(experiment, console().out());
    if (report != null) AtomicFiles.write(report, ExperimentReport.html(experiment));
    int left = trials.size() - rows.size();
    if (left > 0)
      console().err().println("Interrupted with " + left + " left. --resume continues.");

    if (rows.stream().anyMatch(row -> row.is(ClaimVerdict.WRONG))) return ExitCode.REFUTED;
    if (rows.stream().anyMatch(row -> row.is(ClaimVerdict.FAILED))) return ExitCode.FAILURE;
    return left > 0 ? ExitCode.UNDECIDED : ExitCode.OK;
  }

  // Each of these mistakes would otherwise fail every solve in turn.
  private void check(Variant variant) {
    SearchOptions options = variant.search();
    if (certify) options.methods.requireMain("--certify");
    boolean listens = options.listen.cluster(false) != null;
    if (peer != null && !peer.equals(TrialRunner.CP_SAT))
      throw new UsageException("--peer: \"" + peer + "\" is not " + TrialRunner.CP_SAT + ".");
    if (peer != null && server.isGiven())
      throw new UsageException("A peer runs here, so --peer and --on do not go together.");
    if (peer != null && listens)
      throw new UsageException(
          "A peer cannot use workers, so --peer and --listen do not go together.");
    if (simulates(variant) && (peer != null || listens))
      throw new UsageException(
          "Simulated machines do not go with --peer or --listen, which take real time.");
    if (options.simulate != null && server.isGiven())
      throw new UsageException("A simulation needs no cluster. Leave out --on or --simulate.");
    if (listens && jobs > 1) throw new UsageException("Only one job at a time can --listen.");
    if (!listens && options.threads.count() == 0)
      throw new UsageException("--threads 0 needs --listen HOST:PORT.");
  }

  private boolean simulates(Variant variant) {
    return grid.simulates(server.isGiven()) || Grid.pointOf(variant).simulated();
  }

  private List<Path> outputs() {
    return report == null ? List.of(csv) : List.of(csv, report);
  }

  private void checkFiles(List<Path> instances, List<Variant> variants) {
    List<Path> inputs = new ArrayList<>(instances);
    inputs.addAll(planner.files());
    for (Variant variant : variants) {
      inputs.addAll(variant.search().files());
      inputs.addAll(variant.reading().readOptions().files());
    }
    OutputFiles.check(outputs(), inputs);
    try {
      if (logs != null) Files.createDirectories(logs);
    } catch (IOException refused) {
      throw new UsageException(logs + ": this folder cannot be made.", refused);
    }
  }

  /** The options that say where a variant's solves run, beyond those that were typed. */
  private List<String> placing(Variant variant, @Nullable ServerSolves there) {
    if (there != null) return List.of(there.option());
    if (jobs == 1 || variant.valueOf("--threads") != null || simulates(variant)) return List.of();
    return List.of("--threads=" + Math.max(1, search.threads.count() / jobs));
  }

  /** All that holds for every run, and so for every row of the table. */
  private List<String> sharedOptions(@Nullable ServerSolves there, List<Variant> variants) {
    List<String> options = planner.sharedOptions();
    options.addAll(typed(SEARCH));
    variants.stream()
        .flatMap(variant -> placing(variant, there).stream())
        .distinct()
        .forEach(options::add);
    return options;
  }
}
