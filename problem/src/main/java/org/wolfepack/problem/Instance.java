package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable routing problem. Vertex 0 is the depot and the customers are 1 to n, in input order.
 * Costs are non-negative, but need be neither symmetric nor metric.
 *
 * <p>Each vehicle type sees an instance of its own, in which vertex 0 is its start and its end.
 * With several types, the costs and the capacity here are the most favourable of any, so whatever
 * bounds this CVRP bounds the problem.
 */
public final class Instance {
  /** The cost of a leg that may not be driven. */
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final Whole whole;
  private final TypeView view;
  private final List<String> ids;
  private final int size;
  private final double[] costs;
  private final Demands demands;
  private final List<RouteLimit> limits;
  private final double fixedCost;

  /** Empty if there is one type, which then sees this very instance. */
  private final List<Instance> types;

  private final boolean symmetric;
  private final boolean integral;
  private final int forbiddenLegs;
  private final long totalDemand;
  private final CostRange costRange;
  private final boolean hasOptionalStops;
  private final int fewestRoutes;

  /** The limit on time of its only type, if waiting has a cost. */
  private final @Nullable RouteLimit paidTime;

  /** Outwards and homewards; empty until {@link #shortestWays} is asked. */
  private volatile List<double[]> ways = List.of();

  /** What the instances of all types have in common. */
  private record Whole(String name, RoutingModel model, Fleet fleet, CostRange range) {}

