package org.wolfepack.heuristic;

import java.util.Arrays;

/** Each customer's nearest customers, by the cheaper direction. */
final class Neighbours {
  private static final int KEPT = 100;

  final SearchModel model;
  private final int[][] nearest;
  private int ranked;

  Neighbours(SearchModel model) {
    this.model = model;
    nearest = new int[model.customers + 1][];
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
