package org.wolfepack.pricing.reduction;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.formulation.Walks;
import org.wolfepack.numeric.Bits;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.parallel.Clock;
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

  /** Paths are joined in chunks of so many, since most of them may end at a few customers. */
  private static final int CHUNK = 256;

  /**
   * A forecast needs so many chunks. It grows by these powers of all chunks over those, which keeps
   * it low. Routes grow more slowly than work, since a set may be found several times.
   */
  private static final int FORECAST_FROM = 64;

  private static final double WORK_POWER = 0.95;
  private static final double ROUTES_POWER = 0.8;

  /** A route is its two links, its rank in the order, and its customers. */
  private static final int RANK_AT = 2;

  private static final double NANOS_PER_ARC = 20;
  private static final double NANOS_PER_PAIR = 550;
  private static final double NANOS_PER_ROUTE = 1700;

  private final ArcFixing fixing;
  private final LockStep lockStep;
  private final Instance instance;
  private final PathOrder order;
  private final FullMemory memory;
  private final HalfPaths forward;
  private final HalfPaths backward;
  private final double threshold;
  private final int maxRoutes;
  private final int allowedRoutes;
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
    for (int shard = 0; shard < shards.length; shard++) empty(shard);
  }

  /** The whole pool in the first part, and an empty one in the others. */
  RoutePool run(ArcSet arcs) {
    find(arcs);
    return pool();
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
    join(arcs, rests);
    if (lockStep.isDivided()) collect();
    return routes.get();
  }

  /**
   * The chunks come in a random order, so the first few foretell whether the rest is within the
   * limits.
   */
  private void join(ArcSet arcs, DisjointJoin rests) {
    long[] chunks = ownChunks();
    long before = lockStep.work();
    AtomicInteger finished = new AtomicInteger();
    lockStep
        .team()
        .forEach(
            chunks.length,
            at -> {
              new Joiner(Labels.vertex(chunks[at]), rests).run(arcs, (int) chunks[at]);
              int done = finished.incrementAndGet();
              if (done < FORECAST_FROM) return;
              double growth = (double) chunks.length / done;

              lockStep.expectWork(
                  (double) before
                      + (double) (lockStep.work() - before) * Math.pow(growth, WORK_POWER));
              admit((long) (routes.get() * Math.pow(growth, ROUTES_POWER)));
            });
  }

  private void admit(long count) {
    if (count > allowedRoutes) throw new Overflow();
    lockStep.reserve(count, stride);
  }

  /** Links to the first paths of this part's chunks. */
  private long[] ownChunks() {
    LongStream.Builder own = LongStream.builder();
    for (int customer = 1, turn = 0; customer < forward.labels.length; customer++) {
      for (int first = 0; first < forward.labels[customer].size; first += CHUNK) {
        if (turn++ % lockStep.parts() == lockStep.part()) own.add(Labels.link(customer, first));
      }
    }
    long[] chunks = own.build().toArray();
    return IntStream.of(
            Ranking.sorted(IntStream.range(0, chunks.length), at -> (double) PathOrder.mix(at)))
        .mapToLong(at -> chunks[at])
        .toArray();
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
    if (count > allowedRoutes || count % 4096 == 0) admit(count);
  }

  /** Leaves each set with the part that keeps its shard. */
  private void collect() {
    List<long[]> all = lockStep.rounds().swap(this::handOver);
    for (long[] given : all) {
      for (int at = 0; at < given.length; at += stride) offer(given, at);
    }
    long[] own = {routes.get()};
    if (lockStep.rounds().swap(part -> own).stream().mapToLong(count -> count[0]).sum() > maxRoutes)
      throw new Overflow();
  }

  /** Takes out the routes of another part's shards. */
  private long[] handOver(int part) {
    int[] given = shardsOf(part).filter(shard -> part != lockStep.part()).toArray();
    LongBuffer message =
        LongBuffer.allocate(IntStream.of(given).map(shard -> shards[shard].size * stride).sum());
    for (int shard : given) {
      message.put(shards[shard].data, 0, shards[shard].size * stride);
      routes.addAndGet(-shards[shard].size);
      empty(shard);
    }
    return message.array();
  }

  private void empty(int shard) {
    shards[shard] = new Labels(stride);
    tables[shard] = new SetTable(shards[shard], RANK_AT);
  }

  /** Each part keeps a range, so that the pool's order does not depend on their number. */
  private IntStream shardsOf(int part) {
    return IntStream.range(
        part * shards.length / lockStep.parts(), (part + 1) * shards.length / lockStep.parts());
  }

  private RoutePool pool() {
    int[] kept = shardsOf(lockStep.part()).toArray();
    RoutePool own =
        RoutePool.concat(lockStep.team().map(kept.length, at -> piece(shards[kept[at]])));
    if (!lockStep.isDivided()) return own;
    List<long[]> all =
        lockStep.rounds().swap(part -> (part == 0 ? own : RoutePool.concat(List.of())).toWords());
    return RoutePool.concat(all.stream().map(RoutePool::ofWords).toList());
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
    Clock.count(NANOS_PER_ROUTE * walks.size());
    return RoutePool.of(instance, walks);
  }

  /** Makes the routes of one chunk of the forward halves that end at a customer. */
  private final class Joiner implements DisjointJoin.Pairs {
    private final int customer;
    private final DisjointJoin.Scan scan;
    private final Labels starts;
    private final long[] route = new long[stride];
    private final FullMemory.Meeting joint = memory.new Meeting();
    private int joining;
    private int next;
    private int jointOf = -1;
    private long pairs;

    /** What the rest of the route may cost. */
    private double budget;

    Joiner(int customer, DisjointJoin rests) {
      this.customer = customer;
      scan = rests.new Scan();
      starts = forward.labels[customer];
    }

    void run(ArcSet arcs, int first) {
      ResourceBuckets levels = fixing.halves.levels;
      LabellingGraph onward = backward.graph;
      int[] open =
          IntStream.range(0, onward.tails[customer].length)
              .filter(arc -> arcs.has(instance, customer, onward.tails[customer][arc]))
              .toArray();
      // One of a route's two directions has the heavier part before the customer at half load.
      boolean oneWay = fixing.halves.isMirrored();
      for (joining = first; joining < Math.min(starts.size, first + CHUNK); joining++) {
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
      Clock.count(
          NANOS_PER_ARC * open.length * (joining - first) + NANOS_PER_PAIR * (double) pairs);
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
      pairs++;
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
