package org.wolfepack.heuristic;

import java.util.Arrays;

/** A route being edited. The customers are at positions 1 to size, between its two depots. */
final class PlanRoute {
  /** Holds any position, since a matrix in one array has under 2^16 rows. */
  private static final long PLACE_MASK = 0xFFFF;

  private final SearchModel model;
  private final RouteSegment segment;

  SearchVehicle vehicle;
  int size;
  int[] stops = new int[2];

  /** The distance from each position to the next, which saves hot loops a matrix look-up. */
  double[] legs = new double[2];

  double distance;
  long load;

  /** Without penalties and waiting, and nothing if it is empty. */
  double cost;

  /** A move may save this as it may a penalty, whatever it does to the distance. */
  double waitingCost;

  /** That of its optional customers. */
  double prize;

  /** By how much it breaks each limit, and which it breaks, as bits. */
  final double[] excess = new double[Penalties.LIMITS];

  int breaches;

  /** By a number of customers, the segments of so many first and last ones, with their depot. */
  private long[] heads;

  private long[] tails;

  /** It uses {@code segment} only while it is being changed. */
  PlanRoute(SearchModel model, RouteSegment segment, SearchVehicle vehicle) {
    this.model = model;
    this.segment = segment;
    this.vehicle = vehicle;
    heads = new long[2 * model.words];
    tails = new long[heads.length];
    assign(vehicle);
  }

  void copyFrom(PlanRoute other) {
    reserve(other.size);
    vehicle = other.vehicle;
    size = other.size;
    distance = other.distance;
    load = other.load;
    cost = other.cost;
    waitingCost = other.waitingCost;
    prize = other.prize;
    breaches = other.breaches;
    excess[Penalties.LOAD] = other.excess[Penalties.LOAD];
    System.arraycopy(other.stops, 0, stops, 0, size + 2);
    System.arraycopy(other.legs, 0, legs, 0, size + 1);
    if (model.loadOnly) return;
    System.arraycopy(other.excess, 0, excess, 0, Penalties.LIMITS);
    System.arraycopy(other.heads, 0, heads, 0, (size + 1) * model.words);
    System.arraycopy(other.tails, 0, tails, 0, (size + 1) * model.words);
  }

  void assign(SearchVehicle other) {
    vehicle = other;
    stops[0] = other.start();
    stops[size + 1] = other.end();
    System.arraycopy(other.departure(), 0, heads, 0, model.words);
    System.arraycopy(other.arrival(), 0, tails, 0, model.words);
    refresh(1, size);
  }

  /** Replaces {@code count} customers from a position by the first {@code length} of others. */
  void splice(int from, int count, int[] entering, int length) {
    reserve(size + length - count);
    for (int p = from; p < from + count; p++) load -= model.demands[stops[p]];
    int rest = size + 2 - from - count;
    System.arraycopy(stops, from + count, stops, from + length, rest);
    System.arraycopy(legs, from + count, legs, from + length, rest);
    size += length - count;
    for (int k = 0; k < length; k++) {
      stops[from + k] = entering[k];
      load += model.demands[entering[k]];
    }
    refresh(from, from + length - 1);
  }

  /** Totals are summed afresh, since a huge leg that came and went would leave its rounding. */
  private void refresh(int firstNew, int lastNew) {
    for (int p = firstNew - 1; p <= lastNew; p++) legs[p] = model.distance(stops[p], stops[p + 1]);
    if (size == 0) legs[0] = 0;
    double sum = 0;
    for (int p = 0; p <= size; p++) sum += legs[p];
    distance = sum;
    cost = size == 0 ? 0 : vehicle.cost(sum);
    prize = model.prizes.of(stops, 1, size + 1);
    excess[Penalties.LOAD] = (double) RouteSegment.positive(load - vehicle.capacity());
    breaches = load > vehicle.capacity() ? 1 << Penalties.LOAD : 0;
    if (!model.loadOnly) refreshSegments(firstNew, lastNew);
  }

