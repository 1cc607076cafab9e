package org.wolfepack.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * One pass of a {@link PartitionSearch}: each partial solution gets every route that serves its
 * first unserved customer. Its key is the customers served, as bits by position, and its number of
 * routes.
 */
final class PartitionRun {
  /** A checker must hold as many. */
  private static final int MOST_WAITING = 1_000_000;

  /** So many routes are tried, or rows touched, in one step of work. */
  private static final int TRIES_PER_STEP = 3;

  private static final int TRIES_PER_PARTIAL = 50;
  private static final double NANOS_PER_TRY = 3;
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** Of routes' remainders at one position, no more than so many entries are kept for reuse. */
  private static final int MOST_KEPT = 1_000_000;

  /** Until there are so many partial solutions for each part, all parts extend all. */
  private static final int DEALT_TO_EACH = 200;

  private static final long NO_LINK = -1;

  private final PartitionSearch search;
  private final Instance instance;
  private final RoutePool pool;
  private final int[] order;
  private final int[] positions;
  private final double gap;
  private final int words;
  private final int part;
  private final int parts;
  private boolean dealt;

  /** By the position of their first unserved customer. */
  private final Partials[] waiting;

  /** The links of those that have been extended: the number of an earlier one here, and a route. */
  private long[] links = new long[64];

  private int extended;
  private long waitingCount;
  private long tries;
  private long countedTries;
  private boolean truncated;

  PartitionRun(PartitionSearch search, int[] order, double gap, Exchange exchange) {
    part = exchange.part();
    parts = exchange.parts();
    dealt = parts == 1;
    this.search = search;
    this.order = order;
    this.gap = gap;
    instance = search.compute.instance();
    pool = search.pool;
    positions = new int[instance.size()];
    for (int position = 0; position < order.length; position++)
      positions[order[position]] = position;
    words = Bits.words(instance.size());
    waiting = new Partials[order.length + 1];
    Arrays.setAll(waiting, position -> new Partials(words + 1, gap));
  }

  PartitionSearch.Partitioned run(int width, long work) {
    int[][] routesFrom = routesFrom();
    long[] leftOver = search.slack.start();
    long demand = IntStream.of(order).mapToLong(instance::compulsoryDemand).sum();
    long room = room();
    waiting[0].offer(new long[words + 1], 0, NO_LINK);
    waitingCount = 1;
    for (int position = 0; position < order.length && waitingCount > 0; position++) {
      if (!dealt && waitingCount >= (long) Math.min(DEALT_TO_EACH, order.length) * parts) deal();
      Partials partials = waiting[position];
      truncate(partials, width, width);
      if (partials.size() > 0) {
        Extender extender = new Extender(position, routesFrom[position], leftOver, demand, width);
        for (int partial = 0; partial < partials.size(); partial++) {
          if (partial % 64 == 0) account();
          if (work() > work || waitingCount > room || extended > 8 * room)
            return PartitionSearch.Partitioned.unfinished(work());
          extender.extend(partials, partial);
        }
      }
      waitingCount -= partials.size();
      waiting[position] = new Partials(0, gap);
      search.slack.serve(order[position], leftOver);
      demand -= instance.compulsoryDemand(order[position]);
    }
    return finished(waiting[order.length]);
  }

  /** Keeps this part's share of the waiting partial solutions, which are the same in every part. */
  private void deal() {
    dealt = true;
    long[] key = new long[words + 1];
    waitingCount = 0;
    for (int position = 0, turn = 0; position < waiting.length; position++) {
      Partials all = waiting[position];
      waiting[position] = new Partials(words + 1, gap);
      for (int partial = 0; partial < all.size(); partial++) {
        if (turn++ % parts != part) continue;
        all.copyKey(partial, key);
        waiting[position].offer(key, all.estimate(partial), all.link(partial));
        waitingCount++;
      }
    }
  }

