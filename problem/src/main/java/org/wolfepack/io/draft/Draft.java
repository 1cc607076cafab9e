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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.OpenHours;
import org.wolfepack.io.time.TimeScale;
import org.wolfepack.io.time.Timetable;
import org.wolfepack.problem.Backhauls;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Site;

/** What the readers found, by site in file order. {@link Assembly} makes it an instance. */
public final class Draft {
  /** The cost matrix is dense: at this size it takes 200 MB. */
  public static final int MAX_CUSTOMERS = 5_000;

  /** The file, to blame as a whole. */
  public final Token place;

  public final String name;
  public final List<String> ids;
  public final List<Token> demands;

  /** The times in tables, until their units are known. Those of benchmarks need no conversion. */
  public final Timetable timetable = new Timetable();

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
  public List<VehicleRow> vehicles = new ArrayList<>();

  public final OpenHours[] hours;
  public final double[] service;

  /** Empty where the file has none. */
  public List<Token> volumes = List.of();

  public List<Token> pickups = List.of();
  public List<Token> pickupVolumes = List.of();
  public List<Set<String>> skills = List.of();

  /** The vehicles that may serve each site; none if all may. */
  public List<List<VehicleRow>> ties = List.of();

  public final double[] penalties;
  public final int[] priorities;
  public Backhauls backhauls = Backhauls.MIXED;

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

  /** The sites by their ids, and in a table by their names too. */
  public Places places;

  /**
   * The ways in which a matrix may list the sites, the likeliest first; empty for one place each.
   */
  public final List<Places> matrixPlaces = new ArrayList<>();

  /** Whether the table's index shows that its rows were sorted or filtered. */
  public boolean reordered;

  /** Those of a table. */
  public List<Token> header = List.of();

  public @Nullable Token demandHeading;
  public @Nullable Token capacityHeading;

  /** Those of the stops' volumes, and of the vehicles' limit on them. */
  public @Nullable Token volumeHeading;

  public @Nullable Token roomHeading;

  /** Those of the columns of pickups and of their volumes; null unless they hold any. */
  public @Nullable Token pickupHeading;

  public @Nullable Token pickupVolumeHeading;

  /** By heading: a role, "carried" or "ignored". */
  public final Map<String, String> columnRoles = new LinkedHashMap<>();

  public final List<ColumnReport.Carried> carried = new ArrayList<>();

  public Draft(Path file, String name, List<String> ids, List<Token> demands) {
    place = Token.of(file);
    this.name = name;
    this.ids = ids;
    this.demands = demands;

    places = Places.apart(List.of(ids), false);
    service = new double[ids.size()];
    penalties = new double[ids.size()];
    Arrays.fill(penalties, Site.COMPULSORY);
    priorities = new int[ids.size()];
    hours = Stream.generate(OpenHours::new).limit(ids.size()).toArray(OpenHours[]::new);
  }

  public InputException refuse(String reason, Object... values) {
    return place.refuse(reason, values);
  }

  /** A site within a sentence. */
  public String id(int site) {
    return Figures.id(ids.get(site));
  }

  /** Takes x and y, or latitudes and longitudes, with unrounded distances between them. */
  public Positions locate(double[][] points, boolean geographic) {
    Metric metric = geographic ? Metric.GREAT_CIRCLE : Metric.EUC_2D;
    String origin = geographic ? "great-circle kilometres" : "straight lines";
    distances = Distances.unrounded(origin, metric.among(points), true);
    if (geographic) distanceUnit = DistanceUnit.KILOMETRES;
    positions = Positions.of(points, metric);
    return positions;
  }

  /** Takes the most routes from a cell of the file, which {@code source} names for the user. */
  public void limitFleet(Token count, String what, String source) {
    fleet = Fleet.atMost(count.positiveWhole(what), source + ", line " + count.line());
  }

  /** Whether the stops come from a planner's table rather than from a benchmark. */
  public boolean isTable() {
    return !header.isEmpty();
  }

  public String depotNames() {
    return depots.stream().map(this::id).collect(Collectors.joining(", "));
  }

  /** Takes a window from a benchmark file. */
  public void setWindow(int site, Token opens, Token closes) {
    String node = " of node " + ids.get(site);
    hours[site].ready = opens.nonNegative("the ready time" + node);
    hours[site].due =
        closes.forbidsLeg() ? Double.POSITIVE_INFINITY : closes.nonNegative("the due time" + node);
    hours[site].requireOrder(opens, closes, "the window" + node);
  }

  /** Takes a service time from a benchmark file, once the depots are known. */
  public void setService(int site, Token time) {
    service[site] = time.nonNegative("the service time of " + ids.get(site));
    if (service[site] > 0 && depots.contains(site))
      throw time.refuse(
          "the depot has a service time. Set it to 0 and take it off the longest duration.");
  }

  /** The earliest departure that a vehicle's shift and its depot allow. */
  public double opening(VehicleRow vehicle) {
    return Math.max(vehicle.hours.ready, hours[vehicle.start].ready);
  }

  public boolean hasPenalties() {
    return DoubleStream.of(penalties).anyMatch(penalty -> penalty < Site.COMPULSORY);
  }

  public boolean hasWindows() {
    return Stream.of(hours).anyMatch(open -> open.ready > 0 || Double.isFinite(open.due));
  }
}
