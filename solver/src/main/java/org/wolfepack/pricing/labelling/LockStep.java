package org.wolfepack.pricing.labelling;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.WorkLimit;

/**
 * One part's share of a divided job: the customers that it owns, its account of work, and its
 * exchanges with the other parts. When one part overflows, all give up at the same exchange.
 */
public final class LockStep {
  static final int WORK_PER_CHECK = 1 << 20;
  static final int WORK_PER_EXTENSION = 12;

  static final double NANOS_PER_STEP = 9;
  private static final double NANOS_PER_SHARED_WORD = 1;
  private static final long[] GAVE_UP = {-1};

  /** Before a vertex's new labels come the vertex and their number, and the number before them. */
  private static final int HEADER = 2;

  private static final long[] NOTHING = {};

  /** Parts are uneven, so each may take so many times its share of the work. */
  private static final double UNEVEN = 1.5;

  private final RoutingContext compute;
  private final Exchange exchange;
  private final int[] owned;
  private final AtomicLong work = new AtomicLong();
  private final AtomicLongArray byVertex;
  private WorkLimit effort = WorkLimit.UNLIMITED;
  private long allowedWork = Long.MAX_VALUE;
  private double nanosPerStep = NANOS_PER_STEP;
  private boolean othersKnow;
  private boolean split;

  /** {@code expected} is by vertex the work that it is likely to take, or empty. */
  public LockStep(RoutingContext compute, Exchange exchange, int[] expected) {
    this.compute = compute;
    this.exchange = exchange;
    int size = compute.instance().size();
    byVertex = new AtomicLongArray(size);
    owned = deal(expected.length == size ? expected : new int[size]);
  }

  /** From the heaviest customer on, each goes to the part that has least so far. */
  private int[] deal(int[] expected) {
    long[] loads = new long[exchange.parts()];
    IntStream.Builder own = IntStream.builder();
    for (int vertex : Ranking.sorted(IntStream.range(1, expected.length), at -> -expected[at])) {
      int least = 0;
      for (int part = 1; part < loads.length; part++) {
        if (loads[part] < loads[least]) least = part;
      }
      loads[least] += 1L + expected[vertex];
      if (least == exchange.part()) own.add(vertex);
    }
    return own.build().sorted().toArray();
  }

  /** What each of this part's customers has taken, in thousands of steps. */
  int[] workByVertex() {
    int[] thousands = new int[byVertex.length()];
    for (int vertex : owned) thousands[vertex] = (int) (byVertex.get(vertex) / 1000);
    return thousands;
  }

  int parts() {
    return exchange.parts();
  }

  public boolean isDivided() {
    return exchange.parts() > 1;
  }

  public boolean isFirst() {
    return exchange.part() == 0;
  }

  /** The most of a limit on the whole job that this part may use. */
  public double share() {
    return Math.min(1, UNEVEN / exchange.parts());
  }

  /** Does what every part does alike, and returns its work. Only the first part is charged. */
  public long alike(Runnable body) {
    long start = Clock.nanos();
    long before = work.get();
    body.run();
    if (isFirst()) return work.get() - before;
    exchange.repeated(Clock.nanos() - start);
    return work.getAndSet(before) - before;
  }

  public ThreadTeam team() {
    return compute.team();
  }

  /** The work of this part in its latest attempt. */
  public long work() {
    return work.get();
  }

  /** For a simulation: its steps take so long from now on. */
  public void countStepsAs(double nanos) {
    nanosPerStep = nanos;
  }

  /** Runs a stage of the job; empty, in every part, if any part overflowed. */
  public <T> Optional<T> attempt(WorkLimit allowed, Supplier<T> stage) {
    effort = allowed;
    allowedWork = (long) (share() * (double) allowed.work());
    work.set(0);
    othersKnow = false;
    try {
      T result = stage.get();
      gather(NOTHING);
      return Optional.of(result);
    } catch (Overflow | OutOfMemoryError e) {
      if (!othersKnow) exchange.allGather(GAVE_UP);
      return Optional.empty();
    }
  }

