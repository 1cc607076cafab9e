package org.wolfepack.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.Loads.Amount;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.options.DayOptions;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeScale;
import org.wolfepack.problem.Coordinates;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;

/** Makes an instance of a draft and the user's options: a plain CVRP if that says it all. */
final class Assembly {
  private final Draft draft;
  private final ReadOptions options;
  private final List<VehicleRow> rows;
  private final Distances distances;
  private final Fleet fleet;
  private final DayRules rules;

  /** Row-major, in {@link #order}. The times are empty if they equal the distances. */
  private final double[] costs;

  private final double[] times;

  /** The sites in the instance's order: the first depot, the customers, and the other depots. */
  private final int[] order;

  private final List<String> ids;

  Assembly(Draft draft, ReadOptions options, boolean hasFleetTable) {
    this.draft = draft;
    this.options = options;
    Distances given = draft.costsAreTimes ? draft.times : draft.distances;
    if (given == null)
      throw draft.refuse(
          "there are no distances. Add x and y or lat and lon columns, or give --matrix.");
    distances = given.rounded(options.rounding());
    fleet = options.fleet() == null ? draft.fleet : options.fleet();
    IntStream customers =
        IntStream.range(0, draft.ids.size()).filter(site -> !draft.depots.contains(site));
    List<Integer> sites = new ArrayList<>(draft.depots);
    sites.addAll(1, customers.boxed().toList());
    order = sites.stream().mapToInt(site -> site).toArray();
    ids = sites.stream().map(draft.ids::get).toList();
    FleetRows vehicles = new FleetRows(draft, options, hasFleetTable);
    rows = vehicles.rows();
    rules = new DayRules(options.day(), draft.remarks);
    rules.addTo(draft.timetable, draft.place);
    double[] lengths = distances.costs(order);
    times = new TravelTimes(draft, options, order, lengths).read(rows);

    vehicles.applyDepotTimes(rows);
    costs = draft.costsAreTimes ? DoubleStream.of(times).map(distances.round()).toArray() : lengths;
  }

  LoadedInstance finish() {
    Positions positions = draft.positions == null ? null : draft.positions.inOrder(order);
    Coordinates drawn = positions == null ? null : positions.projected();
    String limitName = options.capacity() == null ? "the capacity" : "--capacity";
    Loads loads = loads(draft.demands, draft.pickups, "demand", row -> row.capacity, limitName);

    Instance instance =
        isCvrp() ? cvrp(loads, drawn) : Instance.of(draft.name, model(loads, drawn), fleet);

    if (positions != null && !draft.hasMatrix)
      new PositionWarnings(ids, positions, costs, draft.isTable()).addTo(draft.warnings);
    if (draft.hasMatrix) new MatrixWarnings(ids, costs, "distance").addTo(draft.warnings);
    if (draft.times != null) new MatrixWarnings(ids, times, "travel time").addTo(draft.warnings);
    List<ColumnReport.FleetRow> vehicles = rows.stream().map(this::key).toList();
    ColumnReport columns =
        new ColumnReport(
            Collections.unmodifiableMap(draft.columnRoles), draft.carried, draft.ids, vehicles);
    DistanceUnit unit = draft.distanceUnit == null ? draft.presumedUnit : draft.distanceUnit;
    InputDetails details =
        new InputDetails(
            positions, columns, unit, Map.copyOf(rules.promised), options.day().servesMost());
    return new LoadedInstance(
        instance, notes(instance), List.copyOf(draft.warnings), details, null);
  }

  private ColumnReport.FleetRow key(VehicleRow row) {
    String end = row.end == VehicleType.OPEN ? null : draft.ids.get(row.end);
    return new ColumnReport.FleetRow(row.name, draft.ids.get(row.start), end);
  }

  private boolean isCvrp() {
    return draft.vehicles.isEmpty()
        && draft.depots.size() == 1
        && draft.times == null
        && !draft.hasWindows()
        && !draft.hasPenalties()
        && draft.pickups.isEmpty()
        && options.day().equals(DayOptions.NONE)
        && options.vehicles().equals(VehicleOptions.NONE);
  }

