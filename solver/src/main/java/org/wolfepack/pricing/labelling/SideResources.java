package org.wolfepack.pricing.labelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.pricing.Resource;
import org.wolfepack.problem.RouteLimit;

/**
 * The resources that labels of one direction carry besides the main one. Less is better in each,
 * and two paths join if their amounts and the leg between them add up to at most its capacity.
 *
 * <p>A duration limit with windows takes two more (Tilk and Irnich, 2017): the least duration so
 * far, and how long before the horizon the path must depart. A route's least duration is the
 * greater of its parts' sum, and of the time from its latest departure to its earliest end.
 *
 * <p>A load on board takes two (Dell'Amico, Righini and Salani, 2006). Forwards they are the
 * greatest load so far, which each later delivery raises, and the sum of the pickups. Backwards
 * they are the sum of the deliveries, and the greatest load, which each earlier pickup raises.
 */
final class SideResources {
  /**
   * By resource, its field in a label. The first is {@link Labels#SIDE}; others follow the cuts.
   */
  final int[] fields;

  /** By resource. */
  final long[] capacities;

  private final boolean backward;
  private final Resource main;
  private final Resource[] resources;
  private final RouteLimit.Usable[] usable;
  private final Resource[] onBoard;

  /** The resource whose duration is limited, and its place in a label. */
  private final @Nullable Timed timed;

  /**
   * @param latest by vertex, the latest time at which it is of any use to be done there
   */
  private record Timed(Resource time, RouteLimit.Windows windows, long[] lowest, long[] latest) {}

  SideResources(Resource main, boolean ignoresSides, boolean backward, int firstFreeField) {
    this.backward = backward;
    this.main = main;
    List<Resource> kept =
        main.sides().stream().filter(side -> !(ignoresSides && side.isIgnorable())).toList();
    resources = kept.stream().filter(side -> !side.isOnBoard()).toArray(Resource[]::new);
    onBoard = kept.stream().filter(Resource::isOnBoard).toArray(Resource[]::new);
    usable =
        Stream.of(resources).map(side -> side.usable(backward)).toArray(RouteLimit.Usable[]::new);
    Timed found = null;
    for (int side = -1; side < resources.length; side++) {
      Resource resource = side < 0 ? main : resources[side];
      RouteLimit.Windows windows = resource.windows();
      if (windows != null && windows.maxDuration() < resource.capacity())
        found =
            new Timed(
                resource,
                windows,
                resource.usable(backward).lowest(),
                latestOfUse(resource, windows, backward));
    }
    timed = found;
    fields =
        IntStream.range(0, resources.length + (found == null ? 0 : 2) + 2 * onBoard.length)
            .map(side -> field(side, firstFreeField))
            .toArray();
    capacities =
        Arrays.copyOf(Stream.of(resources).mapToLong(Resource::capacity).toArray(), fields.length);
    for (int at = 0; at < 2 * onBoard.length; at++)
      capacities[fields.length - 1 - at] = onBoard[at / 2].capacity();
    if (found == null) return;
    capacities[resources.length] = found.windows.maxDuration();
    capacities[resources.length + 1] = found.time.capacity() + found.windows.maxDuration();
  }

  /**
   * To leave later only saves waiting, and there is none once the last window has opened. So a path
   * claims no later departure than gets it here by then, and more paths have the same one.
   */
  private static long[] latestOfUse(Resource time, RouteLimit.Windows windows, boolean backward) {
    long forwards = Math.max(lastOpening(time.usable(false)), windows.ready()[0]);
    // The two directions' claims must not keep any paths from joining.
    long backwards =
        Math.max(
            lastOpening(time.usable(true)), time.capacity() - Math.min(forwards, windows.due()[0]));
    long last = backward ? backwards : forwards;
    return LongStream.of(time.usable(backward).highest()).map(due -> Math.min(due, last)).toArray();
  }

  private static long lastOpening(RouteLimit.Usable time) {
    long last = 0;
    for (int customer = 1; customer < time.lowest().length; customer++) {
      if (time.lowest()[customer] <= time.highest()[customer])
        last = Math.max(last, time.lowest()[customer]);
    }
    return last;
  }

  private static int field(int side, int firstFreeField) {
    return side == 0 ? Labels.SIDE : firstFreeField + side - 1;
  }

  /** What the fields of a label tell about how far it can go on. */
  List<Allowance> allowances() {
    List<Allowance> all = new ArrayList<>();
    if (!main.isBlend()) all.add(new Allowance(main, Labels.LOAD));
    for (int side = 0; side < resources.length; side++)
      all.add(new Allowance(resources[side], fields[side]));
    for (int load = 0; load < onBoard.length; load++)
      all.add(new Allowance(onBoard[load], fields[fields.length - 1 - 2 * load]));
    if (timed == null) return all;
    main.work().ifPresent(work -> all.add(new Allowance(work, durationField())));
    return all;
  }

