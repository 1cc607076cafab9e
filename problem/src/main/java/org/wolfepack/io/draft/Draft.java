package org.wolfepack.io.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeScale;
import org.wolfepack.io.time.TimeSpan;
import org.wolfepack.io.time.Window;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;

/** What the readers found, by site in file order. {@link Assembly} makes it an instance. */
public final class Draft {
  /** The cost matrix is dense: at this size it takes 200 MB. */
  public static final int MAX_CUSTOMERS = 5_000;

  public final Path file;
  public final String name;
  public final List<String> ids;
  public final List<Token> demands;

  /** The times in tables, until their units are known. Benchmarks fill the arrays at once. */
  public final List<Window> windows = new ArrayList<>();

  public final List<TimeSpan> spans = new ArrayList<>();

  public final List<String> remarks = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();

  public List<Integer> depots = List.of(0);
  public String depotSource = "";
  public Fleet fleet = Fleet.free("the file sets no limit");
  public @Nullable Token capacity;
  public boolean needsCapacity = true;

  /** The limit on travel plus service that a VRPLIB file gives all vehicles. */
  public double maxDuration = Double.POSITIVE_INFINITY;

  /** Empty if each depot has vehicles that are all alike. */
  public List<VehicleRow> vehicles = List.of();

  public final double[] ready;
  public final double[] due;
  public final double[] service;

  /** Empty where the file has none. */
  public List<Token> volumes = List.of();

  public List<Set<String>> skills = List.of();

  public @Nullable Distances distances;
  public @Nullable Distances times;
  public @Nullable Positions positions;

  /** Null unless a file or the user names it. */
  public @Nullable DistanceUnit distanceUnit;

  public @Nullable TimeScale timesUnit;

  /** The unit that distances without one are taken to share with the fleet's headings. */
  public @Nullable DistanceUnit presumedUnit;

  /** Whether there are no distances, so that routes cost their travel time. */
  public boolean costsAreTimes;

  /** The rounding that the format prescribes for times too. */
  public @Nullable Rounding rounding;

  /** Whether the distances were given leg by leg, rather than worked out from positions. */
  public boolean hasMatrix;

  /** Whether solution files number all sites from 0, the depots among them. */
  public boolean numbersDepots;

  /** The sites by their ids and names; null if they have only ids. */
  public @Nullable Places rowPlaces;

  /**
   * The ways in which a matrix may list the sites, the likeliest first; empty for one place each.
   */
  public List<Places> matrixPlaces = List.of();

  /** Whether the table's index shows that its rows were sorted or filtered. */
  public boolean reordered;

  /** Those of a table. */
  public List<Token> header = List.of();

  public @Nullable Token demandHeading;
  public @Nullable Token capacityHeading;

  /** Those of the stops' volumes, and of the vehicles' limit on them. */
  public @Nullable Token volumeHeading;

  public @Nullable Token roomHeading;

  /** By heading: a role, "carried" or "ignored". */
  public final Map<String, String> columnRoles = new LinkedHashMap<>();

  /** By the position of the row, as in {@link #ids} and {@link #vehicles}. */
  public CarriedColumns<Integer> carriedByStop = CarriedColumns.none();

  public CarriedColumns<Integer> carriedByVehicle = CarriedColumns.none();

  public Draft(Path file, String name, List<String> ids, List<Token> demands) {
    this.file = file;
    this.name = name;
    this.ids = ids;
    this.demands = demands;

    ready = new double[ids.size()];
    service = new double[ids.size()];
    due = new double[ids.size()];
    Arrays.fill(due, Double.POSITIVE_INFINITY);
  }

  /** Whether the stops come from a planner's table rather than from a benchmark. */
  public boolean isTable() {
    return !header.isEmpty();
  }

  public Places places() {
    return rowPlaces == null ? Places.apart(List.of(ids), false) : rowPlaces;
  }

  public String depotNames() {
    return depots.stream().map(site -> Figures.id(ids.get(site))).collect(Collectors.joining(", "));
  }

  /** Takes a window from a benchmark file. */
  public void setWindow(int site, Token opens, Token closes) {
    String node = " of node " + ids.get(site);
    ready[site] = opens.nonNegative("the ready time" + node);
    due[site] =
        closes.forbidsLeg() ? Double.POSITIVE_INFINITY : closes.nonNegative("the due time" + node);
    Window.requireOrder(ready[site], due[site], opens, closes, "the window" + node);
  }

  /** Takes a service time from a benchmark file, once the depots are known. */
  public void setService(int site, Token time) {
    service[site] = time.nonNegative("the service time of " + ids.get(site));
    if (service[site] > 0 && depots.contains(site))
      throw time.refuse(
          "the depot has a service time. Set it to 0 and take it off the longest duration.");
  }

  public boolean hasWindows() {
    return DoubleStream.of(ready).anyMatch(time -> time > 0)
        || DoubleStream.of(due).anyMatch(Double::isFinite);
  }

  /** Call once {@code text} has been read to its end. */
  public void noteEncoding(TextFile text) {
    if (text.guessedCodePage())
      remarks.add("Encoding: " + text.path().getFileName() + " is not UTF-8; read as Windows-1252");
  }
}
