package org.wolfepack.problem;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out what paths can have used of a {@link RouteLimit}. That takes several passes over its
 * legs and only pricing needs it, so it waits until it is asked for. Threads may share it.
 */
final class UsableAmounts {
  private final long capacity;
  private final long[] atVertex;
  private final long[] onLeg;
  private final RouteLimit.@Nullable Windows windows;

  /** Forwards and backwards; empty until it is needed. */
  private volatile List<RouteLimit.Usable> found = List.of();

  UsableAmounts(
      long capacity, long[] atVertex, long[] onLeg, RouteLimit.@Nullable Windows windows) {
    this.capacity = capacity;
    this.atVertex = atVertex;
    this.onLeg = onLeg;
    this.windows = windows;
  }

  RouteLimit.Usable of(boolean mirrored) {
    if (found.isEmpty()) find();
    return found.get(mirrored ? 1 : 0);
  }

  private synchronized void find() {
    if (!found.isEmpty()) return;
    long[] out = leastUsed(false);
    long[] home = leastUsed(true);
    found =
        List.of(
            new RouteLimit.Usable(out, leftBy(home), leastSteps(false)),
            new RouteLimit.Usable(home, leftBy(out), leastSteps(true)));
  }

  private long on(int from, int to) {
    return onLeg[from * atVertex.length + to];
  }

  /** By shortest ways, as times need not be metric. Beyond the capacity if there is none. */
  private long[] leastUsed(boolean mirrored) {
    if (onLeg.length == 0) return atVertex;
    long[] used = new long[atVertex.length];
    Arrays.fill(used, 1, used.length, capacity + 1);
    if (!hasShift()) return used;
    DepotWays.settle(
        used.length,
        (customer, vias, first, end) -> {
          long opens = earliest(customer, mirrored);
          long best = used[customer] - atVertex[customer];
          long arrival = best;
          for (int at = first; at < end && arrival > opens; at++) {
            int via = vias[at];
            if (used[via] < arrival)
              arrival =
                  Math.min(arrival, used[via] + (mirrored ? on(customer, via) : on(via, customer)));
          }
          long start = Math.max(arrival, opens);
          if (start >= best || start > latest(customer, mirrored)) return false;
          used[customer] = start + atVertex[customer];
          return true;
        });
    return used;
  }

  private boolean hasShift() {
    return windows == null || (windows.due()[0] >= 0 && windows.ready()[0] <= capacity);
  }

  private long earliest(int customer, boolean mirrored) {
    if (windows == null) return 0;
    return mirrored
        ? capacity - windows.due()[customer] - atVertex[customer]
        : windows.ready()[customer];
  }

  private long latest(int customer, boolean mirrored) {
    if (windows == null) return capacity;
    return mirrored
        ? capacity - windows.ready()[customer] - atVertex[customer]
        : windows.due()[customer];
  }

  private long[] leftBy(long[] opposite) {
    long[] left = new long[opposite.length];
    Arrays.setAll(
        left, at -> opposite[at] > capacity ? -1 : capacity - opposite[at] + atVertex[at]);
    return left;
  }

  private long[] leastSteps(boolean mirrored) {
    if (onLeg.length == 0) return atVertex;
    long[] steps = new long[atVertex.length];
    Arrays.fill(steps, capacity + 1);
    for (int from = 0; from < steps.length; from++) {
      for (int to = 0; to < steps.length; to++) {
        int head = mirrored ? from : to;
        long leg = onLeg[from * steps.length + to];
        if (leg < steps[head] && from != to) steps[head] = leg;
      }
    }
    Arrays.setAll(steps, at -> at == 0 ? 0 : steps[at] + atVertex[at]);
    return steps;
  }
}
