package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.problem.RouteLimit.Quantum;
import org.wolfepack.problem.TypeLegs.LegMeasure;

/**
 * Works out the {@link TypeView} of one vehicle type. A limit that no route can reach is left out,
 * so that pricing does not carry it.
 */
final class TypeProblem {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final double[] costs;
  private final Demands demands;
  private final List<RouteLimit> limits = new ArrayList<>();

  private final RoutingModel model;
  final VehicleType type;
  final TypeLegs legs;
  private final int size;
  private final List<Site> customers;
  private final int mostStops;

  TypeProblem(TypeLegs legs, VehicleType type) {
    this.legs = legs;
    model = legs.model;
    this.type = type;
    size = model.customers() + 1;
    customers = model.sites().subList(1, size);
    costs = costs();

    long[] amounts = byVertex(Site::demand);
    long capacity =
        type.capacity() == VehicleType.NO_LIMIT
            ? Math.max(1, LongStream.of(amounts).sum())
            : type.capacity();
    demands = new Demands(amounts, capacity, model.notation().loadDecimals());
    long[] volumes = byVertex(Site::volume);
    int mostCarried = Math.min(mostWithin(amounts, capacity), mostWithin(volumes, type.volume()));
    mostStops = Math.min(mostCarried, type.maxStops());
    if (LongStream.of(volumes).sum() > type.volume())
      limits.add(RouteLimit.onSum(Quantum.VOLUME, type.volume(), volumes));
    limitLegs(Quantum.DISTANCE, type.maxDistance(), LegMeasure.DISTANCE, costsFollowDistance());
    for (int dimension = 0; dimension < type.dimensions(); dimension++) limitLoad(dimension);
    if (type.maxStops() < mostCarried)
      limits.add(RouteLimit.onSum(Quantum.STOPS, type.maxStops(), byVertex(site -> 1)));
    limitLegs(
        Quantum.DRIVING,
        type.maxDriving(),
        LegMeasure.TIME,
        model.times().length == 0 && costsFollowDistance());
    if (costsAreTimes()) {
      double[] services = new double[size];
      Arrays.setAll(services, this::service);
      limits.add(RouteLimit.onCosts(new DurationLimit(type.maxDuration(), services), costs));
    } else if (model.isTimed()) {
      limitTime();
    }
  }

  private void limitLegs(Quantum quantum, double most, LegMeasure measure, boolean followsCost) {
    if (most == NEVER || most >= longest(measure, site -> 0, NEVER)) return;
    DecimalGrid grid = DecimalGrid.upTo(most);
    limits.add(
        RouteLimit.of(
            quantum,
            grid.up(most),
            new long[size],
            legs.onGrid(measure, NEVER, grid),
            null,
            followsCost,
            null));
  }

  /** All but the sums of the demands and of the volumes, which have limits of their own. */
  private void limitLoad(int dimension) {
    long capacity = type.capacity(dimension);
    long[] delivered = byVertex(site -> site.delivery(dimension));
    long[] collected = byVertex(site -> site.pickup(dimension));
    long deliveries = LongStream.of(delivered).sum();
    long pickups = LongStream.of(collected).sum();
    if (dimension >= 2 && deliveries > capacity)
      limits.add(RouteLimit.onSum(Quantum.LOAD, capacity, delivered));
    if (pickups > capacity) limits.add(RouteLimit.onSum(Quantum.LOAD, capacity, collected));
    // With backhauls last, a vehicle is fullest at its start or at its end.
    if (model.backhauls() != Backhauls.MIXED || deliveries == 0 || pickups == 0) return;
    if (IntStream.range(0, size).mapToLong(at -> Math.max(delivered[at], collected[at])).sum()
        > capacity) limits.add(RouteLimit.onBoard(capacity, delivered, collected));
  }

  TypeView view() {
    double[] out = new double[size];
    double[] home = new double[size];
    Arrays.setAll(out, to -> to == 0 ? 0 : travel(0, to));
    Arrays.setAll(home, from -> from == 0 ? 0 : travel(from, 0));
    return new TypeView(costs, demands, List.copyOf(limits), type.fixedCost(), out, home);
  }

