package org.wolfepack.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.answer.Outputs;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.OutputFiles;
import org.wolfepack.cli.options.ServerOptions;
import org.wolfepack.cli.web.Brief;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.problem.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Asks a server what it is doing. */
@Command(
    name = "status",
    description = {
      "Show a standing cluster's workers and queue, or one solve.",
      "With an id it writes the best plan so far to the files that you name."
    },
    footer = {
      "  wolfepack status --on http://127.0.0.1:8080",
      "  wolfepack status --on http://127.0.0.1:8080 3f9c1a7e52b0 --out plan.xlsx"
    })
public final class StatusCommand extends Subcommand {
  private static final String LAYOUT = "%-12s  %-11s  %12s  %12s  %7s  %9s  %s%n";

  @Parameters(arity = "0..1", paramLabel = "ID", description = "What `solve --detach` printed.")
  @Nullable String id;

  @Mixin ServerOptions on = new ServerOptions();
  @Mixin Outputs outputs = new Outputs();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (id == null && !outputs.files().isEmpty())
      throw new UsageException("Give the id of the solve whose files you want.");
    OutputFiles.check(outputs.files(), List.of());
    ServerClient server = new ServerClient(on);
    if (id != null) return show(new RemoteSolve(server, id));
    JsonNode workers = server.get("api/workers");
    JsonNode solves = server.get("api/solves");
    if (outputs.json)
      new JsonObject().put("workers", workers).put("solves", solves).print(console().out());
    else print(workers, solves, console().out());
    return ExitCode.OK;
  }

  private int show(RemoteSolve solve) throws IOException, InterruptedException {
    JsonNode state = solve.state();
    if (!outputs.json)
      console()
          .out()
          .println("Solve        " + solve.id() + " (" + state.path("state").asText() + ")");
    return solve.report(state, outputs, console());
  }

  private static void print(JsonNode workers, JsonNode solves, PrintWriter out) {
    for (JsonNode worker : workers) {
      String work =
          worker
              .path("solves")
              .valueStream()
              .map(solve -> solve.path("id").asText() + " on " + solve.path("threads"))
              .collect(Collectors.joining(", "));
      out.printf(
          "%s %s, %s: %s%n",
          worker.path("remote").asBoolean() ? "Worker" : "Server",
          worker.path("name").asText(),
          Figures.count(worker.path("threads").asInt(), "thread"),
          work.isEmpty() ? "idle" : work);
    }
    out.println();
    out.printf(LAYOUT, "id", "state", "cost", "bound", "gap", "seconds", "instance");
    for (JsonNode json : solves) {
      Brief solve = Brief.of(json);
      SolveProgress now = solve.progress();
      out.printf(
          LAYOUT,
          solve.id(),
          Objects.requireNonNullElse(solve.status(), solve.state()),
          Numbers.cost(now.cost()),
          Numbers.cost(now.lowerBound()),
          Numbers.percent(now.gapPercent()),
          Numbers.fixed(now.seconds(), 1),
          solve.instance().replaceAll("\\p{Cntrl}", " "));
    }
  }
}