  /** Within an attempt of one part alone: empty if the step takes more than so much work. */
  <T> Optional<T> within(long most, Supplier<T> step) {
    long allowed = allowedWork;
    allowedWork = work.get() + Math.min(allowed - work.get(), most);
    try {
      return Optional.of(step.get());
    } catch (Overflow e) {
      if (work.get() > allowed) throw e;
      return Optional.empty();
    } finally {
      allowedWork = allowed;
    }
  }

  public void forEachOwned(IntConsumer body) {
    compute.team().forEach(owned.length, at -> body.accept(owned[at]));
  }

  /** Whether the parts have begun to divide the steps of the labelling. Before, each does all. */
  boolean hasSplit() {
    return split;
  }

  void split() {
    split = true;
  }

  /** For each customer whose labels this part makes. */
  void forEachInStep(IntConsumer body) {
    if (split) forEachOwned(body);
    else compute.team().forEach(compute.instance().size() - 1, at -> body.accept(at + 1));
  }

  void spend(int vertex, long amount) {
    compute.stop().check();
    Clock.count(nanosPerStep * (double) amount);
    byVertex.addAndGet(vertex, amount);
    if (work.addAndGet(amount) > allowedWork) throw new Overflow();
  }

  /** Overflows if this many labels pass the limit or a thread's share of the heap. */
  public void hold(long labels, int stride) {
    if (labels > effort.labels()) throw new Overflow();
    reserve(labels, stride);
  }

  /** Overflows if a forecast of the number of labels passes the limit. */
  public void expect(double labels) {
    if (labels > (double) effort.labels()) throw new Overflow();
  }

  /** Overflows if this many entries, with their indexes and room to grow, crowd the heap. */
  public void reserve(long entries, int stride) {
    long share = Runtime.getRuntime().maxMemory() / Math.max(2, compute.team().threads());
    if (entries * stride * Long.BYTES * 4 > share) throw new Overflow();
  }

  /** What every part gave; {@code mine} must not be the single value -1. */
  public List<long[]> gather(long[] mine) {
    return agreed(exchange.allGather(mine));
  }

  /** The same for the first part. The others get nothing. */
  public List<long[]> gatherAtFirst(long[] mine) {
    return agreed(exchange.swap(part -> part == 0 ? mine : NOTHING));
  }

  private List<long[]> agreed(List<long[]> all) {
    if (all.stream().anyMatch(given -> Arrays.equals(given, GAVE_UP))) {
      othersKnow = true;
      throw new Overflow();
    }
    return all;
  }

  /** Lists of labels by vertex, and how many of each all parts have. */
  public record Unshared(Labels[] byVertex, int[] known) {}

  /** Sends this part's new labels, and appends those of the others. */
  public void share(List<Unshared> lists) {
    if (!isDivided()) return;
    int length = 0;
    for (Unshared list : lists) {
      for (int vertex : owned)
        length +=
            HEADER + (list.byVertex[vertex].size - list.known[vertex]) * list.byVertex[0].stride;
    }
    LongBuffer message = LongBuffer.allocate(length);
    for (Unshared list : lists) {
      for (int vertex : owned) {
        Labels own = list.byVertex[vertex];
        int count = own.size - list.known[vertex];
        message.put(Labels.link(vertex, count)).put(list.known[vertex]);
        message.put(own.data, list.known[vertex] * own.stride, count * own.stride);
      }
    }
    List<long[]> all = gather(message.array());
    for (int part = 0; part < all.size(); part++) {
      if (part != exchange.part()) append(all.get(part), lists);
    }
  }

  /** Each list's vertices come in the same order, so the first marks the start of a list. */
  private static void append(long[] given, List<Unshared> lists) {
    for (int at = 0, list = -1; at < given.length; ) {
      int vertex = Labels.vertex(given[at]);
      int count = (int) given[at];
      if (vertex == Labels.vertex(given[0])) list++;
      Labels labels = lists.get(list).byVertex[vertex];
      // Labels name their parents by position, so every part must have the same lists.
      if (labels.size != given[at + 1])
        throw new IllegalStateException("the parts of a labelling differ");
      labels.append(given, at + HEADER, count);
      Clock.count(NANOS_PER_SHARED_WORD * count * labels.stride);
      at += HEADER + count * labels.stride;
    }
  }
}
