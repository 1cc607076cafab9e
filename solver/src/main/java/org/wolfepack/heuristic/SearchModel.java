package org.wolfepack.heuristic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wolfepack.problem.CompressedCosts;
import org.wolfepack.problem.DecimalGrid;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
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

  final Instance instance;
  final DecimalGrid grid;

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
    for (VehicleType type : model.types()) {
      open |= type.isOpen();
      deadlines |= Double.isFinite(Math.min(type.due(), type.maxDuration()));
      limited |= Double.isFinite(type.maxDistance());
      latest = greatestFinite(latest, type.ready(), type.due(), type.maxDuration());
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
      limited |= !site.skills().isEmpty();
      deadlines |= Double.isFinite(site.due());
      windows |= !model.isDepot(at) && (site.ready() > 0 || Double.isFinite(site.due()));
      latest = greatestFinite(latest, site.ready(), site.due());
    }
    timed = deadlines;
    hasWindows = timed && windows;
    grid = DecimalGrid.upTo(HORIZON * latest);
    times = timed ? times(model) : new long[0];
    CompressedCosts compressed = new CompressedCosts(distances(model), sites, kept);
    distances = compressed.legs();
    forbidden = compressed.forbidden();
    longestLeg = compressed.dearest();
    symmetric = isSymmetric();
    loadOnly = !timed && !limited && longestLeg < forbidden;
    vehicles = new SearchVehicle[model.types().size()];
    Map<Set<String>, long[]> visits = new HashMap<>();
    for (int type = 0; type < vehicles.length; type++) {
      Set<String> skills = model.types().get(type).skills();
      if (!visits.containsKey(skills)) visits.put(skills, visits(model, skills));
      vehicles[type] = vehicle(model, type, visits.get(skills));
    }
  }

  double distance(int from, int to) {
    return distances[from * sites + to];
  }

  double cost(Trip trip) {
    double distance = 0;
    int last = trip.vehicle().start();
    for (int stop : trip.stops()) {
      distance += distance(last, stop);
      last = stop;
    }
    return trip.vehicle().cost(distance + distance(last, trip.vehicle().end()));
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
    // A matrix that the instance uses as it is needs no copy, which would be one for each thread.
    if (model.distances() == instance.costs()) return model.distances();
    double[] legs = new double[sites * sites];
    for (int from = 0, given = model.sites().size(); from < given; from++) {
      for (int to = 0; to < given; to++) {
        legs[from * sites + to] =
            model.allows(from, to) ? model.distance(from, to) : Instance.FORBIDDEN;
      }
    }
    return legs;
  }

  private long[] times(RoutingModel model) {
    long[] legs = new long[sites * sites];
    for (int from = 0, given = model.sites().size(); from < given; from++) {
      for (int to = 0; to < given; to++) {
        if (model.allows(from, to)) legs[from * sites + to] = grid.down(model.time(from, to));
      }
    }
    return legs;
  }

  private boolean isSymmetric() {
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < from; to++) if (distance(from, to) != distance(to, from)) return false;
    }
    return true;
  }

  private long[] visits(RoutingModel model, Set<String> skills) {
    long[] visits = new long[(customers + 1) * RouteSegment.WORDS];
    for (int customer = 1; customer <= customers; customer++) {
      Site site = model.sites().get(customer);
      long[] visit = window(site.ready(), site.due());
      visit[RouteSegment.LOAD] = site.demand();
      visit[RouteSegment.VOLUME] = site.volume();
      visit[RouteSegment.UNSKILLED] = skills.containsAll(site.skills()) ? 0 : 1;
      visit[RouteSegment.DURATION] = grid.down(site.service());
      System.arraycopy(visit, 0, visits, customer * RouteSegment.WORDS, RouteSegment.WORDS);
    }
    return visits;
  }

  private SearchVehicle vehicle(RoutingModel model, int index, long[] visits) {
    VehicleType type = model.types().get(index);
    return new SearchVehicle(
        index,
        type.count(),
        type.start(),
        type.isOpen() ? sites - 1 : type.end(),
        type.fixedCost(),
        type.distanceCost(),
        Math.min(type.capacity(), RouteSegment.ENDLESS),
        Math.min(type.volume(), RouteSegment.ENDLESS),
        Math.min(type.maxDistance() * (1 + Tolerances.SUM), forbidden / 2),
        deadline(type.maxDuration()),
        window(model.opening(type), model.sites().get(type.start()).due()),
        window(type.isOpen() ? 0 : model.sites().get(type.end()).ready(), model.closing(type)),
        visits);
  }

  /** A shift that misses its depot's hours is late from the start. */
  private long[] window(double ready, double due) {
    long[] segment = new long[RouteSegment.WORDS];
    segment[RouteSegment.EARLIEST] = grid.down(ready);
    segment[RouteSegment.LATEST] = Math.max(grid.down(ready), deadline(due));
    segment[RouteSegment.WARP] = segment[RouteSegment.LATEST] - deadline(due);
    return segment;
  }

  private long deadline(double time) {
    return Double.isFinite(time) ? grid.up(time) : RouteSegment.ENDLESS;
  }
}
