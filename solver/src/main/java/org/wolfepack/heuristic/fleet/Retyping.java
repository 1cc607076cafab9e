package org.wolfepack.heuristic.fleet;

/** Gives edited trips a better vehicle: a spare one, or that of another trip in exchange. */
record Retyping(TripPlan plan) {
  /** Returns its work. */
  long improve() {
    int types = plan.data.types.length;
    int count = types == 1 ? 0 : plan.editedCount;
    for (int at = 0; at < count; at++) {
      int slot = plan.edited[at];
      if (plan.trip(slot).size == 0) continue;
      for (int type = 0; type < types; type++) {
        if (plan.spare[type] > 0) tryChange(slot, type);
      }
      for (int other = 0; other < plan.slots; other++) {
        if (plan.trip(other).size > 0 && plan.spare[plan.trip(other).type] == 0)
          tryExchange(slot, other);
      }
    }
    return count * (6L * types + 2L * plan.slots);
  }

  private void tryChange(int slot, int type) {
    Trip trip = plan.trip(slot);
    int own = trip.type;
    double before = plan.tariff.value(trip);
    if (type == own || atBest(trip, type) >= before || !trip.suits(type)) return;
    plan.retype(slot, type);
    if (plan.tariff.value(trip) >= before) plan.retype(slot, own);
  }

  private void tryExchange(int slot, int otherSlot) {
    Trip trip = plan.trip(slot);
    Trip other = plan.trip(otherSlot);
    if (trip.type == other.type) return;
    double before = plan.tariff.value(trip) + plan.tariff.value(other);
    if (atBest(trip, other.type) + atBest(other, trip.type) >= before
        || !trip.suits(other.type)
        || !other.suits(trip.type)) return;
    exchange(slot, otherSlot);
    if (plan.tariff.value(trip) + plan.tariff.value(other) >= before) exchange(slot, otherSlot);
  }

  private void exchange(int slot, int otherSlot) {
    int type = plan.trip(slot).type;
    plan.retype(slot, plan.trip(otherSlot).type);
    plan.retype(otherSlot, type);
  }

  /** A trip's value with another type, if that is on time. */
  private double atBest(Trip trip, int type) {
    return plan.tariff.value(type, trip.distanceAs(type), trip.load, trip.volume);
  }
}
