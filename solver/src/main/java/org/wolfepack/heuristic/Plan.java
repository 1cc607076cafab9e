package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The solution being edited. It keeps to the fleet, but its routes may break their limits at a
 * penalty. Optional customers may be in no route. Edits are tentative until {@link #commit}; {@link
 * #rollBack} restores the routes edited.
 */
final class Plan {
  static final int UNROUTED = -1;

  final SearchModel model;
  final Penalties penalties;

  /** Routes from {@code slots} on are empty; between edits, those before are not. */
  final PlanRoute[] routes;

  int slots;

  /** The number of routes that are not empty, and how many there may be. */
  int used;

  int routeLimit;

  /** By customer. */
  final int[] routeOf;

  /** By type, the vehicles that have no route. */
  final int[] spare;

  /** The routes edited since the last commit. */
  final int[] edited;

  int editedCount;
  final boolean[] isEdited;

  /**
   * As of the last commit: the cost with the prizes forgone but without penalties, and the limits
   * broken, as bits.
   */
  double cost;

  int breaches;
  double meanRouteCost;

  /** All that the search has done, in units of about one insertion place tried. */
  long work;

  private final PlanRoute[] saved;
  private final int[] single = new int[1];
  private final double[] excess = new double[Penalties.LIMITS];

  Plan(SearchModel model, Penalties penalties) {
    this.model = model;
    this.penalties = penalties;
    int size = model.customers + 1;
    routes = new PlanRoute[size];
    saved = new PlanRoute[size];
    RouteSegment segment = new RouteSegment(model);
    for (int r = 0; r < size; r++) {
      routes[r] = new PlanRoute(model, segment, model.vehicles[0]);
      saved[r] = new PlanRoute(model, segment, model.vehicles[0]);
    }
    routeOf = new int[size];
    Arrays.fill(routeOf, UNROUTED);
    isEdited = new boolean[size];
    edited = new int[size];
    spare = new int[model.vehicles.length];
    for (SearchVehicle vehicle : model.vehicles) spare[vehicle.type()] = vehicle.count();
  }

  /**
   * Replaces the plan by {@code trips}, which may leave customers out. Those beyond the fleet are
   * dropped, and one whose type has run out gets another. No edit opens more than {@code limit}.
   */
  void load(List<Trip> trips, int limit) {
    routeLimit = Math.max(model.minRoutes, Math.min(model.maxRoutes, limit));
    for (int r = 0; r < slots; r++) remove(r, 1, routes[r].size);
    for (Trip trip : trips.subList(0, Math.min(trips.size(), model.maxRoutes))) {
      int type = trip.vehicle().type();
      while (spare[type] == 0) type = (type + 1) % spare.length;
      assign(used, model.vehicles[type]);
      splice(used, 1, 0, trip.stops(), trip.stops().length);
    }
    commit();
  }

  int emptySlot() {
    int r = used == slots ? slots : 0;
    while (routes[r].size > 0) r++;
    return r;
  }

  void insert(int r, int after, int customer) {
    single[0] = customer;
    splice(r, after + 1, 0, single, 1);
  }

  void remove(int r, int from, int count) {
    splice(r, from, count, single, 0);
  }

  /** See {@link PlanRoute#splice}. Those who leave may already have entered another route. */
  void splice(int r, int from, int count, int[] entering, int length) {
    PlanRoute route = edit(r);
    for (int p = from; p < from + count; p++) {
      if (routeOf[route.stops[p]] == r) routeOf[route.stops[p]] = UNROUTED;
    }
    for (int k = 0; k < length; k++) routeOf[entering[k]] = r;
    route.splice(from, count, entering, length);
    count(route, 1);
  }

  void assign(int r, SearchVehicle vehicle) {
    if (routes[r].vehicle.type() == vehicle.type()) return;
    edit(r).assign(vehicle);
    count(routes[r], 1);
  }

  /** With the cost of its waiting. */
  double penalty(PlanRoute route) {
    return penalties.of(route.excess) + route.waitingCost;
  }

  /** What {@code whole} would pay as a route of this vehicle. */
  double penalty(SearchVehicle vehicle, RouteSegment whole) {
    whole.measure(vehicle, excess);
    return penalties.of(excess) + whole.waitingCost(vehicle);
  }

  /** The penalty on carrying so much. */
  double burden(SearchVehicle vehicle, long load, long volume) {
    return penalties.of(Penalties.LOAD, load - vehicle.capacity())
        + penalties.of(Penalties.VOLUME, volume - vehicle.volume());
  }

  /** Cost plus penalties. */
  double value(PlanRoute route) {
    return route.cost + penalty(route);
  }

  /** How much the tentative edits add to the value. */
  double change() {
    double change = 0;
    for (int e = 0; e < editedCount; e++)
      change +=
          value(routes[edited[e]]) - value(saved[e]) + (saved[e].prize - routes[edited[e]].prize);
    return change;
  }

  void commit() {
    for (int e = 0; e < editedCount; e++) isEdited[edited[e]] = false;
    editedCount = 0;
    cost = 0;
    breaches = 0;
    double won = 0;
    for (int r = slots - 1; r >= 0; r--) {
      PlanRoute route = routes[r];
      cost += route.cost + route.waitingCost;
      won += route.prize;
      breaches |= route.breaches;
      if (route.size == 0) {
        routes[r] = routes[--slots];
        routes[slots] = route;
        claimCustomers(r);
      }
    }
    meanRouteCost = cost / Math.max(1, slots);
    cost += model.prizes.total - won;
  }

  void rollBack() {
    for (int e = 0; e < editedCount && model.prizes.any; e++) {
      PlanRoute route = routes[edited[e]];
      for (int p = 1; p <= route.size; p++) routeOf[route.stops[p]] = UNROUTED;
    }
    for (int e = 0; e < editedCount; e++) {
      int r = edited[e];
      count(routes[r], -1);
      routes[r].copyFrom(saved[e]);
      count(routes[r], 1);
      isEdited[r] = false;
      claimCustomers(r);
    }
    editedCount = 0;
    slots = used;
  }

  /** Between edits. */
  Individual snapshot() {
    List<Trip> trips = new ArrayList<>(slots);
    double[] total = new double[Penalties.LIMITS];
    for (int r = 0; r < slots; r++) {
      trips.add(routes[r].toTrip());
      for (int limit = 0; limit < total.length; limit++) total[limit] += routes[r].excess[limit];
    }
    return new Individual(model, trips, cost, total);
  }

  /** Saves a route, and takes it out of the counts until its edit is done. */
  private PlanRoute edit(int r) {
    if (!isEdited[r]) {
      isEdited[r] = true;
      saved[editedCount].copyFrom(routes[r]);
      edited[editedCount++] = r;
      slots = Math.max(slots, r + 1);
    }
    if (!model.loadOnly) work += Work.JOIN * (routes[r].size + 2L);
    count(routes[r], -1);
    return routes[r];
  }

  private void count(PlanRoute route, int sign) {
    if (route.size == 0) return;
    used += sign;
    spare[route.vehicle.type()] -= sign;
  }

  private void claimCustomers(int r) {
    PlanRoute route = routes[r];
    for (int p = 1; p <= route.size; p++) routeOf[route.stops[p]] = r;
  }
}