  /** Whether the only limit besides the load is one on a route's cost plus its service. */
  private boolean costsAreTimes() {
    return model.types().size() == 1
        && limits.isEmpty()
        && model.times().length == 0
        && type.distanceCost() == 1
        && type.fixedCost() == 0
        && type.timeCosts().areFree()
        && model.backhauls() == Backhauls.MIXED
        && customers.stream().noneMatch(Site::isOptional)
        && (type.maxDuration() > 0 || !model.namesVehicles())
        && type.maxDuration() < NEVER
        && type.due() == NEVER
        && model.sites().stream().allMatch(site -> site.ready() == 0 && site.due() == NEVER);
  }

  /** A fixed cost that dwarfs the rate leaves too few digits to tell two orders apart. */
  private boolean costsFollowDistance() {
    return type.distanceCost() > 1e-4 * type.fixedCost() && type.timeCosts().areFree();
  }

  /** A leg's cost without the fixed cost; infinite if it is forbidden. */
  double travel(int from, int to) {
    double cost = costs[from * size + to];
    if (cost == Instance.FORBIDDEN || (from > 0 && to > 0)) return cost;
    return cost(0, model.distance(legs.tail(from), legs.head(to))) + timeCost(from, to);
  }

  /**
   * All but waiting. Each end of a leg bears half of its service, which keeps symmetric costs
   * symmetric.
   */
  private double timeCost(int from, int to) {
    TimeCosts rates = type.timeCosts();
    if (rates.areFree()) return 0;
    return rates.driving() * model.time(legs.tail(from), legs.head(to))
        + rates.service() * (service(from) + service(to)) / 2;
  }

  private double service(int vertex) {
    return vertex == 0 ? 0 : model.sites().get(vertex).service();
  }

  /** No route's waiting costs more. */
  double dearestWaiting() {
    return limits.stream()
        .mapToDouble(limit -> limit.waitingCost() * (double) limit.capacity())
        .sum();
  }

  /** Each leg at the depot bears half of the fixed cost, which keeps symmetric costs symmetric. */
  private double[] costs() {
    // A CVRP's may be large, and would only be copied.
    if (!model.namesVehicles() && model.backhauls() == Backhauls.MIXED) return model.distances();
    double[] all = new double[size * size];
    double[] row = new double[size];
    for (int from = 0; from < size; from++) {
      legs.read(LegMeasure.DISTANCE, from, row);
      price(from, row);
      System.arraycopy(row, 0, all, from * size, size);
    }
    return all;
  }

  /** Turns the distances from one vertex into costs. */
  private void price(int from, double[] row) {
    double half = type.fixedCost() / 2;
    boolean paysTime = !type.timeCosts().areFree();
    for (int to = 0; to < size; to++) {
      if (row[to] == Instance.FORBIDDEN) continue;
      row[to] = cost(from == 0 || to == 0 ? half : 0, row[to]);
      if (paysTime) row[to] += timeCost(from, to);
    }
    row[from] = 0;
  }

  /** A product such as 1.1 * 3 is put back on its decimals, by which a search prunes sooner. */
  private double cost(double fixed, double distance) {
    if (distance == Instance.FORBIDDEN || (fixed == 0 && type.distanceCost() == 1)) return distance;
    double cost = fixed + type.distanceCost() * distance;
    double decimal = Math.rint(cost * 1e6) / 1e6;
    return Math.abs(decimal - cost) <= 2 * Math.ulp(cost) ? decimal : cost;
  }

  private long[] byVertex(ToLongFunction<Site> amount) {
    return LongStream.concat(LongStream.of(0), customers.stream().mapToLong(amount)).toArray();
  }

  private int mostWithin(long[] amounts, long capacity) {
    long[] ascending = LongStream.of(amounts).skip(1).sorted().toArray();
    int count = 0;
    for (long left = capacity; count < ascending.length && ascending[count] <= left; count++)
      left -= ascending[count];
    return count;
  }

  /** No route has more travel and service than this, where no leg counts beyond {@code clip}. */
  private double longest(LegMeasure measure, ToDoubleFunction<Site> service, double clip) {
    double[] steps = new double[size];
    for (int from = 0; from < size; from++) {
      steps[from] = Math.min(clip, legs.longestFrom(measure, from));
      if (from > 0) steps[from] += Math.min(clip, service.applyAsDouble(model.sites().get(from)));
    }
    Arrays.sort(steps, 1, size);
    return (steps[0] + Arrays.stream(steps, size - mostStops, size).sum()) * (1 + Tolerances.BOUND);
  }