  private Instance cvrp(Loads loads, @Nullable Coordinates drawn) {
    long capacity = loads.limits()[0] == VehicleType.NO_LIMIT ? 1 : loads.limits()[0];
    double[] services = IntStream.of(order).mapToDouble(site -> draft.service[site]).toArray();
    boolean timed = Double.isFinite(draft.maxDuration);
    if (timed)
      draft.remarks.add(
          0, "Duration: travel plus service at most " + Figures.plain(draft.maxDuration));
    else if (DoubleStream.of(services).anyMatch(time -> time > 0))
      draft.remarks.add("Service times: no effect, as there is no DISTANCE limit");
    Demands demands =
        new Demands(Arrays.copyOf(loads.amounts(), order.length), capacity, loads.decimals());
    DurationLimit limit = timed ? new DurationLimit(draft.maxDuration, services) : null;
    return Instance.cvrp(draft.name, ids, costs, demands, fleet, limit, drawn);
  }

  private RoutingModel model(Loads loads, @Nullable Coordinates drawn) {
    if (draft.volumes.isEmpty() && rows.stream().anyMatch(row -> row.volume != null))
      noteIdleVolumes();
    Loads volumes =
        loads(draft.volumes, draft.pickupVolumes, "volume", row -> row.volume, "the volume");
    List<Site> sites = new ArrayList<>();
    int[] siteOf = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      siteOf[order[at]] = at;
      sites.add(site(at, loads, volumes));
    }
    List<VehicleType> types = new ArrayList<>();
    for (VehicleRow row : rows)
      types.add(type(row, loads.limits()[types.size()], volumes.limits()[types.size()], siteOf));
    int customers = order.length - draft.depots.size();
    int[] numbers =
        draft.numbersDepots && draft.depots.size() > 1
            ? Arrays.copyOf(order, customers + 1)
            : new int[0];
    Notation notation =
        new Notation(
            loads.decimals(), volumes.decimals(), draft.timetable.hasClock(), numbers, drawn);
    try {
      return rules.applyTo(
          RoutingModel.of(sites, customers, costs, times, types, notation), draft.backhauls);
    } catch (IllegalArgumentException tooMany) {
      throw rows.get(rows.size() - 1).place.refuse(tooMany.getMessage() + ".");
    }
  }

  private Site site(int at, Loads loads, Loads volumes) {
    int row = order[at];
    boolean depot = draft.depots.contains(row);
    Site site =
        new Site(
            ids.get(at),
            loads.amounts()[at],
            volumes.amounts()[at],
            draft.hours[row].ready,
            draft.hours[row].due,
            draft.service[row],
            draft.skills.isEmpty() || depot ? Set.of() : draft.skills.get(row),
            List.of(),
            List.of(loads.amounts()[order.length + at], volumes.amounts()[order.length + at]),
            draft.ties.isEmpty() || depot ? Set.of() : namesOf(draft.ties.get(row)),
            depot ? Site.COMPULSORY : draft.penalties[row],
            depot ? 0 : draft.priorities[row]);
    return depot ? site : rules.applyTo(site);
  }

  /** The model knows vehicles by their names, so no other may have one of these. */
  private Set<String> namesOf(List<VehicleRow> tied) {
    Set<String> names = tied.stream().map(row -> row.name).collect(Collectors.toUnmodifiableSet());
    for (VehicleRow row : rows) {
      if (names.contains(row.name) && !tied.contains(row))
        throw row.place.refuse(
            "a stop is tied to another vehicle that is also called %s. Give each its own name.",
            Figures.id(row.name));
    }
    return names;
  }

  private static VehicleType type(VehicleRow row, long capacity, long volume, int[] siteOf) {
    return new VehicleType(
        row.name,
        row.count,
        capacity,
        volume,
        siteOf[row.start],
        row.end == VehicleType.OPEN ? row.end : siteOf[row.end],
        row.fixedCost,
        row.distanceCost,
        row.hours.ready,
        row.hours.due,
        row.maxDuration,
        row.maxDistance,
        row.skills,
        List.of(),
        TimeCosts.throughout(TimeScale.MINUTES.to(TimeScale.HOURS, row.hourlyCost)),
        row.maxStops,
        row.maxDriving,
        0);
  }

  /** For vehicles that have a volume, where the stops have none. */
  private void noteIdleVolumes() {
    Token demand = draft.demandHeading;
    if (demand != null && rows.stream().allMatch(row -> row.capacity == null))
      throw demand.refuse(
          "the vehicles have only a volume, so nothing would limit %s. If it is a volume, add --column volume=HEADER; if not, give a capacity.",
          demand);
    draft.warnings.add(
        "The vehicles have a volume, but the stops have none. If a column holds it, name that with --column volume=HEADER.");
  }

  /** In {@link #order}. Without cells they are all 0. */
  private List<Amount> amounts(List<Token> cells, String kind) {
    List<Amount> amounts = new ArrayList<>();
    for (int site : order) {
      boolean depot = draft.depots.contains(site);
      Token cell = cells.isEmpty() ? draft.place : cells.get(site);
      String id = draft.id(site);
      if (cell.isNumber() && cell.unbounded("") < 0)
        throw cell.refuse(
            "the %s of %s is negative: %s. If it is collected there, write it without the sign in a column \"pickup\".",
            kind, id, cell.text());
      boolean isNone = cell.isNothing() && (depot || !kind.equals("demand"));
      Amount amount = Amount.of(isNone ? cell.with("0") : cell, "the " + kind + " of " + id);
      if (depot && amount.value().signum() != 0) {
        throw cell.refuse(
            "the depot, %s (%s), has %s %s. Set that to 0, or name the right depot with --depot.",
            id, draft.depotSource, kind, cell.text());
      }
      amounts.add(amount);
    }
    return amounts;
  }

  /** Its amounts are the deliveries of all sites, and then their pickups. */
  private Loads loads(
      List<Token> delivered,
      List<Token> collected,
      String kind,
      Function<VehicleRow, @Nullable Token> limit,
      String limitName) {
    List<Amount> amounts = amounts(delivered, kind);
    amounts.addAll(amounts(collected, kind.equals("demand") ? "pickup" : "pickup " + kind));
    List<Optional<Amount>> limits = new ArrayList<>();
    for (VehicleRow row : rows) {
      Token cell = limit.apply(row);
      Amount most = cell == null ? null : Amount.of(cell, limitName);
      if (most != null && most.value().signum() == 0 && kind.equals("demand"))
        throw most.token().refuse(limitName + " must be above 0.");
      limits.add(Optional.ofNullable(most));
    }
    return Loads.of(amounts, limits, draft.remarks);
  }

  private String origin() {
    if (draft.costsAreTimes) return "none, so a route costs its travel time";
    DistanceUnit unit = draft.distanceUnit == null ? draft.presumedUnit : draft.distanceUnit;
    if (unit == null || distances.origin().endsWith(unit.inWords())) return distances.origin();
    return distances.origin() + ", in " + unit.inWords();
  }

  private static String inWords(VehicleType type) {
    String count = type.count() == VehicleType.UNLIMITED ? "any number" : "" + type.count();
    return count + " of type " + Figures.id(type.name());
  }

  private List<String> notes(Instance instance) {
    RoutingModel model = instance.model();
    List<String> notes = new ArrayList<>();
    notes.add("Fleet: " + fleet.inWords());
    boolean namesVehicles = model.namesVehicles();
    if (namesVehicles)
      notes.add(
          "Vehicles: "
              + model.types().stream()
                  .limit(20)
                  .map(Assembly::inWords)
                  .collect(Collectors.joining(", "))
              + (model.types().size() > 20 ? ", ..." : ""));
    String direction = namesVehicles || instance.isSymmetric() ? "" : ", asymmetric";
    notes.add("Distances: " + origin() + ", " + distances.roundsTo() + direction);
    int forbidden = model.forbiddenLegs();
    if (forbidden > 0)
      notes.add("Forbidden legs: %s of %s".formatted(forbidden, order.length * (order.length - 1)));
    String depots = draft.depots.stream().map(draft.ids::get).collect(Collectors.joining(", "));
    notes.add(
        "Depot%s: %s (%s)"
            .formatted(draft.depots.size() > 1 ? "s" : "", depots, draft.depotSource));
    if (namesVehicles && model.times().length == 0 && model.isTimed())
      notes.add("Travel times: equal to the distances");
    notes.addAll(draft.remarks);
    return List.copyOf(notes);
  }
}
