package org.wolfepack.heuristic;

/**
 * Carries out the local search's moves, and keeps the index from which they are estimated. A move
 * stands only if it truly gains, so estimates may leave out durations and the cost of reversal.
 */
final class Splicer {
  /**
   * Gains below this share of the cost could be rounding error, and would let the descent cycle.
   */
  private static final double LEAST_GAIN = 1e-10;

  final int[] position;

  /** By customer, the load of its route up to and including it. */
  final long[] loadUpTo;

  /** By customer, the clock when its route last changed. */
  final long[] changedAt;

  /** By customer, its dearer leg plus its route's penalty: about the most a new leg may cost. */
  final double[] reach;

  private final Plan plan;
  private final int[] first;
  private final int[] second;
  private long clock;

  Splicer(Plan plan) {
    this.plan = plan;
    int size = plan.instance.size();
    position = new int[size];
    loadUpTo = new long[size];
    changedAt = new long[size];
    reach = new double[size];
    first = new int[size];
    second = new int[size];
  }

  long clock() {
    return clock;
  }

  /** Indexes the plan. Only routes with a penalty or one of {@code focus} postdate the result. */
  long reset(int[] focus) {
    for (int r = 0; r < plan.slots(); r++) index(plan.route(r));
    long before = clock++;
    for (int r = 0; r < plan.slots(); r++) {
      if (plan.penalty(plan.route(r)) > 0) index(plan.route(r));
    }
    for (int customer : focus) {
      if (changedAt[customer] < clock) index(plan.route(plan.routeOf(customer)));
    }
    return before;
  }

  /** Exchanges {@code a} customers from position {@code i} of r with {@code b} from j of s. */
  boolean exchange(int r, int i, int a, boolean flipA, int s, int j, int b, boolean flipB) {
    cut(r, i, a, first);
    cut(s, j, b, second);
    paste(s, j - 1, first, a, flipA);
    paste(r, i - 1, second, b, flipB);
    return settle(r, s);
  }

  /** Moves {@code a} customers from position {@code i} to follow position j of what remains. */
  boolean shift(int r, int i, int a, boolean flip, int j) {
    cut(r, i, a, first);
    paste(r, j, first, a, flip);
    return settle(r, r);
  }

  /** Swaps two customers, each going to its cheapest place in the other's route. */
  boolean swapFreely(int r, int i, int s, int j) {
    cut(r, i, 1, first);
    cut(s, j, 1, second);
    plan.insert(s, plan.route(s).cheapestPlace(plan.instance, first[0]), first[0]);
    plan.insert(r, plan.route(r).cheapestPlace(plan.instance, second[0]), second[0]);
    return settle(r, s);
  }

  private void cut(int r, int from, int count, int[] into) {
    if (count == 0) return;
    System.arraycopy(plan.route(r).stops, from, into, 0, count);
    plan.remove(r, from, count);
  }

  private void paste(int r, int after, int[] customers, int count, boolean flip) {
    for (int k = 0; k < count; k++) plan.insert(r, after + k, customers[flip ? count - 1 - k : k]);
  }

  private boolean settle(int r, int s) {
    PlanRoute one = plan.route(r);
    PlanRoute other = plan.route(s);
    double magnitude = plan.cost() + plan.penalty(one) + plan.penalty(other);
    if (plan.used() < plan.instance.minRoutes() || !plan.gainsOver(LEAST_GAIN * magnitude)) {
      plan.rollBack();
      return false;
    }
    plan.commit();
    clock++;
    index(one);
    index(other);
    return true;
  }

  private void index(PlanRoute route) {
    long load = 0;
    double penalty = plan.penalty(route);
    for (int p = 1; p <= route.size; p++) {
      int customer = route.stops[p];
      load += plan.instance.demand(customer);
      position[customer] = p;
      loadUpTo[customer] = load;
      changedAt[customer] = clock;
      reach[customer] = Math.max(route.legs[p - 1], route.legs[p]) + penalty;
    }
  }
}
