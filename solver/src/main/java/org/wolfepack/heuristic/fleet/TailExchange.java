package org.wolfepack.heuristic.fleet;

import java.util.SplittableRandom;
import org.wolfepack.heuristic.Neighbours;

/**
 * Swaps the ends of two trips, or gives the end of one to a spare vehicle. Insertions one at a time
 * do neither on long routes, since the first few always look worse.
 */
record TailExchange(TripPlan plan, Neighbours neighbours, SplittableRandom random) {
  private static final int NEAR = 12;

  /** Cuts the trip of a customer after it, if the vehicles allow. */
  void at(int customer) {
    int slot = plan.tripOf[customer];
    if (slot == TripPlan.UNROUTED) return;
    int[] near = neighbours.of(customer);
    int partner = near[random.nextInt(Math.min(NEAR, near.length))];
    int other = plan.tripOf[partner];
    if (other != slot && other != TripPlan.UNROUTED && random.nextInt(4) > 0) {
      exchange(
          slot,
          plan.trip(slot).positionOf(customer),
          other,
          plan.trip(other).type,
          plan.trip(other).positionOf(partner) - 1);
      return;
    }
    int type = random.nextInt(plan.spare.length);
    if (plan.spare[type] > 0 && plan.used < plan.maxRoutes)
      exchange(slot, plan.trip(slot).positionOf(customer), plan.slots, type, 0);
  }

  private void exchange(int slot, int after, int otherSlot, int otherType, int otherAfter) {
    Trip trip = plan.trip(slot);
    int[] tail = trip.tail(after);
    int[] otherTail = plan.trip(otherSlot).tail(otherAfter);
    if (!serves(otherType, tail) || !serves(trip.type, otherTail)) return;
    plan.setTail(slot, trip.type, after, otherTail);
    plan.setTail(otherSlot, otherType, otherAfter, tail);
  }

  private boolean serves(int type, int[] customers) {
    for (int customer : customers) {
      if (!plan.data.types[type].serves()[customer]) return false;
    }
    return true;
  }
}
