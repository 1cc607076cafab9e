package org.wolfepack.heuristic.fleet;

import java.util.SplittableRandom;
import org.wolfepack.heuristic.Neighbours;

/**
 * The ruin step: strings of customers near one of them (Christiaens and Vanden Berghe, 2020), and
 * now and then that one's whole trip, since only an empty trip frees its vehicle.
 */
record TripRemoval(
    TripPlan plan,
    Neighbours neighbours,
    TripInsertion insertion,
    SplittableRandom random,
    int meanRemoved) {
  private static final int MAX_STRING = 10;
  private static final int WHOLE_TRIP_ODDS = 30;

  /** Queues what it removes for insertion. */
  void ruin(int centre) {
    if (plan.used == 0) return;
    double longest = Math.min(MAX_STRING, (double) plan.data.customers / plan.used);
    int strings =
        1 + (int) (random.nextDouble() * Math.max(1, 4.0 * meanRemoved / (1 + longest) - 1));
    // One bit for each trip, modulo 64. A clash only spares a trip.
    long ruined = 0;
    boolean whole = random.nextInt(WHOLE_TRIP_ODDS) == 0;
    for (int customer : neighbours.of(centre)) {
      int slot = plan.tripOf[customer];
      if (slot == TripPlan.UNROUTED || (ruined >>> slot & 1) != 0) continue;
      ruined |= 1L << slot;
      if (whole && plan.trip(slot).size <= 3 * MAX_STRING) take(slot, 1, plan.trip(slot).size);
      else takeAround(slot, plan.trip(slot).positionOf(customer), longest);
      whole = false;
      if (--strings == 0) return;
    }
  }

  /** Half of the strings have a gap of customers who stay. */
  private void takeAround(int slot, int position, double longest) {
    int size = plan.trip(slot).size;
    int length = 1 + (int) (random.nextDouble() * Math.min(size, longest));
    int staying =
        length > 1 && length < size && random.nextBoolean() ? 1 + random.nextInt(size - length) : 0;
    int span = length + staying;
    int from =
        random.nextInt(Math.max(1, position - span + 1), Math.min(position, size - span + 1) + 1);
    int beforeGap = staying == 0 ? length : random.nextInt(1, length);
    if (staying > 0) take(slot, from + beforeGap + staying, length - beforeGap);
    take(slot, from, beforeGap);
  }

  private void take(int slot, int from, int count) {
    for (int at = from; at < from + count; at++) insertion.enqueue(plan.trip(slot).stops[at]);
    plan.remove(slot, from, count);
  }
}
