package org.wolfepack.heuristic.fleet;

import java.util.Arrays;
import org.wolfepack.problem.TypedRoutes;

/** A route being edited. The customers are at positions 1 to size, between its two depots. */
final class Trip {
  private final FleetData data;
  private final TimeSegment segment = new TimeSegment();

  int type;
  int size;
  int[] stops = new int[16];
  double distance;
  long load;
  long volume;
  long lateness;

  /** By position, the times up to and including it, and from it on. */
  private long[] heads = new long[16 * TimeSegment.WORDS];

  private long[] tails = new long[heads.length];

  Trip(FleetData data) {
    this.data = data;
  }

  void copyFrom(Trip other) {
    reserve(other.size);
    type = other.type;
    size = other.size;
    distance = other.distance;
    load = other.load;
    volume = other.volume;
    lateness = other.lateness;
    System.arraycopy(other.stops, 0, stops, 0, size + 2);
    if (!data.timed) return;
    System.arraycopy(other.heads, 0, heads, 0, (size + 2) * TimeSegment.WORDS);
    System.arraycopy(other.tails, 0, tails, 0, (size + 2) * TimeSegment.WORDS);
  }

  void insert(int after, int customer) {
    reserve(size + 1);
    System.arraycopy(stops, after + 1, stops, after + 2, size - after);
    stops[after + 1] = customer;
    size++;
    refresh();
  }

  void remove(int from, int count) {
    System.arraycopy(stops, from + count, stops, from, size + 1 - from - count);
    size -= count;
    refresh();
  }

  /** Works all totals out afresh, from the type and the customers. */
  void refresh() {
    FleetData.TypeData vehicle = data.types[type];
    stops[0] = vehicle.given().start();
    stops[size + 1] = vehicle.end();
    distance = size == 0 ? 0 : data.distance(stops[0], stops[1]);
    load = 0;
    volume = 0;
    for (int at = 1; at <= size; at++) {
      distance += data.distance(stops[at], stops[at + 1]);
      load += data.demands[stops[at]];
      volume += data.volumes[stops[at]];
    }
    if (data.timed) refreshTimes(vehicle);
  }

  private void refreshTimes(FleetData.TypeData vehicle) {
    segment.load(vehicle.departure(), 0);
    segment.store(heads, 0);
    for (int at = 1; at <= size; at++) {
      segment.append(data.time(stops[at - 1], stops[at]), data.visits, stops[at]);
      segment.store(heads, at);
    }
    segment.append(data.time(stops[size], stops[size + 1]), vehicle.arrival(), 0);
    lateness = size == 0 ? 0 : segment.lateness(vehicle.maxDuration());
    System.arraycopy(
        vehicle.arrival(), 0, tails, (size + 1) * TimeSegment.WORDS, TimeSegment.WORDS);
    for (int at = size; at > 0; at--) {
      segment.load(data.visits, stops[at]);
      segment.append(data.time(stops[at], stops[at + 1]), tails, at + 1);
      segment.store(tails, at);
    }
  }

  /** The lateness that it would have with one more customer. */
  long latenessWith(int after, int customer) {
    segment.load(heads, after);
    segment.append(data.time(stops[after], customer), data.visits, customer);
    segment.append(data.time(customer, stops[after + 1]), tails, after + 1);
    return segment.lateness(data.types[type].maxDuration());
  }

  /** The distance that it would have between another type's depots. */
  double distanceAs(int otherType) {
    FleetData.TypeData other = data.types[otherType];
    return distance
        + (data.distance(other.given().start(), stops[1]) - data.distance(stops[0], stops[1]))
        + (data.distance(stops[size], other.end()) - data.distance(stops[size], stops[size + 1]));
  }

  boolean suits(int otherType) {
    boolean[] serves = data.types[otherType].serves();
    for (int at = 1; at <= size; at++) {
      if (!serves[stops[at]]) return false;
    }
    return true;
  }

  int positionOf(int customer) {
    int position = 1;
    while (stops[position] != customer) position++;
    return position;
  }

  int[] route() {
    return TypedRoutes.of(type, Arrays.copyOfRange(stops, 1, size + 1));
  }

  private void reserve(int customers) {
    if (customers + 2 <= stops.length) return;
    stops = Arrays.copyOf(stops, 2 * customers + 2);
    heads = Arrays.copyOf(heads, stops.length * TimeSegment.WORDS);
    tails = Arrays.copyOf(tails, heads.length);
  }

  /** Replaces the customers after a position. */
  void setTail(int after, int[] tail) {
    reserve(after + tail.length);
    System.arraycopy(tail, 0, stops, after + 1, tail.length);
    size = after + tail.length;
    refresh();
  }

  int[] tail(int after) {
    return Arrays.copyOfRange(stops, after + 1, size + 1);
  }
}
