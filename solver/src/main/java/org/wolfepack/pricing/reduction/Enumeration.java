package org.wolfepack.pricing.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.wolfepack.formulation.Walks;
import org.wolfepack.numeric.Bits;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FullMemory;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.labelling.DisjointJoin;
import org.wolfepack.pricing.labelling.LabellingGraph;
import org.wolfepack.pricing.labelling.Labels;
import org.wolfepack.pricing.labelling.LockStep;
import org.wolfepack.pricing.labelling.Overflow;
import org.wolfepack.pricing.labelling.PaidWaiting;
import org.wolfepack.pricing.labelling.ResourceBuckets;
import org.wolfepack.problem.Instance;

/**
 * Lists every elementary route below the threshold (Baldacci, Christofides and Mingozzi, 2008), one
 * per set of customers, by joining forward and backward {@link HalfPaths}. Its reduced costs are
 * those with {@link FullMemory}, which leaves out many of the routes that labelling would allow.
 */
final class Enumeration {
  private static final int SHARD_BITS = 6;

  /** A route is its two links, its rank in the order, and its customers. */
  private static final int RANK_AT = 2;

  private final ArcFixing fixing;
  private final LockStep lockStep;
  private final Instance instance;
  private final PathOrder order;
  private final FullMemory memory;
  private final HalfPaths forward;
  private final HalfPaths backward;
  private final double threshold;
  private final int maxRoutes;
  private int allowedRoutes;
  private final int stride;
  private final Labels[] shards = new Labels[1 << SHARD_BITS];
  private final SetTable[] tables = new SetTable[shards.length];
  private final AtomicInteger routes = new AtomicInteger();

  /** With {@code everySet}, each set that has any order below the threshold gets a route. */
  Enumeration(
      ArcFixing fixing, double threshold, LockStep lockStep, int maxRoutes, boolean everySet) {
    this.threshold = threshold;
    this.fixing = fixing;
    this.lockStep = lockStep;
    this.maxRoutes = maxRoutes;
    // Several parts may find one set, so their shares add up to more than the whole.
    allowedRoutes = (int) (Math.sqrt(lockStep.share()) * maxRoutes);
    instance = fixing.halves.forward.graph.instance;
    order = new PathOrder(instance);
    memory = new FullMemory(fixing.halves.forward.graph.cuts, instance.size());
    forward =
        new HalfPaths(fixing, threshold, fixing.halves.forward, order, memory, lockStep, everySet);
    backward =
        fixing.halves.forward == fixing.halves.backward
            ? forward
            : new HalfPaths(
                fixing, threshold, fixing.halves.backward, order, memory, lockStep, everySet);
    stride = RANK_AT + PathOrder.WORDS + Bits.words(instance.size());
    Arrays.setAll(shards, shard -> new Labels(stride));
    Arrays.setAll(tables, shard -> new SetTable(shards[shard], RANK_AT));
  }

  /** The whole pool in the first part, and an empty one in the others. */
  RoutePool run(ArcSet arcs) {
    find(arcs);
    return lockStep.isFirst() ? pool() : RoutePool.of(instance, List.of());
  }

  /**
   * Overflows as {@link #run} would, but builds no pool. Returns the routes that this part holds.
   */
  int find(ArcSet arcs) {
    forward.grow(arcs);
    if (backward != forward) backward.grow(arcs);
    ResourceBuckets levels = fixing.halves.levels;
    DisjointJoin rests =
        new DisjointJoin(
            forward.graph, levels, backward.half, backward.labels, forward.setAt, lockStep.team());
    lockStep.forEachOwned(customer -> new Joiner(customer, rests).run(arcs));
    if (lockStep.isDivided()) collect();
    return routes.get();
  }

  long paths() {
    return forward.count();
  }

  /** Whether a part of the route gave way to another path over the same customers. */
  boolean outranks(int[] stops) {
    return forward.outranks(stops) || backward.outranks(Walks.reversed(stops));
  }

  private void offer(long[] route, int at) {
    int shard = (int) (tables[0].hash(route, at) >>> (Long.SIZE - SHARD_BITS));
    synchronized (tables[shard]) {
      if (!tables[shard].offer(route, at)) return;
    }
    int count = routes.incrementAndGet();
    if (count > allowedRoutes) throw new Overflow();
    if (count % 4096 == 0) lockStep.reserve(count, stride);
  }

