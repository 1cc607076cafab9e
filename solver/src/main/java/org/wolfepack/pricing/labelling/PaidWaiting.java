package org.wolfepack.pricing.labelling;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wolfepack.pricing.ReducedCosts;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RouteLimit;

/**
 * The waiting that paths of one direction pay for. A path leaves as late as its windows allow, and
 * its cost holds the waiting that is left even so. Its label keeps the time at which it is then
 * done, as a <em>lead</em> before the horizon. A path with more lead may have to wait longer later
 * on, but by no more than the difference (Tilk and Irnich, 2017).
 */
public final class PaidWaiting {
  /** That of the lead in a label. */
  final int field;

  private final RouteLimit time;
  private final RouteLimit.Usable usable;
  private final boolean backward;
  private final double rate;

  private PaidWaiting(RouteLimit time, boolean backward, double rate, int field) {
    this.time = time;
    this.backward = backward;
    this.rate = rate;
    this.field = field;
    usable = time.usable(backward);
  }

  /** Null if waiting is free. */
  static @Nullable PaidWaiting of(
      Instance instance, ReducedCosts reduced, boolean backward, int field) {
    if (reduced.waitingRate() == 0) return null;
    RouteLimit time =
        instance.limits().stream()
            .filter(limit -> limit.waitingCost() > 0)
            .findFirst()
            .orElseThrow();
    return new PaidWaiting(time, backward, reduced.waitingRate(), field);
  }

  /** Fills in the empty path. */
  void start(long[] label) {
    RouteLimit.Windows windows = Objects.requireNonNull(time.windows());
    label[field] = backward ? windows.ready()[0] : time.capacity() - windows.due()[0];
  }

  /** Writes the lead after a step to a customer, and returns how long the path waits there. */
  public long extend(long[] source, int from, int tail, int head, long[] target, int to) {
    long done = arrival(source, from, tail, head) + time.atVertex()[head];
    long waited = Math.max(done, usable.lowest()[head]);
    target[to + field] = time.capacity() - Math.min(waited, usable.highest()[head]);
    return waited - done;
  }

  /** When a path reaches {@code head} at the latest. A completion with more lead makes it wait. */
  public long arrival(long[] label, int at, int tail, int head) {
    return time.capacity()
        - label[at + field]
        + (backward ? time.on(head, tail) : time.on(tail, head));
  }

  /** By how much a label's lead exceeds a figure. */
  public long leadOver(long[] label, int at, long figure) {
    return Math.max(0, label[at + field] - figure);
  }

  public double cost(long waiting) {
    return rate * (double) waiting;
  }
}
