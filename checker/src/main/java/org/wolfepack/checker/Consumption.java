package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RouteLimit;

/**
 * What routes of one vehicle type use up, in whole units. Directions are 0 for forward and 1 for
 * backward, where time counts from the end of the capacity.
 */
final class Consumption {

  final long capacity;
  final long[] atVertex;
  final RouteLimit.@Nullable Windows windows;

  /** Whether it is the driving and service that count towards a limited duration. */
  final boolean isWork;

  /**** By vertex, the pickups, if the capacity is on what is on board; otherwise empty. */
  final long[] collected;

  /**
   * By direction and vertex, the least and the most that a path can have used once it is served.
   */
  final long[][] lowest;

  final long[][] highest;

  /** Row-major; empty if legs take nothing. */
  private final long[] onLeg;

  Consumption(
      long capacity,
      long[] atVertex,
      long[] onLeg,
      long[] collected,
      RouteLimit.@Nullable Windows windows,
      boolean isWork) {
    this.isWork = isWork;
    this.collected = collected;
    this.capacity = capacity;
    this.atVertex = atVertex;
    this.onLeg = onLeg;
    this.windows = windows;
    lowest = new long[][] {leastUsed(0), leastUsed(1)};
    highest = new long[2][atVertex.length];
    for (int way = 0; way < 2; way++) {
      long[] rest = lowest[1 - way];
      Arrays.setAll(
          highest[way],
          vertex -> rest[vertex] > capacity ? -1 : capacity - rest[vertex] + atVertex[vertex]);
    }
  }

  private Consumption(long capacity, long[] atVertex) {
    this(capacity, atVertex, new long[0], new long[0], null, false);
  }

  /** Load, and then the limits. */
  static List<Consumption> of(Instance own) {
    int size = own.size();
    List<Consumption> all = new ArrayList<>();
    all.add(new Consumption(Math.min(own.capacity(), own.totalDemand()), own.demands().amounts()));

    for (RouteLimit limit : own.limits()) {
      long[] legs = new long[limit.hasLegs() ? size * size : 0];
      Arrays.setAll(legs, arc -> limit.on(arc / size, arc % size));
      all.add(
          new Consumption(
              limit.capacity(),
              limit.atVertex(),
              legs,
              limit.collected(),
              limit.windows(),
              limit.quantum() == RouteLimit.Quantum.WORK));
    }
    return all;
  }

  /** Every route visits these customers at most once each. */
  static Consumption ofVisits(BitSet customers, int size) {
    long[] visits = IntStream.range(0, size).mapToLong(at -> customers.get(at) ? 1 : 0).toArray();
    return new Consumption(customers.cardinality(), visits);
  }

  /** Of the arc that a path in this direction takes from {@code tail} to {@code head}. */
  long leg(int way, int tail, int head) {
    return onLeg.length == 0
        ? 0
        : onLeg[way == 0 ? tail * atVertex.length + head : head * atVertex.length + tail];
  }

  boolean paysForWaiting() {
    return windows != null && windows.waitingCost() > 0;
  }

  boolean limitsDuration() {
    return windows != null && windows.maxDuration() < capacity;
  }

  /** False only if no route has the arc. */
  boolean allows(int from, int to) {
    return lowest[0][from] + leg(0, from, to) + lowest[1][to] <= capacity;
  }

  /** The least that a leg to a customer and its service take. */
  long leastStep(int customer) {
    return atVertex[customer]
        + IntStream.range(0, atVertex.length)
            .filter(tail -> tail != customer)
            .mapToLong(tail -> Math.min(capacity + 1, leg(0, tail, customer)))
            .min()
            .orElse(0);
  }

  /** Shortest paths that wait for windows; beyond the capacity where there is none. */
  private long[] leastUsed(int way) {
    if (onLeg.length == 0 && windows == null) return atVertex;
    long[] used = new long[atVertex.length];
    Arrays.fill(used, 1, used.length, capacity + 1);
    boolean changed = windows == null || (windows.due()[0] >= 0 && windows.ready()[0] <= capacity);
    while (changed) {
      changed = false;
      for (int head = 1; head < used.length; head++) {
        long opens = 0;
        long closes = capacity;
        if (windows != null) {
          opens =
              way == 0 ? windows.ready()[head] + atVertex[head] : capacity - windows.due()[head];
          closes =
              way == 0 ? windows.due()[head] + atVertex[head] : capacity - windows.ready()[head];
        }
        for (int tail = 0; tail < used.length; tail++) {
          long served = Math.max(opens, used[tail] + leg(way, tail, head) + atVertex[head]);
          if (tail == head || served > closes || served >= used[head]) continue;
          used[head] = served;
          changed = true;
        }
      }
    }
    return used;
  }
}
