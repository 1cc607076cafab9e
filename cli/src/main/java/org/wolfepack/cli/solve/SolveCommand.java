package org.wolfepack.cli.solve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.answer.LiveSolve;
import org.wolfepack.cli.answer.Outcome;
import org.wolfepack.cli.answer.Outputs;
import org.wolfepack.cli.answer.PlanFile;
import org.wolfepack.cli.answer.PreparedSolve;
import org.wolfepack.cli.answer.Summary;
import org.wolfepack.cli.answer.UnreadAnswer;
import org.wolfepack.cli.answer.Venue;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.console.ProgressLine;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.LogOptions;
import org.wolfepack.cli.options.OutputFiles;
import org.wolfepack.cli.options.PageOptions;
import org.wolfepack.cli.options.ServerOptions;
import org.wolfepack.cli.options.SimulatedMachines;
import org.wolfepack.cli.options.SolveOptions;
import org.wolfepack.cli.remote.RemoteProgress;
import org.wolfepack.cli.remote.RemoteRequest;
import org.wolfepack.cli.remote.RemoteSolve;
import org.wolfepack.cli.remote.ServerClient;
import org.wolfepack.cli.web.SolePage;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.SearchFile;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.problem.Figures;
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
      "  wolfepack solve X-n200-k36.vrp --on https://head:8443 --out best.sol",
      "  wolfepack solve X-n172-k51.vrp --listen head:2552 --key cluster.key --checkpoint saved"
    })
public final class SolveCommand extends Subcommand {
  private static final double FIRST_PROGRESS_SECONDS = 1;
  private static final String SOLVE = "solve";

  private final CompletableFuture<Boolean> interrupted = new CompletableFuture<>();

  @Mixin(name = SOLVE)
  SolveOptions options = new SolveOptions();

  @Mixin CheckpointDirectory checkpoint = new CheckpointDirectory();
  @Mixin Outputs outputs = new Outputs();
  @Mixin PageOptions page = new PageOptions();
  @Mixin ServerOptions server = new ServerOptions();

  @Option(names = "--detach", description = "With --on, only queue the solve, and print its id.")
  boolean detach;

  @Option(
      names = "--machines",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "With --on, use at most N machines. --threads is then the most on each.")
  @Nullable Integer machines;

