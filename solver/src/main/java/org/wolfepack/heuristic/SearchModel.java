package org.wolfepack.heuristic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.problem.Backhauls;
import org.wolfepack.problem.CompressedCosts;
import org.wolfepack.problem.DecimalGrid;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Matrices;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.problem.VehicleType;

/**
 * An instance in flat arrays, with no infinities, and the only class of the search that reads it.
 * Distances are {@link CompressedCosts}, and times are in whole units. Open routes end at one more
 * site, which is at no distance from any.
 */
final class SearchModel {
  /** Times are exact up to this many times the latest one given. */
  private static final double HORIZON = 10;

  final int customers;
  final int sites;
  final int minRoutes;
  final int maxRoutes;
  final SearchVehicle[] vehicles;
  final long[] demands;
  final long[] volumes;

  /** Row-major over the sites; {@code times} is empty unless {@link #timed}. */
  final double[] distances;

  final long[] times;

  /** What a forbidden leg measures. It makes a route too long for any vehicle. */
  final double forbidden;

  final double longestLeg;
  final boolean symmetric;
  final boolean timed;
  final boolean hasWindows;

  /** The fast case: nothing but load limits a route, so routes keep no segments. */
  final boolean loadOnly;

  /** Whether segments also follow pickups, paid time, further limits or a vehicle's own legs. */
  final boolean detailed;

  /** The length of a stored segment. */
  final int words;

  /** Whether a longer order of a route's customers may be the better one. */
  final boolean orderMatters;

  /** Whether the rate times the distance only estimates what driving costs. */
  final boolean estimatesCosts;

  final Prizes prizes;
  final Instance instance;
  final DecimalGrid grid;

  /** The legs of one profile. */
  private record LegTable(double[] distances, long[] times, double forbidden) {}

  SearchModel(Instance instance) {
    this.instance = instance;
    RoutingModel model = instance.model();
    customers = model.customers();
    minRoutes = instance.minRoutes();
    maxRoutes = instance.maxRoutes();
    boolean open = false;
    boolean deadlines = false;
    boolean limited = model.limitsVolume();
    double latest = 0;
    double kept = 0;
    boolean paid = false;
    int dimensions = 0;
    boolean details = !model.profiles().isEmpty();
    for (VehicleType type : model.types()) {
      open |= type.isOpen();
      deadlines |= Double.isFinite(Math.min(type.due(), type.maxDuration()));
      deadlines |= Double.isFinite(type.maxDriving());
      paid |= !type.timeCosts().areFree();
      details |= type.maxStops() != VehicleType.UNLIMITED || Double.isFinite(type.maxDriving());
      if (model.hasPickups() || !type.furtherCapacities().isEmpty())
        dimensions = Math.max(dimensions, type.dimensions());
      limited |= Double.isFinite(type.maxDistance());
      latest =
          greatestFinite(latest, type.ready(), type.due(), type.maxDuration(), type.maxDriving());
      // Legs that a range can bear, or that a fixed cost outweighs, must stay as they are.
      kept = greatestFinite(kept, type.maxDistance(), type.fixedCost() / type.distanceCost());
    }
    sites = model.sites().size() + (open ? 1 : 0);
    demands = new long[sites];
    volumes = new long[sites];
    boolean windows = false;
    for (int at = 0; at < model.sites().size(); at++) {
      Site site = model.sites().get(at);
      demands[at] = site.demand();
      volumes[at] = site.volume();
      limited |= !site.skills().isEmpty() || !site.vehicles().isEmpty();
      deadlines |= Double.isFinite(site.due());
      windows |= !model.isDepot(at) && (site.ready() > 0 || Double.isFinite(site.due()));
      latest = greatestFinite(latest, site.ready(), site.due());
    }
    timed = deadlines || paid;
    hasWindows = timed && windows;
    detailed = details || paid || dimensions > 0;
    words = RouteSegment.words(detailed, dimensions);
    estimatesCosts = !model.profiles().isEmpty() || (paid && model.times().length > 0);
    orderMatters =
        hasWindows
            || estimatesCosts
            || (model.hasPickups() && model.backhauls() == Backhauls.MIXED);
    grid = DecimalGrid.upTo(HORIZON * (paid ? Math.max(latest, longestStep(model)) : latest));
    times = times(model);
    CompressedCosts compressed = new CompressedCosts(distances(model), sites, kept);
    distances = compressed.legs();
    forbidden = compressed.forbidden();
    longestLeg = compressed.dearest();
    symmetric = Matrices.isSymmetric(distances, sites);
    loadOnly = !timed && !limited && !detailed && longestLeg < forbidden;
    prizes =
        new Prizes(
            model,
            instance.hasOptionalStops() ? longestAllowedLeg() : 0,
            instance.costRange().dearest());
    vehicles = vehicles(model, dimensions, kept);
  }

