package org.wolfepack.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A resumable descent to a local optimum of cost plus penalties. It sweeps the customers, pairing
 * each with its nearest neighbours, then the routes, and skips pairs unchanged since their last
 * try.
 */
final class LocalSearch {
  /** Routes are paired for SWAP* if one holds any of this many neighbours of the other's stops. */
  private static final int PAIRING = 8;

  /** A move seldom gains unless it adds a leg shorter than one it drops; this is the leeway. */
  private static final double LEEWAY = 1.2;

  private final Plan plan;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final Splicer splicer;
  private final EdgeMoves edgeMoves;
  private final SwapStar swapStar;
  private final Retyping retyping;
  private final int granularity;
  private final int[] order;

  /** On the splicer's clock, by customer. A route is filed under its first customer. */
  private final long[] customerTried;

  private final long[] routeTried;
  private final boolean[] paired;
  private long sweepStart;
  private int cursor;
  private boolean done = true;

  LocalSearch(Plan plan, Neighbours neighbours, SplittableRandom random, int granularity) {
    this.granularity = granularity;
    this.plan = plan;
    this.neighbours = neighbours;
    this.random = random;
    splicer = new Splicer(plan);
    edgeMoves = new EdgeMoves(plan, splicer);
    swapStar = new SwapStar(plan, splicer);
    retyping = new Retyping(plan);
    int size = plan.model.customers + 1;
    order = IntStream.range(1, size).toArray();
    customerTried = new long[size];
    routeTried = new long[size];
    paired = new boolean[size];
  }

  /** Starts from the plan as it is, with the routes that break a limit or have a new customer. */
  void start(IntPredicate isNew) {
    long before = splicer.clock++;
    for (int r = 0; r < plan.slots; r++) {
      PlanRoute route = plan.routes[r];
      boolean due = route.breaches != 0;
      for (int p = 1; p <= route.size && !due; p++) due = isNew.test(route.stops[p]);
      splicer.index(route, due ? splicer.clock : before);
    }
    Arrays.fill(customerTried, before);
    Arrays.fill(routeTried, before);
    Orders.shuffle(order, order.length, random);
    beginSweep();
    done = false;
  }

  boolean isDone() {
    return done;
  }

  void advance() {
    if (cursor < order.length) {
      improveAround(order[cursor++]);
    } else if (cursor == order.length && splicer.clock != sweepStart) {
      // Moves of whole routes are dearer, so they wait until the others have nothing left.
      beginSweep();
    } else if (cursor < order.length + plan.slots) {
      improveRoute(cursor++ - order.length);
    } else {
      done = splicer.clock == sweepStart;
      beginSweep();
    }
  }

  private void beginSweep() {
    sweepStart = splicer.clock;
    cursor = 0;
  }

  private void improveAround(int u) {
    if (plan.routeOf[u] == Plan.UNROUTED) return;
    long tried = customerTried[u];
    customerTried[u] = splicer.clock;
    if (plan.model.prizes.optional[u] && splicer.changedAt[u] > tried && edgeMoves.drop(u)) return;
    int[] near = neighbours.of(u);
    int count = Math.min(granularity, near.length - 1);
    for (int i = 1; i <= count; i++) {
      int v = near[i];
      if (splicer.changedAt[u] <= tried && splicer.changedAt[v] <= tried) continue;
      if (plan.routeOf[v] == Plan.UNROUTED) continue;
      plan.work += 2;
      double distance = neighbours.distance(u, v);
      if (distance > LEEWAY * splicer.reach[u] && distance > LEEWAY * splicer.reach[v]) continue;
      plan.work += Work.PAIR;
      edgeMoves.improve(u, v);
    }
    if (splicer.changedAt[u] > tried) edgeMoves.openRoute(u);
    plan.work += count;
  }

  private void improveRoute(int r) {
    int first = plan.routes[r].stops[1];
    long tried = routeTried[first];
    routeTried[first] = splicer.clock;
    if (splicer.changedAt[first] > tried) retyping.improve(r);
    if (plan.editedCount > 0) splicer.settle();
    // SWAP* chooses places by distance alone.
    if (!plan.model.hasWindows) swapWithNearbyRoutes(r, tried);
  }

  private void swapWithNearbyRoutes(int r, long tried) {
    PlanRoute route = plan.routes[r];
    int first = route.stops[1];
    Arrays.fill(paired, 0, plan.slots, false);
    for (int p = 1; p <= route.size; p++) {
      int[] near = neighbours.of(route.stops[p]);
      for (int i = Math.min(PAIRING, near.length - 1); i > 0; i--)
        if (plan.routeOf[near[i]] != Plan.UNROUTED) paired[plan.routeOf[near[i]]] = true;
    }
    for (int other = r + 1; other < plan.slots; other++) {
      if (!paired[other]) continue;
      PlanRoute partner = plan.routes[other];
      if (splicer.changedAt[first] <= tried && splicer.changedAt[partner.stops[1]] <= tried)
        continue;
      plan.work += 3L * route.size * partner.size;
      swapStar.improve(r, other);
    }
    plan.work += (long) PAIRING * route.size + plan.slots;
  }
}