  private void account() {
    search.compute.stop().check();
    Clock.count(NANOS_PER_TRY * (double) (tries - countedTries));
    countedTries = tries;
  }

  private long work() {
    return tries / TRIES_PER_STEP;
  }

  /**
   * How many may wait: a table takes up to three times their size, and each thread may have one.
   */
  private long room() {
    long bytes = HEAP / 3 / search.compute.team().threads();
    int most = search.compute.settings().certifying() ? MOST_WAITING / parts : MOST_WAITING;
    return Math.min(most, bytes / (3L * Long.BYTES * (words + 4) + 128));
  }

  /** By position, the routes within the gap whose first customer is there, the cheapest first. */
  private int[][] routesFrom() {
    int count = 0;
    int[] firsts = new int[pool.size()];
    int[] sizes = new int[order.length];
    for (int route : search.ranked) {
      if (search.reducedCosts[route] > gap) break;
      int first = order.length;
      for (int at = pool.starts()[route]; at < pool.starts()[route + 1]; at++)
        first = Math.min(first, positions[pool.stops()[at]]);
      tries += pool.length(route) + TRIES_PER_STEP;
      firsts[count++] = first;
      sizes[first]++;
    }
    int[][] routes = new int[order.length][];
    Arrays.setAll(routes, position -> new int[sizes[position]]);
    while (--count >= 0) routes[firsts[count]][--sizes[firsts[count]]] = search.ranked[count];
    return routes;
  }

  private void truncate(Partials partials, long above, int width) {
    if (partials.size() <= above) return;
    truncated = true;
    waitingCount -= partials.size() - width;
    tries += (long) TRIES_PER_PARTIAL * partials.size();
    partials.truncate(width);
  }

  private PartitionSearch.Partitioned finished(Partials whole) {
    List<List<Route>> solutions = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (int partial = 0; partial < whole.size(); partial++) {
      List<Route> routes = new ArrayList<>();
      for (long link = whole.link(partial); link != NO_LINK; link = links[(int) (link >>> 32)])
        routes.add(pool.route((int) link));
      solutions.add(routes);
      least = Math.min(least, whole.estimate(partial));
    }
    return new PartitionSearch.Partitioned(solutions, least, !truncated, work());
  }

  /** Extends the partial solutions that wait at one position. */
  private final class Extender {
    private final int position;
    private final int[] routes;
    private final long[] leftOverBefore;
    private final long demandFromHere;
    private final int width;
    private final long[] sets;
    private final long[] loads;
    private final double[] reducedCosts;

    /** Made on first use, since most routes never get that far. */
    private final CutSlack.@Nullable Remainders[] remainders;

    private final long[] key = new long[words + 1];
    private final long[] longer = new long[words + 1];
    private final long[] leftOver;
    private long kept;

    Extender(int position, int[] routes, long[] leftOverBefore, long demandFromHere, int width) {
      this.position = position;
      this.routes = routes;
      this.leftOverBefore = leftOverBefore;
      this.demandFromHere = demandFromHere;
      this.width = width;
      leftOver = new long[leftOverBefore.length];
      remainders = new CutSlack.Remainders[routes.length];
      sets = new long[routes.length * words];
      loads = new long[routes.length];
      reducedCosts = new double[routes.length];
      for (int at = 0; at < routes.length; at++) {
        reducedCosts[at] = search.reducedCosts[routes[at]];
        for (int stop = pool.starts()[routes[at]]; stop < pool.starts()[routes[at] + 1]; stop++) {
          int bit = positions[pool.stops()[stop]];
          sets[at * words + (bit >>> 6)] |= 1L << bit;
          loads[at] += instance.compulsoryDemand(pool.stops()[stop]);
        }
        tries += 2L * pool.length(routes[at]);
      }
    }

