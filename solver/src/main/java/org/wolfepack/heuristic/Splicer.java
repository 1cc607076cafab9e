package org.wolfepack.heuristic;

/**
 * Carries out the local search's moves, and keeps the index from which they are estimated.
 * Estimates know only distance and load. Where there are other limits, a move is next priced from
 * segments, and in any case it stands only if it truly gains.
 */
final class Splicer {
  /** Gains below this share of the values could be rounding, and would let the descent cycle. */
  private static final double LEAST_GAIN = 1e-13;

  final int[] position;

  /** By site, the load and the distance of its route up to it; nothing at a depot. */
  final long[] loadUpTo;

  final double[] distanceUpTo;

  /** By customer, the clock when its route last changed. */
  final long[] changedAt;

  /** By customer, its longer leg plus its route's penalty: about the longest useful new leg. */
  final double[] reach;

  long clock;

  private final Plan plan;
  private final SearchModel model;
  private final RouteSegment segment;
  private final int[] first;
  private final int[] second;

  Splicer(Plan plan) {
    this.plan = plan;
    model = plan.model;
    segment = new RouteSegment(model);
    position = new int[model.sites];
    loadUpTo = new long[model.sites];
    distanceUpTo = new double[model.sites];
    changedAt = new long[model.sites];
    reach = new double[model.sites];
    first = new int[model.sites];
    second = new int[model.sites];
  }

  /** Exchanges {@code a} customers from position {@code i} of r with {@code b} from j of s. */
  boolean exchange(int r, int i, int a, boolean flipA, int s, int j, int b, boolean flipB) {
    PlanRoute one = plan.routes[r];
    PlanRoute other = plan.routes[s];
    if (!model.loadOnly) {
      double left = plan.value(one) + plan.value(other) - valueWith(other, j, b, one, i, a, flipA);
      if (left <= 0 || valueWith(one, i, a, other, j, b, flipB) >= left) return false;
    }
    copy(one, i, a, flipA, first, 0);
    copy(other, j, b, flipB, second, 0);
    plan.splice(r, i, a, second, b);
    plan.splice(s, j, b, first, a);
    return settle();
  }

  /** Gives {@code count} customers from position {@code i} a route of their own. */
  boolean split(int r, int i, int count, SearchVehicle vehicle) {
    int s = plan.slots;
    plan.assign(s, vehicle);
    if (exchange(r, i, count, false, s, 1, 0, false)) return true;
    plan.rollBack();
    return false;
  }

  /** Puts the customers at positions {@code from} to {@code to} in reverse order. */
  boolean reverse(int r, int from, int to) {
    copy(plan.routes[r], from, to - from + 1, true, first, 0);
    return reorder(r, from, to - from + 1);
  }

  /** Moves the customers at positions {@code middle} to {@code to} ahead, to {@code from}. */
  boolean rotate(int r, int from, int middle, int to) {
    copy(plan.routes[r], middle, to - middle + 1, false, first, 0);
    copy(plan.routes[r], from, middle - from, false, first, to - middle + 1);
    return reorder(r, from, to - from + 1);
  }

  private boolean reorder(int r, int from, int count) {
    PlanRoute route = plan.routes[r];
    if (!model.loadOnly) {
      plan.work += Work.PRICE + Work.JOIN * (long) count;
      route.beginUpTo(from - 1, segment);
      for (int k = 0; k < count; k++) segment.visit(route.vehicle, first[k]);
      route.endFrom(from + count, segment);
      if (valueOfSegment(route.vehicle) >= plan.value(route)) return false;
    }
    plan.splice(r, from, count, first, count);
    return settle();
  }

  /** The value of a route if {@code a} customers from {@code i} give way to a donor's. */
  private double valueWith(
      PlanRoute route, int i, int a, PlanRoute donor, int j, int b, boolean flip) {
    if (route.size - a + b == 0) return 0;
    plan.work += Work.PRICE;
    route.beginUpTo(i - 1, segment);
    boolean tails = i + a > route.size && j + b > donor.size && !flip;
    if (tails && route.vehicle.endsLike(donor.vehicle)) {
      donor.endFrom(j, segment);
    } else {
      plan.work += Work.JOIN * (long) b;
      for (int k = 0; k < b; k++)
        segment.visit(route.vehicle, donor.stops[flip ? j + b - 1 - k : j + k]);
      route.endFrom(i + a, segment);
    }
    return valueOfSegment(route.vehicle);
  }

  private double valueOfSegment(SearchVehicle vehicle) {
    return segment.cost(vehicle) + plan.penalty(vehicle, segment);
  }

  private static void copy(PlanRoute route, int from, int count, boolean flip, int[] into, int at) {
    for (int k = 0; k < count; k++)
      into[at + k] = route.stops[flip ? from + count - 1 - k : from + k];
  }

  /** Commits the plan's tentative edits if they gain, and otherwise takes them back. */
  boolean settle() {
    double magnitude = 0;
    for (int e = 0; e < plan.editedCount; e++)
      magnitude += plan.value(plan.routes[plan.edited[e]]) + plan.routes[plan.edited[e]].prize;
    if (plan.used < model.minRoutes || plan.change() >= -LEAST_GAIN * magnitude) {
      plan.rollBack();
      return false;
    }
    clock++;
    for (int e = 0; e < plan.editedCount; e++) index(plan.routes[plan.edited[e]], clock);
    plan.commit();
    return true;
  }

  void index(PlanRoute route, long changed) {
    long load = 0;
    double distance = 0;
    double leeway =
        route.breaches == 0 && route.waitingCost == 0
            ? 0
            : plan.penalty(route) / route.vehicle.rate();
    for (int p = 1; p <= route.size; p++) {
      int customer = route.stops[p];
      double in = route.legs[p - 1];
      load += model.demands[customer];
      distance += in;
      position[customer] = p;
      loadUpTo[customer] = load;
      distanceUpTo[customer] = distance;
      changedAt[customer] = changed;
      reach[customer] = Math.max(in, route.legs[p]) + leeway;
    }
  }
}