  @Mixin LogOptions log = new LogOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    console().onInterrupt().accept(() -> interrupted.complete(true));
    log.apply();
    Plugins plugins = options.search.plugins(spec());
    checkFiles();
    if (server.isGiven()) return solveThere(plugins);
    if (detach || machines != null)
      throw new UsageException("--detach and --machines need --on URL.");
    try (SolePage shown =
        page.isGiven() ? new SolePage(page, options.search.listen.isInsecure()) : null) {
      Duration limit = options.search.simulate == null ? options.search.limits.time() : null;
      Optional<PreparedSolve> solve =
          TimedReading.within(
              limit == null ? null : limit.minus(console().elapsed()), () -> prepare(plugins));
      return solve.isPresent() ? solveHere(solve.get(), shown) : giveUpReading();
    }
  }

  private int giveUpReading() {
    Provenance provenance =
        new Provenance(options.search.tuning.settings().seed(), options.typed());
    Outcome outcome =
        UnreadAnswer.outcome(
            String.valueOf(options.input.file().getFileName()), console().seconds(), provenance);
    outcome.warnings().forEach(logger()::warn);
    return outputs.write(outcome::file, console()) ? outcome.exitCode() : ExitCode.FAILURE;
  }

  private PreparedSolve prepare(Plugins plugins) {
    PreparedSolve solve = new PreparedSolve(options, plugins, text -> text);
    if (outputs.certificate != null) solve.requireCertificates();
    if (outputs.recorded().containsKey(SearchFile.MASTER)) solve.requireMaster();
    outputs.geoJson().ifPresent(solve::requirePositions);
    if (outputs.jsonLayout() == PlanFile.VROOM) solve.requireVroom();
    return solve;
  }

  private int solveHere(PreparedSolve solve, @Nullable SolePage shown)
      throws IOException, InterruptedException {
    Venue venue =
        new Venue(
            options.search.threads.count(),
            options.search.listen.cluster(shown != null),
            checkpoint.options(),
            outputs.recorded(),
            outputs.certificate,
            console().elapsed(),
            0);
    SimulatedMachines simulated = options.search.simulate;
    String on =
        simulated == null
            ? Figures.count(venue.threads(), "thread")
            : Figures.count(simulated.machines(), "simulated machine")
                + " of "
                + Figures.count(simulated.threads(), "thread");
    logger().info("{}: {}, {}", solve.name(), solve.size(), on);
    solve.notes().forEach(logger()::info);
    solve.warnings().forEach(logger()::warn);
    Outcome outcome;
    try (ProgressLine line = new ProgressLine(console(), FIRST_PROGRESS_SECONDS)) {
      Consumer<SolveProgress> show =
          now ->
              line.show(
                  console().seconds() - venue.spent().toNanos() / 1e9,
                  Summary.of(now)
                      + (simulated == null
                          ? ""
                          : "  simulated " + Numbers.fixed(now.seconds(), 1) + " s"));
      LiveSolve live = new LiveSolve(solve, venue, null, log.isQuiet() ? now -> {} : show);
      var unused = interrupted.thenRun(live.run()::cancel);
      if (shown != null) shown.show(solve.name(), live, console());
      outcome = live.await(console()::seconds);
    }
    if (shown != null) shown.end(outcome);
    if (options.audit != null && outcome.result().resumed())
      logger().warn("A resumed search audits only the solution that its first run was given.");
    outcome.warnings().stream().skip(solve.warnings().size()).forEach(logger()::warn);
    // That layout has no field for what was proved.
    if (outputs.json && outputs.jsonLayout() == PlanFile.VROOM)
      logger().info("Status: {}", outcome.result().status().key());
    boolean written = outputs.write(outcome::file, console());
    String failure = outcome.result().failure();
    if (failure != null) console().err().println("wolfepack: " + failure);
    return written ? outcome.exitCode() : ExitCode.FAILURE;
  }

  private int solveThere(Plugins plugins) throws IOException, InterruptedException {
    if (page.isGiven() || checkpoint.checkpoint != null)
      throw new UsageException(
          "With --on the server has the page and the checkpoint. Leave out --http and --checkpoint.");
    List<String> sent = typed(SOLVE);
    if (outputs.certificate != null) sent.add("--certificate");
    outputs.recorded().keySet().forEach(kind -> sent.add(kind.option));
    if (outputs.geoJson().isPresent()) sent.add("--geojson");
    if (machines != null) sent.add("--machines=" + machines);
    if (checkpoint.checkpointEvery != null)
      sent.add("--checkpoint-every=" + checkpoint.checkpointEvery.toMillis() + "ms");
    RemoteRequest request = new RemoteRequest(options.input.file(), sent, plugins);
    RemoteSolve solve = RemoteSolve.submit(new ServerClient(server), request);
    if (detach) {
      if (!outputs.files().isEmpty())
        logger()
            .warn(
                "--detach writes no files. Fetch them later: wolfepack status --on URL {} ...",
                solve.id());
      console()
          .out()
          .println(outputs.json ? new JsonObject().put("id", solve.id()).text() : solve.id());
      return ExitCode.OK;
    }
    logger().info("Solve {} on {}", solve.id(), solve.server().address());
    JsonNode state;
    try (ProgressLine line = new ProgressLine(console(), FIRST_PROGRESS_SECONDS)) {
      Consumer<String> show = text -> line.show(console().seconds(), text);
      state =
          solve.await(interrupted::isDone, new RemoteProgress(log.isQuiet() ? text -> {} : show));
    }
    return solve.deliver(state, outputs, console())
        ? state.path("exitCode").asInt()
        : ExitCode.FAILURE;
  }

  private void checkFiles() {
    List<Path> inputs = new ArrayList<>(options.input.files());
    inputs.addAll(options.search.files());
    Stream.of(options.audit, page.certificate, page.key, server.trusted)
        .filter(Objects::nonNull)
        .forEach(inputs::add);
    OutputFiles.check(outputs.files(), inputs);
    // Only a better solution may replace the initial one.
    if (options.replan.initial != null)
      OutputFiles.check(outputs.besideRoutes(), List.of(options.replan.initial));
  }

  // Not a constant, since logging is still starting when this class is loaded.
  private static Logger logger() {
    return LoggerFactory.getLogger(SolveCommand.class);
  }
}