  private void refreshSegments(int firstNew, int lastNew) {
    segment.driveAs(vehicle);
    for (int p = lastNew; p > 0; p--) {
      segment.begin(vehicle.visits(), stops[p], stops[p]);
      endFrom(p + 1, segment);
      segment.store(tails, size + 1 - p);
    }
    beginUpTo(firstNew - 1, segment);
    for (int p = firstNew; p <= size; p++) {
      segment.visit(vehicle, stops[p]);
      segment.store(heads, p);
    }
    endFrom(size + 1, segment);
    if (size == 0) Arrays.fill(excess, 0);
    else segment.measure(vehicle, excess);
    waitingCost = size == 0 ? 0 : segment.waitingCost(vehicle);
    if (model.detailed && size > 0) cost = segment.cost(vehicle);
    for (int limit = 0; limit < Penalties.LIMITS; limit++) {
      if (excess[limit] > 0) breaches |= 1 << limit;
    }
  }

  /** Makes {@code joined} this route up to and including a position. */
  void beginUpTo(int position, RouteSegment joined) {
    joined.driveAs(vehicle);
    joined.begin(heads, position, stops[position]);
  }

  /** Ends {@code joined} with this route from a position on. */
  void endFrom(int position, RouteSegment joined) {
    joined.join(tails, size + 1 - position, stops[position]);
  }

  /** Nothing in the fast case. */
  long volume() {
    return model.loadOnly ? 0 : heads[size * model.words + RouteSegment.VOLUME];
  }

  /** The warp that serving {@code customer} after a position would cause if travel took no time. */
  long leastWarp(int after, int customer) {
    long[] visits = vehicle.visits();
    int visit = customer * model.words;
    int head = after * model.words;
    long free =
        heads[head + RouteSegment.EARLIEST]
            + heads[head + RouteSegment.DURATION]
            - heads[head + RouteSegment.WARP];
    long done = visits[visit + RouteSegment.EARLIEST] + visits[visit + RouteSegment.DURATION];
    return RouteSegment.positive(free - visits[visit + RouteSegment.LATEST])
        + RouteSegment.positive(done - tails[(size - after) * model.words + RouteSegment.LATEST]);
  }

  int positionOf(int customer) {
    int position = 1;
    while (stops[position] != customer) position++;
    return position;
  }

  /** The position after which {@code customer} makes the least detour. */
  int cheapestPlace(int customer) {
    double[] distances = model.distances;
    int sites = model.sites;
    int row = customer * sites;
    boolean symmetric = model.symmetric;
    // Mispredicted branches would cost more than all the rest. So each detour becomes an integer
    // in the same order, with the place in its lowest bits, and the minimum is taken by masking.
    long least = Long.MAX_VALUE >> 1;
    double in = distances[stops[0] * sites + customer];
    for (int p = 0; p <= size; p++) {
      int next = stops[p + 1];
      double out = distances[row + next];
      long bits = Double.doubleToRawLongBits(in + out - legs[p]);
      long key = (((bits >> 1) ^ ((bits >> 63) >>> 2)) & ~PLACE_MASK) | p;
      long gain = key - least;
      least += gain & (gain >> 63);
      in = symmetric ? out : distances[next * sites + customer];
    }
    return (int) (least & PLACE_MASK);
  }

  /** It reads the customer's own row where it can, as that one is in the cache. */
  double detour(int after, int customer) {
    int last = stops[after];
    double in = model.symmetric ? model.distance(customer, last) : model.distance(last, customer);
    return in + model.distance(customer, stops[after + 1]) - legs[after];
  }

  /** The distance from a site through the customers from a position on, to another end. */
  double onward(int site, int position, double distanceUpTo, int end) {
    if (position > size) return model.distance(site, end);
    double rest = model.distance(site, stops[position]) + distance - distanceUpTo;
    return end == stops[size + 1] ? rest : rest - legs[size] + model.distance(stops[size], end);
  }

  Trip toTrip() {
    return new Trip(vehicle, Arrays.copyOfRange(stops, 1, size + 1));
  }

  private void reserve(int customers) {
    if (customers + 2 <= stops.length) return;
    stops = Arrays.copyOf(stops, 2 * customers + 2);
    legs = Arrays.copyOf(legs, stops.length);
    if (model.loadOnly) return;
    heads = Arrays.copyOf(heads, stops.length * model.words);
    tails = Arrays.copyOf(tails, heads.length);
  }
}
