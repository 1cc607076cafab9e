package org.wolfepack.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Picks the order in which a {@link PartitionSearch} is exhausted soonest. Orders differ by a
 * factor of up to a hundred, so many race on a part of the gap, and the best go on to a larger
 * part. That also shows cheaply when the whole gap is out of reach.
 */
public final class OrderRace {
  /**
   * @param gap its share of the whole
   * @param work what a run may take, as a share of what the whole gap may
   */
  private record Heat(int orders, double gap, double work) {}

  private static final List<Heat> HEATS =
      List.of(new Heat(10, 0.4, 1 / 100.0), new Heat(3, 0.57, 1 / 25.0));

  /** A run is given up at so many times the work of the heat's best. */
  private static final int LAG = 2;

  /** After a run of less work, the whole gap is cheaper than looking for a better order. */
  private static final long NEGLIGIBLE_WORK = 20_000;

  private record TriedOrder(int[] order, long work) {}

  private OrderRace() {}

  /** Empty if no order is likely to exhaust the gap with this work. */
  public static Optional<int[]> winner(PartitionSearch search, double gap, long work) {
    int[] earliest = new int[search.compute.instance().size()];
    Arrays.fill(earliest, Integer.MAX_VALUE);
    List<TriedOrder> field = List.of();
    for (Heat heat : HEATS) {
      List<TriedOrder> finished = new ArrayList<>();
      long limit = (long) (heat.work() * (double) work);
      int runners = Math.min(heat.orders(), field.isEmpty() ? earliest.length - 1 : field.size());
      for (int runner = 0; runner < runners; runner++) {
        int[] order = field.isEmpty() ? newOrder(search, earliest) : field.get(runner).order();
        PartitionSearch.Partitioned run = search.exhaust(order, heat.gap() * gap, limit);
        if (!run.exhaustive()) continue;
        if (run.work() < NEGLIGIBLE_WORK) return Optional.of(order);
        finished.add(new TriedOrder(order, run.work()));
        limit = Math.min(limit, LAG * run.work());
      }
      if (finished.isEmpty()) return Optional.empty();
      finished.sort(Comparator.comparingLong(TriedOrder::work));
      field = finished;
    }
    return Optional.of(field.get(0).order());
  }

  /** It starts at the customer that is furthest from the start of every order so far. */
  private static int[] newOrder(PartitionSearch search, int[] earliest) {
    int first = 1;
    for (int customer = 2; customer < earliest.length; customer++) {
      if (earliest[customer] > earliest[first]) first = customer;
    }
    int[] order = search.orderFrom(first);
    for (int position = 0; position < order.length; position++)
      earliest[order[position]] = Math.min(earliest[order[position]], position);
    return order;
  }
}
