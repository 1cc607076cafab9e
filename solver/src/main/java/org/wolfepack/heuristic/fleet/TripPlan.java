package org.wolfepack.heuristic.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.TypedRoutes;

/**
 * The solution being edited. It keeps to the fleet and to skills, and may leave customers out to do
 * so. Edits are tentative until {@link #commit}; {@link #rollBack} restores just the trips edited.
 */
final class TripPlan {
  static final int UNROUTED = -1;

  final FleetData data;
  final Tariff tariff;
  final int minRoutes;
  final int maxRoutes;

  /** By customer. */
  final int[] tripOf;

  /** By type, the vehicles that have no trip. */
  final int[] spare;

  /** Trips from this one on are empty; between edits, those before are not. */
  int slots;

  int used;

  /** The trips edited since the last commit. */
  final int[] edited;

  int editedCount;

  private final Trip[] trips;
  private final Trip[] saved;
  private final boolean[] isEdited;

  TripPlan(Instance instance, FleetData data, Tariff tariff) {
    this.data = data;
    this.tariff = tariff;
    minRoutes = instance.fleet().min();
    maxRoutes = instance.maxRoutes();
    // A move may empty each trip and open as many.
    trips =
        Stream.generate(() -> new Trip(data)).limit(2L * data.customers + 2).toArray(Trip[]::new);
    saved = Stream.generate(() -> new Trip(data)).limit(trips.length).toArray(Trip[]::new);
    edited = new int[trips.length];
    isEdited = new boolean[trips.length];
    tripOf = new int[data.customers + 1];
    Arrays.fill(tripOf, UNROUTED);
    spare = Stream.of(data.types).mapToInt(type -> type.given().count()).toArray();
  }

  void load(List<int[]> routes) {
    for (int slot = 0; slot < slots; slot++) remove(slot, 1, trips[slot].size);
    commit();
    for (int[] route : routes) {
      setTail(slots, TypedRoutes.type(route), 0, TypedRoutes.stops(route));
    }
    commit();
  }

  Trip trip(int slot) {
    return trips[slot];
  }

  /** Inserts a customer into a trip, which from now on has this type. */
  void insert(int slot, int type, int after, int customer) {
    Trip trip = edit(slot);
    count(trip, -1);
    trip.type = type;
    trip.insert(after, customer);
    count(trip, 1);
    tripOf[customer] = slot;
    slots = Math.max(slots, slot + 1);
  }

  void remove(int slot, int from, int count) {
    Trip trip = edit(slot);
    for (int at = from; at < from + count; at++) tripOf[trip.stops[at]] = UNROUTED;
    count(trip, -1);
    trip.remove(from, count);
    count(trip, 1);
  }

  /** Replaces a trip's customers after a position; from now on it has this type. */
  void setTail(int slot, int type, int after, int[] tail) {
    Trip trip = edit(slot);
    count(trip, -1);
    trip.type = type;
    trip.setTail(after, tail);
    count(trip, 1);
    claim(slot, slot);
    slots = Math.max(slots, slot + 1);
  }

  void retype(int slot, int type) {
    Trip trip = edit(slot);
    count(trip, -1);
    trip.type = type;
    trip.refresh();
    count(trip, 1);
  }

  private void count(Trip trip, int sign) {
    if (trip.size == 0) return;
    used += sign;
    spare[trip.type] -= sign;
  }

  /** How much the tentative edits add to cost plus penalties. */
  double change() {
    double change = 0;
    for (int at = 0; at < editedCount; at++)
      change += tariff.value(trips[edited[at]]) - tariff.value(saved[at]);
    return change;
  }

  /** The limits that any trip breaks. */
  int breaches() {
    int breaches = 0;
    for (int slot = 0; slot < slots; slot++) breaches |= tariff.breaches(trips[slot]);
    return breaches;
  }

  double cost() {
    double cost = 0;
    for (int slot = 0; slot < slots; slot++) cost += tariff.cost(trips[slot]);
    return cost;
  }

  List<int[]> routes() {
    return Stream.of(trips).limit(slots).filter(trip -> trip.size > 0).map(Trip::route).toList();
  }

  void commit() {
    for (int at = 0; at < editedCount; at++) isEdited[edited[at]] = false;
    editedCount = 0;
    for (int slot = slots - 1; slots > used; slot--) {
      Trip trip = trips[slot];
      if (trip.size > 0) continue;
      trips[slot] = trips[--slots];
      trips[slots] = trip;
      claim(slot, slot);
    }
  }

  void rollBack() {
    for (int at = 0; at < editedCount; at++) claim(edited[at], UNROUTED);
    for (int at = 0; at < editedCount; at++) {
      Trip trip = trips[edited[at]];
      count(trip, -1);
      trip.copyFrom(saved[at]);
      count(trip, 1);
      claim(edited[at], edited[at]);
    }
    commit();
  }

  private Trip edit(int slot) {
    if (!isEdited[slot]) {
      isEdited[slot] = true;
      saved[editedCount].copyFrom(trips[slot]);
      edited[editedCount++] = slot;
    }
    return trips[slot];
  }

  private void claim(int slot, int owner) {
    for (int at = 1; at <= trips[slot].size; at++) tripOf[trips[slot].stops[at]] = owner;
  }
}
