package org.wolfepack.heuristic.fleet;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.problem.DecimalGrid;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RichModel;
import org.wolfepack.problem.RouteLimit;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.problem.VehicleType;

/**
 * A model in flat arrays, with no infinities. One more site, at no distance from any, is where open
 * routes end. Times are in whole units.
 */
final class FleetData {
  /**
   * A vehicle type.
   *
   * @param serves by customer
   */
  record TypeData(
      VehicleType given,
      int end,
      double maxDistance,
      long[] departure,
      long[] arrival,
      long maxDuration,
      boolean[] serves) {}

  final int customers;
  final int size;
  final TypeData[] types;
  final double[] distances;
  final long[] demands;
  final long[] volumes;

  /** Whether time can bind; if not, {@link #times} is empty. */
  final boolean timed;

  final long[] times;

  /** By customer, its visit as a {@link TimeSegment}. */
  final long[] visits;

  /** By type, the others that differ from it only in their loads, costs and further skills. */
  final int[][] siblings;

  final DecimalGrid grid;

  FleetData(Instance instance, RichModel model) {
    customers = model.customers();
    size = model.sites().size() + 1;
    demands = model.sites().stream().mapToLong(Site::demand).toArray();
    volumes = model.sites().stream().mapToLong(Site::volume).toArray();
    timed =
        IntStream.range(0, instance.typeCount())
            .mapToObj(instance::ofType)
            .flatMap(type -> type.limits().stream())
            .anyMatch(limit -> limit.quantum() == RouteLimit.Quantum.TIME);
    grid = DecimalGrid.upTo(latestTime(model));
    double forbidden = forbiddenDistance(model);
    distances = new double[size * size];
    times = new long[timed ? size * size : 0];
    for (int from = 0; from < size - 1; from++) {
      for (int to = 0; to < size - 1; to++) {
        boolean allowed = model.allows(from, to);
        distances[from * size + to] = allowed ? model.distance(from, to) : forbidden;
        if (timed && allowed) times[from * size + to] = grid.down(model.time(from, to));
      }
    }
    visits =
        model.sites().stream()
            .flatMapToLong(site -> LongStream.of(visit(site.service(), site.ready(), site.due())))
            .toArray();
    types =
        model.types().stream()
            .map(type -> typeData(model, type, forbidden))
            .toArray(TypeData[]::new);
    siblings = new int[types.length][];
    Arrays.setAll(
        siblings,
        type ->
            IntStream.range(0, types.length)
                .filter(other -> other != type && canStandIn(types[other].given, types[type].given))
                .toArray());
  }

  /** Room for a route that leaves after the last window has opened, and takes its time. */
  private static double latestTime(RichModel model) {
    return 10
        * DoubleStream.concat(
                model.sites().stream()
                    .flatMapToDouble(site -> DoubleStream.of(site.ready(), site.due())),
                model.types().stream()
                    .flatMapToDouble(
                        type -> DoubleStream.of(type.ready(), type.due(), type.maxDuration())))
            .filter(Double::isFinite)
            .max()
            .orElse(1);
  }

  private static double forbiddenDistance(RichModel model) {
    double longest = DoubleStream.of(model.distances()).filter(Double::isFinite).max().orElse(0);
    return 4.0 * model.sites().size() * (longest > 0 ? longest : 1);
  }

  private long[] visit(double service, double ready, double due) {
    return new long[] {
      grid.down(service),
      0,
      grid.down(ready),
      Double.isFinite(due) ? grid.up(due) : TimeSegment.NEVER
    };
  }

  /** A forbidden leg makes a route too long, so the penalty on distance deals with it. */
  private TypeData typeData(RichModel model, VehicleType type, double forbidden) {
    boolean[] serves = new boolean[customers + 1];
    for (int customer = 1; customer <= customers; customer++)
      serves[customer] = type.skills().containsAll(model.sites().get(customer).skills());
    return new TypeData(
        type,
        type.isOpen() ? size - 1 : type.end(),
        Math.min(type.maxDistance() * (1 + Tolerances.SUM), forbidden / 2),
        visit(0, model.opening(type), model.sites().get(type.start()).due()),
        visit(0, type.isOpen() ? 0 : model.sites().get(type.end()).ready(), model.closing(type)),
        Double.isFinite(type.maxDuration()) ? grid.up(type.maxDuration()) : TimeSegment.NEVER,
        serves);
  }

  private static boolean canStandIn(VehicleType other, VehicleType type) {
    return other.start() == type.start()
        && other.end() == type.end()
        && other.ready() <= type.ready()
        && other.due() >= type.due()
        && other.maxDuration() >= type.maxDuration()
        && other.maxDistance() >= type.maxDistance()
        && other.skills().containsAll(type.skills());
  }

  double distance(int from, int to) {
    return distances[from * size + to];
  }

  long time(int from, int to) {
    return times[from * size + to];
  }
}
