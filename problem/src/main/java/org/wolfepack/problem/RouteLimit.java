package org.wolfepack.problem;

import java.util.Arrays;
import java.util.function.DoubleToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the routes of one vehicle type besides their load, in whole units. The verifier and
 * the pricing both use these numbers, so they agree on what is feasible. Vertex 0 is the start as
 * the tail of a leg, and the end as its head.
 *
 * @param atVertex by vertex, what serving it takes. Callers never write to it.
 * @param onLeg row-major, or empty if legs take nothing
 * @param collected by vertex, what is picked up there. If it is not empty, {@code atVertex} is
 *     delivered, and the capacity limits what is on board on every leg
 * @param followsCost whether the cheapest order of a route's customers also uses the least
 * @param inCosts the same limit as one on costs, if costs are times
 */
public record RouteLimit(
    Quantum quantum,
    long capacity,
    long[] atVertex,
    long[] onLeg,
    long[] collected,
    @Nullable Windows windows,
    boolean followsCost,
    @Nullable DurationLimit inCosts,
    UsableAmounts amounts) {
  private static final long[] NONE = {};

  /** What is limited. */
  public enum Quantum {
    VOLUME,
    DISTANCE,
    TIME,
    /** Pickups, and the dimensions after the volume. */
    LOAD,
    STOPS,
    DRIVING,
    /**
     * Driving and service. It is the part of a duration that adds up, and a limit on that implies
     * it.
     */
    WORK
  }

  /**
   * Bounds on the start of service by vertex, counted from the earliest departure. At vertex 0,
   * {@code due} is the latest departure and {@code ready} the earliest end.
   *
   * @param waitingCost that of one unit of waiting
   */
  public record Windows(long[] ready, long[] due, long maxDuration, double waitingCost) {}

  /**
   * What paths in one direction can have used once they have served each vertex. Backward paths
   * count from the end of the capacity.
   *
   * @param leastSteps the least that a leg to the vertex and its service take
   */
  public record Usable(long[] lowest, long[] highest, long[] leastSteps) {}

  /** The limit on time where the row-major {@code costs} are times. */
  static RouteLimit onCosts(DurationLimit limit, double[] costs) {
    double scale = Math.scalb(1.0, -limit.unitExponent());
    long capacity = (long) (limit.tolerated() * scale) + 1;
    DoubleToLongFunction units = time -> Math.min(capacity + 1, (long) (time * scale));
    long[] services = Arrays.stream(limit.serviceTimes()).mapToLong(units).toArray();
    long[] legs = Arrays.stream(costs).mapToLong(units).toArray();
    return of(Quantum.TIME, capacity, services, legs, null, true, limit);
  }

  static RouteLimit of(
      Quantum quantum,
      long capacity,
      long[] atVertex,
      long[] onLeg,
      @Nullable Windows windows,
      boolean followsCost,
      @Nullable DurationLimit inCosts) {
    return new RouteLimit(
        quantum,
        capacity,
        atVertex,
        onLeg,
        NONE,
        windows,
        followsCost,
        inCosts,
        new UsableAmounts(capacity, atVertex, onLeg, windows));
  }

  /** A limit on a sum over a route's customers. */
  static RouteLimit onSum(Quantum quantum, long capacity, long[] atVertex) {
    return of(quantum, capacity, atVertex, NONE, null, true, null);
  }

  /** A limit on what is on board, where deliveries and pickups come in any order. */
  static RouteLimit onBoard(long capacity, long[] delivered, long[] collected) {

    return new RouteLimit(
        Quantum.LOAD,
        capacity,
        delivered,
        NONE,
        collected,
        null,
        false,
        null,
        new UsableAmounts(capacity, delivered, NONE, null));
  }

  public boolean isOnBoard() {
    return collected.length > 0;
  }

  /** The cost of one unit of waiting. */
  public double waitingCost() {
    return windows == null ? 0 : windows.waitingCost;
  }

  public boolean hasLegs() {
    return onLeg.length > 0;
  }

  public long on(int from, int to) {
    return hasLegs() ? onLeg[from * atVertex.length + to] : 0;
  }

  public Usable usable(boolean mirrored) {
    return amounts.of(mirrored);
  }

  public Usable forward() {
    return usable(false);
  }

  public Usable backward() {
    return usable(true);
  }

  /** False only if no route within this limit has the leg. */
  public boolean allows(int from, int to) {
    Usable forward = forward();
    return Math.max(forward.lowest[from] + on(from, to) + atVertex[to], forward.lowest[to])
        <= forward.highest[to];
  }

  /** Whether a route and its reverse always use the same. */
  boolean isSymmetric() {
    if (windows != null || isOnBoard()) return false;
    return !hasLegs()
        || Matrices.belowDiagonal(
            atVertex.length,
            (from, first, end) -> {
              for (int to = first; to < end; to++) {
                if (on(from, to) != on(to, from)) return false;
              }
              return true;
            });
  }

  /** Whether some departure keeps a route within the limit. */
  public boolean admits(int[] stops) {
    if (isOnBoard()) return mostOnBoard(stops) <= capacity;
    long used = 0;
    long withoutWaiting = 0;
    long latestDeparture = windows == null ? 0 : windows.due[0];
    for (int at = 0, last = 0; at <= stops.length; at++) {
      int next = at < stops.length ? stops[at] : 0;
      used += on(last, next);
      withoutWaiting += on(last, next);
      if (windows != null) {
        long due = next == 0 ? capacity : windows.due[next];
        used = Math.max(used, windows.ready[next]);
        if (used > due) return false;
        latestDeparture = Math.min(latestDeparture, due - withoutWaiting);
      }
      used += atVertex[next];
      withoutWaiting += atVertex[next];
      if (used > capacity) return false;
      last = next;
    }
    return windows == null
        || (latestDeparture >= 0
            && Math.max(withoutWaiting, used - latestDeparture) <= windows.maxDuration);
  }

  private long mostOnBoard(int[] stops) {
    long pickedUp = 0;
    long most = 0;
    for (int at = 0; at < stops.length && most <= capacity; at++) {
      pickedUp += collected[stops[at]];
      most = Math.max(most + atVertex[stops[at]], pickedUp);
    }
    return most;
  }

  /** The least that a route waits, which it does if it leaves as late as it can. */
  long waiting(int[] stops) {
    if (windows == null) return 0;
    long waited = 0;
    long latest = windows.due[0];
    int last = 0;
    for (int stop : stops) {
      long arrival = latest + on(last, stop);
      waited += Math.max(0, windows.ready[stop] - arrival);
      latest = Math.min(Math.max(arrival, windows.ready[stop]), windows.due[stop]) + atVertex[stop];
      last = stop;
    }
    return waited + Math.max(0, windows.ready[0] - latest - on(last, 0));
  }
}
