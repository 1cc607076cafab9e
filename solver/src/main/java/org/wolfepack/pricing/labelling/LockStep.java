package org.wolfepack.pricing.labelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.WorkLimit;

/**
 * One part's share of a divided job: the customers that it owns, its account of work, and its
 * exchanges with the other parts. When one part overflows, those that still need it give up too.
 */
public final class LockStep {
  static final int WORK_PER_CHECK = 1 << 20;
  static final int WORK_PER_EXTENSION = 12;

  static final double NANOS_PER_STEP = 7.2;

  /**
   * A customer's joins are shared by all parts if they take more than this share of one part's
   * work.
   */
  private static final double COMMON_SHARE = 0.06;

  /** Parts are uneven, so each may take so many times its share of the work. */
  private static final double UNEVEN = 1.5;

  private final RoutingContext compute;
  private final Exchange exchange;
  private final Rounds rounds;
  private int[] owned;

  /** The customers whose joins all parts share. */
  private final BitSet common = new BitSet();

  private final AtomicLong work = new AtomicLong();

  /** By vertex the work of its labels, and then by vertex that of its joins. */
  private final AtomicLongArray byVertex;

  private int accountsFrom;
  private WorkLimit effort = WorkLimit.UNLIMITED;
  private long allowedWork = Long.MAX_VALUE;
  private double nanosPerStep = NANOS_PER_STEP;

  private boolean split;

  /**
   * {@code expected} is the {@link #workByVertex} of a like job, or empty. Without {@code
   * sharesJoins}, owners make them.
   */
  public LockStep(RoutingContext compute, Exchange exchange, int[] expected, boolean sharesJoins) {
    this.compute = compute;
    this.exchange = exchange;
    rounds = new Rounds(exchange);
    int size = compute.instance().size();
    byVertex = new AtomicLongArray(2 * size);
    owned = IntStream.range(1, size).toArray();
    if (!isDivided()) return;
    int[] known = expected.length == 2 * size ? expected : new int[2 * size];
    double heavy = COMMON_SHARE * (double) IntStream.of(known).asLongStream().sum() / parts();
    long[] weights = new long[size];
    for (int customer = 1; customer < size; customer++) {
      common.set(customer, sharesJoins && known[size + customer] > heavy);
      weights[customer] =
          1L + known[customer] + (common.get(customer) ? 0 : known[size + customer]);
    }
    own(Territories.deal(compute.instance(), weights, parts()));
  }

  /**
   * Deals the customers anew, by these weights alone. All parts must have the same labels, and no
   * index of them.
   */
  public void redeal(long[] weights) {
    own(Territories.evenly(weights, parts()));
  }

  private void own(int[] partOf) {
    owned = IntStream.range(1, partOf.length).filter(vertex -> partOf[vertex] == part()).toArray();
  }

  /** What this part's labels and joins have taken, in thousands of steps. */
  int[] workByVertex() {
    int[] thousands = new int[byVertex.length()];
    for (int vertex : owned) thousands[vertex] = (int) (byVertex.get(vertex) / 1000);
    for (int at = thousands.length / 2; at < thousands.length; at++)
      thousands[at] = (int) (byVertex.get(at) / 1000);
    return thousands;
  }

  public Rounds rounds() {
    return rounds;
  }

  public int part() {
    return exchange.part();
  }

  public int parts() {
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
    Optional<T> result =
        attemptLast(
            allowed,
            () -> {
              T own = stage.get();
              rounds.swap(part -> Rounds.NOTHING);
              return own;
            });
    if (result.isEmpty()) rounds.startAfresh();
    return result;
  }

  /**
   * The same for the job's last stage, in which a part need not learn that another has overflowed.
   */
  <T> Optional<T> attemptLast(WorkLimit allowed, Supplier<T> stage) {
    effort = allowed;
    allowedWork = (long) (share() * (double) allowed.work());
    work.set(0);
    try {
      return Optional.of(stage.get());
    } catch (Overflow | OutOfMemoryError e) {
      rounds.giveUp();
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

  /**
   * One part's share of a customer's joins: those over every {@code step}th arc into it, from
   * {@code first} on.
   */
  record Slice(int customer, int first, int step) {}

  /** For this part's share of the joins, whose work is counted apart from that of the labels. */
  void forEachSlice(Consumer<Slice> body) {
    accountsFrom = byVertex.length() / 2;
    List<Slice> slices = new ArrayList<>();
    common.stream()
        .forEach(
            customer -> slices.add(new Slice(customer, (part() + customer) % parts(), parts())));
    for (int customer : owned) {
      if (!common.get(customer)) slices.add(new Slice(customer, 0, 1));
    }
    try {
      compute.team().forEach(slices.size(), at -> body.accept(slices.get(at)));
    } finally {
      accountsFrom = 0;
    }
  }

  /** From now on the parts divide the steps of the labelling. Before, each does all. */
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
    byVertex.addAndGet(accountsFrom + vertex, amount);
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

  /** Overflows if a forecast of this part's work passes its limit. */
  public void expectWork(double steps) {
    if (steps > (double) allowedWork) throw new Overflow();
  }

  /** Overflows if this many entries, with their indexes and room to grow, crowd the heap. */
  public void reserve(long entries, int stride) {
    long share = Runtime.getRuntime().maxMemory() / Math.max(2, compute.team().threads());
    if (entries * stride * Long.BYTES * 4 > share) throw new Overflow();
  }
}
