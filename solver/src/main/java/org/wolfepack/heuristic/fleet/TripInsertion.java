package org.wolfepack.heuristic.fleet;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wolfepack.heuristic.Neighbours;
import org.wolfepack.problem.VehicleType;

/**
 * The recreate step: each waiting customer goes to its cheapest place, penalties included, but now
 * and then a place is overlooked. A trip that outgrows its vehicle may change to a larger one.
 */
final class TripInsertion {
  private static final int MEAN_BLINK_GAP = 50;

  /** The trips of this many neighbours are tried. */
  private static final int NEAR = 16;

  private final TripPlan plan;
  private final FleetData data;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final int[] waiting;
  private final long[] keys;
  private final Trip[] empty;

  /** By trip, the number of the insertion that last tried it. */
  private final long[] triedAt;

  private long insertions;
  private int count;
  private int untilBlink = MEAN_BLINK_GAP;

  /**
   * The share of a fixed cost that opening a trip is charged. No first customer could bear all of
   * it.
   */
  private double openingShare = 1;

  private long work;
  private double bestPrice;
  private int bestSlot;
  private int bestType;
  private int bestPlace;

  TripInsertion(TripPlan plan, Neighbours neighbours, SplittableRandom random) {
    this.plan = plan;
    this.neighbours = neighbours;
    this.random = random;
    data = plan.data;
    waiting = new int[data.customers];
    keys = new long[data.customers];
    triedAt = new long[2 * data.customers + 2];
    empty = new Trip[data.types.length];
    for (int type = 0; type < empty.length; type++) {
      empty[type] = new Trip(data);
      empty[type].type = type;
      empty[type].refresh();
    }
  }

  void enqueue(int customer) {
    waiting[count++] = customer;
  }

  void clear() {
    count = 0;
  }

  boolean isDone() {
    return count == 0;
  }

  /** All the work so far, in places tried. */
  long work() {
    return work;
  }

  /**
   * Orders the queue at random, or by one of several measures of how hard a customer is to place.
   */
  void shuffle() {
    int rule = random.nextInt(data.timed ? 14 : 10);
    for (int at = 0; at < count; at++) {
      double key = rule < 4 ? random.nextDouble() : difficulty(waiting[at], rule);
      keys[at] =
          (long) Float.floatToIntBits((float) key) << 32
              | (long) random.nextInt(1 << 15) << 16
              | waiting[at];
    }
    Arrays.sort(keys, 0, count);
    for (int at = 0; at < count; at++) waiting[at] = (int) (keys[at] & 0xffff);
    openingShare = random.nextInt(4) == 0 ? random.nextDouble() / 2 : 1;
  }

  /** At least 0; the greatest goes first. */
  private double difficulty(int customer, int rule) {
    long ready = data.visits[TimeSegment.WORDS * customer + 2];
    long due = data.visits[TimeSegment.WORDS * customer + 3];
    return switch (rule) {
      case 4, 5, 6 -> (double) data.demands[customer];
      case 7, 8 -> data.distance(0, customer);
      case 9 -> 1 / (1 + data.distance(0, customer));
      case 10, 11 -> 1.0 / (double) (1 + Math.abs(due - ready));
      case 12 -> (double) ready;
      default -> 1.0 / (double) (1 + due);
    };
  }

  /** Inserts one customer and returns the price, which is infinite if no vehicle can take it. */
  double insertNext() {
    int customer = waiting[--count];
    insertions++;
    bestPrice = Double.POSITIVE_INFINITY;
    boolean mustOpen = plan.used + count < plan.minRoutes;
    if (!mustOpen) tryNearbyTrips(customer);
    for (int type = 0; type < empty.length && plan.used < plan.maxRoutes; type++) {
      if (plan.spare[type] > 0) tryTrip(empty[type], plan.slots, customer);
    }
    for (int slot = 0; slot < plan.slots && bestPrice == Double.POSITIVE_INFINITY; slot++)
      tryOnce(slot, customer);
    if (bestPrice == Double.POSITIVE_INFINITY) return bestPrice;
    plan.insert(bestSlot, bestType, bestPlace, customer);
    work += 60 + (data.timed ? 5L : 1L) * plan.trip(bestSlot).size;
    return bestPrice;
  }

  private void tryNearbyTrips(int customer) {
    for (int at = 0; at < plan.editedCount; at++) tryOnce(plan.edited[at], customer);
    int[] near = neighbours.of(customer);
    for (int at = 1; at < Math.min(NEAR, near.length); at++)
      tryOnce(plan.tripOf[near[at]], customer);
    // Spare room anywhere must stay within reach, or a tight fleet could not be packed.
    if (plan.slots > 0) tryOnce((int) (insertions % plan.slots), customer);
  }

  private void tryOnce(int slot, int customer) {
    if (slot == TripPlan.UNROUTED || triedAt[slot] == insertions || plan.trip(slot).size == 0)
      return;
    triedAt[slot] = insertions;
    tryTrip(plan.trip(slot), slot, customer);
  }

  private void tryTrip(Trip trip, int slot, int customer) {
    Tariff tariff = plan.tariff;
    long load = trip.load + data.demands[customer];
    long volume = trip.volume + data.volumes[customer];
    int type = trip.type;
    VehicleType given = data.types[type].given();
    double value =
        data.types[type].serves()[customer]
            ? tariff.value(type, trip.distance, load, volume)
            : Double.POSITIVE_INFINITY;
    if (trip.size > 0
        && (load > given.capacity()
            || volume > given.volume()
            || value == Double.POSITIVE_INFINITY)) {
      for (int other : data.siblings[trip.type]) {
        if (plan.spare[other] == 0 || !data.types[other].serves()[customer]) continue;
        double changed = tariff.value(other, trip.distance, load, volume);
        if (changed >= value) continue;
        value = changed;
        type = other;
      }
    }
    double before =
        trip.size == 0
            ? (1 - openingShare) * given.fixedCost()
            : tariff.value(trip.type, trip.distance, trip.load, trip.volume);
    work += 6;
    if (value - before < bestPrice) tryPlaces(trip, slot, type, customer, value - before);
  }

  private void tryPlaces(Trip trip, int slot, int type, int customer, double base) {
    Tariff tariff = plan.tariff;
    double rate = data.types[type].given().distanceCost();
    double overLength = tariff.overLength(type, trip.distance);
    int[] stops = trip.stops;
    work += 2L * trip.size;
    for (int place = 0; place <= trip.size; place++) {
      double detour =
          data.distance(stops[place], customer)
              + data.distance(customer, stops[place + 1])
              - (trip.size == 0 ? 0 : data.distance(stops[place], stops[place + 1]));
      double price = base + rate * detour;
      // One more stop seldom lowers a penalty.
      if (price >= bestPrice) continue;
      price += tariff.overLength(type, trip.distance + detour) - overLength;
      if (data.timed)
        price += tariff.lateness.ofUnits(trip.latenessWith(place, customer) - trip.lateness);
      work += 4;
      if (price >= bestPrice || (bestPrice < Double.POSITIVE_INFINITY && blinks())) continue;
      bestPrice = price;
      bestSlot = slot;
      bestType = type;
      bestPlace = place;
    }
  }

  private boolean blinks() {
    if (--untilBlink > 0) return false;
    untilBlink = 2 + random.nextInt(2 * MEAN_BLINK_GAP);
    return true;
  }
}
