package org.wolfepack.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.wolfepack.parallel.Exchange;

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

  private static final long UNFINISHED = Long.MAX_VALUE;

  private OrderRace() {}

  /** Empty if no order is likely to exhaust the gap with this work. All parts get the same. */
  public static Optional<int[]> winner(
      PartitionSearch search, double gap, long work, Exchange exchange) {
    int[] earliest = new int[search.compute.instance().size()];
    Arrays.fill(earliest, Integer.MAX_VALUE);
    List<int[]> field = new ArrayList<>();
    for (Heat heat : HEATS) {
      long limit = (long) (heat.work() * (double) work);
      boolean isFirst = field.isEmpty();
      long[] works =
          new long[Math.min(heat.orders(), isFirst ? earliest.length - 1 : field.size())];
      Arrays.fill(works, UNFINISHED);
      for (int runner = 0; runner < works.length; runner++) {
        if (isFirst) field.add(newOrder(search, earliest));
        if (runner % exchange.parts() != exchange.part()) continue;
        PartitionSearch.Partitioned run =
            search.exhaust(field.get(runner), heat.gap() * gap, limit);
        if (!run.exhaustive()) continue;
        works[runner] = run.work();
        if (run.work() < NEGLIGIBLE_WORK && exchange.parts() == 1) break;
        limit = Math.min(limit, LAG * run.work());
      }
      List<long[]> byPart = exchange.allGather(works);
      IntToLongFunction workOf = runner -> byPart.get(runner % byPart.size())[runner];
      List<Integer> finished =
          IntStream.range(0, works.length)
              .filter(runner -> workOf.applyAsLong(runner) < UNFINISHED)
              .boxed()
              .sorted(Comparator.comparingLong(workOf::applyAsLong))
              .toList();
      if (finished.isEmpty()) return Optional.empty();
      field = new ArrayList<>(finished.stream().map(field::get).toList());
      if (workOf.applyAsLong(finished.get(0)) < NEGLIGIBLE_WORK) break;
    }
    return Optional.of(field.get(0));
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