  private Instance(Whole whole, TypeView view, List<Instance> types, boolean directed) {
    this.whole = whole;
    this.view = view;
    size = whole.model.customers() + 1;
    ids = whole.model.sites().stream().limit(size).map(Site::id).toList();
    costs = view.costs();
    demands = view.demands();
    limits = view.limits();
    fixedCost = view.fixedCost();

    this.types = types;
    paidTime = limits.stream().filter(limit -> limit.waitingCost() > 0).findFirst().orElse(null);

    double dearest = paidTime == null ? 0 : paidTime.waitingCost() * (double) paidTime.capacity();
    boolean wholeCosts = true;
    int forbidden = 0;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double cost = from == to ? 0 : costs[from * size + to];
        wholeCosts = wholeCosts && cost == Math.rint(cost);
        if (cost == FORBIDDEN) forbidden++;
        else if (cost > dearest) dearest = cost;
      }
    }
    symmetric = !directed && view.isSymmetric(size);
    forbiddenLegs = forbidden;
    for (Instance type : types) dearest = Math.max(dearest, type.costRange.dearest());
    costRange = whole.range.upTo(dearest);
    integral =
        wholeCosts
            && whole.range.isDecimal()
            && whole.range.step().stripTrailingZeros().scale() <= 0
            && types.stream().allMatch(Instance::hasIntegralCosts);
    totalDemand = Arrays.stream(demands.amounts()).sum();
    hasOptionalStops = IntStream.range(1, size).anyMatch(this::isOptional);
    fewestRoutes = vehiclesFor(IntStream.range(1, size).toArray());
  }

  /** A CVRP. It takes over {@code costs}, a row-major matrix whose diagonal is ignored. */
  public static Instance cvrp(
      String name,
      List<String> ids,
      double[] costs,
      Demands demands,
      Fleet fleet,
      @Nullable DurationLimit durationLimit,
      @Nullable Coordinates coordinates) {
    return of(name, RoutingModel.cvrp(ids, costs, demands, durationLimit, coordinates), fleet);
  }

  /** The instance of a model; {@code fleet} counts the routes of all types together. */
  public static Instance of(String name, RoutingModel model, Fleet fleet) {
    Map<TypeLegs.LegChoice, TypeLegs> legs = new HashMap<>();
    List<TypeProblem> parts = new ArrayList<>();
    for (VehicleType type : model.types()) {
      TypeLegs.LegChoice choice = TypeLegs.LegChoice.of(model, type);
      parts.add(
          new TypeProblem(
              legs.computeIfAbsent(choice, own -> new TypeLegs(model.seenBy(type), own)), type));
    }
    CostRange range = CostRange.of(model, parts);
    Whole whole = new Whole(name, model, fleet, range);
    List<TypeView> views = parts.stream().map(TypeProblem::view).toList();
    // Branches are on arcs or on edges for all types alike.
    boolean directed =
        views.size() > 1
            && !views.stream().allMatch(view -> view.isSymmetric(model.customers() + 1));
    List<Instance> types =
        views.stream().map(view -> new Instance(whole, view, List.of(), directed)).toList();
    return types.size() == 1
        ? types.get(0)
        : new Instance(whole, TypeView.mostFavourable(views), types, directed);
  }

  public Instance withFleet(Fleet other) {
    return of(name(), model(), other);
  }

  /** The problem as its user states it. */
  public RoutingModel model() {
    return whole.model;
  }

  public int typeCount() {
    return Math.max(1, types.size());
  }

  /** The problem as one vehicle type sees it. */
  public Instance ofType(int type) {
    return types.isEmpty() ? this : types.get(type);
  }

  /** The limits on a route of its only type, besides the capacity. */
  public List<RouteLimit> limits() {
    return limits;
  }

  /**
   * Whether the load and the costs of its legs tell if a route can be driven, and every customer
   * must be served, as in a CVRP. Techniques that see nothing else need that.
   */
  public boolean dependsOnLoadAndCostAlone() {
    return types.isEmpty()
        && !hasOptionalStops
        && limits.stream().allMatch(limit -> limit.inCosts() != null);
  }

  /** False only if no route of any type can have this leg. */
  public boolean mayDrive(int from, int to) {
    for (Instance type : types) {
      if (type.mayDrive(from, to)) return true;
    }
    for (RouteLimit limit : limits) {
      if (!limit.allows(from, to)) return false;
    }
    return types.isEmpty() && allows(from, to);
  }

  public String name() {
    return whole.name;
  }

  /** The input's own ids, by vertex. */
  public List<String> ids() {
    return ids;
  }

  /** The number of vertices, the depot included. */
  public int size() {
    return size;
  }

  public int customers() {
    return size - 1;
  }

  public double cost(int from, int to) {
    return costs[from * size + to];
  }

  /** What a route of its only type costs besides its travel; half is on each leg at the depot. */
  public double fixedCost() {
    return fixedCost;
  }

  /** A leg's cost without the fixed cost, which in one double would take its last digits. */
  public double travel(int from, int to) {
    if (fixedCost == 0 || (from > 0 && to > 0)) return cost(from, to);
    return from == 0 ? view.out()[to] : view.home()[from];
  }

  /** Whether the leg may be driven. */
  public boolean allows(int from, int to) {
    return cost(from, to) < FORBIDDEN;
  }

  /** By vertex, the least cost of a way from the depot, or of one back to it. */
  public double[] shortestWays(boolean outward) {
    if (ways.isEmpty()) {
      double[] noTolls = new double[size];
      double[] out = ShortestPaths.fromDepot(this, noTolls, true);
      ways = List.of(out, symmetric ? out : ShortestPaths.fromDepot(this, noTolls, false));
    }
    return ways.get(outward ? 0 : 1).clone();
  }

  /** How many costs are {@link #FORBIDDEN}. */
  public int forbiddenLegs() {
    return forbiddenLegs;
  }

  /** The row-major matrix itself, for hot loops. Callers never write to it. */
  public double[] costs() {
    return costs;
  }

  /** The cost of leaving a customer out; {@link Site#COMPULSORY} if it must be served. */
  public double penalty(int customer) {
    return model().sites().get(customer).penalty();
  }

  public boolean isOptional(int customer) {
    return model().sites().get(customer).isOptional();
  }

  /** What every solution delivers to a customer. */
  public long compulsoryDemand(int customer) {
    return hasOptionalStops && isOptional(customer) ? 0 : demand(customer);
  }

  public boolean hasOptionalStops() {
    return hasOptionalStops;
  }

  /** Whether some route costs more than its legs do, since it pays for waiting. */
  public boolean paysForWaiting() {
    return paidTime != null || types.stream().anyMatch(Instance::paysForWaiting);
  }

  /** What one unit of waiting costs its only type. */
  public double waitingRate() {
    return paidTime == null ? 0 : paidTime.waitingCost();
  }

  /** The units of waiting for which a route of its only type pays. */
  public long waiting(int[] stops) {
    return paidTime == null || stops.length == 0 ? 0 : paidTime.waiting(stops);
  }

  /** What a route of its only type costs besides its legs. */
  public double waitingCost(int[] stops) {
    return waitingRate() * (double) waiting(stops);
  }

  public Demands demands() {
    return demands;
  }

  public long demand(int vertex) {
    return demands.amounts()[vertex];
  }

  public long capacity() {
    return demands.capacity();
  }

  public long totalDemand() {
    return totalDemand;
  }

  public Fleet fleet() {
    return whole.fleet;
  }

  /** The limit on time as one on costs, if costs are times. */
  public @Nullable DurationLimit durationLimit() {
    return limits.isEmpty() ? null : limits.get(0).inCosts();
  }

  /** Whether a route and its reverse always cost the same, and are both feasible or neither. */
  public boolean isSymmetric() {
    return symmetric;
  }

  /** Whether every cost is a whole number, so that bounds may be rounded up. */
  public boolean hasIntegralCosts() {
    return integral;
  }

  public CostRange costRange() {
    return costRange;
  }

  /** The fewest vehicles that a non-empty customer set with this demand needs. */
  public int vehiclesFor(long demand) {
    long capacity = Math.max(1, capacity());
    return (int) Math.min(Integer.MAX_VALUE, Math.max(1, (demand + capacity - 1) / capacity));
  }

  /**
   * The fewest vehicles that carry the demands and the pickups of those of some customers who must
   * be served.
   */
  public int vehiclesFor(int[] customers) {
    boolean any = false;
    long delivered = 0;
    long collected = 0;
    for (int customer : customers) {
      Site site = model().sites().get(customer);
      if (site.isOptional()) continue;
      any = true;
      delivered += site.demand();
      collected += site.pickup(0);
    }
    if (collected == 0) return any ? vehiclesFor(delivered) : 0;
    long byPickups = (collected - 1) / Math.max(1, model().largestCapacity()) + 1;
    return Math.max(vehiclesFor(delivered), (int) Math.min(Integer.MAX_VALUE, byPickups));
  }

  /** The fewest routes of any solution, by the fleet rule and the loads. */
  public int minRoutes() {
    return Math.max(fleet().min(), fewestRoutes);
  }

  /** What the largest of some vehicles carry together, of as many as the fleet rule allows. */
  public long room(List<VehicleType> among, ToLongFunction<VehicleType> limit) {
    long total = 0;
    int left = maxRoutes();
    for (VehicleType type :
        among.stream().sorted(Comparator.comparingLong(limit).reversed()).toList()) {
      int used = Math.min(left, type.count());
      if (used > 0 && limit.applyAsLong(type) == VehicleType.NO_LIMIT) return Long.MAX_VALUE;
      total += used * limit.applyAsLong(type);
      left -= used;
    }
    return total;
  }

  /** The most routes of any solution. */
  public int maxRoutes() {
    return Math.min(Math.min(fleet().max(), customers()), model().vehicles().size());
  }

  /** The cost of leaving the depot, visiting the route's stops in order, waiting, and returning. */
  public double routeCost(Route route) {
    Instance own = ofType(route.type());
    double total = 0;
    int last = 0;
    for (int stop : route.stops()) {
      total += own.cost(last, stop);
      last = stop;
    }
    return total + own.cost(last, 0) + own.waitingCost(route.stops());
  }

  public long load(int[] customers) {
    long load = 0;
    for (int customer : customers) load += demand(customer);
    return load;
  }

  /**
   * Whether a walk, which may repeat customers, is within its vehicle's capacity and {@link
   * #limits}.
   */
  public boolean keepsToLimits(Route route) {
    Instance own = ofType(route.type());
    int[] stops = route.stops();
    for (RouteLimit limit : own.limits) {
      if (!limit.admits(stops)) return false;
    }
    // Pricing drops a capacity that holds everything, so a walk with repeats may pass it.
    return own.capacity() >= totalDemand() || load(stops) <= own.capacity();
  }

  /** Whether its vehicle can drive a route on allowed legs, within its limits. */
  public boolean fits(Route route) {
    return keepsToLimits(route)
        && (ofType(route.type()).forbiddenLegs == 0 || routeCost(route) < FORBIDDEN);
  }
}
