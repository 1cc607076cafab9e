package org.wolfepack.cli.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.console.Console;
import org.wolfepack.coordinator.request.SearchFile;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.vroom.VroomResult;
import picocli.CommandLine.Option;

/** Where a solve's result goes. */
public final class Outputs {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the plan as .xlsx, .csv, .geojson or .json, by its ending, or else as a .sol file. Repeatable.")
  List<Path> routes = new ArrayList<>();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  public boolean json;

  private enum JsonLayout {
    WOLFEPACK,
    VROOM
  }

  @Option(
      names = "--out-format",
      paramLabel = "wolfepack|vroom",
      description =
          "The layout of --json and --out FILE.json; vroom is for an instance of VROOM's.")
  private JsonLayout layout = JsonLayout.WOLFEPACK;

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
      names = "--events",
      paramLabel = "FILE.jsonl",
      description = "Write a line of JSON for each bound, solution, node and worker.")
  @Nullable Path events;

  @Option(
      names = "--tree",
      paramLabel = "FILE.dot",
      description = "Write the search tree, for Graphviz.")
  @Nullable Path tree;

  @Option(
      names = "--write-master",
      paramLabel = "FILE.mps",
      description = "Write the root's last restricted master LP.")
  @Nullable Path master;

  @Option(
      names = "--certificate",
      paramLabel = "CERT",
      description = "Write the proof of the result, which `wolfepack check` checks.")
  public @Nullable Path certificate;

  public List<Path> files() {
    return Stream.concat(routes.stream().distinct(), besideRoutes().stream()).toList();
  }

  /** The files that the search itself writes. */
  public Map<SearchFile, Path> recorded() {
    Map<SearchFile, Path> files = new EnumMap<>(SearchFile.class);
    if (trace != null) files.put(SearchFile.TRACE, trace);
    if (events != null) files.put(SearchFile.EVENTS, events);
    if (tree != null) files.put(SearchFile.TREE, tree);
    if (master != null) files.put(SearchFile.MASTER, master);
    return files;
  }

  public List<Path> besideRoutes() {
    List<Path> files = new ArrayList<>(new LinkedHashSet<>(plots));
    files.addAll(new LinkedHashSet<>(reports));
    files.addAll(recorded().values());
    if (certificate != null) files.add(certificate);
    return files;
  }

  /** The forms that {@link #write} will ask for. */
  public Set<PlanFile> kinds() {
    Set<PlanFile> kinds = EnumSet.of(json ? jsonLayout() : PlanFile.SUMMARY);
    routes.forEach(file -> kinds.add(kindOf(file)));
    if (!plots.isEmpty()) kinds.add(PlanFile.PICTURE);
    if (!reports.isEmpty()) kinds.add(PlanFile.REPORT);
    return kinds;
  }

  public PlanFile jsonLayout() {
    return layout == JsonLayout.VROOM ? PlanFile.VROOM : PlanFile.JSON;
  }

  private PlanFile kindOf(Path file) {
    PlanFile kind = PlanFile.forOut(file);
    return kind == PlanFile.JSON ? jsonLayout() : kind;
  }

  /** The first file that is to be GeoJSON. */
  public Optional<Path> geoJson() {
    return routes.stream().filter(file -> PlanFile.forOut(file) == PlanFile.GEOJSON).findFirst();
  }

  /**
   * Prints the result and writes all that can be written, so that one full disk loses no more.
   *
   * @param result gives each form, or null if there is none
   * @return false if any file failed
   */
  public boolean write(Function<PlanFile, byte @Nullable []> result, Console console) {
    boolean written = true;
    for (Path file : routes) written &= write(file, result.apply(kindOf(file)), console);
    byte[] text = result.apply(json ? jsonLayout() : PlanFile.SUMMARY);
    if (text != null) console.out().print(new String(text, UTF_8));
    else if (json && layout == JsonLayout.VROOM) console.out().println(VroomResult.NO_PLAN);
    console.out().flush();
    for (Path file : plots) written &= write(file, result.apply(PlanFile.PICTURE), console);
    for (Path file : reports) written &= write(file, result.apply(PlanFile.REPORT), console);
    return written;
  }

  private static boolean write(Path file, byte @Nullable [] content, Console console) {
    try {
      if (content != null) AtomicFiles.write(file, content);
      else LoggerFactory.getLogger(Outputs.class).warn("No solution, so {} is not written.", file);
      return true;
    } catch (InputException unwritable) {
      console.err().println("wolfepack: " + unwritable.getMessage());
      return false;
    }
  }
}
