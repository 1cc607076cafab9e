package org.wolfepack.heuristic;

import java.util.SplittableRandom;

/**
 * The ruin step of Christiaens and Vanden Berghe (2020): strings of consecutive customers are taken
 * out of a few routes that pass near one customer, which leaves slack where it can be used.
 */
record StringRemoval(
    Plan plan,
    Neighbours neighbours,
    InsertionQueue queue,
    SplittableRandom random,
    int meanRemoved) {
  private static final int MAX_STRING = 10;
  private static final double SPLIT_RATE = 0.5;
  private static final double SPLIT_GROWTH = 0.9;

  /** Only an empty route frees its vehicle, so where that can pay, a short one may go whole. */
  private static final int WHOLE_ROUTE_ODDS = 30;

  private static final int LONGEST_WHOLE = 30;
  private static final int FAR_RECALLS = 3;

  /** Removes strings around {@code centre} and queues their customers for insertion. */
  void ruin(int centre) {
    double longest = Math.min(MAX_STRING, (double) plan.model.customers / plan.used);
    double mostStrings = Math.max(1, 4.0 * meanRemoved / (1 + longest) - 1);
    if (plan.model.prizes.any) recall(centre);
    int strings = 1 + (int) (random.nextDouble() * mostStrings);
    for (int customer : neighbours.of(centre)) {
      int r = plan.routeOf[customer];
      if (r == Plan.UNROUTED || plan.isEdited[r]) continue;
      if (customer == centre && goesWhole(plan.routes[r])) take(r, 1, plan.routes[r].size);
      else removeString(r, customer, longest);
      if (--strings == 0) return;
    }
  }

  /** Gives some of those who are left out another chance: the nearest, and a few from anywhere. */
  private void recall(int centre) {
    int most = 1 + random.nextInt(meanRemoved);
    for (int customer : neighbours.of(centre)) {
      if (plan.routeOf[customer] == Plan.UNROUTED) queue.add(customer);
      if (queue.size() == most) break;
    }
    for (int tries = 0; tries < FAR_RECALLS; tries++) {
      int customer = 1 + random.nextInt(plan.model.customers);
      if (plan.routeOf[customer] == Plan.UNROUTED && !queue.holds(customer)) queue.add(customer);
    }
  }

  private boolean goesWhole(PlanRoute route) {
    return (plan.spare.length > 1 || plan.model.prizes.any || route.vehicle.fixedCost() > 0)
        && route.size <= LONGEST_WHOLE
        && random.nextInt(WHOLE_ROUTE_ODDS) == 0;
  }

  private void removeString(int r, int customer, double longest) {
    PlanRoute route = plan.routes[r];
    int length = 1 + (int) (random.nextDouble() * Math.min(route.size, longest));
    int spared = 0;
    if (length > 1 && length < route.size && random.nextDouble() < SPLIT_RATE) {
      spared = 1;
      while (length + spared < route.size && random.nextDouble() < SPLIT_GROWTH) spared++;
    }
    int span = length + spared;
    int position = route.positionOf(customer);
    int first = Math.max(1, position - span + 1);
    int last = Math.min(position, route.size - span + 1);
    int from = first + random.nextInt(last - first + 1);
    int head = spared == 0 ? length : 1 + random.nextInt(length - 1);
    if (spared > 0) take(r, from + head + spared, length - head);
    take(r, from, head);
  }

  private void take(int r, int from, int count) {
    int[] stops = plan.routes[r].stops;
    for (int p = from; p < from + count; p++) queue.add(stops[p]);
    plan.remove(r, from, count);
  }
}
