package org.wolfepack.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable routing problem. Vertex 0 is the depot and the customers are 1 to n, in input order.
 * Costs are non-negative, but need be neither symmetric nor metric.
 *
 * <p>Each vehicle type sees an instance of its own, in which vertex 0 is its start and its end.
 * With several types, the costs and the capacity here are the most favourable of any, so whatever
 * bounds this CVRP bounds the problem. Methods that take a route take one of {@link TypedRoutes}.
 */
public final class Instance {
  /** The cost of a leg that may not be driven. */
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final String name;
  private final List<String> ids;
  private final double[] costs;
  private final Demands demands;
  private final Fleet fleet;
  private final @Nullable DurationLimit durationLimit;
  private final @Nullable Coordinates coordinates;
  private final int size;
  private final boolean symmetric;
  private final boolean integral;
  private final int forbiddenLegs;
  private final long totalDemand;
  private final CostRange costRange;
  private final @Nullable RichModel model;
  private final List<RouteLimit> limits;
  private final double fixedCost;

  /** By customer, the travel from the start and to the end; empty with no fixed cost. */
  private final double[] out;

  private final double[] home;

  /** Empty if there is one type, which then sees this very instance. */
  private final List<Instance> types;

  /** What an instance has beyond a plain CVRP. */
  private record RichParts(
      @Nullable RichModel model,
      @Nullable TypeProblem type,
      List<Instance> types,
      boolean directed,
      @Nullable CostRange range) {
    static final RichParts NONE = new RichParts(null, null, List.of(), false, null);
  }

  /** Takes over {@code costs}, a row-major matrix whose diagonal is ignored. */
  public Instance(
      String name,
      List<String> ids,
      double[] costs,
      Demands demands,
      Fleet fleet,
      @Nullable DurationLimit durationLimit,
      @Nullable Coordinates coordinates) {
    this(name, ids, costs, demands, fleet, durationLimit, coordinates, RichParts.NONE);
  }

  private Instance(
      String name,
      List<String> ids,
      double[] costs,
      Demands demands,
      Fleet fleet,
      @Nullable DurationLimit durationLimit,
      @Nullable Coordinates coordinates,
      RichParts rich) {
    model = rich.model;
    TypeProblem only = rich.type;
    limits = only == null ? List.of() : List.copyOf(only.limits);
    fixedCost = only == null ? 0 : only.fixedCost();
    out = only == null || fixedCost == 0 ? new double[0] : only.out;
    home = only == null || fixedCost == 0 ? new double[0] : only.home;
    types = rich.types;
    this.name = name;
    this.ids = List.copyOf(ids);
    this.costs = costs;
    this.demands = demands;
    this.fleet = fleet;
    this.durationLimit = durationLimit;
    this.coordinates = coordinates;
    size = ids.size();
    if (costs.length != size * size || demands.amounts().length != size) {
      throw new IllegalArgumentException("costs and demands do not match " + size + " vertices");
    }
    boolean mirrored = Arrays.equals(out, home);
    double dearest = 0;
    boolean whole = true;
    int forbidden = 0;
    for (int i = 0; i < size; i++) {
      costs[i * size + i] = 0;
      for (int j = 0; j < i; j++) {
        double there = costs[i * size + j];
        double back = costs[j * size + i];
        mirrored &= there == back;
        whole &= there == Math.rint(there) && back == Math.rint(back);
        forbidden += (there == FORBIDDEN ? 1 : 0) + (back == FORBIDDEN ? 1 : 0);
        if (there > dearest && there < FORBIDDEN) dearest = there;
        if (back > dearest && back < FORBIDDEN) dearest = back;
      }
    }
    symmetric = mirrored && !rich.directed && limits.stream().allMatch(RouteLimit::isSymmetric);
    forbiddenLegs = forbidden;
    for (Instance type : types) dearest = Math.max(dearest, type.costRange.dearest());
    CostRange range = rich.range;
    if (range == null)
      range = CostRange.of(size, List.of(new CostRange.TypeCosts(0, 1, this::cost)));
    costRange = range.upTo(dearest);
    integral =
        whole
            && range.isDecimal()
            && range.step().stripTrailingZeros().scale() <= 0
            && types.stream().allMatch(Instance::hasIntegralCosts);
    totalDemand = Arrays.stream(demands.amounts()).sum();
  }

