package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wolfepack.formulation.Walks;

/** Clarke and Wright's savings method over neighbouring customers, for one type of vehicle. */
final class Savings {
  private static final int NEAR = 40;
  private static final int[] INNER = {};

  private final SearchModel model;
  private final SearchVehicle vehicle;

  /** The route of each customer that is first or last in one. */
  private final int[][] endOf;

  private int routes;

  Savings(SearchModel model) {
    this.model = model;
    vehicle = model.vehicles[0];
    endOf = new int[model.customers + 1][];
    for (int c = 1; c < endOf.length; c++) endOf[c] = new int[] {c};
    routes = model.customers;
  }

  /** The heaviest come first, as there may be more than the fleet allows. */
  List<Trip> trips(Neighbours neighbours) {
    long[] joins = ascendingJoins(neighbours);
    for (int k = joins.length - 1; k >= 0 && routes > model.minRoutes; k--) {
      join((int) joins[k] / model.sites, (int) joins[k] % model.sites);
    }
    List<Trip> trips = new ArrayList<>();
    for (int c = 1; c < endOf.length; c++) {
      if (endOf[c].length > 0 && endOf[c][0] == c) trips.add(new Trip(vehicle, endOf[c]));
    }
    trips.sort(Comparator.comparingLong(trip -> -model.instance.load(trip.stops())));
    return trips;
  }

  /** Each is a saving's bits above an arc's index, so that a primitive sort orders them. */
  private long[] ascendingJoins(Neighbours neighbours) {
    long[] joins = new long[NEAR * model.customers];
    int count = 0;
    for (int from = 1; from <= model.customers; from++) {
      int[] near = neighbours.of(from);
      for (int i = Math.min(NEAR, near.length - 1); i > 0; i--) {
        int to = near[i];
        double apart = model.distance(from, vehicle.end()) + model.distance(vehicle.start(), to);
        float saving = (float) (apart - model.distance(from, to));
        long arc = (long) from * model.sites + to;
        if (saving >= 0) joins[count++] = ((long) Float.floatToIntBits(saving) << 32) | arc;
      }
    }
    Arrays.sort(joins, 0, count);
    return Arrays.copyOf(joins, count);
  }

  private void join(int from, int to) {
    int[] head = endOf[from];
    int[] tail = endOf[to];
    if (head.length == 0 || tail.length == 0 || head[0] == tail[0]) return;
    boolean turnHead = head[head.length - 1] != from;
    boolean turnTail = tail[0] != to;
    if ((turnHead || turnTail) && !model.symmetric) return;
    int[] joined = Arrays.copyOf(turnHead ? Walks.reversed(head) : head, head.length + tail.length);
    System.arraycopy(turnTail ? Walks.reversed(tail) : tail, 0, joined, head.length, tail.length);
    if (!model.fits(new Trip(vehicle, joined))) return;
    endOf[from] = INNER;
    endOf[to] = INNER;
    endOf[joined[0]] = joined;
    endOf[joined[joined.length - 1]] = joined;
    routes--;
  }
}