  private void collect() {
    allowedRoutes = maxRoutes;
    Labels mine = new Labels(stride);
    for (int shard = 0; shard < shards.length && !lockStep.isFirst(); shard++)
      mine.append(shards[shard].data, 0, shards[shard].size);
    for (long[] given : lockStep.gatherAtFirst(Arrays.copyOf(mine.data, mine.size * stride))) {
      for (int at = 0; at < given.length; at += stride) offer(given, at);
    }
  }

  private RoutePool pool() {
    RoutePool[] pieces = new RoutePool[shards.length];
    lockStep.team().forEach(shards.length, shard -> pieces[shard] = piece(shards[shard]));
    return RoutePool.concat(List.of(pieces));
  }

  /** Sorted by tie-break, so that the pool does not depend on which thread came first. */
  private RoutePool piece(Labels shard) {
    double[] keys = new double[shard.size];
    Arrays.setAll(
        keys, position -> (double) shard.data[position * stride + RANK_AT + PathOrder.TIE_BREAK]);
    List<int[]> walks = new ArrayList<>();
    for (int position : Ranking.least(keys, keys.length, keys.length)) {
      int[] stops =
          Labels.route(
              forward.labels,
              shard.data[position * stride],
              backward.labels,
              shard.data[position * stride + 1]);
      walks.add(instance.isSymmetric() ? Walks.oriented(stops) : stops);
    }
    return RoutePool.of(instance, walks);
  }

  /** Makes the routes whose forward half ends at one customer. */
  private final class Joiner implements DisjointJoin.Pairs {
    private final int customer;
    private final DisjointJoin.Scan scan;
    private final Labels starts;
    private final long[] route = new long[stride];
    private final FullMemory.Meeting joint = memory.new Meeting();
    private int joining;
    private int next;
    private int jointOf = -1;

    /** What the rest of the route may cost. */
    private double budget;

    Joiner(int customer, DisjointJoin rests) {
      this.customer = customer;
      scan = rests.new Scan();
      starts = forward.labels[customer];
    }

    void run(ArcSet arcs) {
      ResourceBuckets levels = fixing.halves.levels;
      LabellingGraph onward = backward.graph;
      int[] open =
          IntStream.range(0, onward.tails[customer].length)
              .filter(arc -> arcs.has(instance, customer, onward.tails[customer][arc]))
              .toArray();
      // One of a route's two directions has the heavier part before the customer at half load.
      boolean oneWay = fixing.halves.isMirrored();
      for (joining = 0; joining < starts.size; joining++) {
        int at = joining * starts.stride;
        long load = starts.data[at + Labels.LOAD];
        long heaviest = oneWay ? load - onward.main.at(customer) : levels.capacity;
        scan.start(starts, joining);
        for (int arc : open) {
          next = onward.tails[customer][arc];
          if (next != 0 && load <= forward.half) continue;
          long spare = Math.min(heaviest, levels.capacity - load - onward.legs[customer][arc]);
          budget = threshold - starts.cost(joining) - onward.costs[customer][arc];
          scan.join(starts.data, at, customer, next, spare, budget, this);
        }
        scan.settle(lockStep, false);
      }
      scan.settle(lockStep, true);
    }

    /** The scan has charged only for the cuts that both paths remember. */
    private boolean isBelowThreshold(int position, double waitingCost) {
      if (jointOf != joining) joint.start(starts.data, joining * starts.stride + forward.setAt);
      jointOf = joining;
      Labels rests = backward.labels[next];
      return joint.costsLess(
          rests.data,
          position * rests.stride + backward.setAt,
          budget - rests.cost(position) - waitingCost);
    }

    @Override
    public void found(int position) {
      long[] rest = backward.labels[next].data;
      PaidWaiting paid = forward.graph.waiting;
      long waiting =
          paid == null
              ? 0
              : paid.leadOver(
                  rest,
                  position * starts.stride,
                  paid.arrival(starts.data, joining * starts.stride, customer, next));
      if (!isBelowThreshold(position, paid == null ? 0 : paid.cost(waiting))) return;
      int startAt = joining * starts.stride + forward.rankAt;
      int restAt = position * starts.stride + forward.rankAt;
      for (int word = PathOrder.WORDS; word < stride - RANK_AT; word++)
        route[RANK_AT + word] = starts.data[startAt + word] | rest[restAt + word];
      route[0] = Labels.link(customer, joining);
      route[1] = Labels.link(next, position);
      System.arraycopy(starts.data, startAt, route, RANK_AT, PathOrder.WORDS);
      order.addArc(route, RANK_AT, customer, next);
      if (waiting > 0) order.addWaiting(route, RANK_AT, waiting);

      PathOrder.add(route, RANK_AT, rest, restAt);
      offer(route, 0);
    }
  }
}
