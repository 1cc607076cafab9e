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
  private static final long MOST_ENTRIES = 1 << 25;

  /** More than the relative error of a product of two doubles that stand for exact numbers. */
  private static final double ROUNDING = 0x1p-50;

  /** The price of a unit of a resource, of which a label holds at least its use in a field. */
  private record FieldToll(Consumption resource, int field, double price) {}

  /** An arc with its tolls. By memory at its tail, {@code carried} is that at its head, or -1. */
  private record Onward(int head, long cost, long use, int[] carried) {}

  private final WalkLabelling walks;
  private final int way;
  private final int size;
  private final Consumption axis;
  private final int axisField;
  private final long unit;
  private final int levels;
  private final int memories;
  private final List<FieldToll> tolls = new ArrayList<>();
  private final double spanToll;
  private final int[] forgotten;

  /** By level, vertex and memory. */
  private final long[] table;

  OnwardCosts(
      WalkLabelling walks,
      int way,
      List<Consumption> all,
      ProofStep.GuideTerms terms,
      int exponent) {
    this.walks = walks;
    this.way = way;
    size = walks.ngSets.length;
    axis = named(all, terms.axis());
    axisField = walks.amounts.fieldOf(axis);
    unit = axis.capacity / terms.levels() + 1;
    levels = (int) (axis.capacity / unit) + 1;
    memories = 1 << terms.remembered();
    Refutation.unless((long) levels * size * memories <= MOST_ENTRIES, "its guide is too large");
    table = new long[levels * size * memories];
    forgotten = new int[memories];
    terms
        .tolls()
        .forEach(
            (index, price) -> {
              Consumption resource = named(all, index);
              tolls.add(
                  new FieldToll(
                      resource, walks.amounts.fieldOf(resource), Math.scalb(price, -exponent)));
            });
    spanToll = Math.scalb(terms.spanToll(), -exponent);
    Refutation.unless(
        spanToll == 0 || axis.limitsDuration(), "its guide prices a duration that has no limit");
  }

  private static Consumption named(List<Consumption> all, int index) {
    Refutation.unless(index < all.size(), "it names a resource that the vehicle lacks");
    return all.get(index);
  }

  /**
   * False if the tolls or the gains are too large, or walks gain without end. It is then of no use.
   */
  boolean fill() {
    double refunds = spanToll * (double) (axis.capacity + unit);
    for (FieldToll toll : tolls) refunds += toll.price * (double) toll.resource.capacity;
    if (refunds > (double) PricedArcs.DEAREST) return false;
    List<List<Onward>> arcs = Stream.<List<Onward>>generate(ArrayList::new).limit(size).toList();
    for (int head = 0; head < size; head++) {
      for (int tail : walks.tails[head]) arcs.get(tail).add(arc(tail, head));
    }
    arcs.forEach(own -> own.sort(Comparator.comparingLong(Onward::cost)));
    Arrays.fill(table, NEVER);
    for (int level = levels - 1; level >= 0; level--) {
      if (!fillLevel(level, arcs)) return false;
    }
    if (spanToll > 0) allowLateStarts();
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
        if (level < axis.lowest[way][tail] / unit || level * unit > axis.highest[way][tail])
          continue;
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
    long used = level * unit + arc.use;
    long most =
        arc.head == 0 ? axis.capacity : Math.min(axis.capacity, axis.highest[way][arc.head]);
    if (Math.max(used, axis.lowest[way][arc.head]) > most) return false;
    int here = index(level, tail);
    int there = index((int) (Math.max(used, axis.lowest[way][arc.head]) / unit), arc.head);
    long home = atMost(spanToll, used);
    if (arc.cost + (arc.head == 0 ? home : table[there]) >= table[here + memories - 1])
      return false;
    boolean lowered = false;
    for (int memory = 0; memory < memories; memory++) {
      if (arc.carried[memory] < 0) continue;
      long cost = arc.cost + (arc.head == 0 ? home : table[there + arc.carried[memory]]);
      lowered |= cost < table[here + memory];
      table[here + memory] = Math.min(table[here + memory], cost);
    }
    return lowered;
  }

  /**
   * The table holds the toll on the time of the end. A route pays only for what lies between that
   * and its time here, which is at its label's level or a later one.
   */
  private void allowLateStarts() {
    int stride = size * memories;
    for (int at = table.length - 1; at >= 0; at--) {
      table[at] -= atLeast(spanToll, (at / stride + 1) * unit);
      if (at + stride < table.length) table[at] = Math.min(table[at], table[at + stride]);
    }
  }

  private int index(int level, int vertex) {
    return (level * size + vertex) * memories;
  }

  /** No walk that starts with this label has a lower reduced cost. */
  long leastWith(long[] label, int vertex) {
    long least =
        label[Amounts.COST]
            + table[
                index((int) (label[axisField] / unit), vertex) + memoryOf(label[Amounts.MEMORY])];
    for (FieldToll toll : tolls)
      least -= atLeast(toll.price, toll.resource.capacity - label[toll.field]);
    return spanToll == 0 ? least : least - atLeast(spanToll, walks.amounts.durationLeft(label));
  }

  private static long atMost(double price, long amount) {
    return Math.min(NEVER, (long) (price * (double) amount * (1 - ROUNDING)));
  }

  private static long atLeast(double price, long amount) {
    return 1 + (long) (price * (double) Math.max(0, amount) * (1 + ROUNDING));
  }
}
