package org.wolfepack.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;

/** What the readers found, by site in file order. {@link Assembly} makes it an instance. */
final class Draft {
  final Path file;
  final String name;
  final List<String> ids;
  final List<Token> demands;
  final TimeCells timeCells;
  final List<String> remarks = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  List<Integer> depots = List.of(0);
  String depotSource = "";
  Fleet fleet = Fleet.free("the file sets no limit");
  @Nullable Token capacity;
  boolean needsCapacity = true;

  /** The limit on travel plus service that a VRPLIB file gives all vehicles. */
  double maxDuration = Double.POSITIVE_INFINITY;

  /** Empty if each depot has vehicles that are all alike. */
  List<VehicleRow> vehicles = List.of();

  final double[] ready;
  final double[] due;
  final double[] service;

  /** Empty where the file has none. */
  List<Token> volumes = List.of();

  List<Set<String>> skills = List.of();

  @Nullable Distances distances;
  @Nullable Distances times;
  @Nullable Positions positions;

  /** The rounding that the format prescribes for times too. */
  @Nullable Rounding rounding;

  /** Whether the distances were given leg by leg, rather than worked out from positions. */
  boolean hasMatrix;

  /** Whether solution files number all sites from 0, the depots among them. */
  boolean numbersDepots;

  /** The sites by their ids and names; null if they have only ids. */
  @Nullable Places rowPlaces;

  /**
   * The ways in which a matrix may list the sites, the likeliest first; empty for one place each.
   */
  List<Places> matrixPlaces = List.of();

  /** Whether the table's index shows that its rows were sorted or filtered. */
  boolean reordered;

  /** Those of a table. */
  List<Token> header = List.of();

  @Nullable Token demandHeading;
  @Nullable Token capacityHeading;

  Draft(Path file, String name, List<String> ids, List<Token> demands, TimeCells timeCells) {
    this.file = file;
    this.name = name;
    this.ids = ids;
    this.demands = demands;
    this.timeCells = timeCells;
    ready = new double[ids.size()];
    service = new double[ids.size()];
    due = new double[ids.size()];
    Arrays.fill(due, Double.POSITIVE_INFINITY);
  }

  Places places() {
    return rowPlaces == null ? Places.apart(List.of(ids), false) : rowPlaces;
  }

  String depotNames() {
    return depots.stream().map(site -> Figures.id(ids.get(site))).collect(Collectors.joining(", "));
  }

  /** Takes a window from a benchmark file. */
  void setWindow(int site, Token opens, Token closes) {
    String node = " of node " + ids.get(site);
    ready[site] = opens.nonNegative("the ready time" + node);
    due[site] =
        closes.forbidsLeg() ? Double.POSITIVE_INFINITY : closes.nonNegative("the due time" + node);
    TimeCells.requireOrder(ready[site], due[site], opens, closes, "the window" + node);
  }

  /** Takes a service time from a benchmark file, once the depots are known. */
  void setService(int site, Token time) {
    service[site] = time.nonNegative("the service time of " + ids.get(site));
    if (service[site] > 0 && depots.contains(site))
      throw time.refuse(
          "the depot has a service time. Set it to 0 and take it off the longest duration.");
  }

  boolean hasWindows() {
    return DoubleStream.of(ready).anyMatch(time -> time > 0)
        || DoubleStream.of(due).anyMatch(Double::isFinite);
  }

  /** Call once {@code text} has been read to its end. */
  void noteEncoding(TextFile text) {
    if (text.guessedCodePage())
      remarks.add("Encoding: " + text.path().getFileName() + " is not UTF-8; read as Windows-1252");
  }
}
