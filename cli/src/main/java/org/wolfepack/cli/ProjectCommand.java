package org.wolfepack.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.JsonObject;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.coordinator.trace.Projection;
import org.wolfepack.problem.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "project",
    description = {
      "Replay a trace to project the speed-up on more workers.",
      "It is a model, not a measurement: it assumes the same tree and the same work in each node."
    },
    footer = {
      "  wolfepack solve A-n63-k10.vrp --threads 1 --trace run.json",
      "  wolfepack project run.json --workers 2,8,64,512"
    })
final class ProjectCommand extends Subcommand {
  private static final String LAYOUT = "%7s %10s %9s%n";

  @Parameters(paramLabel = "TRACE", description = "From `solve --trace`, on one thread a process.")
  Path trace = Path.of("");

  @Option(
      names = "--workers",
      paramLabel = "N",
      split = ",",
      converter = Converters.Positive.class,
      description = "Numbers of one-thread workers; default 2,8,64,512.")
  List<Integer> workers = List.of(2, 8, 64, 512);

  @Option(names = "--json", description = "Print the projection as one JSON object.")
  boolean json;

  @Override
  public Integer call() {
    Projection projection = Projection.read(trace);
    if (json) json(projection).print(console().out());
    else print(projection, console().out());
    return ExitCode.OK;
  }

  private void print(Projection projection, PrintWriter out) {
    out.printf(
        "Projection, not a measurement, from %s and %s s of work; speed-up over one worker.%n",
        Figures.count(projection.nodes(), "node"), Numbers.fixed(projection.workSeconds(), 2));
    out.printf(LAYOUT, "workers", "seconds", "speed-up");
    double alone = projection.seconds(1);
    for (int count : workers) {
      double seconds = projection.seconds(count);
      out.printf(LAYOUT, count, Numbers.fixed(seconds, 2), Numbers.fixed(alone / seconds, 2));
    }
    List<String> unsure =
        workers.stream().filter(count -> !projection.predicts(count)).map(String::valueOf).toList();
    if (!unsure.isEmpty()) {
      out.printf(
          "It cannot predict this search on %s workers: they would lack nodes, and so search another tree.%n",
          String.join(", ", unsure));
    }
  }

  private JsonObject json(Projection projection) {
    double alone = projection.seconds(1);
    List<JsonObject> rows = new ArrayList<>();
    for (int count : workers) {
      double seconds = projection.seconds(count);
      rows.add(
          new JsonObject()
              .put("workers", count)
              .seconds("seconds", seconds)
              .put("speedUp", alone / seconds)
              .put("predictable", projection.predicts(count)));
    }
    return new JsonObject()
        .put("nodes", projection.nodes())
        .seconds("workSeconds", projection.workSeconds())
        .put("projection", rows);
  }
}
