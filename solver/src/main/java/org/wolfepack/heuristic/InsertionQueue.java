package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The customers who wait for a place, in one of several orders. */
final class InsertionQueue {
  /** The sort is quadratic, as suits a ruin; a longer queue would overrun the step. */
  private static final int MOST_SORTED = 1000;

  private final SplittableRandom random;

  /** Keys by customer, the greatest going first. Each is here as often as it should be drawn. */
  private final List<double[]> orders = new ArrayList<>();

  private final int[] waiting;
  private int size;
  private final Prizes prizes;

  InsertionQueue(SearchModel model, Scales scales, SplittableRandom random) {
    this.random = random;
    waiting = new int[model.customers];
    prizes = model.prizes;
    double[] heaviest = new double[model.customers + 1];
    double[] nearest = new double[heaviest.length];
    double[] narrowest = new double[heaviest.length];
    long[] visits = model.vehicles[0].visits();
    for (int c = 1; c <= model.customers; c++) {
      int at = c * model.words;
      heaviest[c] = (double) model.demands[c];
      nearest[c] = -scales.roundTrips[c];
      narrowest[c] =
          (double) (visits[at + RouteSegment.EARLIEST] - visits[at + RouteSegment.LATEST]);
    }
    // The first four odds are Christiaens and Vanden Berghe's. Equal keys leave the order to
    // chance.
    orders.addAll(Collections.nCopies(4, new double[heaviest.length]));
    orders.addAll(Collections.nCopies(4, heaviest));
    orders.addAll(Collections.nCopies(2, scales.roundTrips));
    orders.add(nearest);
    if (model.hasWindows) orders.addAll(Collections.nCopies(3, narrowest));
    if (!prizes.any) return;
    double[] densest = new double[heaviest.length];
    Arrays.setAll(densest, c -> prizes.values[c] / (1 + heaviest[c]));
    orders.addAll(Collections.nCopies(6, prizes.values));
    orders.addAll(Collections.nCopies(6, densest));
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

  boolean holds(int customer) {
    for (int at = 0; at < size; at++) if (waiting[at] == customer) return true;
    return false;
  }

  /** What serving them all would win. */
  double prize() {
    return prizes.of(waiting, 0, size);
  }

  void clear() {
    size = 0;
  }

  void shuffle() {
    Orders.shuffle(waiting, size, random);
    double[] key = orders.get(random.nextInt(orders.size()));
    if (size <= MOST_SORTED) Orders.sort(waiting, size, key);
    if (prizes.any) putCompulsoryFirst();
  }

  private void putCompulsoryFirst() {
    int[] compulsory = new int[size];
    int count = 0;
    for (int at = 0; at < size; at++) {
      if (prizes.optional[waiting[at]]) waiting[at - count] = waiting[at];
      else compulsory[count++] = waiting[at];
    }
    System.arraycopy(compulsory, 0, waiting, size - count, count);
  }
}
