package org.wolfepack.heuristic;

import java.util.Arrays;
import org.wolfepack.problem.Instance;

/** A route being edited. The customers are at positions 1 to size, between two depot entries. */
final class Route {
  int[] stops = new int[16];

  /** The cost from each position to the next, which saves the hot loop a matrix look-up. */
  double[] legs = new double[16];

  int size;
  long load;
  double cost;
  double service;

  void copyFrom(Route other) {
    size = other.size;
    reserve(size);
    System.arraycopy(other.stops, 0, stops, 0, size + 2);
    System.arraycopy(other.legs, 0, legs, 0, size + 1);
    load = other.load;
    cost = other.cost;
    service = other.service;
  }

  int positionOf(int customer) {
    int position = 1;
    while (stops[position] != customer) position++;
    return position;
  }

  void insert(Instance instance, double[] serviceTimes, int after, int customer) {
    reserve(size + 1);
    for (int p = size; p > after; p--) {
      stops[p + 1] = stops[p];
      legs[p + 1] = legs[p];
    }
    size++;
    stops[size + 1] = 0;
    stops[after + 1] = customer;
    double in =
        instance.isSymmetric()
            ? instance.cost(customer, stops[after])
            : instance.cost(stops[after], customer);
    double out = instance.cost(customer, stops[after + 2]);
    cost += in + out - legs[after];
    legs[after] = in;
    legs[after + 1] = out;
    load += instance.demand(customer);
    service += serviceTimes[customer];
  }

  void remove(Instance instance, double[] serviceTimes, int from, int count) {
    for (int p = from; p < from + count; p++) {
      load -= instance.demand(stops[p]);
      service -= serviceTimes[stops[p]];
      cost -= legs[p];
    }
    size -= count;
    for (int p = from; p <= size; p++) {
      stops[p] = stops[p + count];
      legs[p] = legs[p + count];
    }
    stops[size + 1] = 0;
    double bridge = instance.cost(stops[from - 1], stops[from]);
    cost += bridge - legs[from - 1];
    legs[from - 1] = bridge;
  }

  /** Adds the totals up afresh, so that rounding errors of the edits do not pile up. */
  void resum(double[] serviceTimes) {
    double travel = legs[0];
    double serving = 0;
    for (int p = 1; p <= size; p++) {
      travel += legs[p];
      serving += serviceTimes[stops[p]];
    }
    cost = travel;
    service = serving;
  }

  int[] customers() {
    return Arrays.copyOfRange(stops, 1, size + 1);
  }

  private void reserve(int customers) {
    if (customers + 2 <= stops.length) return;
    stops = Arrays.copyOf(stops, 2 * customers + 2);
    legs = Arrays.copyOf(legs, stops.length);
  }
}
