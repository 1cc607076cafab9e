package org.wolfepack.partition;

import java.util.Arrays;
import org.wolfepack.pricing.RoutePool;

/**
 * Orders in which to serve the customers that keep the served ones together, so that partial
 * solutions are few and often serve the same set. Next comes the customer that shares most of its
 * cheap routes with earlier ones.
 */
final class CustomerOrders {
  private static final int SAMPLE = 10_000;

  /** The dearest route of the sample counts e to this power times less than the cheapest. */
  private static final double DECAY = 6;

  private final RoutePool pool;
  private final int[] sample;
  private final double[] weights;

  /** By customer, the places in the sample of its routes, and their weight. */
  private final int[][] routesAt;

  private final double[] totals;

  /** {@code ranked} are the pool's routes in the order of their {@code reducedCosts}. */
  CustomerOrders(int size, RoutePool pool, int[] ranked, double[] reducedCosts) {
    this.pool = pool;
    sample = Arrays.copyOf(ranked, Math.min(SAMPLE, ranked.length));
    double dearest = sample.length == 0 ? 0 : reducedCosts[sample[sample.length - 1]];
    weights = new double[sample.length];
    totals = new double[size];
    int[] counts = new int[size];
    for (int place = 0; place < sample.length; place++) {
      double cost = reducedCosts[sample[place]];
      weights[place] = cost > 0 ? Math.exp(-DECAY * (cost / Math.max(cost, dearest))) : 1;
      for (int at = from(place); at < to(place); at++) {
        totals[pool.stops()[at]] += weights[place];
        counts[pool.stops()[at]]++;
      }
    }
    routesAt = new int[size][];
    Arrays.setAll(routesAt, customer -> new int[counts[customer]]);
    for (int place = 0; place < sample.length; place++) {
      for (int at = from(place); at < to(place); at++)
        routesAt[pool.stops()[at]][--counts[pool.stops()[at]]] = place;
    }
  }

  private int from(int place) {
    return pool.starts()[sample[place]];
  }

  private int to(int place) {
    return pool.starts()[sample[place] + 1];
  }

  int[] startingAt(int first) {
    double[] left = totals.clone();
    boolean[] placed = new boolean[totals.length];
    boolean[] taken = new boolean[sample.length];
    int[] order = new int[totals.length - 1];
    for (int position = 0; position < order.length; position++) {
      int next = position == 0 ? first : leastLeft(placed, left);
      order[position] = next;
      placed[next] = true;
      for (int place : routesAt[next]) {
        if (taken[place]) continue;
        taken[place] = true;
        for (int at = from(place); at < to(place); at++) left[pool.stops()[at]] -= weights[place];
      }
    }
    return order;
  }

  private int leastLeft(boolean[] placed, double[] left) {
    int best = 0;
    for (int customer = 1; customer < placed.length; customer++) {
      if (!placed[customer]
          && (best == 0 || left[customer] * totals[best] < left[best] * totals[customer]))
        best = customer;
    }
    return best;
  }
}
