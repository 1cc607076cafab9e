package org.wolfepack.cli.thesis;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.coordinator.SolveRun;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.model.Selection;
import org.wolfepack.settings.Settings;
import org.wolfepack.thesis.path.ArcReader;
import org.wolfepack.thesis.path.PathGraph;
import org.wolfepack.thesis.path.PathProblem;
import org.wolfepack.thesis.path.PathSearch;
import org.wolfepack.thesis.path.PathStep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The time-constrained shortest path, as a worked example of branch-and-price. */
@Command(
    name = "path",
    description = {
      "Find the cheapest path within a time by branch-and-price, showing every step.",
      "Exits 0 with a path, 3 with a proof that there is none, and 4 with neither."
    },
    footer = "  wolfepack path instances/thesis-network.csv --from 1 --to 6 --max-time 14")
public final class PathCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = "A CSV table of arcs: from,to,cost,time.")
  Path file = Path.of("");

  @Option(
      names = "--from",
      required = true,
      paramLabel = "A",
      description = "Where the path starts.")
  String from = "";

  @Option(names = "--to", required = true, paramLabel = "B", description = "Where it ends.")
  String to = "";

  @Option(
      names = "--max-time",
      required = true,
      paramLabel = "T",
      converter = Converters.NonNegative.class,
      description = "The most that its arcs' times may add up to.")
  double maxTime;

  @Option(names = "--json", description = "Print one JSON object, and the steps on standard error.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Leave out the steps.")
  boolean quiet;

  @Override
  public Integer call() throws InterruptedException {
    CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
    console().onInterrupt().accept(() -> interrupted.complete(true));
    PathGraph network = ArcReader.read(file);
    PathProblem problem =
        new PathProblem(network, vertex(network, from), vertex(network, to), maxTime);
    Consumer<PathStep> steps =
        quiet ? step -> {} : new PathTable(problem, json ? console().err() : console().out());
    SolveRequest request =
        SolveRequest.local(
            problem, Settings.DEFAULTS, new PathSearch(problem, steps), 1, Limits.NONE);
    SolveResult result;
    try (SolveRun run = SolveRun.start(request, progress -> {})) {
      var unused = interrupted.thenRun(run::cancel);
      result = run.await();
    }
    Selection best = result.solution();
    int[] path = best == null ? null : best.columns().get(0).items();
    if (json) json(problem, result, path).print(console().out());
    else printSummary(problem, result, path);
    if (result.failure() != null) {
      console().err().println("wolfepack: " + result.failure());
      return ExitCode.FAILURE;
    }
    if (path != null) return ExitCode.OK;
    return result.status() == SolveResult.Status.INFEASIBLE ? ExitCode.REFUTED : ExitCode.UNDECIDED;
  }

  private int vertex(PathGraph network, String id) {
    int vertex = network.ids().indexOf(id);
    if (vertex < 0) throw new UsageException(file + ": no arc starts or ends at \"" + id + "\".");
    return vertex;
  }

  private static JsonObject json(PathProblem problem, SolveResult result, int @Nullable [] path) {
    PathGraph network = problem.network();
    return new JsonObject()
        .put("status", result.status().key())
        .cost("cost", path == null ? Double.NaN : network.cost(path))
        .cost("time", path == null ? Double.NaN : network.time(path))
        .put("rootBound", path == null ? null : result.rootBound())
        .put("nodes", result.nodes())
        .put("path", path == null ? List.of() : network.ids(problem.source(), path));
  }

  private void printSummary(PathProblem problem, SolveResult result, int @Nullable [] path) {
    PrintWriter out = console().out();
    out.println("Status      " + result.status().key());
    if (path == null) return;
    out.println("Path        " + PathTable.name(problem, path));
    out.println("Cost        " + Numbers.cost(problem.network().cost(path)));
    out.println("Time        " + Numbers.cost(problem.network().time(path)));
    out.println("Root bound  " + Numbers.cost(result.rootBound()));
    out.println("Nodes       " + result.nodes());
  }
}
