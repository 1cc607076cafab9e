package org.wolfepack.heuristic;

import java.util.SplittableRandom;

/**
 * The recreate step: each waiting customer goes to its cheapest place, penalties included, but now
 * and then a route is overlooked (a "blink"). A route that outgrows its vehicle may get another. An
 * optional customer gets only a place that breaks no limit further, and that its prize pays for.
 */
final class GreedyInsertion {
  private static final int MEAN_BLINK_GAP = 100;

  /** The routes of this many neighbours are tried. */
  private static final int NEAR = 12;

  private static final int MOST_SCANNED = 128;

  /** No first customer could bear a whole fixed cost, so one queue in so many is charged less. */
  private static final int DISCOUNT_ODDS = 4;

  private static final double MOST_DISCOUNTED_SHARE = 0.5;

  /**
   * A far cluster pays only once its first customer is in, so one queue in so many takes some at a
   * loss.
   */
  private static final int BOLD_ODDS = 3;

  /** A share of the penalties that is only their rounding. */
  private static final double NOISE = 1e-9;

  private final Plan plan;
  private final SearchModel model;
  private final Neighbours neighbours;
  private final InsertionQueue queue;
  private final SplittableRandom random;
  private final RouteSegment segment;

  /** By type, a route with no customers. */
  private final PlanRoute[] unused;

  private final int[] routeOfBit = new int[Long.SIZE];
  private int roving;
  private int untilBlink = MEAN_BLINK_GAP;
  private double fixedShare = 1;

  /** The optional customers that may yet be taken at any price. */
  private int boldLeft;

  /** Whether the customer at hand may be left out. */
  private boolean optional;

  private double bestPrice;
  private int bestRoute;
  private int bestPlace;
  private SearchVehicle bestVehicle;

  GreedyInsertion(Plan plan, Neighbours neighbours, InsertionQueue queue, SplittableRandom random) {
    this.plan = plan;
    this.neighbours = neighbours;
    this.queue = queue;
    this.random = random;
    model = plan.model;
    segment = new RouteSegment(model);
    bestVehicle = model.vehicles[0];
    unused = new PlanRoute[model.vehicles.length];
    for (SearchVehicle vehicle : model.vehicles) {
      unused[vehicle.type()] = new PlanRoute(model, segment, vehicle);
    }
  }

  /** Readies the customers who are now in the queue. */
  void start() {
    queue.shuffle();
    fixedShare = random.nextInt(DISCOUNT_ODDS) == 0 ? random.nextDouble(MOST_DISCOUNTED_SHARE) : 1;
    if (model.prizes.any)
      boldLeft = random.nextInt(BOLD_ODDS) > 0 ? 0 : random.nextBoolean() ? 1 : queue.size();
  }

  /** Inserts everyone, or gives up, emptying the queue, once that costs over {@code allowance}. */
  boolean insertWithin(double allowance) {
    // Any of the prizes may yet be won, and each that is not counts as a price.
    double left = allowance + queue.prize();
    while (queue.size() > 0 && left > 0) left -= insertNext(false);
    boolean done = queue.size() == 0;
    queue.clear();
    return done;
  }

  /** Inserts one customer for good, in the best of all routes unless they are very many. */
  void build() {
    boolean few = plan.slots <= MOST_SCANNED;
    if (!few) plan.commit();
    insertNext(few);
  }

  /** Inserts one customer and returns the price, trying all routes or only the promising ones. */
  private double insertNext(boolean everywhere) {
    int customer = queue.take();
    plan.work += Work.INSERTION;
    bestPrice = Double.POSITIVE_INFINITY;
    bestRoute = Plan.UNROUTED;
    boolean mustOpen = plan.used + queue.size() < model.minRoutes;
    optional = model.prizes.optional[customer] && !mustOpen;
    if (optional && boldLeft-- <= 0) bestPrice = model.prizes.values[customer];
    if (!mustOpen && !everywhere) tryPromisingRoutes(customer);
    if (!mustOpen && bestRoute == Plan.UNROUTED && (everywhere || !optional)) {
      for (int r = 0; r < plan.slots; r++) tryRoute(r, customer);
    }
    if (plan.used < plan.routeLimit) tryNewRoutes(customer);
    if (optional && bestRoute == Plan.UNROUTED) return model.prizes.values[customer];
    plan.assign(bestRoute, bestVehicle);
    plan.insert(bestRoute, bestPlace, customer);
    return bestPrice;
  }

  /** The ruined routes, which have room, then those that pass nearby. */
  private void tryPromisingRoutes(int customer) {
    // A set of routes modulo 64 fits a register. A clash only hides a route, as a blink does.
    long tried = 0;
    for (int e = 0; e < plan.editedCount; e++) {
      tried |= 1L << plan.edited[e];
      tryRoute(plan.edited[e], customer);
    }
    // Spare capacity anywhere must stay within reach, or a tight fleet could not be packed.
    if (++roving >= plan.slots) roving = 0;
    long nearby = 1L << roving;
    routeOfBit[roving & 63] = roving;
    int[] near = neighbours.of(customer);
    for (int i = Math.min(NEAR, near.length - 1); i > 0; i--) {
      int r = plan.routeOf[near[i]];
      nearby |= 1L << r;
      routeOfBit[r & 63] = r;
    }
    for (nearby &= ~tried; nearby != 0; nearby &= nearby - 1) {
      int r = routeOfBit[Long.numberOfTrailingZeros(nearby)];
      if (r != Plan.UNROUTED) tryRoute(r, customer);
    }
  }

