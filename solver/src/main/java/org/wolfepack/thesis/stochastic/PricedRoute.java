package org.wolfepack.thesis.stochastic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wolfepack.problem.Instance;

/** One vehicle's route under local search on reduced costs. It always fits the vehicle. */
final class PricedRoute {
  /** The customer that a shake forces in is the cheapest of fewer than so many more draws. */
  private static final int MOST_RIVALS = 6;

  /** The cap keeps rounding error from making two moves undo each other for ever. */
  private static final int MOVES_PER_VERTEX = 10;

  private final Instance instance;
  private final double[][] cost;
  private final int[] candidates;
  private final double tolerance;
  private final boolean[] visited;

  /** The depot, then the customers at 1 to length, then the depot again. */
  private final int[] tour;

  private int length;
  private long load;

  PricedRoute(Instance instance, double[][] cost, int[] candidates, double tolerance) {
    this.instance = instance;
    this.cost = cost;
    this.candidates = candidates;
    this.tolerance = tolerance;
    visited = new boolean[instance.size()];
    tour = new int[instance.size() + 1];
  }

  int[] stops() {
    return Arrays.copyOfRange(tour, 1, length + 1);
  }

  double reducedCost() {
    double total = 0;
    for (int k = 0; k <= length; k++) total += cost[tour[k]][tour[k + 1]];
    return total;
  }

  /** Starts from {@code stops} less a random stretch, and forces in a random customer. */
  void shake(int[] stops, SplittableRandom random) {
    while (length > 0) remove(length);
    int from = random.nextInt(stops.length + 1);
    int to = from + random.nextInt(2 + stops.length / 2);
    for (int k = 0; k < stops.length; k++) {
      if (k < from || k >= to) insert(stops[k], length);
    }
    int forced = candidates[random.nextInt(candidates.length)];
    for (int draw = random.nextInt(MOST_RIVALS); draw > 0 && length > 0; draw--) {
      int rival = candidates[random.nextInt(candidates.length)];
      if (!visited[rival] && (visited[forced] || cheapestDetour(rival) < cheapestDetour(forced)))
        forced = rival;
    }
    if (visited[forced]) return;
    while (length > 0 && !fits(forced, 0)) remove(1 + random.nextInt(length));
    insert(forced, cheapestGap(forced));
  }

  /** Applies improving moves until there is none. */
  void descend() {
    for (int move = 0; move < MOVES_PER_VERTEX * tour.length; move++) {
      if (!addOne() && !exchangeOne() && !reverseOne() && !dropOne()) return;
    }
  }

  private boolean addOne() {
    int best = 0;
    double bestChange = -tolerance;
    for (int customer : candidates) {
      if (visited[customer] || !fits(customer, 0)) continue;
      double change = cheapestDetour(customer);
      if (change < bestChange) {
        bestChange = change;
        best = customer;
      }
    }
    if (best != 0) insert(best, cheapestGap(best));
    return best != 0;
  }

  /** Takes one customer out and puts one in, which may be the same one elsewhere. */
  private boolean exchangeOne() {
    int bestIn = 0;
    int bestOut = 0;
    double bestChange = -tolerance;
    for (int customer : candidates) {
      int gap = cheapestGap(customer);
      double detour = detour(tour[gap], customer, tour[gap + 1]);
      for (int k = 1; k <= length; k++) {
        if (visited[customer] ? tour[k] != customer : !fits(customer, instance.demand(tour[k])))
          continue;
        double added = detour(tour[k - 1], customer, tour[k + 1]);
        if (gap != k && gap != k - 1) added = Math.min(added, detour);
        double change = added - detour(tour[k - 1], tour[k], tour[k + 1]);
        if (change < bestChange) {
          bestChange = change;
          bestIn = customer;
          bestOut = k;
        }
      }
    }
    if (bestIn == 0) return false;
    remove(bestOut);
    insert(bestIn, cheapestGap(bestIn));
    return true;
  }

  private boolean reverseOne() {
    for (int first = 1; first < length; first++) {
      double inner = 0;
      for (int last = first + 1; last <= length; last++) {
        inner += cost[tour[last]][tour[last - 1]] - cost[tour[last - 1]][tour[last]];
        double joined = cost[tour[first - 1]][tour[last]] + cost[tour[first]][tour[last + 1]];
        double cut = cost[tour[first - 1]][tour[first]] + cost[tour[last]][tour[last + 1]];
        if (inner + joined - cut >= -tolerance) continue;
        int[] stretch = Arrays.copyOfRange(tour, first, last + 1);
        for (int k = 0; k < stretch.length; k++) tour[last - k] = stretch[k];
        return true;
      }
    }
    return false;
  }

  private boolean dropOne() {
    for (int k = 1; k <= length && length > 1; k++) {
      if (detour(tour[k - 1], tour[k], tour[k + 1]) > tolerance) {
        remove(k);
        return true;
      }
    }
    return false;
  }

  private boolean fits(int customer, long freed) {
    return load - freed + instance.demand(customer) <= instance.capacity();
  }

  private double detour(int from, int via, int to) {
    return cost[from][via] + cost[via][to] - cost[from][to];
  }

  private double cheapestDetour(int customer) {
    int gap = cheapestGap(customer);
    return detour(tour[gap], customer, tour[gap + 1]);
  }

  /** The position after which the customer costs least, other than next to itself. */
  private int cheapestGap(int customer) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int gap = 0; gap <= length; gap++) {
      double detour = detour(tour[gap], customer, tour[gap + 1]);
      if (detour < least && tour[gap] != customer && tour[gap + 1] != customer) {
        least = detour;
        best = gap;
      }
    }
    return best;
  }

  private void insert(int customer, int gap) {
    System.arraycopy(tour, gap + 1, tour, gap + 2, length++ - gap + 1);
    tour[gap + 1] = customer;
    visited[customer] = true;
    load += instance.demand(customer);
  }

  private void remove(int position) {
    visited[tour[position]] = false;
    load -= instance.demand(tour[position]);
    System.arraycopy(tour, position + 1, tour, position, length-- - position + 1);
  }
}
