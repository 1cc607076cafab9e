package org.wolfepack.pricing.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.Clock;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FullMemory;
import org.wolfepack.pricing.VertexCuts;
import org.wolfepack.pricing.labelling.Completions;
import org.wolfepack.pricing.labelling.Join;
import org.wolfepack.pricing.labelling.LabelPost;
import org.wolfepack.pricing.labelling.Labelling;
import org.wolfepack.pricing.labelling.LabellingGraph;
import org.wolfepack.pricing.labelling.Labels;
import org.wolfepack.pricing.labelling.LockStep;
import org.wolfepack.pricing.labelling.ResourceBuckets;
import org.wolfepack.problem.Instance;

/**
 * All elementary paths in one direction, up to the customer at which they pass half load, that the
 * opposite ng-labels can complete below the threshold. Paths grow one customer per step, and of
 * those with the same customers and end only the first in the {@link PathOrder} is kept, and any
 * that takes less time, distance or room on board. A path pays for rank-1 cuts as if they had
 * {@link FullMemory}.
 */
final class HalfPaths {
  private static final int FORECAST_FROM = 2000;
  private static final double NANOS_PER_PATH = 880;

  final LabellingGraph graph;
  final Labels[] labels;

  /** A path that has more load goes no further. */
  final long half;

  /** After a label's usual fields come its rank in the order, and then its customers. */
  final int rankAt;

  final int setAt;
  private final PathOrder order;
  private final FullMemory memory;
  private final ResourceBuckets levels;
  private final Completions opposite;
  private final double threshold;
  private final LockStep lockStep;
  private final boolean everySet;
  private long count;

  /** The fields in which paths over the same customers may differ, other than by their cost. */
  private final int[] traded;

  HalfPaths(
      ArcFixing fixing,
      double threshold,
      Labelling direction,
      PathOrder order,
      FullMemory memory,
      LockStep lockStep,
      boolean everySet) {
    this.everySet = everySet;
    this.order = order;
    this.memory = memory;
    this.lockStep = lockStep;
    graph = direction.graph;
    half = direction.half();
    levels = fixing.halves.levels;
    opposite = fixing.completions(fixing.halves.opposite(direction));
    this.threshold = threshold;
    rankAt = graph.stride;
    setAt = rankAt + PathOrder.WORDS;
    int size = graph.instance.size();
    labels = graph.emptyPaths(setAt + Bits.words(size));
    traded =
        graph.instance.limits().stream()
                .anyMatch(
                    limit -> limit.isOnBoard() || (limit.hasLegs() && limit.inCosts() == null))
            ? graph.resourceFields()
            : new int[0];
  }

  long count() {
    return count;
  }

  void grow(ArcSet arcs) {
    int[] before = new int[labels.length];
    int[] sizes = sizes();
    AtomicLong made = new AtomicLong();
    long lastStep = 1;
    LabelPost post = new LabelPost(lockStep, List.<Labels[]>of(labels));
    while (!Arrays.equals(before, sizes)) {
      int[] from = before;
      int[] to = sizes;
      long[][] published = Arrays.stream(labels).map(list -> list.data).toArray(long[][]::new);
      made.set(count);
      lockStep.forEachOwned(
          head -> {
            pull(head, arcs, published, from, to);
            Clock.count(NANOS_PER_PATH * (labels[head].size - to[head]));
            lockStep.hold(made.addAndGet(labels[head].size - to[head]), labels[head].stride);
          });
      before = sizes;
      if (lockStep.isDivided()) share(post, to);
      sizes = sizes();
      long total = Arrays.stream(sizes).asLongStream().sum();
      long step = total - count;
      count = total;
      if (step > FORECAST_FROM) lockStep.expect(forecast(before, step, (double) step / lastStep));
      lastStep = step;
    }
  }

  /** Exchanges a step's paths. The next step is dealt by where this one made them. */
  private void share(LabelPost post, int[] before) {
    post.send();
    post.receive();
    lockStep.redeal(
        IntStream.range(0, labels.length)
            .mapToLong(at -> 1L + labels[at].size - before[at])
            .toArray());
  }

  /**
   * A low guess at the final number of paths, so that a hopeless enumeration ends early. Growth is
   * taken to fade steadily to nothing by the time that the newest paths are half full.
   */
  private double forecast(int[] before, long step, double growth) {
    double load = 0;
    int stops = 0;
    for (int vertex = 1; vertex < labels.length; vertex++) {
      Labels list = labels[vertex];
      for (int position = before[vertex]; position < list.size; position++) {
        load += (double) list.data[position * list.stride + Labels.LOAD];
      }
      if (stops == 0 && before[vertex] < list.size)
        stops = Labels.path(labels, Labels.link(vertex, before[vertex])).length;
    }
    double meanLoad = Math.max(1, load / step);
    double stepsLeft = Math.min(stops * (half / meanLoad - 1), graph.instance.size() / 2.0 - stops);
    // A side resource may end the paths first.
    if (!graph.main.hasLegs() && !graph.main.sides().isEmpty()) stepsLeft = Math.min(stepsLeft, 1);
    return count + step * Math.pow(growth, Math.max(0, stepsLeft) / 3);
  }

