package org.wolfepack.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.cli.report.HtmlReport;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.plan.GeoJson;
import org.wolfepack.io.plan.PlanWorkbook;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import picocli.CommandLine.Option;

/** Where a solve's result goes. */
final class Outputs {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the routes as .xlsx, .csv or .geojson, by its ending, or else as a .sol file. Repeatable.")
  List<Path> routes = new ArrayList<>();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the routes.")
  List<Path> plots = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write one page with the routes, the bounds and where the time went.")
  List<Path> reports = new ArrayList<>();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Record every task, in a format that Perfetto opens.")
  @Nullable Path trace;

  @Option(
      names = "--certificate",
      paramLabel = "CERT",
      description = "Write the proof of the result, which `wolfepack check` checks.")
  @Nullable Path certificate;

  List<Path> files() {
    return Stream.concat(routes.stream().distinct(), besideRoutes().stream()).toList();
  }

  List<Path> besideRoutes() {
    List<Path> files = new ArrayList<>(new LinkedHashSet<>(plots));
    files.addAll(new LinkedHashSet<>(reports));
    if (trace != null) files.add(trace);
    if (certificate != null) files.add(certificate);
    return files;
  }

  /** Refuses, before any work, what cannot be written of this instance. Returns warnings. */
  List<String> check(LoadedInstance loaded) {
    List<Path> maps =
        routes.stream().filter(file -> SolutionFile.hasExtension(file, ".geojson")).toList();
    if (maps.isEmpty()) return List.of();
    Positions positions = loaded.positions();
    if (positions == null)
      throw new InputException(
          maps.get(0), "GeoJSON needs the stops' coordinates. Add lat and lon columns.");
    return positions.geographic()
        ? List.of()
        : List.of(
            "The GeoJSON has the stops' x and y as they are. A map will take them for degrees unless it is told their system.");
  }

  private static void writeRoutes(
      Path file, Outcome outcome, RoutingAnswer answer, Solution solution) {
    Instance instance = answer.instance();
    ColumnReport columns = answer.loaded().columns();
    Positions positions = answer.loaded().positions();
    if (SolutionFile.hasExtension(file, ".xlsx"))
      PlanWorkbook.write(file, instance, solution, columns, answer.facts(outcome));
    else if (SolutionFile.hasExtension(file, ".geojson"))
      GeoJson.write(file, instance, Objects.requireNonNull(positions), solution, columns);
    else SolutionFile.write(file, instance, solution, columns);
  }

  void print(Outcome outcome, ProblemAnswer answer, Console console) {
    if (json) ResultJson.of(outcome, answer).print(console.out());
    else new Summary(outcome, answer).print(console.out());
  }

  /** Writes all that can be written, so that one full disk loses no more; false if any failed. */
  boolean write(Outcome outcome, RoutingAnswer answer, Console console) {
    Solution solution = answer.solution();
    if (solution == null) {
      for (Path file : routes)
        LoggerFactory.getLogger(Outputs.class).warn("No solution, so {} is not written.", file);
    }
    boolean written =
        solution == null
            || attempt(routes, file -> writeRoutes(file, outcome, answer, solution), console);
    print(outcome, answer, console);
    return writePictures(outcome, answer, console) && written;
  }

  private boolean writePictures(Outcome outcome, RoutingAnswer answer, Console console) {
    if (plots.isEmpty() && reports.isEmpty()) return true;
    RouteMap map = answer.map();
    String status = outcome.result().status().key();
    boolean drawn = attempt(plots, file -> AtomicFiles.write(file, map.document(status)), console);
    if (reports.isEmpty()) return drawn;
    String page = HtmlReport.html(answer.instance(), outcome.result(), map, outcome.warnings());
    return attempt(reports, file -> AtomicFiles.write(file, page), console) && drawn;
  }

  private static boolean attempt(List<Path> files, Consumer<Path> writer, Console console) {
    boolean written = true;
    for (Path file : files) {
      try {
        writer.accept(file);
      } catch (InputException unwritable) {
        console.err().println("wolfepack: " + unwritable.getMessage());
        written = false;
      }
    }
    return written;
  }
}
