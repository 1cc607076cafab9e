package org.wolfepack.checker;

import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.RouteLimit;

/**
 * How paths in one direction carry their resources in a label. Less is better in every field. A
 * duration limit with windows adds two (Tilk and Irnich, 2017): the least duration so far, and how
 * long before the end of the capacity the path has to depart.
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

  Amounts(List<Consumption> kept, int way) {
    this.way = way;
    resources = kept.toArray(Consumption[]::new);
    timed =
        IntStream.range(0, resources.length)
            .filter(at -> resources[at].limitsDuration())
            .findFirst()
            .orElse(-1);
    duration = MAIN + resources.length;
    end = duration + (timed < 0 ? 0 : 2);
    capacities = new long[end];
    for (int at = 0; at < resources.length; at++) capacities[MAIN + at] = resources[at].capacity;
    RouteLimit.Windows windows = timed < 0 ? null : resources[timed].windows;
    firstLead =
        windows == null
            ? 0
            : way == 0 ? resources[timed].capacity - windows.due()[0] : windows.ready()[0];
    if (windows == null) return;
    capacities[duration] = windows.maxDuration();
    capacities[duration + 1] = resources[timed].capacity + windows.maxDuration();
  }

  long[] emptyPath(int length) {
    long[] label = new long[length];
    if (timed >= 0) label[duration + 1] = firstLead;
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
    if (timed < 0) return true;
    Consumption time = resources[timed];
    long unwaited = source[at + duration] + time.leg(way, tail, head) + time.atVertex[head];
    target[duration + 1] =
        Math.max(source[at + duration + 1], time.capacity - time.highest[way][head] + unwaited);
    target[duration] =
        Math.max(unwaited, target[MAIN + timed] + target[duration + 1] - time.capacity);
    return target[duration] <= capacities[duration];
  }

  /** Writes the most that an opposite path at {@code head} may have used, if it is to join this. */
  void leave(long[] source, int at, int tail, int head, long[] room) {
    for (int field = MAIN; field < end; field++)
      room[field] = capacities[field] - source[at + field];
    for (int index = 0; index < resources.length; index++)
      room[MAIN + index] -= resources[index].leg(way, tail, head);
    if (timed >= 0) room[duration] -= resources[timed].leg(way, tail, head);
  }

  boolean areWithin(long[] label, int at, long[] limits) {
    for (int field = MAIN; field < end; field++) {
      if (label[at + field] > limits[field]) return false;
    }
    return true;
  }
}