  private int[] sizes() {
    return Arrays.stream(labels).mapToInt(list -> list.size).toArray();
  }

  private void pull(int head, ArcSet arcs, long[][] published, int[] from, int[] to) {
    Instance instance = graph.instance;
    int stride = labels[head].stride;
    SetTable table = new SetTable(labels[head], rankAt, traded);
    VertexCuts cuts = graph.cuts.at(head);
    if (everySet)
      table.onDisplacing(
          (staying, at, leaving, place) -> inherit(cuts, staying, at, leaving, place));
    Join join = new Join(graph, levels, opposite, lockStep, head);
    long[] label = new long[stride];
    long[] states = new long[graph.cuts.words()];
    for (int arc = 0; arc < graph.tails[head].length; arc++) {
      int tail = graph.tails[head][arc];
      if (!(graph.backward ? arcs.has(instance, head, tail) : arcs.has(instance, tail, head)))
        continue;
      long room = levels.capacity - graph.legs[head][arc];
      long heaviest =
          Math.min(graph.maxLoads[head][arc], Math.min(half, room - graph.main.at(head)));
      long[] source = published[tail];
      for (int position = from[tail]; position < to[tail] && heaviest >= 0; position++) {
        int at = position * stride;
        long load = source[at + Labels.LOAD];
        if (load > heaviest || visits(source, at, head)) continue;
        double cost = Labels.real(source[at + Labels.COST]) + graph.costs[head][arc];
        if (cost + opposite.least(head, room - load) >= threshold) continue;
        graph.cuts.carry(tail, head, source, at + Labels.STATES, states, 0);
        memory.recall(head, source, at + setAt, states);
        join.aim(source, at, tail, head, states);
        if (join.exists(head, cost, visitedAround(source, at, head), room - load, threshold)
            && graph.extend(source, at, Labels.link(tail, position), head, cost, label, 0)) {

          System.arraycopy(source, at + rankAt, label, rankAt, stride - rankAt);
          addArc(label, tail, head);
          cost += addWaiting(source, at, tail, head, label);
          label[Labels.COST] = Labels.bits(cost + cuts.visit(states, 0));
          System.arraycopy(states, 0, label, Labels.STATES, states.length);
          table.offer(label, 0);
        }
      }
      join.report(to[tail] - from[tail]);
    }
    join.settle();
  }

  /**
   * The path that stays goes wherever the other could have. The pool then shows a checker, for each
   * route that it lacks, another that comes before it.
   */
  private static void inherit(VertexCuts cuts, long[] staying, int at, long[] leaving, int from) {
    double own = Labels.real(staying[at + Labels.COST]);
    double other = Labels.real(leaving[from + Labels.COST]);
    int states = at + Labels.STATES;
    int others = from + Labels.STATES;
    staying[at + Labels.COST] = Labels.bits(Math.min(own, other));
    if (own <= other)
      cuts.lowerToDominate(staying, states, leaving, others, other - own, staying, states);
    else cuts.lowerToDominate(leaving, others, staying, states, own - other, staying, states);
  }

  private void addArc(long[] label, int tail, int head) {
    int from = graph.backward ? head : tail;
    int to = graph.backward ? tail : head;
    order.addArc(label, rankAt, from, to);
    label[setAt + (head >>> 6)] |= 1L << head;
  }

  /** Adds the waiting on a step to the new label's rank, and returns its cost. */
  private double addWaiting(long[] source, int at, int tail, int head, long[] label) {
    if (graph.waiting == null) return 0;
    long waiting = graph.waiting.extend(source, at, tail, head, label, 0);
    order.addWaiting(label, rankAt, waiting);
    return graph.waiting.cost(waiting);
  }

  private boolean visits(long[] data, int at, int customer) {
    return (data[at + setAt + (customer >>> 6)] & 1L << customer) != 0;
  }

  /** The members of {@code head}'s ng-set that the path has visited. */
  private long visitedAround(long[] data, int at, int head) {
    int[] members = graph.ngMembers[head];
    long bits = 0;
    for (int position = 1; position < members.length; position++) {
      int member = members[position];
      bits |= (data[at + setAt + (member >>> 6)] >>> member & 1) << position;
    }
    return bits;
  }

  /** Whether some start of {@code stops} gave way to a path that comes before it in the order. */
  boolean outranks(int[] stops) {
    int stride = labels[0].stride;
    long[] label = Arrays.copyOf(labels[0].data, stride);
    int last = 0;
    for (int stop : stops) {
      addArc(label, last, stop);
      addWaiting(label, 0, last, stop, label);
      long[] data = labels[stop].data;
      for (int at = 0; at < labels[stop].size * stride; at += stride) {
        if (Arrays.equals(data, at + setAt, at + stride, label, setAt, stride)
            && Arrays.compare(data, at + rankAt, at + setAt, label, rankAt, setAt) < 0) return true;
      }
      last = stop;
    }
    return false;
  }
}
