package org.wolfepack.heuristic;

import java.util.Arrays;
import org.wolfepack.problem.Instance;

/** A route being edited. The customers are at positions 1 to size, between two depot entries. */
final class PlanRoute {
  /** Holds any position, since a cost matrix in one array has under 2^16 rows. */
  private static final long PLACE_MASK = 0xFFFF;

  int[] stops = new int[16];

  /** The cost from each position to the next, which saves the hot loop a matrix look-up. */
  double[] legs = new double[16];

  int size;
  long load;
  double cost;
  double service;

  void copyFrom(PlanRoute other) {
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

  /** The position after which {@code customer} makes the least detour. */
  int cheapestPlace(Instance instance, int customer) {
    double[] costs = instance.costs();
    int vertices = instance.size();
    int row = customer * vertices;
    boolean symmetric = instance.isSymmetric();
    // Mispredicted branches would cost more than all the rest. So each detour becomes an integer
    // in the same order, with the place in its lowest bits, and the minimum is taken by masking.
    long least = Long.MAX_VALUE >> 1;
    double in = costs[customer];
    for (int p = 0; p <= size; p++) {
      int next = stops[p + 1];
      double out = costs[row + next];
      long bits = Double.doubleToRawLongBits(in + out - legs[p]);
      long key = (((bits >> 1) ^ ((bits >> 63) >>> 2)) & ~PLACE_MASK) | p;
      long gain = key - least;
      least += gain & (gain >> 63);
      in = symmetric ? out : costs[next * vertices + customer];
    }
    return (int) (least & PLACE_MASK);
  }

  double detour(Instance instance, int after, int customer) {
    return arrival(instance, after, customer)
        + instance.cost(customer, stops[after + 1])
        - legs[after];
  }

  /** Read from the customer's own row where possible, as that one is in the cache. */
  private double arrival(Instance instance, int after, int customer) {
    return instance.isSymmetric()
        ? instance.cost(customer, stops[after])
        : instance.cost(stops[after], customer);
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
    double in = arrival(instance, after, customer);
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