  private void tryRoute(int r, int customer) {
    PlanRoute route = plan.routes[r];
    if (route.size == 0) return;
    plan.work += 2;
    SearchVehicle vehicle = route.vehicle;
    double burden = extraBurden(route, vehicle, customer);
    double least = burden;
    for (int type = 0; type < unused.length && burden > 0; type++) {
      SearchVehicle other = model.vehicles[type];
      if (type == route.vehicle.type() || plan.spare[type] == 0) continue;
      if (!other.canStandInFor(route.vehicle)) continue;
      plan.work += 2;
      double price =
          other.cost(route.distance)
              - route.vehicle.cost(route.distance)
              + extraBurden(route, other, customer);
      if (price >= least) continue;
      least = price;
      vehicle = other;
    }
    if (least < bestPrice) tryPlaces(r, route, vehicle, customer, least, burden);
  }

  private void tryNewRoutes(int customer) {
    for (PlanRoute route : unused) {
      SearchVehicle vehicle = route.vehicle;
      double fixed = fixedShare * vehicle.fixedCost();
      if (plan.spare[vehicle.type()] == 0) continue;
      if (fixed + vehicle.rate() * route.detour(0, customer) >= bestPrice) continue;
      double burden = extraBurden(route, vehicle, customer);
      tryPlaces(plan.emptySlot(), route, vehicle, customer, fixed + burden, burden);
    }
  }

  /** The penalties that one more customer adds at any place, if the route gets this vehicle. */
  private double extraBurden(PlanRoute route, SearchVehicle vehicle, int customer) {
    long load = route.load + model.demands[customer];
    if (model.loadOnly) {
      return plan.penalties.of(Penalties.LOAD, load - vehicle.capacity()) - plan.penalty(route);
    }
    long unskilled = vehicle.visits()[customer * model.words + RouteSegment.UNSKILLED];
    return plan.burden(vehicle, load, route.volume() + model.volumes[customer])
        - plan.burden(route.vehicle, route.load, route.volume())
        + plan.penalties.of(Penalties.SKILL, unskilled);
  }

  /** Any place costs {@code base}, and {@code burden} in the route's present vehicle. */
  private void tryPlaces(
      int r, PlanRoute route, SearchVehicle vehicle, int customer, double base, double burden) {
    if (optional && extraBurden(route, vehicle, customer) > 0) return;
    plan.work += route.size + Work.ROUTE;
    int nearest = route.cheapestPlace(customer);
    double served = base + model.serviceCost(vehicle, customer);
    double least = served + vehicle.rate() * route.detour(nearest, customer);
    if (least >= bestPrice) return;
    if (model.loadOnly) {
      offer(r, nearest, vehicle, least);
      return;
    }
    double known = plan.penalty(route) + burden;
    double bearable = (plan.penalties.of(route.excess) + burden) * (1 + NOISE);
    offer(r, nearest, vehicle, least + penaltyWith(route, nearest, customer, bearable) - known);
    // Only for its times or its pickups can a longer detour be the better one.
    for (int place = 0; model.orderMatters && least < bestPrice && place <= route.size; place++) {
      double late = plan.penalties.of(Penalties.TIME, route.leastWarp(place, customer));
      if (least + late - known >= bestPrice || place == nearest) continue;
      plan.work++;
      double price = served + vehicle.rate() * route.detour(place, customer);
      if (price >= bestPrice) continue;
      offer(r, place, vehicle, price + penaltyWith(route, place, customer, bearable) - known);
    }
  }

  /**
   * Infinite if an optional customer would take the penalties on limits beyond {@code bearable}.
   */
  private double penaltyWith(PlanRoute route, int place, int customer, double bearable) {
    plan.work += Work.PRICE;
    route.beginUpTo(place, segment);
    segment.visit(route.vehicle, customer);
    route.endFrom(place + 1, segment);
    double penalty = plan.penalty(route.vehicle, segment);
    if (optional && penalty > bearable + segment.waitingCost(route.vehicle))
      return Double.POSITIVE_INFINITY;
    return model.estimatesCosts ? penalty + misestimate(route, place, customer) : penalty;
  }

  /** By how much the route in the segment costs more than its detour suggests. */
  private double misestimate(PlanRoute route, int place, int customer) {
    SearchVehicle vehicle = route.vehicle;
    double before = route.size == 0 ? vehicle.fixedCost() : route.cost;
    return segment.cost(vehicle)
        - before
        - vehicle.rate() * route.detour(place, customer)
        - model.serviceCost(vehicle, customer);
  }

  private void offer(int r, int place, SearchVehicle vehicle, double price) {
    if (price >= bestPrice) return;
    if (bestRoute != Plan.UNROUTED && --untilBlink == 0) {
      untilBlink = 2 + random.nextInt(2 * MEAN_BLINK_GAP);
      return;
    }
    bestRoute = r;
    bestPlace = place;
    bestVehicle = vehicle;
    bestPrice = price;
  }
}
