package org.wolfepack.io.vroom;

import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.plan.WrittenRoute;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.JsonValue;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Vehicle;

/** The input of VROOM, read and checked. Its sites are in the order of a {@link RoutingModel}. */
public final class VroomProblem {
  final List<VroomVehicle> vehicles;
  final List<VroomJob> jobs;

  /** Of a capacity. */
  final int dimensions;

  /** Empty for the start or the end of the vehicles that have none. */
  final List<Optional<VroomLocation>> locations = new ArrayList<>();

  private final Map<List<Object>, VroomLegs> legs = new HashMap<>();
  private final boolean hasTimesPerType;
  private final List<String> notes = new ArrayList<>();
  private final Map<Optional<Object>, Integer> depots = new HashMap<>();

  /**
   * Reads a file.
   *
   * @param speed in km/h, for one without matrices
   */
  public VroomProblem(Path file, Reader text, @Nullable Double speed) {
    JsonValue json = JsonValue.read(file, text, VroomLegs.MATRICES);
    if (!json.has("vehicles"))
      throw new InputException(
          file,
          "this is JSON, but not an instance of VROOM's, which has \"vehicles\". A routing service's reply goes with --matrix or --times.");
    VroomFields top = VroomFields.of(json, "the file", "vehicles jobs shipments matrices matrix");
    top.refuseAny("shipments", "shipments, or pairs of pickup and delivery");
    if (top.list("jobs").size() > Draft.MAX_CUSTOMERS) throw Unsupported.tooLarge(json.token());
    vehicles = top.list("vehicles").stream().map(VroomVehicle::read).toList();
    jobs = top.list("jobs").stream().map(VroomJob::read).toList();
    if (vehicles.isEmpty() || jobs.isEmpty())
      throw top.refuse("there are no %s.", jobs.isEmpty() ? "jobs" : "vehicles");
    refuseRepeats(vehicles.stream().map(VroomVehicle::fields));
    refuseRepeats(jobs.stream().map(VroomJob::fields));
    dimensions = vehicles.get(0).fields().list("capacity").size();
    hasTimesPerType =
        jobs.stream()
            .anyMatch(job -> job.setup().byType().size() + job.service().byType().size() > 0);
    placeSites();
    if (depots.size() > Draft.MAX_CUSTOMERS) throw Unsupported.tooLarge(json.token());
    readLegs(top, speed);
    notes.add("Format: VROOM's, in seconds and metres");
    notes.add(
        "Travel times: "
            + (speed == null
                ? "the file's matrices"
                : "great circles at " + Figures.plain(speed) + " km/h"));
  }

  private static void refuseRepeats(Stream<VroomFields> all) {
    Set<String> ids = new HashSet<>();
    all.forEach(
        each -> {
          if (!ids.add(each.id()))
            throw each.refuse("%s is repeated. Give each its own id.", each.owner());
        });
  }

  private void placeSites() {
    addDepot(vehicles.get(0).start());
    jobs.forEach(job -> locations.add(Optional.of(job.location())));
    for (VroomVehicle vehicle : vehicles) {
      addDepot(vehicle.start());
      if (vehicle.end() != null || hasTimesPerType) addDepot(vehicle.end());
    }
  }

  private void addDepot(@Nullable VroomLocation place) {
    Optional<VroomLocation> location = Optional.ofNullable(place);
    if (depots.putIfAbsent(location.map(VroomLocation::key), locations.size()) == null)
      locations.add(location);
  }

  int depot(@Nullable VroomLocation place) {
    return Objects.requireNonNull(depots.get(Optional.ofNullable(place).map(VroomLocation::key)));
  }

  private void readLegs(VroomFields top, @Nullable Double speed) {
    boolean hasMatrices = top.has("matrices") || top.has("matrix");
    if (hasMatrices == (speed != null))
      throw top.refuse(
          hasMatrices
              ? "there are matrices, and a speed too. Leave out --speed."
              : "there are no matrices, and Wolfepack asks no road router. Add them, or --speed in km/h for straight lines.");
    for (VroomVehicle vehicle : vehicles)
      legs.computeIfAbsent(
          List.of(vehicle.profile(), vehicle.pace()),
          added ->
              (speed == null
                      ? VroomLegs.fromMatrices(top, vehicle, locations)
                      : VroomLegs.atSpeed(speed, locations))
                  .at(vehicle.pace()));
  }

  VroomLegs legs(VroomVehicle vehicle) {
    return Objects.requireNonNull(legs.get(List.of(vehicle.profile(), vehicle.pace())));
  }

  boolean hasDistances() {
    return legs.values().stream().allMatch(own -> own.metres().length > 0);
  }

  boolean hasTimesPerType() {
    return hasTimesPerType;
  }

  boolean isJob(int site) {
    return site >= 1 && site <= jobs.size();
  }

  /** The routes in the vehicles' "steps", which are a plan to start from. */
  public List<WrittenRoute> steps(RoutingModel model) {
    List<String> ids = jobs.stream().map(job -> job.fields().id()).toList();
    List<WrittenRoute> routes = new ArrayList<>();
    for (VroomVehicle vehicle : vehicles) {
      int[] stops = vehicle.steps(ids);
      String id = vehicle.fields().id();
      if (stops.length == 0) continue;
      int type =
          model.vehicles().stream()
              .filter(each -> each.name().equals(id))
              .mapToInt(Vehicle::type)
              .findFirst()
              .orElse(WrittenRoute.NO_VEHICLE);
      routes.add(
          new WrittenRoute(
              String.valueOf(routes.size() + 1), id, new Route(type, stops), List.of()));
    }
    return routes;
  }

  /** Whether a vehicle that comes from one site to another has to set up there. */
  boolean movesBetween(int from, int to) {
    return !locations
        .get(from)
        .map(VroomLocation::key)
        .equals(locations.get(to).map(VroomLocation::key));
  }

  /** How the file was understood. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Null unless every site has coordinates. */
  public @Nullable Positions positions() {
    List<List<Double>> points =
        locations.stream().map(site -> site.map(VroomLocation::point).orElse(List.of())).toList();
    if (points.stream().anyMatch(List::isEmpty)) return null;
    return new Positions(
        points.stream().mapToDouble(point -> point.get(0)).toArray(),
        points.stream().mapToDouble(point -> point.get(1)).toArray(),
        true);
  }

  /** The descriptions of the jobs, as a column that plans carry. */
  public ColumnReport columns() {
    List<String> cells =
        jobs.stream().map(job -> job.fields().text("description").orElse("")).toList();
    if (cells.stream().allMatch(String::isEmpty)) return ColumnReport.NONE;
    ColumnReport.Carried column =
        new ColumnReport.Carried("description", "description", false, cells);
    return new ColumnReport(
        Map.of(), List.of(column), jobs.stream().map(job -> job.fields().id()).toList(), List.of());
  }
}
