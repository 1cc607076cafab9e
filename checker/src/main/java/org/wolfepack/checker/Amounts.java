package org.wolfepack.checker;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.RouteLimit;

/**
 * How paths in one direction carry their resources in a label. Less is better in every field. A
 * duration limit with windows adds two (Tilk and Irnich, 2017): the least duration so far, and how
 * long before the end of the capacity the path has to depart. A load on board adds two as well:
 * forwards the greatest load and the pickups, and backwards the deliveries and the greatest load.
 * Paid waiting adds a last one, the <em>lead</em>: how long before the end of the capacity the path
 * is done if it departs as late as it can.
 */
final class Amounts {
  /** A label is its reduced cost, its ng-memory, these amounts, and the states of rank-1 cuts. */
  static final int COST = 0;

  static final int MEMORY = 1;
  static final int MAIN = 2;

  /** The first field after the amounts. */
  final int end;

  private final Consumption[] resources;
  private final int way;
  private final int timed;
  private final int duration;

  /** By field, the most that two paths and the leg between them may add up to. */
  private final long[] capacities;

  private final long firstLead;
  private final Consumption[] onBoard;
  private final int firstOnBoard;
  private final @Nullable Consumption paidTime;

  /** The field of the lead, which has no limit but a price; {@link #end} if waiting is free. */
  private final int lead;

  Amounts(List<Consumption> kept, int way) {
    this.way = way;
    resources = kept.toArray(Consumption[]::new);
    timed =
        IntStream.range(0, resources.length)
            .filter(at -> resources[at].limitsDuration())
            .findFirst()
            .orElse(-1);
    duration = MAIN + resources.length;
    onBoard =
        kept.stream().filter(resource -> resource.collected.length > 0).toArray(Consumption[]::new);
    paidTime = kept.stream().filter(Consumption::paysForWaiting).findFirst().orElse(null);
    firstOnBoard = duration + (timed < 0 ? 0 : 2);
    lead = firstOnBoard + 2 * onBoard.length;
    end = lead + (paidTime == null ? 0 : 1);
    capacities = new long[end];
    for (int at = 0; at < 2 * onBoard.length; at++)
      capacities[firstOnBoard + at] = onBoard[at / 2].capacity;
    for (int at = 0; at < resources.length; at++) capacities[MAIN + at] = resources[at].capacity;
    RouteLimit.Windows windows = timed < 0 ? null : resources[timed].windows;
    firstLead = timed < 0 ? 0 : leadAtDepot(resources[timed], way);
    if (windows == null) return;
    capacities[duration] = windows.maxDuration();
    capacities[duration + 1] = resources[timed].capacity + windows.maxDuration();
  }

  /** Where a label holds an amount to which all that the rest of a walk uses must still fit. */
  int fieldOf(Consumption resource) {
    if (resource.isWork && timed >= 0) return duration;
    int index = List.of(resources).indexOf(resource);
    Refutation.unless(index >= 0, "its guide names a resource that its walks lack");
    return MAIN + index;
  }

  /** The least duration of a path, where that is limited. */
  long duration(long[] label) {
    return label[duration];
  }

  /** The latest departure of such a path. */
  long latestDeparture(long[] label) {
    return resources[timed].capacity - label[duration + 1];
  }

  private static long leadAtDepot(Consumption time, int way) {
    RouteLimit.Windows windows = Objects.requireNonNull(time.windows);
    return way == 0 ? time.capacity - windows.due()[0] : windows.ready()[0];
  }

  long[] emptyPath(int length) {
    long[] label = new long[length];
    if (timed >= 0) label[duration + 1] = firstLead;
    if (paidTime != null) label[lead] = leadAtDepot(paidTime, way);
    return label;
  }

  /** Writes the amounts after a step to customer {@code head}; false if one runs out. */
  boolean extend(long[] source, int at, int tail, int head, long[] target) {
    for (int index = 0; index < resources.length; index++) {
      Consumption resource = resources[index];
      long used =
          Math.addExact(
              source[at + MAIN + index], resource.leg(way, tail, head) + resource.atVertex[head]);
      target[MAIN + index] = Math.max(used, resource.lowest[way][head]);
      if (target[MAIN + index] > resource.highest[way][head]) return false;
    }
    for (int load = 0, field = firstOnBoard; load < onBoard.length; load++, field += 2) {
      target[field] = source[at + field] + onBoard[load].atVertex[head];
      target[field + 1] = source[at + field + 1] + onBoard[load].collected[head];
      target[field + way] = Math.max(target[field], target[field + 1]);
      if (target[field + way] > onBoard[load].capacity) return false;
    }
    if (paidTime != null) {
      long done =
          Math.max(
              arrival(paidTime, source, at, tail, head) + paidTime.atVertex[head],
              paidTime.lowest[way][head]);
      target[lead] = paidTime.capacity - Math.min(done, paidTime.highest[way][head]);
    }
    if (timed < 0) return true;
    Consumption time = resources[timed];
    long unwaited = source[at + duration] + time.leg(way, tail, head) + time.atVertex[head];
    target[duration + 1] =
        Math.max(source[at + duration + 1], time.capacity - time.highest[way][head] + unwaited);
    target[duration] =
        Math.max(unwaited, target[MAIN + timed] + target[duration + 1] - time.capacity);
    return target[duration] <= capacities[duration];
  }

  private long arrival(Consumption time, long[] source, int at, int tail, int head) {
    return time.capacity - source[at + lead] + time.leg(way, tail, head);
  }

  /** The paid waiting that a step adds, to a customer or to the route's end. */
  long waiting(long[] source, int at, int tail, int head) {
    if (paidTime == null) return 0;
    long opens =
        head == 0
            ? leadAtDepot(paidTime, 1 - way)
            : paidTime.lowest[way][head] - paidTime.atVertex[head];
    return Math.max(0, opens - arrival(paidTime, source, at, tail, head));
  }

  /** By how much a label's lead exceeds that of {@code limits}. */
  long leadOver(long[] label, int at, long[] limits) {
    return paidTime == null ? 0 : Math.max(0, label[at + lead] - limits[lead]);
  }

  /** Writes the most that an opposite path at {@code head} may have used, if it is to join this. */
  void leave(long[] source, int at, int tail, int head, long[] room) {
    for (int field = MAIN; field < lead; field++)
      room[field] = capacities[field] - source[at + field];
    for (int index = 0; index < resources.length; index++)
      room[MAIN + index] -= resources[index].leg(way, tail, head);
    if (paidTime != null) room[lead] = arrival(paidTime, source, at, tail, head);
    if (timed >= 0) room[duration] -= resources[timed].leg(way, tail, head);
  }

  /** In all but the lead. */
  boolean areWithin(long[] label, int at, long[] limits) {
    for (int field = MAIN; field < lead; field++) {
      if (label[at + field] > limits[field]) return false;
    }
    return true;
  }
}