  private SearchVehicle[] vehicles(RoutingModel model, int dimensions, double kept) {
    Map<Integer, LegTable> profiles =
        new HashMap<>(Map.of(0, new LegTable(distances, times, forbidden)));
    Map<BitSet, long[]> visits = new HashMap<>();
    SearchVehicle[] all = new SearchVehicle[model.types().size()];
    for (int index = 0; index < all.length; index++) {
      VehicleType type = model.types().get(index);
      BitSet barred = new BitSet();
      for (int customer = 1; customer <= customers; customer++)
        barred.set(customer, !model.mayServe(type, customer));
      LegTable legs =
          profiles.computeIfAbsent(type.profile(), profile -> legs(model.seenBy(type), kept));
      all[index] =
          vehicle(
              model,
              index,
              legs,
              dimensions,
              visits.computeIfAbsent(barred, some -> visits(model, some)));
    }
    return all;
  }

  private LegTable legs(RoutingModel seen, double kept) {
    CompressedCosts compressed = new CompressedCosts(distances(seen), sites, kept);
    return new LegTable(compressed.legs(), times(seen), compressed.forbidden());
  }

  private double longestAllowedLeg() {
    return Arrays.stream(distances).filter(leg -> leg < forbidden).max().orElse(0);
  }

  /** The longest leg or service that any vehicle may have to pay for. */
  private static double longestStep(RoutingModel model) {
    Stream<double[]> legs =
        model.types().stream()
            .map(model::seenBy)
            .map(seen -> seen.times().length == 0 ? seen.distances() : seen.times())
            .distinct();
    return DoubleStream.concat(
            legs.flatMapToDouble(Arrays::stream), model.sites().stream().mapToDouble(Site::service))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** The whole units of time that a unit of distance takes, on the trips from a depot. */
  private double pace(VehicleType type, LegTable legs) {
    double distance = 0;
    double time = 0;
    for (int customer = 1; customer <= customers && timed; customer++) {
      int leg = type.start() * sites + customer;
      int back = customer * sites + (type.isOpen() ? customer : type.end());
      if (Math.max(distances[leg], distances[back]) >= forbidden) continue;
      distance += distances[leg] + distances[back];
      time += (double) (legs.times[leg] + legs.times[back]);
    }
    return distance > 0 ? time / distance : 0;
  }

  double distance(int from, int to) {
    return distances[from * sites + to];
  }

  /** Less the prizes that it wins. */
  double cost(Trip trip) {
    return (detailed ? detailedCost(trip) : plainCost(trip))
        - prizes.of(trip.stops(), 0, trip.stops().length);
  }

  private double detailedCost(Trip trip) {
    SearchVehicle vehicle = trip.vehicle();
    RouteSegment whole = new RouteSegment(this);
    whole.driveAs(vehicle);
    whole.begin(vehicle.departure(), 0, vehicle.start());
    for (int stop : trip.stops()) whole.visit(vehicle, stop);
    whole.join(vehicle.arrival(), 0, vehicle.end());
    return whole.cost(vehicle) + whole.waitingCost(vehicle);
  }

  private double plainCost(Trip trip) {
    double distance = 0;
    int last = trip.vehicle().start();
    for (int stop : trip.stops()) {
      distance += distance(last, stop);
      last = stop;
    }
    return trip.vehicle().cost(distance + distance(last, trip.vehicle().end()));
  }

  double serviceCost(SearchVehicle vehicle, int customer) {
    return detailed
        ? vehicle.terms().timeCosts().service()
            * (double) vehicle.visits()[customer * words + RouteSegment.SERVICE]
        : 0;
  }

  /** By the instance's own rules, where the search rounds times in a route's favour. */
  boolean fits(Trip trip) {
    return instance.fits(toRoute(trip));
  }

  /** From the solver's form of a route. */
  List<Trip> toTrips(List<Route> routes) {
    return routes.stream().map(route -> new Trip(vehicles[route.type()], route.stops())).toList();
  }

  Route toRoute(Trip trip) {
    return new Route(trip.vehicle().type(), trip.stops().clone());
  }

  private static double greatestFinite(double... values) {
    double greatest = 0;
    for (double value : values) if (Double.isFinite(value)) greatest = Math.max(greatest, value);
    return greatest;
  }

  private double[] distances(RoutingModel model) {
    // Most matrices need no copy, which would be one for each thread.
    if (model.distances() == instance.costs() || isUsableAsItIs(model)) return model.distances();
    double[] legs = new double[sites * sites];
    for (int from = 0, given = model.sites().size(); from < given; from++) {
      for (int to = 0; to < given; to++) {
        legs[from * sites + to] =
            from == to || (model.allows(from, to) && model.keepsOrder(from, to))
                ? model.distance(from, to)
                : Instance.FORBIDDEN;
      }
    }
    return legs;
  }

  private boolean isUsableAsItIs(RoutingModel model) {
    return sites == model.sites().size()
        && model.backhauls() == Backhauls.MIXED
        && IntStream.range(0, sites).allMatch(site -> model.distances()[site * (sites + 1)] == 0)
        && (model.times().length == 0 || model.forbiddenLegs() == 0);
  }

  private long[] times(RoutingModel model) {
    if (!timed) return new long[0];
    long[] legs = new long[sites * sites];
    double[] lengths = model.distances();
    double[] taken = model.times().length == 0 ? lengths : model.times();
    for (int from = 0, given = model.sites().size(); from < given; from++) {
      for (int to = 0, leg = from * given; to < given; to++, leg++) {
        if (lengths[leg] + taken[leg] < Instance.FORBIDDEN && from != to)
          legs[from * sites + to] = grid.down(taken[leg]);
      }
    }
    return legs;
  }

  private long[] visits(RoutingModel model, BitSet barred) {
    long[] visits = new long[(customers + 1) * words];
    for (int customer = 1; customer <= customers; customer++) {
      Site site = model.sites().get(customer);
      long[] visit = window(site.ready(), site.due());
      visit[RouteSegment.LOAD] = site.demand();
      visit[RouteSegment.VOLUME] = site.volume();
      visit[RouteSegment.UNSKILLED] = barred.get(customer) ? 1 : 0;
      visit[RouteSegment.DURATION] = grid.down(site.service());
      if (detailed) RouteSegment.describe(site, visit);
      System.arraycopy(visit, 0, visits, customer * words, words);
    }
    return visits;
  }

  private SearchVehicle vehicle(
      RoutingModel model, int index, LegTable legs, int dimensions, long[] visits) {
    VehicleType type = model.types().get(index);
    TimeCosts given = type.timeCosts();
    TimeCosts perUnit =
        new TimeCosts(
            given.driving() / grid.scale(),
            given.service() / grid.scale(),
            given.waiting() / grid.scale());
    double distanceCost = type.distanceCost() + prizes.guidingRate;
    long[] capacities = IntStream.range(0, dimensions).mapToLong(type::capacity).toArray();
    return new SearchVehicle(
        index,
        type.count(),
        type.start(),
        type.isOpen() ? sites - 1 : type.end(),
        type.fixedCost(),
        distanceCost + perUnit.driving() * pace(type, legs),
        Math.min(type.capacity(), RouteSegment.ENDLESS),
        Math.min(type.volume(), RouteSegment.ENDLESS),
        Math.min(type.maxDistance() * (1 + Tolerances.SUM), legs.forbidden / 2),
        deadline(type.maxDuration()),
        window(model.opening(type), model.sites().get(type.start()).due()),
        window(type.isOpen() ? 0 : model.sites().get(type.end()).ready(), model.closing(type)),
        visits,
        new SearchTerms(
            legs.distances,
            legs.times,
            distanceCost,
            perUnit,
            capacities,
            type.maxStops(),
            deadline(type.maxDriving())));
  }

  /** A shift that misses its depot's hours is late from the start. */
  private long[] window(double ready, double due) {
    long[] segment = new long[words];
    segment[RouteSegment.EARLIEST] = grid.down(ready);
    segment[RouteSegment.LATEST] = Math.max(grid.down(ready), deadline(due));
    segment[RouteSegment.WARP] = segment[RouteSegment.LATEST] - deadline(due);
    return segment;
  }

  private long deadline(double time) {
    return Double.isFinite(time) ? grid.up(time) : RouteSegment.ENDLESS;
  }
}
