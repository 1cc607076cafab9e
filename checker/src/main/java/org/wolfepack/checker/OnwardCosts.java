package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lower bounds on the rest of a walk, by dynamic programming. It counts one resource, rounded down
 * to levels, and remembers the first few members of each ng-set. Other resources are priced: a path
 * pays a toll on what it uses and is refunded the toll on what it could have used, which is no
 * less.
 */
final class OnwardCosts {
  private static final long NEVER = 2 * PricedArcs.DEAREST;

  /** More than the relative error of a product of two doubles that stand for exact numbers. */
  private static final double ROUNDING = 0x1p-50;

  /** The price of a unit of a resource, of which a label holds at least its use in a field. */
  record FieldToll(Consumption resource, int field, double price) {}

  /** An arc with its tolls. By memory at its tail, {@code carried} is that at its head, or -1. */
  private record Onward(int head, long cost, long use, int[] carried) {}

  private final WalkLabelling walks;
  private final int way;
  private final int size;
  private final Consumption axis;

  /** The part of the axis within which walks start and end. */
  private final long first;

  private final long last;

  private final long unit;
  private final int levels;
  private final int memories;
  private final List<FieldToll> tolls;

  private final int[] forgotten;

  /** By level, vertex and memory. */
  private final long[] table;

  OnwardCosts(WalkLabelling walks, int way, WalkGuide.Charges priced, long first, long last) {
    this.walks = walks;
    this.way = way;
    this.first = first;
    this.last = last;
    size = walks.ngSets.length;
    axis = priced.axis();
    tolls = priced.tolls();
    unit = (last - first) / priced.terms().levels() + 1;
    levels = level(last) + 1;
    memories = 1 << priced.terms().remembered();
    table = new long[levels * size * memories];
    forgotten = new int[memories];
  }

  private int level(long amount) {
    return (int) Math.floorDiv(amount - first, unit);
  }

  /**
   * False if the tolls or the gains are too large, or walks gain without end. It is then of no use.
   */
  boolean fill() {
    double refunds = 0;
    for (FieldToll toll : tolls) refunds += toll.price * (double) toll.resource.capacity;
    // An infinite toll on a capacity of 0 gives NaN.
    if (!(refunds <= (double) PricedArcs.DEAREST)) return false;
    List<List<Onward>> arcs = Stream.<List<Onward>>generate(ArrayList::new).limit(size).toList();
    for (int head = 0; head < size; head++) {
      for (int tail : walks.tails[head]) arcs.get(tail).add(arc(tail, head));
    }
    arcs.forEach(own -> own.sort(Comparator.comparingLong(Onward::cost)));
    Arrays.fill(table, NEVER);
    for (int level = levels - 1; level >= 0; level--) {
      if (!fillLevel(level, arcs)) return false;
    }

    return true;
  }

  private Onward arc(int tail, int head) {
    long cost = walks.cost(tail, head);
    for (FieldToll toll : tolls)
      cost =
          Math.min(
              NEVER,
              cost
                  + atMost(
                      toll.price,
                      toll.resource.leg(way, tail, head) + toll.resource.atVertex[head]));
    long members = (1L << Math.min(Integer.SIZE, walks.ngSets[tail].length)) - 1;
    boolean overlaps = walks.carry(members & (2L * memories - 1), tail, head) != 0;
    int[] carried = overlaps ? new int[memories] : forgotten;
    for (int memory = 0; overlaps && memory < memories; memory++) {
      long kept = walks.carry((2L * memory + 1) & members, tail, head);
      carried[memory] = (kept & 1) != 0 ? -1 : memoryOf(kept);
    }
    return new Onward(head, cost, axis.leg(way, tail, head) + axis.atVertex[head], carried);
  }

  private int memoryOf(long ngMemory) {
    return (int) (ngMemory >>> 1) & (memories - 1);
  }

  /** Steps that stay within the level are taken until none lowers a cost. */
  private boolean fillLevel(int level, List<List<Onward>> arcs) {
    for (int sweep = 0; sweep <= size + 1; sweep++) {
      boolean lowered = false;
      boolean stays = false;
      for (int tail = 1; tail < size; tail++) {
        long from = first + level * unit;
        if (from + unit <= axis.lowest[way][tail] || from > axis.highest[way][tail]) continue;
        for (Onward arc : arcs.get(tail)) {
          lowered |= take(arc, tail, level);
          stays |= arc.head > 0 && arc.use < unit;
        }
        if (table[index(level, tail)] < -NEVER) return false;
      }
      if (!lowered || !stays) return true;
    }
    return false;
  }

  /** Returns whether the arc lowers a cost. More memory never costs less. */
  private boolean take(Onward arc, int tail, int level) {
    long used = Math.max(first + level * unit + arc.use, axis.lowest[way][arc.head]);
    if (used > last || (arc.head > 0 && used > axis.highest[way][arc.head])) return false;
    int here = index(level, tail);
    int there = index(level(used), arc.head);
    if (arc.cost + (arc.head == 0 ? 0 : table[there]) >= table[here + memories - 1]) return false;
    boolean lowered = false;
    for (int memory = 0; memory < memories; memory++) {
      if (arc.carried[memory] < 0) continue;
      long cost = arc.cost + (arc.head == 0 ? 0 : table[there + arc.carried[memory]]);
      lowered |= cost < table[here + memory];
      table[here + memory] = Math.min(table[here + memory], cost);
    }
    return lowered;
  }

  private int index(int level, int vertex) {
    return (level * size + vertex) * memories;
  }

  /**
   * No walk that starts with this label, and is at {@code amount} or beyond on the axis, costs
   * less.
   */
  long leastWith(long[] label, int vertex, long amount) {
    if (amount > last) return Long.MAX_VALUE;
    long least =
        label[Amounts.COST] + table[index(level(amount), vertex) + memoryOf(label[Amounts.MEMORY])];
    for (FieldToll toll : tolls)
      least -= atLeast(toll.price, toll.resource.capacity - label[toll.field]);
    return least;
  }

  private static long atMost(double price, long amount) {
    return Math.min(NEVER, (long) (price * (double) amount * (1 - ROUNDING)));
  }

  private static long atLeast(double price, long amount) {
    return 1 + (long) (price * (double) Math.max(0, amount) * (1 + ROUNDING));
  }
}
