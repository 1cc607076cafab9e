package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RoutingContext;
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

  private static final long[] GAVE_UP = {-1};

  private final RoutingContext compute;
  private final Exchange exchange;
  private final int[] owned;
  private final AtomicLong work = new AtomicLong();
  private WorkLimit effort = WorkLimit.UNLIMITED;
  private boolean othersKnow;

  public LockStep(RoutingContext compute, Exchange exchange) {
    this.compute = compute;
    this.exchange = exchange;
    owned =
        IntStream.range(1, compute.instance().size())
            .filter(vertex -> vertex % exchange.parts() == exchange.part())
            .toArray();
  }

  public boolean isDivided() {
    return exchange.parts() > 1;
  }

  public boolean isFirst() {
    return exchange.part() == 0;
  }

  public ThreadTeam team() {
    return compute.team();
  }

  /** The work of this part in its latest attempt. */
  public long work() {
    return work.get();
  }

  /** Runs a stage of the job; empty, in every part, if any part overflowed. */
  public <T> Optional<T> attempt(WorkLimit allowed, Supplier<T> stage) {
    effort = allowed;
    work.set(0);
    othersKnow = false;
    try {
      T result = stage.get();
      gather(new long[0]);
      return Optional.of(result);
    } catch (Overflow | OutOfMemoryError e) {
      if (!othersKnow) exchange.allGather(GAVE_UP);
      return Optional.empty();
    }
  }

  public void forEachOwned(IntConsumer body) {
    compute.team().forEach(owned.length, at -> body.accept(owned[at]));
  }

  void spend(long amount) {
    compute.stop().check();
    if (work.addAndGet(amount) > effort.work() / exchange.parts()) throw new Overflow();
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
    List<long[]> all = exchange.allGather(mine);
    if (all.stream().anyMatch(given -> Arrays.equals(given, GAVE_UP))) {
      othersKnow = true;
      throw new Overflow();
    }
    return all;
  }

  /** Sends this part's labels from position {@code known} on, and appends those of the others. */
  public void share(Labels[] byVertex, int[] known) {
    if (!isDivided()) return;
    int stride = byVertex[0].stride;
    Labels message = new Labels(1);
    for (int vertex : owned) {
      int count = byVertex[vertex].size - known[vertex];
      if (count == 0) continue;
      message.append(new long[] {Labels.link(vertex, count)}, 0, 1);
      message.append(byVertex[vertex].data, known[vertex] * stride, count * stride);
    }
    List<long[]> all = gather(Arrays.copyOf(message.data, message.size));
    for (int part = 0; part < all.size(); part++) {
      long[] given = all.get(part);
      int at = part == exchange.part() ? given.length : 0;
      while (at < given.length) {
        int count = (int) given[at];
        byVertex[Labels.vertex(given[at])].append(given, at + 1, count);
        at += 1 + count * stride;
      }
    }
  }
}
