package org.wolfepack.heuristic;

import java.util.SplittableRandom;
import org.wolfepack.problem.Instance;

/**
 * The recreate step: each waiting customer goes to its cheapest place, penalties included, but now
 * and then a place is overlooked (a "blink"). The fleet rule is never broken.
 */
final class GreedyInsertion {
  private static final int MEAN_BLINK_GAP = 100;
  private static final int NEAR = 20;
  private static final int FEW_ROUTES = 12;

  /** The bookkeeping of one insertion, in units of one place tried. */
  private static final int OVERHEAD = 60;

  private final Plan plan;
  private final Instance instance;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final double[] costs;
  private final int[] waiting;
  private final double[] keys;
  private final long[] triedAt;
  private int count;
  private int untilBlink = MEAN_BLINK_GAP;
  private long insertions;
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
    waiting = new int[instance.size()];
    keys = new double[instance.size()];
    triedAt = new long[instance.size()];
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
    if (rule < 4) return;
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
    insertions++;
    work += OVERHEAD;
    bestPrice = Double.POSITIVE_INFINITY;
    bestRoute = Plan.UNROUTED;
    boolean mustOpen = plan.used() + count < instance.fleet().min();
    if (!mustOpen) {
      if (everywhere || plan.slots() <= FEW_ROUTES) {
        if (!everywhere)
          for (int e = 0; e < plan.editedCount(); e++) tryRoute(plan.edited(e), customer);
        for (int r = 0; r < plan.slots(); r++) tryRoute(r, customer);
      } else {
        tryPromisingRoutes(customer);
        for (int r = 0; bestRoute == Plan.UNROUTED && r < plan.slots(); r++) tryRoute(r, customer);
      }
    }
    if (plan.used() < instance.maxRoutes()) tryNewRoute(customer);
    plan.insert(bestRoute, bestPlace, customer);
    return bestPrice;
  }

  private void tryPromisingRoutes(int customer) {
    for (int e = 0; e < plan.editedCount(); e++) tryRoute(plan.edited(e), customer);
    int[] near = neighbours.of(customer);
    for (int i = Math.min(NEAR, near.length) - 1; i > 0; i--) {
      int r = plan.routeOf(near[i]);
      if (r != Plan.UNROUTED) tryRoute(r, customer);
    }
    // Spare capacity anywhere must stay within reach, or a tight fleet could not be packed.
    tryRoute(random.nextInt(plan.slots()), customer);
    work += NEAR;
  }

  private void tryNewRoute(int customer) {
    double detour = costs[customer] + instance.cost(customer, 0);
    if (detour >= bestPrice && bestRoute != Plan.UNROUTED) return;
    int r = plan.emptySlot();
    double price = detour + plan.extraOvertime(plan.route(r), customer, detour);
    if (price < bestPrice || bestRoute == Plan.UNROUTED) choose(r, 0, price);
  }

  private void tryRoute(int r, int customer) {
    if (triedAt[r] == insertions) return;
    triedAt[r] = insertions;
    Route route = plan.route(r);
    double overload = plan.extraOverload(route, instance.demand(customer));
    work += 4;
    if (overload >= bestPrice || route.size == 0) return;
    int[] stops = route.stops;
    double[] legs = route.legs;
    int size = instance.size();
    int row = customer * size;
    boolean symmetric = instance.isSymmetric();
    double least = bestPrice - overload;
    int place = -1;
    double in = costs[customer];
    for (int p = 0; p <= route.size; p++) {
      int next = stops[p + 1];
      double out = costs[row + next];
      double detour = in + out - legs[p];
      if (detour < least && !blinks()) {
        least = detour;
        place = p;
      }
      in = symmetric ? out : costs[next * size + customer];
    }
    work += route.size;
    if (place < 0) return;
    double price = least + overload + plan.extraOvertime(route, customer, least);
    if (price < bestPrice) choose(r, place, price);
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
