package org.wolfepack.heuristic;

import java.util.SplittableRandom;

/** The customers who wait for a place, in one of several orders. */
final class InsertionQueue {
  /** The sort is quadratic, as suits a ruin; a longer queue would overrun the step. */
  private static final int MOST_SORTED = 1000;

  /** Each order's odds: random, heaviest, farthest, nearest, and narrowest window first. */
  private static final int[] ORDERS = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 4, 4, 4};

  private static final int WITHOUT_WINDOWS = 11;

  private final SplittableRandom random;
  private final int choices;

  /** By order and customer; the greatest goes first. */
  private final double[][] keys;

  private final int[] waiting;
  private int size;

  InsertionQueue(SearchModel model, Scales scales, SplittableRandom random) {
    this.random = random;
    choices = model.hasWindows ? ORDERS.length : WITHOUT_WINDOWS;
    waiting = new int[model.customers];
    keys = new double[5][model.customers + 1];
    long[] visits = model.vehicles[0].visits();
    for (int c = 1; c <= model.customers; c++) {
      int at = c * RouteSegment.WORDS;
      keys[1][c] = (double) model.demands[c];
      keys[2][c] = scales.roundTrips[c];
      keys[3][c] = -scales.roundTrips[c];
      keys[4][c] = (double) (visits[at + RouteSegment.EARLIEST] - visits[at + RouteSegment.LATEST]);
    }
  }

  int size() {
    return size;
  }

  void add(int customer) {
    waiting[size++] = customer;
  }

  int take() {
    return waiting[--size];
  }

  void clear() {
    size = 0;
  }

  void shuffle() {
    Orders.shuffle(waiting, size, random);
    double[] key = keys[ORDERS[random.nextInt(choices)]];
    if (size <= MOST_SORTED) Orders.sort(waiting, size, key);
  }
}