  private void limitTime() {
    double opening = model.opening(type);
    double endReady = type.isOpen() ? 0 : model.sites().get(type.end()).ready();
    double lastDeparture = model.sites().get(type.start()).due();
    double lastReady =
        customers.stream().mapToDouble(Site::ready).reduce(Math.max(opening, endReady), Math::max);
    double firstDue =
        customers.stream().mapToDouble(Site::due).reduce(model.closing(type), Math::min);
    double unclipped = longest(LegMeasure.TIME, Site::service, NEVER);
    double natural = lastReady + unclipped;
    boolean paysWaiting = type.timeCosts().waiting() > 0;
    double freeDeparture = paysWaiting ? lastReady : opening;
    if (firstDue >= natural
        && type.maxDuration() >= natural - opening
        && lastDeparture >= freeDeparture) return;

    // With no limit on the end, time past the last window is free, and a huge leg may not blur the
    // rest.
    double lastDue =
        customers.stream().mapToDouble(Site::due).filter(Double::isFinite).max().orElse(0);
    if (paysWaiting) lastDue = Math.max(lastDue, lastReady);
    double clip =
        Math.min(model.closing(type), type.maxDuration()) < NEVER
            ? NEVER
            : 2 * lastDue + (lastDue > 0 ? 0 : 1);
    // No route gains by leaving after the last window has opened.
    double longest = clip == NEVER ? unclipped : longest(LegMeasure.TIME, Site::service, clip);
    double needed = lastReady + Math.min(type.maxDuration(), longest);
    needed = Math.min(needed, Math.max(Math.max(opening, endReady), lastReturn(clip)));
    double horizon = Math.min(model.closing(type), needed * (1 + Tolerances.BOUND));

    DecimalGrid grid = DecimalGrid.upTo(Math.max(horizon, opening));
    long zero = grid.down(opening);
    long capacity = grid.up(horizon) - zero;
    long[] services = byVertex(site -> grid.down(Math.min(clip, site.service())));
    long[] ready = byVertex(site -> Math.max(0, grid.down(site.ready()) - zero));
    long[] due = byVertex(site -> Math.min(capacity, grid.up(site.due()) - zero));
    ready[0] = Math.max(0, grid.down(endReady) - zero);
    due[0] = Math.min(capacity, grid.up(lastDeparture) - zero);
    long maxDuration = Math.min(capacity, grid.up(type.maxDuration()));
    boolean hasWindows =
        due[0] < 0
            || IntStream.range(0, size)
                .anyMatch(at -> ready[at] > 0 || (at > 0 && due[at] + services[at] < maxDuration));
    long most = hasWindows ? Math.max(0, capacity) : maxDuration;
    long[] times = legs.onGrid(LegMeasure.TIME, clip, grid);
    boolean mayWait = LongStream.of(ready).anyMatch(opens -> opens > 0);
    double waitingCost = mayWait ? type.timeCosts().waiting() / grid.scale() : 0;
    RouteLimit.Windows windows =
        hasWindows ? new RouteLimit.Windows(ready, due, maxDuration, waitingCost) : null;
    boolean followsCost = !hasWindows && model.times().length == 0 && costsFollowDistance();
    limits.add(RouteLimit.of(Quantum.TIME, most, services, times, windows, followsCost, null));
    if (hasWindows && maxDuration < most && maxDuration >= 0)
      limits.add(RouteLimit.of(Quantum.WORK, maxDuration, services, times, null, false, null));
  }

  /** The latest end of a route whose last service starts within its window. */
  private double lastReturn(double clip) {
    double last = 0;
    for (int customer = 1; customer < size; customer++) {
      if (costs[customer * size] == Instance.FORBIDDEN) continue;
      Site site = model.sites().get(customer);
      double home = Math.min(clip, model.time(customer, type.end()));
      last = Math.max(last, site.due() + Math.min(clip, site.service()) + home);
    }
    return last;
  }
}
