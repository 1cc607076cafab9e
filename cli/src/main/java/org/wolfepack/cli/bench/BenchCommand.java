package org.wolfepack.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.ThisProcess;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.OutputFiles;
import org.wolfepack.cli.options.SearchOptions;
import org.wolfepack.cli.options.ServerOptions;
import org.wolfepack.cli.peer.CpSatPeer;
import org.wolfepack.cli.remote.ServerClient;
import org.wolfepack.hosting.Plugins;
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
      "  wolfepack bench quick.txt --values values.csv --without heuristic --known-upper-bound"
    })
public final class BenchCommand extends Subcommand {
  private static final String SEARCH = "search";
  private static final String CP_SAT = "cp-sat";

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

  @Mixin ServerOptions server = new ServerOptions();

  @Mixin Planner planner = new Planner();

  @Mixin(name = SEARCH)
  SearchOptions search = new SearchOptions();

  @Override
  public Integer call() throws InterruptedException, ExecutionException {
    Plugins plugins = search.plugins(spec());
    search.order(plugins);
    List<Path> tables = Stream.concat(Stream.of(csv), planner.files().stream()).toList();
    List<Path> files = new InstanceFiles(plugins.problem().isPresent(), tables).find(paths);
    checkBeforeRunning(files);
    ServerSolves there =
        server.isGiven() ? new ServerSolves(new ServerClient(server), plugins) : null;
    List<Trial> trials =
        planner.plan(files, plugins, sharedOptions(there), search.limits.upperBound());
    ResultsFile results = new ResultsFile(csv);
    if (resume) results.resume(trials);
    Duration limit = search.limits.time();
    SolveProcesses here = new SolveProcesses(ThisProcess.command(), limit);
    Solvers solvers =
        new Solvers(
            there == null ? here : there,
            here,
            new SolveProcesses(ThisProcess.command(CpSatPeer.class.getName()), limit));
    console().onInterrupt().accept(solvers::stop);

    int longestName = trials.stream().mapToInt(trial -> trial.name().length()).max().orElse(0);
    Scoreboard scoreboard = new Scoreboard(console().out(), longestName);
    scoreboard.printHeader();
    List<ResultRow> rows = runAll(trials, solvers, results, scoreboard);
    scoreboard.printSummary(rows);
    int left = trials.size() - rows.size();
    if (left > 0)
      console().err().println("Interrupted with " + left + " left. --resume continues.");

    if (rows.stream().anyMatch(row -> row.is(ClaimVerdict.WRONG))) return ExitCode.REFUTED;
    if (rows.stream().anyMatch(row -> row.is(ClaimVerdict.FAILED))) return ExitCode.FAILURE;
    return left > 0 ? ExitCode.UNDECIDED : ExitCode.OK;
  }

  private record Solvers(SolveRunner ours, SolveProcesses checker, SolveProcesses peer) {
    void stop() {
      ours.stop();
      checker.stop();
      peer.stop();
    }
  }

  // Each of these mistakes would otherwise fail every solve in turn.
  private void checkBeforeRunning(List<Path> files) {
    search.tuning.settings();
    search.methods.method(null);
    if (certify) search.methods.requireMain("--certify");
    boolean listens = search.listen.cluster(false) != null;
    if (peer != null && !peer.equals(CP_SAT))
      throw new UsageException("--peer: \"" + peer + "\" is not " + CP_SAT + ".");
    if (peer != null && server.isGiven())
      throw new UsageException("A peer runs here, so --peer and --on do not go together.");
    if (peer != null && listens)
      throw new UsageException(
          "A peer cannot use workers, so --peer and --listen do not go together.");
    if (listens && jobs > 1) throw new UsageException("Only one job at a time can --listen.");
    if (!listens && search.threads.count() == 0) {
      throw new UsageException("--threads 0 needs --listen HOST:PORT.");
    }
    List<Path> inputs = new ArrayList<>(files);
    inputs.addAll(planner.files());
    inputs.addAll(search.files());
    OutputFiles.check(List.of(csv), inputs);
    try {
      if (logs != null) Files.createDirectories(logs);
    } catch (IOException refused) {
      throw new UsageException(logs + ": this folder cannot be made.", refused);
    }
  }

  /** The search options as they were typed. */
  private List<String> sharedOptions(@Nullable ServerSolves there) {
    List<String> options = typed(SEARCH);
    if (there != null) {
      options.add(there.option());
    } else if (jobs > 1 && spec().findOption("--threads").originalStringValues().isEmpty()) {
      options.add("--threads=" + Math.max(1, search.threads.count() / jobs));
    }
    return options;
  }

  private List<ResultRow> runAll(
      List<Trial> trials, Solvers solvers, ResultsFile results, Scoreboard scoreboard)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<Optional<ResultRow>> ending = new ExecutorCompletionService<>(pool);
      for (Trial trial : trials) {
        var unused = ending.submit(() -> run(trial, solvers, results));
      }
      List<ResultRow> rows = new ArrayList<>();
      for (int ended = 0; ended < trials.size(); ended++) {
        Optional<ResultRow> row = ending.take().get();
        row.ifPresent(scoreboard::printRow);
        row.ifPresent(rows::add);
      }
      return rows;

    } finally {
      solvers.stop();
      pool.shutdownNow();
    }
  }

  private Optional<ResultRow> run(Trial trial, Solvers solvers, ResultsFile results)
      throws IOException, InterruptedException {
    Optional<ResultRow> row =
        results.finished(trial).filter(kept -> !certify || CertifiedRun.wasChecked(kept));
    if (row.isEmpty()) {
      row =
          certify
              ? new CertifiedRun(trial, solvers.ours, solvers.checker).run(log(trial.name()))
              : solvers
                  .ours
                  .run(trial.file(), trial.options(), log(trial.name()))
                  .map(trial::judge);
      row.ifPresent(results::add);
    }
    if (peer == null || row.isEmpty()) return row;
    ResultRow ours = row.get();
    if (ours.peer().filter(theirs -> !theirs.is(ClaimVerdict.FAILED)).isPresent()) return row;
    row =
        solvers
            .peer
            .run(trial.file(), trial.options(), log(trial.name() + "." + CP_SAT))
            .map(ending -> ours.withPeer(CP_SAT, trial.judge(ending)));
    row.ifPresent(results::add);
    return row;
  }

  private @Nullable Path log(String name) {
    return logs == null ? null : logs.resolve(name + ".log");
  }
}