    void extend(Partials partials, int partial) {
      partials.copyKey(partial, key);
      double estimate = partials.estimate(partial);
      tries += TRIES_PER_STEP;
      if (instance.isOptional(order[position])
          && estimate + search.omissions[order[position]] <= gap)
        leaveOut(estimate, partials.link(partial));
      int at = nextDisjoint(0, gap - estimate);
      if (at < 0 || key[words] >= search.maxRoutes) return;
      long leastLoad = leastLoad(settle());
      if (extended == links.length) links = Arrays.copyOf(links, 2 * extended);
      links[extended++] = partials.link(partial);
      for (; at >= 0; at = nextDisjoint(at + 1, gap - estimate)) {
        if (loads[at] >= leastLoad) add(at, estimate + reducedCosts[at]);
      }
    }

    /** Goes on without the customer at this position. */
    private void leaveOut(double estimate, long link) {
      settle();
      int customer = order[position];
      System.arraycopy(key, 0, longer, 0, key.length);
      longer[position >>> 6] |= 1L << position;
      Partials next = waiting[firstUnserved()];
      double dearer =
          estimate
              + search.omissions[customer]
              + search.slack.cost(leftOver, search.slack.of(customer));
      if (dearer > next.limit()) return;
      if (next.offer(longer, dearer, link)) waitingCount++;
      tries += TRIES_PER_PARTIAL;
      truncate(next, 2L * width, width);
    }

    /** The first route from here on that fits and costs at most so much; -1 if there is none. */
    private int nextDisjoint(int from, double most) {
      int at = from;
      for (; at < routes.length && reducedCosts[at] <= most; at++) {
        long common = 0;
        for (int word = position >>> 6; word < words; word++)
          common |= key[word] & sets[at * words + word];
        if (common == 0) {
          tries += at - from + TRIES_PER_STEP;
          return at;
        }
      }
      tries += at - from;
      return -1;
    }

    /** Works out what the key leaves over in the cuts, and returns the demand that it leaves. */
    private long settle() {
      System.arraycopy(leftOverBefore, 0, leftOver, 0, leftOver.length);
      tries += leftOver.length / 8;
      long demand = demandFromHere;
      for (int word = position >>> 6; word < words; word++) {
        long later = word == (position >>> 6) ? -1L << position : -1L;
        for (long bits = key[word] & later; bits != 0; bits &= bits - 1) {
          int customer = order[(word << 6) | Long.numberOfTrailingZeros(bits)];
          tries += search.slack.serve(customer, leftOver);
          demand -= instance.compulsoryDemand(customer);
        }
      }
      return demand;
    }

    /** What the next route must carry, if the vehicles after it are to carry the rest. */
    private long leastLoad(long demand) {
      long after = search.maxRoutes - key[words] - 1;
      long capacity = Math.max(1, instance.capacity());
      return after > demand / capacity ? 0 : demand - after * capacity;
    }

    private void add(int at, double reducedCost) {
      for (int word = 0; word < words; word++) longer[word] = key[word] | sets[at * words + word];
      longer[words] = key[words] + 1;
      Partials next = waiting[firstUnserved()];
      if (reducedCost > next.limit()) return;
      CutSlack.Remainders own = remainders[at];
      if (own == null) {
        own = search.slack.of(pool, routes[at]);
        kept += own.rows().length;
        if (kept <= MOST_KEPT) remainders[at] = own;
        tries += 6L * own.rows().length;
      }
      double estimate = reducedCost + search.slack.cost(leftOver, own);
      tries += own.rows().length;
      if (estimate > next.limit()) return;
      if (next.offer(longer, estimate, ((long) (extended - 1) << 32) | routes[at])) waitingCount++;
      tries += TRIES_PER_PARTIAL;
      truncate(next, 2L * width, width);
    }

    /** There is one bit more than there are customers, so some bit is clear. */
    private int firstUnserved() {
      int word = position >>> 6;
      while (longer[word] == -1) word++;
      return (word << 6) | Long.numberOfTrailingZeros(~longer[word]);
    }
  }
}
