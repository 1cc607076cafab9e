package org.wolfepack.heuristic;

import java.util.SplittableRandom;
import org.wolfepack.problem.Instance;

/**
 * The recreate step: each waiting customer goes to its cheapest place, penalties included, but now
 * and then a route is overlooked (a "blink"). The fleet rule is never broken.
 */
final class GreedyInsertion {
  private static final int MEAN_BLINK_GAP = 100;

  /** The routes of this many neighbours are tried. */
  private static final int NEAR = 12;

  /** The bookkeeping of one insertion, in units of one place tried. */
  private static final int OVERHEAD = 90;

  /** The sort is quadratic, as suits a ruin; a longer queue would overrun the slice. */
  private static final int MOST_SORTED = 1000;

  private final Plan plan;
  private final Instance instance;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final double[] costs;
  private final int[] waiting;
  private final double[] keys;
  private final int[] routeOfBit = new int[Long.SIZE];
  private int roving;
  private final int minRoutes;
  private int count;
  private int untilBlink = MEAN_BLINK_GAP;
  private long work;

  private double bestPrice;
  private int bestRoute;
  private int bestPlace;

  GreedyInsertion(Plan plan, Neighbours neighbours, SplittableRandom random) {
    this.plan = plan;
    this.neighbours = neighbours;
    this.random = random;
    instance = plan.instance;
    costs = instance.costs();
    minRoutes = instance.minRoutes();
    waiting = new int[instance.size()];
    keys = new double[instance.size()];
  }

  void enqueue(int customer) {
    waiting[count++] = customer;
  }

  boolean isDone() {
    return count == 0;
  }

  /** All the work so far, in places tried. */
  long work() {
    return work;
  }

  /** Orders the queue at random, or heaviest, farthest or nearest first, at odds of 4:4:2:1. */
  void shuffle() {
    for (int i = count - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int customer = waiting[i];
      waiting[i] = waiting[j];
      waiting[j] = customer;
    }
    int rule = random.nextInt(11);
    if (rule < 4 || count > MOST_SORTED) return;
    for (int i = 0; i < count; i++) {
      int customer = waiting[i];
      double key =
          rule < 8
              ? (double) instance.demand(customer)
              : rule < 10 ? costs[customer] : -costs[customer];
      int p = i;
      for (; p > 0 && keys[p - 1] > key; p--) {
        keys[p] = keys[p - 1];
        waiting[p] = waiting[p - 1];
      }
      keys[p] = key;
      waiting[p] = customer;
    }
  }

  /** Inserts everyone, or gives up, emptying the queue, once that costs over {@code allowance}. */
  boolean insertWithin(double allowance) {
    double left = allowance;
    while (count > 0 && left > 0) left -= insertNext(false);
    boolean done = count == 0 && left > 0;
    count = 0;
    return done;
  }

  /** Inserts one customer and returns the price, trying all routes or only the promising ones. */
  double insertNext(boolean everywhere) {
    int customer = waiting[--count];
    work += OVERHEAD;
    bestPrice = Double.POSITIVE_INFINITY;
    bestRoute = Plan.UNROUTED;
    boolean mustOpen = plan.used() + count < minRoutes;
    if (!mustOpen) {
      if (!everywhere) tryPromisingRoutes(customer);
      if (bestRoute == Plan.UNROUTED) {
        for (int r = 0; r < plan.slots(); r++) tryRoute(r, customer);
      }
    }
    if (plan.used() < plan.routeLimit()) tryNewRoute(customer);
    plan.insert(bestRoute, bestPlace, customer);
    return bestPrice;
  }

  /** The ruined routes, which have room, then those that pass nearby. */
  private void tryPromisingRoutes(int customer) {
    // A set of routes modulo 64 fits a register. A clash only hides a route, as a blink does.
    long tried = 0;
    for (int e = 0; e < plan.editedCount(); e++) {
      tried |= 1L << plan.edited(e);
      tryRoute(plan.edited(e), customer);
    }
    // Spare capacity anywhere must stay within reach, or a tight fleet could not be packed.
    if (++roving >= plan.slots()) roving = 0;
    long nearby = 1L << roving;
    routeOfBit[roving & 63] = roving;
    int[] near = neighbours.of(customer);
    for (int i = Math.min(NEAR, near.length - 1); i > 0; i--) {
      int r = plan.routeOf(near[i]);
      nearby |= 1L << r;
      routeOfBit[r & 63] = r;
    }
    for (nearby &= ~tried; nearby != 0; nearby &= nearby - 1) {
      int r = routeOfBit[Long.numberOfTrailingZeros(nearby)];
      if (r != Plan.UNROUTED) tryRoute(r, customer);
    }
  }

  private void tryRoute(int r, int customer) {
    PlanRoute route = plan.route(r);
    double overload = plan.extraOverload(route, instance.demand(customer));
    work += 2;
    if (overload >= bestPrice || route.size == 0) return;
    work += route.size + 8;
    int place = route.cheapestPlace(instance, customer);
    double detour = route.detour(instance, place, customer);
    double price = detour + overload + plan.extraOvertime(route, customer, detour);
    if (bestRoute == Plan.UNROUTED || (price < bestPrice && !blinks())) choose(r, place, price);
  }

  private void tryNewRoute(int customer) {
    double detour = costs[customer] + instance.cost(customer, 0);
    if (detour >= bestPrice && bestRoute != Plan.UNROUTED) return;
    int r = plan.emptySlot();
    double price = detour + plan.extraOvertime(plan.route(r), customer, detour);
    if (price < bestPrice || bestRoute == Plan.UNROUTED) choose(r, 0, price);
  }

  private boolean blinks() {
    if (--untilBlink > 0) return false;
    untilBlink = 2 + random.nextInt(2 * MEAN_BLINK_GAP);
    return true;
  }

  private void choose(int r, int place, double price) {
    bestRoute = r;
    bestPlace = place;
    bestPrice = price;
  }
}
