package org.wolfepack.heuristic;

import java.util.Arrays;

/**
 * Each customer's nearest customers, by the better direction, and counting how their windows fit.
 */
final class Neighbours {
  private static final int KEPT = 100;

  /** What waiting counts for, against travel and lateness (Vidal et al., 2013). */
  private static final double WAIT_WEIGHT = 0.2;

  final SearchModel model;
  private final int[][] nearest;
  private int ranked;

  /** The distance covered in a unit of time. */
  private final double pace;

  Neighbours(SearchModel model) {
    this.model = model;
    nearest = new int[model.customers + 1][];
    double distance = 0;
    double time = 0;
    for (int c = 1; c <= model.customers && model.hasWindows; c++) {
      if (model.distance(0, c) < model.forbidden) distance += model.distance(0, c);
      time += (double) model.times[c];
    }
    pace = time > 0 ? distance / time : 0;
  }

  boolean isComplete() {
    return ranked == model.customers;
  }

  /** Nearest first, starting with {@code customer} itself. */
  int[] of(int customer) {
    return nearest[customer];
  }

  double distance(int customer, int other) {
    double out = model.distance(customer, other);
    return model.symmetric ? out : Math.min(out, model.distance(other, customer));
  }

  /** The least waiting and lateness, weighted, of serving one customer right after another. */
  private double misfit(int from, int to, long travel) {
    long[] visits = model.vehicles[0].visits();
    int one = from * model.words;
    int other = to * model.words;
    long gap = visits[one + RouteSegment.DURATION] + travel;
    long wait = visits[other + RouteSegment.EARLIEST] - gap - visits[one + RouteSegment.LATEST];
    long warp = visits[one + RouteSegment.EARLIEST] + gap - visits[other + RouteSegment.LATEST];
    return WAIT_WEIGHT * (double) RouteSegment.positive(wait)
        + (double) RouteSegment.positive(warp);
  }

  /** Ranks the neighbours of one more customer, and returns the work done. */
  int rankNext() {
    int customer = ++ranked;
    int customers = model.customers;
    int kept = Math.min(KEPT, customers);
    int[] order = new int[kept];
    double[] distances = new double[kept];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    order[0] = customer;
    distances[0] = -1;
    int filled = 1;
    int work = customers;
    // Starting after the customer spreads ties, which would otherwise all favour the first ones.
    for (int offset = 1; offset < customers; offset++) {
      int other = customer + offset - (customer + offset > customers ? customers : 0);
      double distance = distance(customer, other);
      if (model.hasWindows && distance < distances[kept - 1]) {
        // The way back is in another row, which is slow to read and seldom differs unless distances
        // do.
        long out = model.times[customer * model.sites + other];
        long back = model.symmetric ? out : model.times[other * model.sites + customer];
        double forwards = misfit(customer, other, out);
        double backwards = misfit(other, customer, back);
        distance += pace * (forwards < backwards ? forwards : backwards);
      }
      if (distance >= distances[kept - 1]) continue;
      int p = filled < kept ? filled++ : kept - 1;
      for (; distances[p - 1] > distance; p--, work++) {
        distances[p] = distances[p - 1];
        order[p] = order[p - 1];
      }
      distances[p] = distance;
      order[p] = other;
    }
    nearest[customer] = order;
    return work / 2;
  }
}
