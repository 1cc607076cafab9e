package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;

/**
 * The solution being edited. Routes may be too heavy or too long, at a penalty. Edits are tentative
 * until {@link #commit}; {@link #rollBack} restores just the routes edited.
 */
final class Plan {
  static final int UNROUTED = -1;

  final Instance instance;
  final Penalties penalties;
  private final Penalty overload;
  private final Penalty overtime;
  private final long capacity;
  private final double maxDuration;
  private final double[] serviceTimes;

  /** Routes from {@code slots} on are empty; between edits, those before are not. */
  private final PlanRoute[] routes;

  private final int[] routeOf;
  private int slots;
  private int used;
  private int routeLimit;

  private final PlanRoute[] saved;
  private final boolean[] isEdited;
  private final int[] edited;
  private int editedCount;
  private int committedSlots;

  private double cost;
  private long excessLoad;
  private double excessTime;

  Plan(Instance instance, Penalties penalties) {
    this.penalties = penalties;
    this.instance = instance;
    int size = instance.size();
    capacity = instance.capacity();
    DurationLimit limit = instance.durationLimit();
    maxDuration = limit == null ? Double.POSITIVE_INFINITY : limit.tolerated();
    serviceTimes = limit == null ? new double[size] : limit.serviceTimes();
    overload = penalties.overload;
    overtime = penalties.overtime;
    routes = new PlanRoute[size];
    saved = new PlanRoute[size];
    Arrays.setAll(routes, r -> new PlanRoute());
    Arrays.setAll(saved, r -> new PlanRoute());
    routeOf = new int[size];
    Arrays.fill(routeOf, UNROUTED);
    isEdited = new boolean[size];
    edited = new int[size];
  }

  /** Replaces the plan by {@code given}, which may leave customers out. */
  void load(List<int[]> given) {
    for (int r = 0; r < slots; r++) {
      if (routes[r].size > 0) remove(r, 1, routes[r].size);
    }
    for (int[] stops : given) {
      int r = used;
      for (int p = 0; p < stops.length; p++) insert(r, p, stops[p]);
    }
    commit();
  }

  List<int[]> toRoutes() {
    List<int[]> copy = new ArrayList<>(slots);
    for (int r = 0; r < slots; r++) copy.add(routes[r].customers());
    return copy;
  }

  PlanRoute route(int r) {
    return routes[r];
  }

  int routeOf(int customer) {
    return routeOf[customer];
  }

  int slots() {
    return slots;
  }

  /** The number of non-empty routes. */
  int used() {
    return used;
  }

  int emptySlot() {
    if (used == slots) return slots;
    int r = 0;
    while (routes[r].size > 0) r++;
    return r;
  }

  boolean isEdited(int r) {
    return isEdited[r];
  }

  int editedCount() {
    return editedCount;
  }

  int edited(int index) {
    return edited[index];
  }

  void insert(int r, int after, int customer) {
    PlanRoute route = edit(r);
    if (route.size == 0) used++;
    slots = Math.max(slots, r + 1);
    route.insert(instance, serviceTimes, after, customer);
    routeOf[customer] = r;
  }

  void remove(int r, int from, int count) {
    PlanRoute route = edit(r);
    for (int p = from; p < from + count; p++) routeOf[route.stops[p]] = UNROUTED;
    route.remove(instance, serviceTimes, from, count);
    if (route.size == 0) used--;
  }

  /** The penalty that {@code demand} more would add to a route. */
  double extraOverload(PlanRoute route, long demand) {
    long excess = route.load - capacity;
    return overload.ofUnits(demand + (excess & (excess >> 63)));
  }

  /** The penalty that serving {@code customer} by a {@code detour} would add to a route. */
  double extraOvertime(PlanRoute route, int customer, double detour) {
    double excess = route.cost + route.service - maxDuration;
    return overtime.of(excess + detour + serviceTimes[customer]) - overtime.of(excess);
  }

  /** How much the tentative edits add to cost plus penalties. */
  double change() {
    double change = 0;
    for (int e = 0; e < editedCount; e++) change += value(routes[edited[e]]) - value(saved[e]);
    return change;
  }

  /** Whether the tentative edits save more than {@code least}. */
  boolean gainsOver(double least) {
    if (!(change() < -least)) return false;
    // A huge leg that came and went between two edits has left its rounding error in the totals.
    for (int e = 0; e < editedCount; e++) routes[edited[e]].resum(serviceTimes);
    return change() < -least;
  }

  void commit() {
    for (int e = 0; e < editedCount; e++) {
      routes[edited[e]].resum(serviceTimes);
      isEdited[edited[e]] = false;
    }
    editedCount = 0;
    cost = 0;
    excessLoad = 0;
    excessTime = 0;
    for (int r = slots - 1; r >= 0; r--) {
      PlanRoute route = routes[r];
      cost += route.cost;
      excessLoad += Math.max(0, route.load - capacity);
      double over = route.cost + route.service - maxDuration;
      if (over > 0) excessTime += over;
      if (route.size == 0) {
        routes[r] = routes[--slots];
        routes[slots] = route;
        claimCustomers(r);
      }
    }
    committedSlots = slots;
  }

  void rollBack() {
    for (int e = 0; e < editedCount; e++) {
      int r = edited[e];
      routes[r].copyFrom(saved[e]);
      isEdited[r] = false;
      claimCustomers(r);
    }
    editedCount = 0;
    slots = committedSlots;
    used = committedSlots;
  }

  /** The travel cost as of the last commit. */
  double cost() {
    return cost;
  }

  boolean isFeasible() {
    return excessLoad == 0 && excessTime == 0;
  }

  long excessLoad() {
    return excessLoad;
  }

  double excessTime() {
    return excessTime;
  }

  Individual snapshot() {
    return new Individual(new Solution(toRoutes(), cost), instance.size(), excessLoad, excessTime);
  }

  double overloadOf(long load) {
    return overload.ofUnits(load - capacity);
  }

  double penalty(PlanRoute route) {
    return overloadOf(route.load) + overtime.of(route.cost + route.service - maxDuration);
  }

  /** No edit opens a route beyond this many. */
  int routeLimit() {
    return routeLimit;
  }

  void limitRoutes(int limit) {
    routeLimit = Math.max(instance.minRoutes(), Math.min(instance.maxRoutes(), limit));
  }

  private double value(PlanRoute route) {
    return route.cost + penalty(route);
  }

  private PlanRoute edit(int r) {
    if (!isEdited[r]) {
      isEdited[r] = true;
      saved[editedCount].copyFrom(routes[r]);
      edited[editedCount++] = r;
    }
    return routes[r];
  }

  private void claimCustomers(int r) {
    PlanRoute route = routes[r];
    for (int p = 1; p <= route.size; p++) routeOf[route.stops[p]] = r;
  }
}