  /** The instance of a model; {@code fleet} counts the routes of all types together. */
  public static Instance of(String name, RichModel model, Fleet fleet) {
    int size = model.customers() + 1;
    List<String> ids = model.sites().stream().limit(size).map(Site::id).toList();
    Coordinates all = model.notation().coordinates();
    Coordinates points =
        all == null
            ? null
            : new Coordinates(Arrays.copyOf(all.x(), size), Arrays.copyOf(all.y(), size));
    List<TypeProblem> parts =
        model.types().stream().map(type -> new TypeProblem(model, type)).toList();
    CostRange range = CostRange.of(size, parts.stream().map(TypeProblem::typeCosts).toList());
    BiFunction<TypeProblem, Boolean, Instance> view =
        (part, directed) ->
            new Instance(
                name,
                ids,
                part.costs,
                part.demands,
                fleet,
                part.durationLimit(),
                points,
                new RichParts(model, part, List.of(), directed, range));
    List<Instance> types = parts.stream().map(part -> view.apply(part, false)).toList();
    if (types.size() == 1) return types.get(0);
    // Branches are on arcs or on edges for all types alike.
    boolean directed = !types.stream().allMatch(Instance::isSymmetric);
    if (directed) types = parts.stream().map(part -> view.apply(part, true)).toList();
    double[] least = types.get(0).costs.clone();
    for (Instance type : types) Arrays.setAll(least, leg -> Math.min(least[leg], type.costs[leg]));
    Demands largest =
        types.stream()
            .map(Instance::demands)
            .max(Comparator.comparingLong(Demands::capacity))
            .orElseThrow();
    return new Instance(
        name,
        ids,
        least,
        largest,
        fleet,
        null,
        points,
        new RichParts(model, null, types, directed, range));
  }

  public Instance withFleet(Fleet other) {
    return model != null
        ? of(name, model, other)
        : new Instance(name, ids, costs, demands, other, durationLimit, coordinates);
  }

  /** What it was made from; null for a plain CVRP that was given as one. */
  public @Nullable RichModel model() {
    return model;
  }

  public int typeCount() {
    return Math.max(1, types.size());
  }

  /** The problem as one vehicle type sees it. */
  public Instance ofType(int type) {
    return types.isEmpty() ? this : types.get(type);
  }

  /** The limits on a route of its only type, besides the capacity and {@link #durationLimit}. */
  public List<RouteLimit> limits() {
    return limits;
  }

  /** Whether its costs, capacity and duration limit say all that there is to say. */
  public boolean isPlain() {
    return types.isEmpty() && limits.isEmpty();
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
    return name;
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
    return from == 0 ? out[to] : home[from];
  }

  /** Whether the leg may be driven. */
  public boolean allows(int from, int to) {
    return cost(from, to) < FORBIDDEN;
  }

  /** How many legs the input forbids, counting each direction. */
  public int givenForbiddenLegs() {
    return model == null ? forbiddenLegs : model.forbiddenLegs();
  }

  /** How many costs are {@link #FORBIDDEN}. */
  public int forbiddenLegs() {
    return forbiddenLegs;
  }

  /** The row-major matrix itself, for hot loops. Callers never write to it. */
  public double[] costs() {
    return costs;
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
    return fleet;
  }

  public @Nullable DurationLimit durationLimit() {
    return durationLimit;
  }

  public @Nullable Coordinates coordinates() {
    return coordinates;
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

  /** The fewest routes of any solution, by the fleet rule and the total demand. */
  public int minRoutes() {
    return Math.max(fleet.min(), size == 1 ? 0 : vehiclesFor(totalDemand));
  }

  /** The most routes of any solution. */
  public int maxRoutes() {
    long vehicles = model == null ? Integer.MAX_VALUE : model.vehicles().size();
    return (int) Math.min(Math.min(fleet.max(), customers()), vehicles);
  }

  /** The cost of leaving the depot, visiting the route's stops in order, and returning. */
  public double routeCost(int[] route) {
    Instance own = ofType(TypedRoutes.type(route));
    double total = 0;
    int last = 0;
    for (int stop : TypedRoutes.stops(route)) {
      total += own.cost(last, stop);
      last = stop;
    }
    return total + own.cost(last, 0);
  }

  public long routeLoad(int[] route) {
    long load = 0;
    for (int stop : TypedRoutes.stops(route)) load += demand(stop);
    return load;
  }

  /**
   * Whether a walk, which may repeat customers, is within its vehicle's capacity and {@link
   * #limits}.
   */
  public boolean keepsToLimits(int[] route) {
    Instance own = ofType(TypedRoutes.type(route));
    int[] stops = TypedRoutes.stops(route);
    for (RouteLimit limit : own.limits) {
      if (!limit.admits(stops)) return false;
    }
    // Pricing drops a capacity that holds everything, so a walk with repeats may pass it.
    return own.capacity() >= totalDemand() || routeLoad(stops) <= own.capacity();
  }

  /** Travel plus service time. */
  public double routeDuration(int[] stops) {
    CompensatedSum duration = new CompensatedSum();
    duration.addLegs(this, stops);
    if (durationLimit != null) {
      for (int stop : stops) duration.add(durationLimit.serviceTimes()[stop]);
    }
    return duration.value();
  }

  /** Whether its vehicle can drive a route on allowed legs, within its limits. */
  public boolean fits(int[] route) {
    return keepsToLimits(route)
        && (ofType(TypedRoutes.type(route)).forbiddenLegs == 0 || routeCost(route) < FORBIDDEN)
        && (durationLimit == null || routeDuration(route) <= durationLimit.tolerated());
  }
}
