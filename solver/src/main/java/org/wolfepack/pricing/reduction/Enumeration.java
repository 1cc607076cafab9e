package org.wolfepack.pricing.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.wolfepack.formulation.RouteColumn;
import org.wolfepack.formulation.VertexBits;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.Ranking;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.labelling.Completions;
import org.wolfepack.pricing.labelling.Join;
import org.wolfepack.pricing.labelling.Labels;
import org.wolfepack.pricing.labelling.LockStep;
import org.wolfepack.pricing.labelling.Overflow;
import org.wolfepack.pricing.labelling.ResourceBuckets;
import org.wolfepack.problem.Instance;

/**
 * Lists every elementary route below the threshold (Baldacci, Christofides and Mingozzi, 2008), one
 * per set of customers, by joining forward and backward {@link HalfPaths}.
 */
final class Enumeration {
  private static final int SHARD_BITS = 6;

  /** A route is its two links, its rank in the order, and its customers. */
  private static final int RANK_AT = 2;

  private final ArcFixing fixing;
  private final LockStep lockStep;
  private final Instance instance;
  private final PathOrder order;
  private final HalfPaths forward;
  private final HalfPaths backward;
  private final int maxRoutes;
  private final int stride;
  private final Labels[] shards = new Labels[1 << SHARD_BITS];
  private final SetTable[] tables = new SetTable[shards.length];
  private final AtomicInteger routes = new AtomicInteger();

  /** With {@code everySet}, each set that has any order below the threshold gets a route. */
  Enumeration(ArcFixing fixing, LockStep lockStep, int maxRoutes, boolean everySet) {
    this.fixing = fixing;
    this.lockStep = lockStep;
    this.maxRoutes = maxRoutes;
    instance = fixing.halves.forward.graph.instance;
    order = new PathOrder(instance);
    forward = new HalfPaths(fixing, fixing.halves.forward, order, lockStep, everySet);
    backward =
        fixing.halves.forward == fixing.halves.backward
            ? forward
            : new HalfPaths(fixing, fixing.halves.backward, order, lockStep, everySet);
    stride = RANK_AT + PathOrder.WORDS + VertexBits.words(instance.size());
    Arrays.setAll(shards, shard -> new Labels(stride));
    Arrays.setAll(tables, shard -> new SetTable(shards[shard], RANK_AT));
  }

  /** The whole pool in the first part, and an empty one in the others. */
  RoutePool run(ArcSet arcs) {
    forward.grow(arcs);
    if (backward != forward) backward.grow(arcs);
    ResourceBuckets levels = fixing.halves.levels;
    Completions rests =
        new Completions(backward.labels, levels.half, levels, forward.graph.cuts, lockStep.team());
    lockStep.forEachOwned(customer -> new Joiner(customer, rests).run(arcs));
    if (lockStep.isDivided()) collect();
    return lockStep.isFirst() ? pool() : RoutePool.of(instance, List.of());
  }

  long paths() {
    return forward.count();
  }

  /** Whether a part of the route gave way to another path over the same customers. */
  boolean outranks(int[] stops) {
    return forward.outranks(stops) || backward.outranks(RouteColumn.reversed(stops));
  }

  private void offer(long[] route, int at) {
    int shard = (int) (tables[0].hash(route, at) >>> (Long.SIZE - SHARD_BITS));
    synchronized (tables[shard]) {
      if (!tables[shard].offer(route, at)) return;
    }
    int count = routes.incrementAndGet();
    if (count > maxRoutes) throw new Overflow();
    if (count % 4096 == 0) lockStep.reserve(count, stride);
  }

  private void collect() {
    Labels mine = new Labels(stride);
    for (int shard = 0; shard < shards.length && !lockStep.isFirst(); shard++)
      mine.append(shards[shard].data, 0, shards[shard].size);
    for (long[] given : lockStep.gather(Arrays.copyOf(mine.data, mine.size * stride))) {
      for (int at = 0; at < given.length && lockStep.isFirst(); at += stride) offer(given, at);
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
      walks.add(instance.isSymmetric() ? RouteColumn.oriented(stops) : stops);
    }
    return RoutePool.of(instance, walks);
  }

  /** Makes the routes whose forward half ends at one customer. */
  private final class Joiner implements Join.Match {
    private final int customer;
    private final Completions rests;
    private final Labels starts;
    private final long[] route = new long[stride];
    private int joining;
    private int next;
    private final long[] arcRank = new long[PathOrder.WORDS];

    Joiner(int customer, Completions rests) {
      this.customer = customer;
      this.rests = rests;
      starts = forward.labels[customer];
    }

    void run(ArcSet arcs) {
      ResourceBuckets levels = fixing.halves.levels;
      Join join = new Join(forward.graph, levels, rests);
      for (int arc = 0; arc < backward.graph.tails[customer].length; arc++) {
        next = backward.graph.tails[customer][arc];
        if (!arcs.has(instance, customer, next)) continue;
        Arrays.fill(arcRank, 0);
        order.addArc(arcRank, 0, customer, next);
        for (joining = 0; joining < starts.size; joining++) {
          int at = joining * starts.stride;
          long load = starts.data[at + Labels.LOAD];
          long spare = levels.capacity - load - backward.graph.legs[customer][arc];
          double cost = starts.cost(joining) + backward.graph.costs[customer][arc];
          if ((next != 0 && load <= levels.half)
              || cost + rests.least(next, spare) >= fixing.threshold) continue;
          join.aim(starts.data, at, customer, next);
          join.scan(next, cost, starts.data[at + Labels.NG], spare, fixing.threshold, this);
          join.report(lockStep, 1);
        }
      }
      join.settle(lockStep);
    }

    @Override
    public double found(int position, double reducedCost) {
      long[] rest = backward.labels[next].data;
      int startAt = joining * starts.stride + forward.rankAt;
      int restAt = position * starts.stride + forward.rankAt;
      for (int word = PathOrder.WORDS; word < stride - RANK_AT; word++) {
        if ((starts.data[startAt + word] & rest[restAt + word]) != 0) return fixing.threshold;
        route[RANK_AT + word] = starts.data[startAt + word] | rest[restAt + word];
      }
      route[0] = Labels.link(customer, joining);
      route[1] = Labels.link(next, position);
      System.arraycopy(arcRank, 0, route, RANK_AT, PathOrder.WORDS);
      PathOrder.add(route, RANK_AT, starts.data, startAt);
      PathOrder.add(route, RANK_AT, rest, restAt);
      offer(route, 0);
      return fixing.threshold;
    }
  }
}
