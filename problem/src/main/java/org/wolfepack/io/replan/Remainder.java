package org.wolfepack.io.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wolfepack.problem.Coordinates;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.TravelProfile;
import org.wolfepack.problem.Vehicle;
import org.wolfepack.problem.VehicleType;

/**
 * What is left to plan once some routes have gone with their stops and vehicles. Its types have the
 * numbers that they have in the whole problem.
 *
 * @param sites by its own site, that of the whole problem, in ascending order
 */
record Remainder(Instance instance, int[] sites) {
  /**
   * Takes the routes out of a problem.
   *
   * @param free the vehicles that are left
   * @param now before which none of them leaves
   */
  static Remainder of(Instance whole, List<Route> gone, List<Vehicle> free, double now) {
    RoutingModel model = whole.model();
    BitSet served = new BitSet();
    gone.forEach(route -> IntStream.of(route.stops()).forEach(served::set));
    int[] sites =
        IntStream.range(0, model.sites().size()).filter(site -> !served.get(site)).toArray();
    if (gone.isEmpty() && now == 0) return new Remainder(whole, sites);
    UnaryOperator<double[]> cut = legs -> among(legs, model.sites().size(), sites);
    RoutingModel rest =
        new RoutingModel(
            IntStream.of(sites).mapToObj(model.sites()::get).toList(),
            model.customers() - served.cardinality(),
            cut.apply(model.distances()),
            cut.apply(model.times()),
            types(model, gone, sites, now),
            free,
            notation(model.notation(), sites),
            model.namesVehicles(),
            model.backhauls(),
            model.quota(),
            model.profiles().stream()
                .map(own -> new TravelProfile(cut.apply(own.distances()), cut.apply(own.times())))
                .toList());
    return new Remainder(Instance.of(whole.name(), rest, less(whole.fleet(), gone.size())), sites);
  }

  private static List<VehicleType> types(
      RoutingModel model, List<Route> gone, int[] sites, double now) {
    List<VehicleType> types = new ArrayList<>();
    for (VehicleType type : model.types()) {
      int used = (int) gone.stream().filter(route -> route.type() == types.size()).count();
      int count = type.count() == VehicleType.UNLIMITED ? type.count() : type.count() - used;
      int end = type.isOpen() ? type.end() : Arrays.binarySearch(sites, type.end());
      int start = Arrays.binarySearch(sites, type.start());
      types.add(type.with(type.name(), count, start, end, Math.max(type.ready(), now)));
    }
    return types;
  }

  private static Fleet less(Fleet fleet, int routes) {
    if (routes == 0 || (fleet.min() == 0 && fleet.max() == Integer.MAX_VALUE)) return fleet;
    return new Fleet(
        Math.max(0, fleet.min() - routes),
        fleet.max() - routes,
        fleet.source() + ", less the routes that are kept");
  }

  private static double[] among(double[] matrix, int size, int[] sites) {
    double[] part = new double[matrix.length == 0 ? 0 : sites.length * sites.length];
    Arrays.setAll(
        part, leg -> matrix[sites[leg / sites.length] * size + sites[leg % sites.length]]);
    return part;
  }

  private static Notation notation(Notation whole, int[] sites) {
    Coordinates all = whole.coordinates();
    Coordinates own =
        all == null
            ? null
            : new Coordinates(
                IntStream.of(sites).mapToDouble(site -> all.x()[site]).toArray(),
                IntStream.of(sites).mapToDouble(site -> all.y()[site]).toArray());
    return new Notation(
        whole.loadDecimals(), whole.volumeDecimals(), whole.clock(), new int[0], own);
  }

  /** A route of the whole problem, less the stops that have gone. */
  Route within(Route route) {
    return new Route(
        route.type(),
        IntStream.of(route.stops())
            .map(stop -> Arrays.binarySearch(sites, stop))
            .filter(stop -> stop >= 0)
            .toArray());
  }

  /** One of its own routes as a route of the whole problem. */
  Route inWhole(Route route) {
    return new Route(route.type(), IntStream.of(route.stops()).map(stop -> sites[stop]).toArray());
  }
}