  /** For labels whose duration is limited. */
  int durationField() {
    return fields[resources.length];
  }

  int leadField() {
    return fields[resources.length + 1];
  }

  /**
   * The limit on a route's duration if this is the time that it is measured in, and else the
   * capacity.
   */
  long longestSpan(Resource axis) {
    return timed != null && axis.windows() != null ? timed.windows.maxDuration() : axis.capacity();
  }

  /** Fills in the empty path: a depot's own window limits the departure. */
  void start(long[] label) {
    if (timed == null) return;
    label[fields[resources.length + 1]] =
        backward ? timed.windows.ready()[0] : timed.time.capacity() - timed.windows.due()[0];
  }

  /** False only if no path within these resources has the arc. */
  boolean allow(int tail, int head) {
    for (int side = 0; side < resources.length; side++) {
      long used =
          usable[side].lowest()[tail] + leg(resources[side], tail, head) + resources[side].at(head);
      if (Math.max(used, usable[side].lowest()[head]) > usable[side].highest()[head]) return false;
    }
    return true;
  }

  /** Writes a new label's amounts, once it has its main resource; false if it runs out of one. */
  boolean extend(long[] source, int from, int tail, int head, long[] target, int to) {
    for (int side = 0; side < resources.length; side++) {
      long used =
          source[from + fields[side]] + leg(resources[side], tail, head) + resources[side].at(head);
      used = Math.max(used, usable[side].lowest()[head]);
      if (used > usable[side].highest()[head]) return false;
      target[to + fields[side]] = used;
    }
    for (int load = 0; load < onBoard.length; load++) {
      if (!carry(load, source, from, head, target, to)) return false;
    }
    if (timed == null) return true;
    long horizon = timed.time.capacity();
    long withoutWaiting =
        source[from + fields[resources.length]] + leg(timed.time, tail, head) + timed.time.at(head);
    long lead =
        Math.max(
            source[from + fields[resources.length + 1]],
            horizon - timed.latest[head] + withoutWaiting);
    long duration = Math.max(withoutWaiting, timed.lowest[head] + lead - horizon);
    target[to + fields[resources.length]] = duration;
    target[to + fields[resources.length + 1]] = lead;
    return duration <= timed.windows.maxDuration();
  }

  /** The loads on board have the last fields. */
  private boolean carry(int load, long[] source, int from, int head, long[] target, int to) {
    int one = fields[fields.length - 1 - 2 * load];
    int other = fields[fields.length - 2 - 2 * load];
    long delivered = source[from + one] + onBoard[load].at(head);
    long collected = source[from + other] + onBoard[load].collected(head);
    long greatest = Math.max(delivered, collected);
    target[to + one] = backward ? delivered : greatest;
    target[to + other] = backward ? greatest : collected;
    return greatest <= onBoard[load].capacity();
  }

  /** Writes, by resource, what a path leaves to a completion that starts at {@code head}. */
  void leave(long[] label, int at, int tail, int head, long[] left) {
    for (int side = 0; side < fields.length; side++)
      left[side] = capacities[side] - label[at + fields[side]];
    for (int side = 0; side < resources.length; side++)
      left[side] -= leg(resources[side], tail, head);
    if (timed != null) left[resources.length] -= leg(timed.time, tail, head);
  }

  boolean fit(long[] label, int at, long[] left) {
    for (int side = 0; side < fields.length; side++) {
      if (label[at + fields[side]] > left[side]) return false;
    }
    return true;
  }

  private long leg(Resource resource, int tail, int head) {
    return backward ? resource.on(head, tail) : resource.on(tail, head);
  }

  /** The ceilings of a customer's labels, if there is just one side resource. */
  @Nullable SideCeilings ceilingsAt(int customer) {
    return fields.length == 1
        ? new SideCeilings(usable[0].lowest()[customer], usable[0].highest()[customer])
        : null;
  }

  /** What a step and the visit to its head take of the first side resource. */
  long firstUse(int tail, int head) {
    return leg(resources[0], tail, head) + resources[0].at(head);
  }

  /** The least of it that a path has used after a step. */
  long firstLeast(int tail, int head) {
    return (tail == 0 ? 0 : usable[0].lowest()[tail]) + firstUse(tail, head);
  }

  /** The capacity of the first side resource if only visits use it, and otherwise 0. */
  long firstLoadCapacity() {
    return resources.length == 0 || resources[0].hasLegs() ? 0 : resources[0].capacity();
  }
}
